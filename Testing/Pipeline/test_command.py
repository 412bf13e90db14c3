"""The ordinal-sections command and the package behind it, with no display."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOImage import vtkPNGReader

import oracle
from support import series, shared

COMMAND = Path(os.environ["ORDINAL_BUILD"]) / "bin" / "ordinal-sections"
X = (np.sin(np.arange(900) * 0.21) + 0.7 * np.sin(np.arange(900) * 0.3398)).round(5)


def command(*words):
    environment = {key: value for key, value in os.environ.items() if key != "DISPLAY"}
    return subprocess.run([COMMAND, *words], env=environment, capture_output=True, text=True)


def rows(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def colours(path, left, right):
    """The strong colours that cover over 100 pixels of a strip of the picture."""
    reader = vtkPNGReader()
    reader.SetFileName(str(path))
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    pixels = vtk_to_numpy(reader.GetOutput().GetPointData().GetScalars()).reshape(height, width, -1)
    strip = pixels[:, int(left * width):int(right * width), :3].reshape(-1, 3)
    _, counts = np.unique(strip[np.ptp(strip, axis=1) > 40], axis=0, return_counts=True)
    return (counts > 100).sum()


@pytest.mark.parametrize("source, partitions", [("lorenz", 14), ("laser", 17)])
def test_draws_and_tabulates(tmp_path, source, partitions):
    words = ["--system", source] if source == "lorenz" else [shared("data/santafe_A_cont.dat")]
    result = command(*words, "--out", tmp_path)
    assert (result.returncode, result.stderr) == (0, "")
    table = rows(tmp_path / "partitions.csv")
    assert len(table) == partitions and all(row["Pattern"] in result.stdout for row in table)
    returns = rows(tmp_path / "return_map.csv")
    assert len(returns) == int(table[0]["Entrances"]) - 1
    assert {row["Pattern"] for row in returns} == {table[0]["Pattern"]}
    assert colours(tmp_path / "overview.png", 0.12, 0.5) >= 8
    assert colours(tmp_path / "overview.png", 0.5, 1) >= 1


def test_options(tmp_path):
    name, path, out = "-é $\\x$ 'v'", tmp_path / "a b.txt", tmp_path / "100% done"
    x = np.where(np.arange(900) == 400, -9999, X)
    path.write_text(f"other;{name}\n" + "".join(f"1;{value}\n" for value in x))
    result = command(path, f"--column={name}", "--order", "3", "--delay", "4", "--stride", "2",
                     "--pattern", "321", "--missing=-9999", "--delimiter", "semicolon",
                     "--out", out)
    assert (result.returncode, result.stderr) == (0, "")
    values = np.where(x == -9999, np.nan, x).tolist()
    ids = oracle.ids(values, 3, 4, 2)
    expected = oracle.returns(values, ids, oracle.entrances(ids, 2), 2, 1)[5]
    found = [(int(r["SampleIndex"]), float(r["Value"])) for r in rows(out / "return_map.csv")]
    assert found == [point[:2] for point in expected]


def test_a_constant_signal_warns(tmp_path):
    (tmp_path / "flat.txt").write_text("1\n" * 50)
    result = command(tmp_path / "flat.txt", "--out", tmp_path)
    assert result.returncode == 0 and "constant" in result.stderr


@pytest.mark.parametrize("words, cause", [
    (["absent.dat"], "Cannot open"),
    (["--system", "lorenz", "--order", "19"], "Order is 19"),
    (["--system", "lorenz", "--delay", str(2**40)], "overflows"),
    ([], "required"),
])
def test_a_fault_is_one_line_and_keeps_earlier_results(tmp_path, words, cause):
    (tmp_path / "partitions.csv").write_text("earlier")
    result = command(*words, "--out", tmp_path)
    assert result.returncode == 1 and cause in result.stderr and result.stderr.count("\n") == 1
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_the_input_is_never_replaced(tmp_path):
    path = tmp_path / "return_map.csv"
    path.write_text("1\n2\n1\n3\n1\n")
    assert "would replace" in command(path, "--out", tmp_path).stderr
    assert "Cannot write" in command(path, "--out", path / "below").stderr
    assert path.read_text() == "1\n2\n1\n3\n1\n"


def test_help():
    result = command("--help")
    assert result.returncode == 0 and "--column" in result.stdout


def test_analyze_takes_a_proxy_and_raises():
    sys.path.insert(0, str(Path(os.environ["ORDINAL_PLUGIN"]).parent))
    from ordinal_sections import AnalysisError, analyze

    result = analyze(series(x=X), delay=3, pattern="4321")
    assert result.partitions()["Occurrences"].sum() == 900 - 9
    assert np.array_equal(result.return_map()["Value"], X[result.return_map()["SampleIndex"]])
    with pytest.raises(AnalysisError, match="needs 1201 samples"):
        analyze(series(x=X), delay=400)
