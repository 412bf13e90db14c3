"""TimeSeriesReader on NumPy, MATLAB, WAV and EDF files, and on the public recordings."""

import csv
import struct

import numpy as np
import pytest
from paraview import simple as pv
from scipy.io import savemat, wavfile

from support import arrays, info, saved, shared, status

MATRIX = np.array([[3, 1], [0, 4], [5, 9], [2, 6], [1, 1]])


def edf(signals, records=2, bdf=False):
    """Signals of (name, samples in a record of half a second). Sample k is k, in steps of 0.5."""
    def fields(width, values):
        return "".join(f"{value:<{width}}" for value in values)

    count = len(signals)
    header = fields(80, ["X", "X"]) + "01.01.2400.00.00" + fields(8, [256 * (count + 1)])
    header += fields(44, ["24BIT" * bdf]) + fields(8, [records, 0.5]) + fields(4, [count])
    header += fields(16, [name for name, _ in signals]) + " " * 80 * count
    for value in ("uV", -50, 50, -100, 100):
        header += fields(8, [value] * count)
    header += " " * 80 * count + fields(8, [rate for _, rate in signals]) + " " * 32 * count
    data = b"".join((record * rate + k).to_bytes(2 + bdf, "little") for record in range(records)
                    for _, rate in signals for k in range(rate))
    return (b"\xffBIOSEMI" if bdf else b"0       ") + header.encode() + data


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
def test_mat_version_4(read, name):
    reader = read(saved(savemat, {"v": [1.5, 2, 0]}, format="4"), name)
    assert arrays(reader)["v"].tolist() == [1.5, 2, 0]


def test_wav(read):
    table = arrays(read(saved(wavfile.write, 8, (MATRIX * -2048).astype("i2"))))
    np.testing.assert_equal(table, {"Column 1": MATRIX[:, 0] / -16, "Column 2": MATRIX[:, 1] / -16,
                                    "Time": np.arange(5) / 8})


@pytest.mark.parametrize("bdf", [False, True])
def test_edf_holds_one_rate_at_a_time(read, bdf):
    reader = read(edf([("slow", 2), ("fast", 4), ("also fast", 4)], bdf=bdf))
    np.testing.assert_equal(arrays(reader), {
        "fast": np.arange(8) / 2, "also fast": np.arange(8) / 2, "Time": np.arange(8) / 8})
    assert '"slow" (4 samples at 4 Hz)' in info(reader, "Detected")
    reader.Group = "slow"
    np.testing.assert_equal(arrays(reader), {"slow": np.arange(4) / 2, "Time": np.arange(4) / 4})
    reader.Group = "absent"
    assert "does not have" in status(reader)


def test_edf_with_an_untidy_header(read):
    untidy = edf([("a", 4)]).replace(b"2       0.5     ", b"  -1       0.5  ").replace(b"uV",
                                                                                       b"\xb5V")
    assert arrays(read(untidy))["a"].tolist() == [k / 2 for k in range(8)]


def test_edf_is_scaled_beyond_its_range_and_below_zero(read):
    for size, bdf in ((2, False), (3, True)):
        digits = [3000, -3000, 2**(8 * size - 1) - 1, -2**(8 * size - 1)]
        content = edf([("a", 4)], 1, bdf)[:512] + b"".join(
            one.to_bytes(size, "little", signed=True) for one in digits)
        assert arrays(read(content))["a"].tolist() == [one / 2 for one in digits]


@pytest.mark.parametrize("content, samples, words", [
    (edf([("a", 4)]) + b"spare", 8, "last 5 bytes"),
    (edf([("a", 4)]).replace(b"2       0.5", b"-1      0.5")[:-3], 4, "a part of a record"),
    (edf([("a", 4), *[(f"b{k}", 4) for k in range(700)]]), 8, ""),
    (edf([("EDF Annotations", 30), ("a", 4)]), 8, ""),
], ids=["spare bytes", "uncounted", "many signals", "annotations"])
def test_edf_as_recorders_leave_it(read, content, samples, words):
    reader = read(content)
    assert list(arrays(reader))[0] == "a" and len(arrays(reader)["a"]) == samples
    assert words in info(reader, "Warnings") and bool(words) == bool(info(reader, "Warnings"))


def test_an_edf_signal_without_a_scale_does_not_cost_the_file(read):
    reader = read(edf([("flat", 4), ("a", 4)]).replace(b"-50     -50", b"50      -50"))
    assert arrays(reader)["a"][3] == 1.5 and arrays(reader)["flat"][3] == 3
    assert '"flat" no scale' in info(reader, "Warnings")


