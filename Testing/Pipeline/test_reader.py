"""TimeSeriesReader."""

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays, info, output, shared, status

NAN = np.nan


@pytest.fixture
def read(tmp_path):
    def reader(content, **properties):
        path = tmp_path / "my data.dat"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return pv.TimeSeriesReader(FileName=str(path), **properties)
    return reader


@pytest.mark.parametrize("content, expected", [
    ("# note\n\n1\n+2.5\n% more\n// and\n-3e1 # last\n\n", {"Column 1": [1, 2.5, -30]}),
    ("\ufeffa,b\r\n1,2\r\n3,4,\r\n", {"a": [1, 3], "b": [2, 4]}),
    ("a;b\r1;2\r3;4", {"a": [1, 3], "b": [2, 4]}),
    ("a b\tc\n1\t\n\t4\n", {"a b": [1, NAN], "c": [NAN, 4]}),
    ("  1   2\n  3 \t 4\n", {"Column 1": [1, 3], "Column 2": [2, 4]}),
    ("laser power\n1\nNA\n\n#N/A\n4\n", {"laser power": [1, NAN, NAN, NAN, 4]}),
    ('"a, ""b""",a,a\n"1",NaN,3\n', {'a, "b"': [1], "a": [NAN], "a (3)": [3]}),
    ("n/a\n#DIV/0!\n3\n", {"Column 1": [NAN, NAN, 3]}),
    ("x,1.5\ny,2\n", {"Column 1": ["x", "y"], "Column 2": [1.5, 2]}),
    ("µV\n1\n".encode("latin-1"), {"µV": [1]}),
    ("t (s),v\n0,5\n2,6\n", {"t (s)": [0, 2], "v": [5, 6], "Time": [0, 2]}),
])
def test_reads(read, content, expected):
    np.testing.assert_equal(arrays(read(content)), expected)


@pytest.mark.parametrize("content, words", [
    ("", "no rows"),
    ("# note\na,b\n", "no rows"),
    (b"\x93NUMPY\x01\x00", "binary"),
    ("1.0,2\n3,4\n5\n", "Line 3 has 1 fields"),
    ("1\n2\noops\n4\n", 'Line 3, column 1: "oops"'),
    ("a\nvolts\n1\n2\n", "Line 3"),
    ("1,5\n2,25\n", "decimal comma"),
    ("1,5e-3\n2,25\n", "decimal comma"),
    ("1,5 7,5\n2,25 8,5\n", "decimal comma"),
    ("a;b\n1,5;2,5\n", "decimal points"),
])
def test_refuses(read, content, words):
    reader = read(content)
    assert words in status(reader) and output(reader).GetNumberOfRows() == 0


def test_recovers_from_a_missing_file(read, tmp_path):
    reader = pv.TimeSeriesReader(FileName=str(tmp_path / "absent.dat"))
    assert "Cannot open" in status(reader)
    reader.FileName = read("1\n2\n").FileName
    assert status(reader) == "" and output(reader).GetNumberOfRows() == 2


def test_overrides(read):
    assert arrays(read("1,5\n2,25\n", Delimiter="Comma"))["Column 2"].tolist() == [5, 25]
    assert arrays(read("7\n1\n", Header="Present"))["7"].tolist() == [1]
    assert "Line 2" in status(read("a\n1\n", Header="Absent"))
    reader = read("-99.99\n1\n", MissingValues=[-99.99])
    np.testing.assert_equal(arrays(reader)["Column 1"], [NAN, 1])
    reader.MissingValues = []
    assert arrays(reader)["Column 1"][0] == -99.99


def test_a_rising_first_column_is_time_and_not_the_signal(read):
    reader = read("".join(f"{k / 4} {k % 3}\n" for k in range(20)))
    parts = pv.OrdinalPartitionFilter(Input=reader, Delay=1)
    assert arrays(reader)["Time"][1] == 0.25 and info(parts, "ChosenSignal") == "Column 2"
    reader.DetectTime = 0
    assert "Time" not in arrays(reader) and info(parts, "ChosenSignal") == "Column 1"


def test_a_temperature_is_not_time(read):
    reader = read("T (K),p\n" + "".join(f"{k % 3},{k % 5}\n" for k in range(20)))
    assert "Time" not in arrays(reader)
    assert info(pv.OrdinalPartitionFilter(Input=reader, Delay=1), "ChosenSignal") == "T (K)"


def test_scripts_still_get_paraviews_reader_for_csv(tmp_path):
    (tmp_path / "a.csv").write_text("a,b\n1,2\n")
    assert pv.OpenDataFile(str(tmp_path / "a.csv")).GetXMLName() == "CSVReader"


def test_the_laser():
    reader = pv.TimeSeriesReader(FileName=str(shared("data/santafe_A_cont.dat")))
    laser = np.load(shared("data/santafe_A_full.npy")).ravel()
    assert np.array_equal(arrays(reader)["Column 1"], laser[1000:])
