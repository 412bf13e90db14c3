"""Repeated runs give one result, from files, arrays, blocks and the runs of one file."""

import json
import shutil

import numpy as np
import pytest
from paraview import simple as pv

from ordinal_sections import AnalysisError, analyze, repeat, sweep
from support import arrays, clear, command, info, needs_mat, series, shared, status

RUNS = [np.sin(0.3 * np.arange(size) + size) for size in (300, 400, 350)]
JOINED = np.r_[RUNS[0], np.nan, RUNS[1], np.nan, RUNS[2]]
QUICK = dict(conditioning=False, noise_reduction=False, maximum_period=0)


@pytest.fixture(autouse=True)
def no_sources():
    clear()


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    for number, run in zip((1, 2, 10), RUNS):
        np.savetxt(tmp_path / "in" / f"run{number}.csv", np.c_[np.arange(len(run)) / 4, run, -run],
                   delimiter=",", header="t (ms),x,y", comments="")
    return tmp_path / "in"


@pytest.fixture
def file(tmp_path):
    np.savez(tmp_path / "runs.npz", **{f"run{k}": run for k, run in enumerate(RUNS, 1)})
    return tmp_path / "runs.npz"


def test_the_properties_of_the_reader(folder, file):
    reader = pv.TimeSeriesReader(FileName=str(file))
    assert len(arrays(reader)["run2"]) == 400 and info(reader, "MayHoldTrials")
    reader.Trials = "Automatic"
    np.testing.assert_equal(arrays(reader)["run"], JOINED)
    assert info(reader, "JoinedTrials") == 3
    reader = pv.TimeSeriesReader(FileName=str(folder / "run1.csv"),
                                 MoreFiles=[str(folder / "run2.csv")])
    assert "Set Trials to On" in status(reader)
    reader.Trials = "On"
    np.testing.assert_equal(arrays(reader)["x"], JOINED[:701])


def test_blocks():
    blocks = pv.GroupDatasets(Input=[
        series(clock=np.arange(len(run)) / 2, x=run, v=np.c_[run, -run],
               vtkValidPointMask=(np.arange(len(run)) != 5).astype("i1")) for run in RUNS])
    choice = pv.SeriesChoiceFilter(Input=blocks, Trials=1)
    assert "Time" not in arrays(choice)
    choice.TimeArray = "clock"
    found, masked = arrays(choice), JOINED.copy()
    masked[[5, 306, 707]] = np.nan
    np.testing.assert_equal(found["v"], np.c_[masked, -masked])
    np.testing.assert_equal(found["Time"][6:306], np.arange(6, 306) / 2)
    choice.TimeArray = "absent"
    assert "absent" in status(choice)
    result = analyze(blocks, trials=True, time="clock", **QUICK)
    assert result.summary()["chosen"]["signal"] == "x" and result.samples()["Trial"][-1] == 3
    with pytest.raises(AnalysisError, match="step of time"):
        analyze([series(Time=step * np.arange(300), x=RUNS[0]) for step in (1, 2)], trials=True)


def test_arrays_are_saved_and_repeated(tmp_path):
    result = analyze(RUNS, trials=True, time_step=0.5, **QUICK)
    np.testing.assert_equal(result.samples()["Column 1"], JOINED)
    result.save(tmp_path / "out", picture=False)
    assert "ordinal-sections-array" not in (tmp_path / "out" / "analysis.pvsm").read_text()
    shutil.move(tmp_path / "out", tmp_path / "moved")
    again = repeat(tmp_path / "moved" / "summary.json")
    assert all(str(tmp_path / "moved") in name for name in again.series.MoreFiles)
    np.testing.assert_equal(again.return_map(), result.return_map())


def test_a_matrix_and_a_single_run():
    wide = np.array([run[:300] for run in RUNS])
    np.testing.assert_equal(analyze(wide, trials=True, **QUICK).samples()["Signal"][301:601],
                            wide[1])
    assert "only one run" in analyze([RUNS[0]], trials=True, **QUICK).warnings()[0]
    with pytest.raises(AnalysisError, match="empty"):
        analyze([], trials=True)


@pytest.mark.parametrize("options, rows", [
    ({}, 1052), ({"column": "run"}, 1052), ({"column": "run3"}, 350), ({"trials": False}, 400),
    ({"plain": True}, 400)])
def test_the_runs_of_a_file_are_joined_unless_one_is_meant(file, options, rows):
    result = analyze(file, **options, **QUICK)
    assert len(result.samples()["PartitionId"]) == rows
    assert ("--no-trials" in "".join(result.warnings())) == (rows == 1052)
    assert len(pv.GetSources()) == len(result.proxies())


def test_a_reader_that_is_given_stays_as_it_is(file):
    reader = pv.TimeSeriesReader(FileName=str(file))
    whole = analyze(reader, **QUICK).series
    assert reader.Trials == "Off" and info(whole, "JoinedTrials") == 3
    assert sweep(reader, window=200).slice_of(0)[1]["trials"] is False
    assert "run2" in analyze(whole, trials=False, **QUICK).samples() and whole.Trials == "Automatic"


def test_the_command(folder, file, tmp_path):
    out = tmp_path / "out"
    done = command(folder, "--trials", "--column", "y", "--no-picture", "--out", out)
    assert 'trials: 3 runs, from "run1.csv" to "run10.csv"' in done.stdout, done.stderr
    assert json.loads((out / "summary.json").read_text())["time_unit"] == "ms"
    np.testing.assert_equal(repeat(out / "summary.json").samples()["y"], -JOINED)
    done = command(file, "--no-trials", "--no-picture", "--out", out)
    assert "The first group was read" in done.stderr


@needs_mat
def test_the_measured_flag():
    flag = pv.TimeSeriesReader(FileName=str(shared("corpus/measured/flag_chaotic.mat")),
                               Trials="Automatic")
    assert info(flag, "JoinedTrials") == 10
    np.testing.assert_allclose(np.diff(arrays(flag)["Time"]), 1 / 30)