def test_edf_with_onsets_is_read_where_its_records_follow_one_another(read):
    def timed(*onsets):
        header = bytearray(edf([("a", 4), ("EDF Annotations", 6)], len(onsets))[:768])
        header[192:197] = b"EDF+D"
        return read(bytes(header) + b"".join(
            bytes(8) + f"+{onset}\x14\x14".encode().ljust(12, b"\0") for onset in onsets))
    assert len(arrays(timed(7.25, 7.75, 8.25))["a"]) == 12
    assert "record 3 does not begin" in status(timed(7.25, 7.75, 8.5))


def wav(size, sound=200, lead=b"RIFF", before=b""):
    """Its header promises `size` bytes of sound, and it holds `sound`."""
    return (lead + struct.pack("<I", min(size + 36 + len(before), 2**32 - 1)) + b"WAVE" + before
            + struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, 8000, 16000, 2, 16)
            + struct.pack("<4sI", b"data", size) + b"\1" * sound)


def rf64(size):
    return wav(2**32 - 1, lead=b"RF64",
               before=struct.pack("<4sIQQQI", b"ds64", 28, size + 72, size, size // 2, 0))


@pytest.mark.parametrize("content", [wav(0x7ffff000), wav(2**31 - 1), wav(2**32 - 1), wav(0),
                                     rf64(200)],
                         ids=["rounded", "signed", "unsigned", "none", "RF64"])
def test_a_streamed_or_long_wav_is_read(read, content):
    assert len(arrays(read(content))["Column 1"]) == 100


def test_npy_records_with_padding_titles_and_arrays(read):
    records = np.zeros(3, [("unused", "S99"), (("Title", "x"), "<f8"), ("v", "<i2", (2, 2))])
    records["x"], records["v"][:, 1, 0] = [3, 1, 2], [7, 9, 8]
    table = arrays(read(saved(np.save, records[["x", "v"]])))
    assert list(table) == ["x", "v[0]", "v[1]", "v[2]", "v[3]"]
    assert (table["x"].tolist(), table["v[2]"].tolist()) == ([3, 1, 2], [7, 9, 8])


def nested(depth):
    return {"s": nested(depth - 1)} if depth else {"v": [1.0, 2.0]}


@pytest.mark.parametrize("content, words", [
    (saved(np.save, np.array([{}, 1])), "never loaded"),
    (saved(np.save, np.zeros(3, complex)), "no real number"),
    (saved(np.save, np.zeros((2, 3, 4))), "3 dimensions"),
    (saved(np.save, np.zeros(0)), "empty"),
    (saved(np.save, np.zeros(9))[:-1], "promises 9"),
    (saved(np.save, np.zeros(9)).replace(b"(9,), }" + b" " * 14, b"(999999999999999,), }"),
     "promises"),
    (saved(savemat, {"v": np.arange(99.0)})[:-8], "cut short"),
    (saved(savemat, {"v": np.arange(99.0)}, do_compression=True)[:-8], "cut short"),
    (saved(savemat, {"v": np.arange(99.0)}).replace(struct.pack("<ii", 1, 99),
                                                    struct.pack("<ii", 1, 2**30)), "promise"),
    (saved(savemat, nested(40)), "deep"),
    (saved(savemat, {"words": "only"}), "no series"),
    (saved(savemat, {"z": np.ones(9) * 1j}), '"z" is complex'),
    (saved(savemat, {"z": np.ones((9, 3, 4))}), '"z" has 3 dimensions, 9 by 3 by 4'),
    (saved(wavfile.write, 8, np.zeros(99, "i2"))[:-20], "promises 198"),
    (saved(wavfile.write, 8, np.zeros(99, "i2"))[:20], "no valid WAV"),
    (wav(400, before=b"JUNK" + struct.pack("<I", 4999) + bytes(5000)), "promises 400"),
    (wav(0, 0) + b"LIST" + struct.pack("<I", 4) + b"INFO", "no samples"),
    (rf64(400), "promises 400"),
    (edf([("a", 4)])[:-3], "promises"),
    (edf([("a", 4)])[:300], "ends within its header"),
    (edf([("a", 4)]).replace(b"4       ", b"four    "), '"four" as the number of samples'),
], ids=lambda value: value if isinstance(value, str) else "")
def test_refuses(read, content, words):
    assert words in status(read(content))


COLUMNS = {"the only one": "Column 1", "second": "Column 2", "fourth": "Column 4",
           "fifth field": "Column 5", "first channel": "Column 1"}


def test_the_public_recordings():
    with open(shared("expected/readers.tsv"), newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in rows:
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
