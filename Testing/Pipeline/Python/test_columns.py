"""The option columns, in analyze and the command."""

import json

import numpy as np
import pytest
from paraview import simple as pv

from ordinal_sections import Analysis, AnalysisError, analyze, analyze_active, redraw, repeat
from support import clear, colours, command, pixels, series, shared, simulated

LORENZ = np.transpose([simulated(name, NumberOfSamples=4000, TimeStep=0.03) for name in "xyz"])

pytestmark = pytest.mark.usefixtures("new_session")


def test_all_columns_give_the_exponent_the_orbits_and_the_spectrum(tmp_path):
    result = analyze(LORENZ, columns="all", time_step=0.03)
    spectrum = result.lyapunov_spectrum()
    assert result.regime()["Regime"][0] == "Chaotic" and len(spectrum["Exponent"]) == 3
    assert result.exponents()["Exponent"][0] == spectrum["Exponent"][0]
    assert result.spectrum_measures()["KaplanYorkeDimension"] == pytest.approx(2.06, abs=0.01)
    for published in (1.558652, 2.305907):  # Viswanath (2003).
        assert abs(result.periodic_orbits()["Duration"] / published - 1).min() < 1e-3

    result.save(tmp_path, picture=False)
    again = repeat(tmp_path / "summary.json")
    np.testing.assert_equal(again.lyapunov_spectrum(), spectrum)
    again.show(["lyapunov", "attractor"])
    chart, axes = pv.FindView("Lyapunov"), pv.FindView("Attractor").AxesGrid
    assert "Kaplan-Yorke dimension 2.06" in chart.ChartTitle and "Column 3" in axes.ZTitle
    again.partition.AllChannels, again.partition.Channels = 0, ["Column 1", "Column 3"]
    redraw()
    assert "as far as the data supports" in chart.ChartTitle and "Column 3" in axes.YTitle


def test_one_signal_is_the_default_and_has_a_spectrum_on_request(tmp_path):
    result = analyze(LORENZ, column="Column 3", maximum_period=0)
    assert result.spectrum is None and 'not "Column 1" and "Column 2"' in result.findings()[-1]
    result.save_picture(tmp_path / "a.png", ["lyapunov"])
    assert colours(pixels(tmp_path / "a.png"))
    assert (result.lyapunov_spectrum()["Upper"] > 0).all()
    assert any("supports no more" in line for line in result.findings())


def test_the_button_takes_the_channels_of_a_spectrum(monkeypatch):
    monkeypatch.setattr(Analysis, "show", lambda result, show=Analysis.show: show(result, ["map"]))
    pv.LyapunovSpectrumFilter(Input=series(x=LORENZ[:900, 0], y=LORENZ[:900, 1], z=LORENZ[:900, 2]),
                              Channels=["z", "x"]).UpdatePipeline()
    assert analyze_active().summary()["channels"] == ["z", "x"]


@pytest.mark.parametrize("columns, words", [
    ([], "list of names"), ([0, 1], "Column 1"), (["Column 1", "absent"], "does not have")])
def test_bad_columns(columns, words):
    with pytest.raises(AnalysisError, match=words):
        analyze(LORENZ, columns=columns)
    assert not pv.GetSources()


def test_columns_that_look_like_runs_stay_channels(tmp_path):
    x = LORENZ[:600, 2]
    np.save(tmp_path / "a.npy", np.rec.fromarrays([x, x[::-1], np.roll(x, 9)],
                                                  names="run1,run2,run3"))
    assert "Trial" in analyze(tmp_path / "a.npy").samples()
    assert len(analyze(tmp_path / "a.npy", columns="all").summary()["channels"]) == 3


def test_the_command(tmp_path):
    np.savetxt(tmp_path / "a.csv", LORENZ, delimiter=",", header="x,y,z", comments="")
    ran = command(tmp_path / "a.csv", "--columns", "z", "x", "y", "--no-picture", "--out", tmp_path)
    assert "Lyapunov spectrum: " in ran.stdout and "Not taken" not in ran.stdout, ran.stderr
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert summary["channels"] == ["z", "x", "y"] and len(summary["spectrum"]) == 3


def test_measured_chua_circuits_are_chaotic():
    for name in ("chua1_b", "chua1_c", "chua1_d", "chua2_e1"):
        result = analyze(shared(f"corpus/measured/{name}.dat"), columns="all")
        assert result.regime()["Regime"][0] == "Chaotic", name
        clear()
