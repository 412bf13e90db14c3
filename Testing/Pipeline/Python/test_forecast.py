"""Forecasts, and the feedback delay, as users ask for them."""

import csv
import json

import numpy as np
import pytest
from paraview import simple as pv

from ordinal_sections import AnalysisError, analyze, repeat
from support import arrays, colours, command, pixels, series, simulated, status

TORUS = 5 + np.sin(0.2 * np.arange(1700)) + 0.5 * np.sin(0.1236 * np.arange(1700))

pytestmark = pytest.mark.usefixtures("new_session")


def test_a_forecast_continues_the_time_and_the_values():
    result = analyze(TORUS[:1500], time_step=0.5)
    table = result.forecast(200)
    assert list(table) == ["Time", "Forecast", "Lower", "Upper"]
    np.testing.assert_allclose(table["Time"], 0.5 * np.arange(1500, 1700))
    np.testing.assert_allclose(table["Forecast"], TORUS[1500:], atol=0.01)
    check = result.forecast_check()
    np.testing.assert_allclose(check["Recorded"], TORUS[1300:1500])
    np.testing.assert_allclose(check["Time"], 0.5 * np.arange(1300, 1500))
    assert any("can be trusted for all its 200 samples" in line for line in result.findings())


def test_a_few_missing_samples_at_the_end_do_not_shift_it():
    table = analyze(np.r_[TORUS[:1490], [np.nan] * 10]).forecast(50)
    assert table["Time"][0] == 1500
    np.testing.assert_allclose(table["Forecast"], TORUS[1500:1550], atol=0.01)


def test_after_a_stretch_it_says_where_it_starts():
    result = analyze(TORUS, stretch=(0, 1199))
    table = result.forecast(50)
    np.testing.assert_allclose(table["Forecast"], TORUS[1200:1250], atol=0.01)
    assert any("goes on from time 1199" in line for line in result.warnings())


def test_bad_steps_are_refused_and_leave_the_result_whole():
    result = analyze(TORUS)
    for steps in (0, 2.5, 10**6):
        with pytest.raises(AnalysisError, match="(?i)steps"):
            result.forecast(steps)
    assert result.forecaster is None
    result.forecast(7)
    with pytest.raises(AnalysisError, match="Steps"):
        result.forecast(10**12)
    assert len(result.forecast()["Time"]) == 7


def test_the_filter_chooses_its_steps_and_refuses_a_short_record():
    assert len(arrays(pv.ForecastFilter(Input=series(x=TORUS)))["Time"]) > 200
    assert "A forecast needs" in status(pv.ForecastFilter(Input=series(x=TORUS[:30])))


def test_the_command_writes_and_draws_it_and_it_can_be_repeated(tmp_path):
    np.savetxt(tmp_path / "x.txt", simulated("x", NumberOfSamples=3000, TimeStep=0.03))
    done = command("x.txt", "--forecast", "120", "--panels", "forecast", "--out", "out",
                   cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "The forecast, by local fits" in done.stdout
    with open(tmp_path / "out/forecast.csv") as file:
        written = [float(row["Forecast"]) for row in csv.DictReader(file)]
    assert len(written) == 120 and len(colours(pixels(tmp_path / "out/overview.png"), 500)) >= 3
    assert "forecast.csv" in json.loads((tmp_path / "out/summary.json").read_text())["written"]
    assert repeat(tmp_path / "out/summary.json").forecast()["Forecast"].tolist() == written


def test_a_delay_system_is_told_of_its_delay():
    source = pv.DynamicalSystemSource(System="MackeyGlass", NumberOfSamples=30000)
    result = analyze(source, maximum_period=0)
    assert result.regime()["FeedbackDelay"][0] == pytest.approx(2, rel=0.005)
    assert "after a delay of 2" in result.findings()[0] and "Farmer" in result.methods()
    assert np.isnan(analyze(TORUS).regime()["FeedbackDelay"][0])
