"""Many recordings that are no sweep."""

import csv
import json
import os
import pickle
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from paraview import simple as pv

from ordinal_sections import AnalysisError, analyze, analyze_each, repeat, sweep
from support import MPIRUN, colours, command, environment, needs_mpi, pixels, simulated

N = np.arange(2500)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("subjects")
    noise = np.random.default_rng(0).normal(size=len(N))
    signals = [simulated("z", NumberOfSamples=len(N), TimeStep=0.03), np.sin(N / 5), None,
               noise, np.sin(N / 5) + np.sin(N / 8.3), np.sin(N / 4) + 0.3 * np.sin(N / 8)]
    for k, x in enumerate(signals, 1):
        if x is None:
            (path / f"=s{k}.csv").write_text("The amplifier was off.")
        else:
            np.savetxt(path / f"=s{k}.csv", np.c_[N / 50, 0 * N, x], delimiter=",",
                       header="time,spare,v", comments="")
    return path


@pytest.fixture(scope="module")
def table(folder):
    return analyze_each(folder)


def test_each_row_is_that_files_own_analysis_and_a_bad_file_costs_only_its_row(folder, table):
    assert list(table["Name"]) == [f"=s{k}.csv" for k in range(1, 7)]
    assert list(table["Regime"]) == ["Chaotic", "Periodic", "", "Stochastic", "Quasiperiodic",
                                     "Periodic"]
    assert np.flatnonzero(table["Fault"] != "").tolist() == [2] and np.isnan(table["Exponent"][2])
    assert str(table).startswith("6 recordings: 2 periodic") and "=s3" in table.warnings()[0]
    frame = pd.DataFrame(table)
    for row in (0, 1, 3, 4, 5):
        own = analyze(folder / table["Name"][row])
        expected = {**own.regime(), **own.measures(), **{
            name: own.exponents()[name] for name in ("Exponent", "Lower", "Upper", "Reliable")}}
        np.testing.assert_equal({name: frame[name][row] for name in expected},
                                {name: column[0] for name, column in expected.items()})


def test_arrays_by_name_with_options_and_progress():
    before, shares = set(pv.GetSources()), []
    table = analyze_each({"a": np.sin(N / 5), "b": pd.Series(np.sin(N / 10))}, time_step=2,
                         stretch=np.array([0, 2000]), progress=lambda _, one: shares.append(one))
    assert list(table["Name"]) == ["a", "b"] and set(pv.GetSources()) == before
    assert table["Duration"] == pytest.approx([20 * np.pi, 40 * np.pi], rel=1e-3)
    assert shares == sorted(shares) and shares[-1] == 1


@pytest.mark.parametrize("sources, options, words", [
    ([], {}, "empty"), ([N], {"colour": 1}, "those of analyze"), ([N], {"order": 99}, "Order"),
    (["absent.csv"], {}, "No recording could be analysed")])
def test_refusals(sources, options, words):
    with pytest.raises(AnalysisError, match=words):
        analyze_each(sources, **options)


def test_the_command_writes_the_table_and_its_picture_and_can_be_repeated(folder, table, tmp_path):
    ran = command(folder, "--each", "--column", "v", "--time-step", "0.02", "--out", tmp_path)
    assert ran.stdout.startswith(str(table)) and "=s3.csv" in ran.stderr, ran.stderr
    with open(tmp_path / "recordings.csv") as file:
        rows = list(csv.DictReader(file))
    assert [row["Name"] for row in rows] == ["'" + name for name in table["Name"]]
    assert float(rows[1]["Duration"]) == pytest.approx(table["Duration"][1])
    assert len(colours(pixels(tmp_path / "recordings.png"))) >= 4
    again = repeat(tmp_path / "summary.json")
    assert again.summary()["recordings"] == json.loads(
        (tmp_path / "summary.json").read_text())["recordings"]
    again.save(tmp_path, picture=False)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["recordings.csv", "summary.json"]
    assert "--window has no effect" in command(folder, "--each", "--window", "50").stderr


def test_a_sweep_of_serial_numbers_points_to_it(folder, tmp_path):
    assert "--each" in " ".join(sweep(folder / "=s[56].csv").findings())
    for name in ("c=1.csv", "c=2.csv"):
        shutil.copy(folder / "=s2.csv", tmp_path / name)
    assert "--each" not in " ".join(sweep(tmp_path).findings())


@needs_mpi
def test_ranks_share_the_files(folder, table, tmp_path):
    (tmp_path / "run.py").write_text(
        "import pickle, sys, ordinal_sections\n"
        "pickle.dump(dict(ordinal_sections.analyze_each(sys.argv[1])), open(sys.argv[2], 'wb'))")
    ran = subprocess.run([*MPIRUN, "2", "pvbatch", "--dr", tmp_path / "run.py", folder,
                          tmp_path / "table"], capture_output=True, text=True, timeout=200,
                         stdin=subprocess.DEVNULL, env=environment(
                             PYTHONPATH=os.path.dirname(os.environ["ORDINAL_PLUGIN"]),
                             PYTHONDONTWRITEBYTECODE="1"))
    assert (tmp_path / "table").exists(), ran.stdout + ran.stderr
    np.testing.assert_equal(pickle.loads((tmp_path / "table").read_bytes()), dict(table))
