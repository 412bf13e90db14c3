"""The ordinal_sections package, its pictures and what it stores."""

import json
import os
import re

import numpy as np
import pytest
from paraview import simple as pv

import systems
from ordinal_sections import AnalysisError, analyze, redraw, repeat
from support import HAS_MAT, ROOT, arrays, clear, colours, pixels, series, shared, simulated

X = simulated("x", NumberOfSamples=12_000)
STORED = ROOT / "Testing/Compatibility"

pytestmark = pytest.mark.usefixtures("new_session")


def of_kind(kind):
    return [proxy for proxy in pv.GetSources().values() if proxy.GetXMLName() == kind]


def test_a_file_a_proxy_and_an_array_give_the_same(tmp_path):
    np.savetxt(tmp_path / "x.txt", X)
    first, *others = (analyze(source).return_map()
                      for source in (tmp_path / "x.txt", series(x=X), X))
    for other in others:
        np.testing.assert_equal(other, first)
    timed = analyze(np.c_[-X, X], column="Column 2", time_step=0.5).return_map()
    assert timed["ReturnTime"] == pytest.approx(first["ReturnTime"] / 2)


def test_plain_is_the_papers_method():
    result = analyze(X, plain=True)
    returns = result.return_map()
    assert np.array_equal(returns["Value"], X[returns["SampleIndex"]])
    assert set(returns["Pattern"]) == {result.partitions()["Pattern"][0]}
    assert "SmoothedSignal" not in result.samples()


def test_a_probe_over_time_is_one_series():
    result = analyze(pv.GroupDatasets(Input=[series(x=X)]))
    assert result.samples()["x"].tolist() == X.tolist()


@pytest.mark.parametrize("source, options, words", [
    (X[:100], {"delay": 400}, "needs 1201 samples"), (X, {"sections": "best"}, "one of"),
    (X + 1j, {}, "real numbers"), (5, {}, "Give a file"), (X, {"order": "four"}, "Order"),
    (X, {"column": "absent"}, "does not have"),
])
def test_a_fault_raises_and_leaves_nothing_behind(source, options, words):
    with pytest.raises(AnalysisError, match=words):
        analyze(source, **options)
    assert not pv.GetSources()


def test_levels_are_blue_yellow_and_red_and_highlighting_greys_the_rest(tmp_path):
    result = analyze(simulated("x"), plain=True)
    result.save_picture(tmp_path / "a.png", ["attractor"], color_by="level")
    found = colours(pixels(tmp_path / "a.png"))
    blues = {colour for colour in found if colour[2] > colour[1] > colour[0]}
    assert len(blues) >= 6 and any(r > g > 150 > b for r, g, b in found)
    assert any(r > 1.6 * g for r, g, _ in found)
    result.save_picture(tmp_path / "b.png", ["signal"], highlight=["4,3,2,1"])
    assert len(colours(pixels(tmp_path / "b.png"))) == 1
    assert not pv.GetViews() and len(pv.GetSources()) == 9


def test_the_legend_shows_patterns_and_stays_short():
    layout = analyze(X, order=10, delay=2, plain=True).show(["attractor"])
    [legend] = [shown for shown in pv.GetViewsInLayout(layout)[0].Representations
                if shown.GetXMLName() == "ScalarBarWidgetRepresentation" and shown.Visibility]
    labels = list(legend.LookupTable.Annotations)[1::2]
    assert len(labels) == 18 and all(label.count(",") == 9 for label in labels)


def test_the_overview_draws_the_section_where_the_map_is_no_curve(tmp_path):
    result = analyze(systems.duffing(30_000), coordinate="value", drive=0)
    result.show(["maps"])
    view, plot = pv.FindView("Maps"), pv.FindSource("Section plot")
    assert view.ChartTitle == "The section itself"
    assert np.array_equal(arrays(plot)["X"], result.section_states()["PC1"])
    result.save(tmp_path, picture=False)
    np.testing.assert_equal(repeat(tmp_path / "summary.json").exponents(), result.exponents())
    result.partition.Input = series(**{"Column 1": X})
    redraw()
    assert "all sections" in view.ChartTitle and not pv.GetRepresentation(plot, view).Visibility


def test_a_treated_record_is_drawn_saved_and_repeated(tmp_path):
    x = systems.with_noise(simulated("z", NumberOfSamples=12_000, TimeStep=0.03), 0.05)
    result = analyze(np.r_[np.zeros(3000), x])
    result.save(tmp_path)
    again = repeat(tmp_path / "summary.json")
    assert again.conditioned and again.cleaned and again.findings() == result.findings()
    again.show(["signal", "cleaning"])
    assert pv.FindView("Signal").LeftAxisTitle == "Column 1, cleaned"
    before, after = (arrays(pv.FindSource(f"As {what} plot"))["Y"]
                     for what in ("recorded", "analysed"))
    assert 0.02 < np.std(before - after) / x.std() < 0.08


def test_the_state_is_live_and_holds_only_its_analysis(tmp_path):
    pv.Sphere()
    result = analyze(X)
    result.save(tmp_path)
    before = result.return_map()["Value"]
    pv.ResetSession()
    pv.LoadState(str(tmp_path / "analysis.pvsm"))
    assert not of_kind("SphereSource") and len(pv.GetViews()) == 8
    assert str(tmp_path) in of_kind("TimeSeriesReader")[0].FileName
    assert np.array_equal(arrays(pv.FindSource("Return map"))["Value"], before)
    pv.FindSource("Partitions").Delay = 3
    assert not np.array_equal(arrays(pv.FindSource("Return map plot"))["X"], before)


def test_all_of_a_long_record_is_cleaned_and_the_verdict_reaches_its_end():
    x = simulated("x", NumberOfSamples=1_100_000, Noise=0.05)
    result = analyze(x, maximum_period=0)
    assert result.is_cleaned() and result.return_map()["SampleIndex"].max() > len(x) - 1000
    assert "4 stretches from the record's start to its end" in result.findings()[0]
    assert "of its 1100000 samples" in result.findings()[0]


def test_a_summary_cannot_name_a_script(tmp_path):
    summary = json.loads(next(STORED.glob("format-*/summary.json")).read_text())
    summary["pipeline"]["series"]["proxy"] = "ProgrammableSource"
    (tmp_path / "summary.json").write_text(json.dumps(summary))
    with pytest.raises(AnalysisError, match="cannot rebuild"):
        repeat(tmp_path / "summary.json")


def test_the_tutorial_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "build").symlink_to(os.environ["ORDINAL_BUILD"])
    names = {}
    for code in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S):
        exec(code, names)
    assert colours(pixels(tmp_path / "map.png")) and (tmp_path / "results/summary.json").exists()


def test_every_public_recording_gives_a_result():
    files = [file for file in shared("data").iterdir()
             if file.is_file() and file.name != "SOURCES.tsv"
             and (HAS_MAT or file.suffix != ".mat")]
    assert files
    for file in files:
        assert analyze(file).findings(), file
        clear()
    slow = analyze(shared("data/edf_uneven_rates.edf"), column="0.2Hz Blk 1/0uV")
    assert slow.summary()["chosen"]["samples"] == 1408
