"""TimeSeriesReader on files that NumPy and SciPy wrote, and on the public recordings."""

import csv

import numpy as np
import pytest
from paraview import simple as pv
from scipy.io import savemat, wavfile

from support import HAS_MAT, arrays, info, needs_mat, saved, shared, status

MATRIX = np.array([[3, 1], [0, 4], [5, 9], [2, 6], [1, 1]])


@pytest.mark.parametrize("kind", ["i1", "<i2", ">i4", "i8", "u1", ">u2", "u4", ">u8", "f2", ">f2",
                                  "f4", ">f8", "longdouble"])
@pytest.mark.parametrize("layout", [np.ascontiguousarray, np.asfortranarray])
def test_npy(read, kind, layout):
    matrix = (MATRIX * (1 if "u" in kind[:2] else -1)).astype(kind)
    for array in (matrix, matrix.T):
        table = arrays(read(saved(np.save, layout(array))))
        np.testing.assert_equal(table, {"Column 1": matrix[:, 0], "Column 2": matrix[:, 1]})


def test_npy_records_and_orientation(read):
    records = np.array([(0.5, 3, True), (1.0, -4, False)], "<f4,>i2,?")
    records.dtype.names = "t", "é", "on"
    np.testing.assert_equal(arrays(read(saved(np.save, records))),
                            {"t": [0.5, 1], "é": [3, -4], "on": [1, 0], "Time": [0.5, 1]})
    assert len(arrays(read(saved(np.save, MATRIX), SamplesAlong="Rows"))) == 5
    assert "2^53" in info(read(saved(np.save, np.array([2**60, 1]))), "Warnings")


def test_a_long_npy(read):
    x = np.random.default_rng(1).normal(size=(100_000, 2))
    for array in (x, np.asfortranarray(x)):
        assert np.array_equal(arrays(read(saved(np.save, array)))["Column 2"], x[:, 1])


@pytest.mark.parametrize("options", [{}, {"do_compression": True}])
@needs_mat
def test_mat(read, options):
    cell = np.empty(2, object)
    cell[:] = ["words", MATRIX[:, 1].astype("f4")]
    reader = read(saved(savemat, {"m": MATRIX.T.astype("i2"), "fs": 4.0, "short": [1.0, 2.0],
                                  "run": {"inner": {"v": MATRIX[:, 0] / 2}}, "c": cell}, **options))
    np.testing.assert_equal(arrays(reader), {
        "m(1,:)": MATRIX[:, 0], "m(2,:)": MATRIX[:, 1], "run.inner.v": MATRIX[:, 0] / 2,
        "c{2}": MATRIX[:, 1], "Time": np.arange(5) / 4})
    assert "short" in info(reader,
                           "Warnings") and "short" in reader.GetPropertyValue("AvailableSeries")
    reader.Group = "short"
    np.testing.assert_equal(arrays(reader), {"short": [1, 2]})


@pytest.mark.parametrize("name", ["old.mat", "OLD.MAT"])
@needs_mat
def test_mat_version_4(read, name):
    reader = read(saved(savemat, {"v": [1.5, 2, 0]}, format="4"), name)
    assert arrays(reader)["v"].tolist() == [1.5, 2, 0]


def test_wav(read):
    table = arrays(read(saved(wavfile.write, 8, (MATRIX * -2048).astype("i2"))))
    np.testing.assert_equal(table, {"Column 1": MATRIX[:, 0] / -16, "Column 2": MATRIX[:, 1] / -16,
                                    "Time": np.arange(5) / 8})


def test_npy_records_with_padding_titles_and_arrays(read):
    records = np.zeros(3, [("unused", "S99"), (("Title", "x"), "<f8"), ("v", "<i2", (2, 2))])
    records["x"], records["v"][:, 1, 0] = [3, 1, 2], [7, 9, 8]
    table = arrays(read(saved(np.save, records[["x", "v"]])))
    assert list(table) == ["x", "v[0]", "v[1]", "v[2]", "v[3]"]
    assert (table["x"].tolist(), table["v[2]"].tolist()) == ([3, 1, 2], [7, 9, 8])


@pytest.mark.parametrize("content, words", [
    (saved(np.save, np.array([{}, 1])), "never loaded"),
    (saved(np.save, np.zeros(3, complex)), "no real number"),
    pytest.param(saved(savemat, {"words": "only"}), "no series", marks=needs_mat),
    pytest.param(saved(savemat, {"z": np.ones(9) * 1j}), '"z" is complex', marks=needs_mat),
], ids=lambda value: value if isinstance(value, str) else "")
def test_refuses(read, content, words):
    assert words in status(read(content))


COLUMNS = {"the only one": "Column 1", "second": "Column 2", "fourth": "Column 4",
           "fifth field": "Column 5", "first channel": "Column 1"}


def test_the_public_recordings():
    with open(shared("expected/readers.tsv"), newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in (row for row in rows if HAS_MAT or not row["file"].endswith(".mat")):
        name = row["column"].split(", ")[0]
        reader = pv.TimeSeriesReader(FileName=str(shared("data/" + row["file"])))
        reader.MissingValues = [-99.99] if "MissingValues" in row["column"] else []
        if "physical units" in row["column"]:
            reader.Group = name
        table = arrays(reader)
        x = table[COLUMNS.get(name, name)]
        assert (len(x), np.isnan(x).sum()) == (int(row["rows"]), int(row["missing"])), row
        assert [x[0], x[-1], np.nanmean(x)] == pytest.approx(
            [float(row[key]) for key in ("first", "last", "mean")], rel=1e-8, abs=1e-12), row
        if row["time_step"]:
            assert np.diff(table["Time"]) == pytest.approx(float(row["time_step"]), rel=1e-6), row
