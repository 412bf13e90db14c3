"""TimeSeriesReader on text."""

import locale
import subprocess

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays, info, output, status

NAN = np.nan
RISING = "".join(f"{k / 4} {k % 3}\n" for k in range(20))


@pytest.mark.parametrize("content, expected", [
    ("# note\n\n1\n+2.5\n% more\n// and\n-3e1 # last\n\n", {"Column 1": [1, 2.5, -30]}),
    ("\ufeffa,b\r\n1,2\r\n3,4,\r\n", {"a": [1, 3], "b": [2, 4]}),
    ("a,b\r\r\n1,2\r\r\n3,4\r\r\n", {"a": [1, 3], "b": [2, 4]}),
    ("a\r\r\n1\r\r\n3\r\r\n", {"a": [1, 3]}),
    ("a;b\r1;2\r3;4", {"a": [1, 3], "b": [2, 4]}),
    ("a|b\n1|2\n", {"a": [1], "b": [2]}),
    ("a b\tc\n1\t\n\t4\n", {"a b": [1, NAN], "c": [NAN, 4]}),
    ("  1   2\n  3 \t 4\n", {"Column 1": [1, 3], "Column 2": [2, 4]}),
    ("laser power\n1\nNA\n\n#N/A\n4\n", {"laser power": [1, NAN, NAN, NAN, 4]}),
    ('"a, ""b""",a,a\n"1",NaN,3\n', {'a, "b"': [1], "a": [NAN], "a (3)": [3]}),
    ('"two\nlines",b\n1,2\n', {"two lines": [1], "b": [2]}),
    ("n/a\n#DIV/0!\n3\n", {"Column 1": [NAN, NAN, 3]}),
    ("x,1.5\ny,2\n", {"Column 1": ["x", "y"], "Column 2": [1.5, 2]}),
    ("a,b\n,2\nNA,\n3,null\n", {"a": [NAN, NAN, 3], "b": [2, NAN, NAN]}),
    ("a,b\n1,2\n,\n3,4\n,\n,\n", {"a": [1, NAN, 3], "b": [2, NAN, 4]}),
    ("1.5,2,\n3,4,\n", {"Column 1": [1.5, 3], "Column 2": [2, 4]}),
    ("t (s),v\n0,5\n2,6\n", {"t (s)": [0, 2], "v": [5, 6], "Time": [0, 2]}),
    ("1.5D+01 -2d-1\n\u22123 4\n", {"Column 1": [15, -3], "Column 2": [-0.2, 4]}),
    ("a,b\n1.5-,2 mV\n3,-4.5 mV\n", {"a": [-1.5, 3], "b": [2, -4.5]}),
    ("a,b\n1.5,2 mV\n3,4 V\n", {"a": [1.5, 3], "b": ["2 mV", "4 V"]}),
    # Decimal commas, and digits in groups.
    ("a;b\n1,5;-2,5e1\n", {"a": [1.5], "b": [-25]}),
    ("a\tb\n1,500\t2,250\n", {"a": [1.5], "b": [2.25]}),
    ('a,b\n"1,5","2,25"\n', {"a": [1.5], "b": [2.25]}),
    ("x\n1,5\n2,25\n", {"x": [1.5, 2.25]}),
    ("1,05\n2,25\n", {"Column 1": [1.05, 2.25]}),
    ("1,5 7,5\n2,25 8,5\n", {"Column 1": [1.5, 2.25], "Column 2": [7.5, 8.5]}),
    ("a;b\n1.234,5;1\n2,5;2\n", {"a": [1234.5, 2.5], "b": [1, 2]}),
    ('a,b\n"1,234.5",1\n2.5,2\n', {"a": [1234.5, 2.5], "b": [1, 2]}),
    # What stands above the rows.
    ("Run 7, warm\n\nOperator,AB\nRuns,3\na,b\n1,2\n", {"a": [1], "b": [2]}),
    ("Run 7,,\n,,\na,b,c\n1,2,3\n", {"a": [1], "b": [2], "c": [3]}),
    ("sep=;\na;b\n1;2\n", {"a": [1], "b": [2]}),
    ("load,speed\nkN,m/s\n1,2\n", {"load": [1], "speed": [2]}),
    ("a,b\n-,-\n1,2\n", {"a": [1], "b": [2]}),
    ("Report\n\nvolts\n1\n", {"volts": [1]}),
    ("a\nvolts\n1\n2\n", {"a": [1, 2]}),
    ("A short title\nU [V]  I [A]\n-----  -----\n1 2\n", {"U [V]": [1], "I [A]": [2]}),
    ("# made by hand\n# a b\n1 2\n", {"a": [1], "b": [2]}),
    ("% a,b\n1.5,2\n", {"a": [1.5], "b": [2]}),
    ("# x\n1\n", {"x": [1]}),
    ("# 0.5 3\n1 2\n", {"Column 1": [1], "Column 2": [2]}),
    ('"a" "b"\n"1" 5 6\n', {"Column 1": [1], "a": [5], "b": [6]}),
    (",0\n0,5.5\n1,6.5\n", {"Column 1": [0, 1], "0": [5.5, 6.5]}),
    (" ".join(["1", "2"] * 40), {"Column 1": [1, 2] * 40}),
    pytest.param("1.5,3," * 60_000, {"Column 1": [1.5, 3] * 60_000}, id="one long line"),
    ("u," + "1.5,3," * 99 + "\nv," + "4,2," * 99, {"u": [1.5, 3] * 99, "v": [4, 2] * 99}),
    # Instruments and solvers.
    ("# rate: fast\n# Sample rate: 2 kHz\n\n5\n6\n", {"Column 1": [5, 6], "Time": [0, 0.0005]}),
    ("Record Length,3,,-0.5,7,\nSample Interval,0.5,,0,8,\n,,,0.5,9,\n",
     {"Column 4": [-0.5, 0, 0.5], "Column 5": [7, 8, 9], "Time": [-0.5, 0, 0.5]}),
    ("X,CH1,Start,Increment,\nSequence,Volt,-1,0.5,\n0,7,\n1,8,\n",
     {"X": [0, 1], "CH1": [7, 8], "Time": [-1, -0.5]}),
    ("LabVIEW Measurement\t\nSamples\t2\t\nX0\t1,0E+0\t\nDelta_X\t0,5\t\n***End_of_Header***\t\t\n"
     "X_Value\tF\tComment\n\t7,5\n\t8,5\n", {"F": [7.5, 8.5], "Time": [1, 1.5]}),
    ("V1,t0 =-2.0e+00, tInc = 5e-01s,\n7.5,,\n6.5,,\n", {"V1": [7.5, 6.5], "Time": [-2, -1.5]}),
    ('"cl-rfile"\n"Time Step" "cl etc.."\n("Time Step" "cl" "flow-time")\n1 7.5 0.5\n2 3.5 1\n',
     {"Time Step": [1, 2], "cl": [7.5, 3.5], "flow-time": [0.5, 1], "Time": [0.5, 1]}),
    ('ATF\t1.0\n1\t2\n"Comment="\n"Time (s)"\t"I (pA)"\n0\t7.5\n0.5\t3\n1\t4\n',
     {"Time (s)": [0, 0.5, 1], "I (pA)": [7.5, 3, 4], "Time": [0, 0.5, 1]}),
    ("a:3,b c:-1.5\na:1,b c:2\na:2,b c:0\n", {"a": [3, 1, 2], "b c": [-1.5, 2, 0]}),
    ("10:00:01.5 -> v=3\n10:00:02.0 -> v=1\n",
     {"Column 1": ["10:00:01.5", "10:00:02.0"], "v": [3, 1], "Time": [0, 0.5]}),
    ("# Probe 0 (0 0 0)\n#  Probe  0\n#  Time\n 0.5  (1 2 3)\n",
     {"Time": [0.5], "Probe 0_x": [1], "Probe 0_y": [2], "Probe 0_z": [3]}),
    ("# Forces\n# Time \t(total_x total_y)\tCd\n2\t(3 4)\t5\n",
     {"Time": [2], "total_x": [3], "total_y": [4], "Cd": [5]}),
    ("# Time forces(pressure viscous)\n2 ((1 2) (3 4))\n",
     {"Time": [2], "forces_1": [1], "forces_2": [2], "forces_3": [3], "forces_4": [4]}),
])
def test_reads(read, content, expected):
    reader = read(content)
    assert status(reader) == ""
    np.testing.assert_equal(arrays(reader), expected)


@pytest.mark.parametrize("name, encoding", [
    ("µV é", "utf-8"), ("µV é", "utf-8-sig"), ("µV é", "utf-16"), ("µV é", "utf-16-le"),
    ("µV é", "utf-16-be"), ("µV é", "utf-32"), ("µV é €", "cp1252"), ("Напряжение сети", "cp1251"),
])
def test_encodings(read, name, encoding):
    table = arrays(read(f"{name};b\r\n1,5;2\r\n".encode(encoding)))
    np.testing.assert_equal(table, {name: [1.5], "b": [2]})


@pytest.mark.parametrize("stamps, seconds", [
    (["2024-02-28T23:59:59.5Z", "2024-02-29T01:00:00+01:00"], [0, 0.5]),
    (["2024/01/31 10:00", "2024/02/01 10:00"], [0, 86400]),
    (["31.12.2023", "01.01.2024"], [0, 86400]),
    (["1/12/24 11:00 PM", "1/13/24 12:30 AM"], [0, 5400]),
    (["12/01/2024", "13/01/2024"], [0, 86400]),
    (["01/02/2024 10:00:00", "01/02/2024 10:00:01"], [0, 1]),
    (["31-Jan-2024", "1 February 2024"], [0, 86400]),
    (["23:59:59,5", "00:00:01"], [0, 1.5]),
    (["2024-01-31;23:00:00", "2024-02-01;01:00:00"], [0, 7200]),
])
def test_dates_and_clock_times(read, stamps, seconds):
    assert arrays(read("".join(f"{stamp};1.5\n" for stamp in stamps)))["Time"].tolist() == seconds


def test_a_date_and_its_time_between_spaces_are_one_column(read):
    table = arrays(read("Time v\n2024-01-01 00:00:00 1\n2024-01-01 00:01:00 2\n"))
    assert table["Time"].tolist() == [0, 60] and table["v"].tolist() == [1, 2]


def test_dates_that_read_both_ways_give_no_time_until_told(read):
    reader = read("01/02/2024,1.5\n02/02/2024,2\n")
    assert "Time" not in arrays(reader) and "DateOrder" in info(reader, "Warnings")
    for order, days in (("DayFirst", 1), ("MonthFirst", 31)):
        reader.DateOrder = order
        assert arrays(reader)["Time"][1] == 86400 * days


@pytest.mark.parametrize("content, words", [
    ("", "no rows"),
    ("# note\na,b\n", "no rows"),
    (b"\x93NUMPY\x01\x00", "binary"),
    (bytes(range(256)) * 4, "binary"),
    (b"PK\3\4 a workbook", "Export"),
    ("a\n1\n2".encode("utf-16")[:-1], "ends within"),
    ("a,b\n1,2\n3,4,5\n6,7\n", "Line 3 has 3 fields"),
    ("a,b\n1,5,2,5\n3,5,4,5\n", "Line 2 has 4 fields"),
    ('a,b\n1,"2\n3,4\n', "Line 2 opens"),
    ("1,5\n2,25\n", "DecimalMark"),
    ("1,5e-3\n2,25\n", "DecimalMark"),
    ("a\tb\n1,234\t1\n987\t2\n", "thousands"),
    pytest.param("1" * (2**24 + 2**19), "longer than the limit", id="long line"),
    pytest.param("a," * 100_001 + "\n" + "1.5," * 100_001, "the limit is 100000",
                 id="many columns"),
], ids=lambda value: repr(value)[:30])
def test_refuses(read, content, words):
    reader = read(content)
    assert words in status(reader) and output(reader).GetNumberOfRows() == 0


@pytest.mark.parametrize("content, words", [
    ("v\n300\n-99.99\n310\n", "-99.99"),
    ("v\n3\n-9999\n4\n", "MissingValues"),
    ("v\n3\n-1e300\n4\n", "MissingValues"),
    ("p,v\n-1e300,3\n-1e300,4\n", '"p" holds -1e+300'),
    ("時間,電圧\n1.5,2\n".encode("shift_jis"), '"時間" in SHIFT_JIS'),
    ("温度,v\n1.5,2\n".encode("gbk"), '"温度" in GBK'),
    ("Příkon,v\n1.5,2\n".encode("cp1250"), '"Příkon" in WINDOWS-1250'),
    ("a,b\n1,2\n3,4\nEnd of data\n", "Line 4"),
    ("1.5,oops\n3,4\n5,6\n", "Line 1"),
    ("a,b,c\n1.5,2\n3,4\n", "more names"),
    ("v\n1\n\n2\n", "missing samples"),
])
def test_warns(read, content, words):
    assert words in info(read(content), "Warnings")


def test_a_value_among_others_is_no_sentinel(read):
    assert info(read("v\n-99\n-98\n50\n"), "Warnings") == ""


def test_names_that_most_code_pages_share_need_no_warning(read):
    assert info(read("Länge (µm);T (°C)\n1,5;2\n".encode("cp1252")), "Warnings") == ""


ROWS = "".join(f"{k}.5,{k % 7}.25\n" for k in range(40))
VALUES = [k % 7 + 0.25 for k in range(40)]


@pytest.mark.parametrize("content, column, values, words", [
    ("1.0,2\n3,4\n5\n", "Column 2", [2, 4], "Line 3, the last, is cut"),
    ("t,v\n" + ROWS + "40.5,3.2", "v", VALUES, "Line 42, the last, is cut"),
    ("# Time U\n0 (1 2 3)\n1 (4 5 6)\n2 (7 8", "U_y", [2, 5], "Line 4, the last, is cut"),
    ("1.5\n3.5,4\n5.5,6\n", "Column 2", [4, 6], "Line 1 is cut"),
    ("a,b\n7\n3.5,4\n5.5,6\n", "b", [4, 6], "Line 2 is cut"),
    ("a,b\n1,x\n3,4\n5,6\n", "b", [4, 6], "Line 2 is cut or unlike"),
    ("5,b:1\na:3,b:2\na:4,b:7\na:1,b:0\n", "b", [2, 7, 0], "Line 1"),
    ("d,v\n2024-01-01,ca. 1\n2024-01-02,2\n2024-01-03,3\nSum,6\n", "v", [2, 3], "Line 5"),
    ("1\n2\noops\n4\n", "Column 1", [1, 2, NAN, 4], "Line 3 is no whole row"),
    ("a,b\n1,2\n3,4\na,b\n5,6\n7,8\n", "b", [2, 4, NAN, 6, 8], "Line 4"),
    ("t,v\n" + ROWS.replace("9.5,2.25\n", "9.5\n", 1), "v", VALUES[:9] + VALUES[10:], "Line 11"),
    ("t,v\n" + ROWS + "Mean,3.1\nPeak,6.25\n", "v", VALUES, "Line 42 and those after it"),
    ("v\n<37\n<37\n40\n>99\n41\n", "v", [NAN, NAN, 40, NAN, 41], 'Line 2, column 1: "<37"'),
    ("t,v\n0,1.5\n1,-∞\n2,OVER\n3,2\n", "v", [1.5, NAN, NAN, 2], 'Line 3, column 2: "-∞"'),
    ("n,v\n7,1.5\n7b,3\n8,2\n9,4\n", "v", [1.5, 3, 2, 4], 'Line 3, column 1: "7b"'),
    pytest.param("1.5\n" * 5000 + "1.5.2\n", "Column 1", [1.5] * 5000, "Line 5001", id="long"),
], ids=lambda value: repr(value)[:30])
def test_one_odd_cell_or_line_does_not_cost_the_file(read, content, column, values, words):
    reader = read(content)
    np.testing.assert_equal(arrays(reader)[column], values)
    assert words in info(reader, "Warnings")


def test_a_whole_last_line_needs_no_line_break(read):
    assert arrays(read("t,v\n" + ROWS.rstrip()))["v"].tolist() == VALUES


def test_a_cut_stamp_does_not_cost_the_time(read):
    reader = read("4-01-01 10:0,7\n" + "".join(f"2024-01-01 10:00:{k:02},1.5\n" for k in range(9)))
    np.testing.assert_equal(arrays(reader)["Time"], [NAN, *range(9)])
    assert "row 1 " in info(reader, "Warnings")


def test_recovers_from_a_missing_file(read, tmp_path):
    reader = pv.TimeSeriesReader(FileName=str(tmp_path / "absent.dat"))
    assert "Cannot open" in status(reader)
    reader.FileName = read("1\n2\n").FileName
    assert status(reader) == "" and output(reader).GetNumberOfRows() == 2


@pytest.mark.parametrize("content, properties, column, values", [
    ("1,5\n2,25\n", {"Delimiter": "Comma"}, "Column 2", [5, 25]),
    ("1,5\n2,25\n", {"DecimalMark": "Comma"}, "Column 1", [1.5, 2.25]),
    ("1,5\n2,25\n", {"DecimalMark": "Point"}, "Column 1", [1, 2]),
    ("a\tb\n1,234\t1\n987\t2\n", {"DecimalMark": "Point"}, "a", [1234, 987]),
    ("7\n1\n", {"Header": "Present"}, "7", [1]),
    ("# x\n1\n", {"Header": "Absent"}, "Column 1", [1]),
    ("7\n1\n2\n", {"SkipLines": 1}, "Column 1", [1, 2]),
    ("7\n1\n2\n", {"LastLine": 2}, "Column 1", [7, 1]),
    ("-99.99\n1\n", {"MissingValues": [-99.99]}, "Column 1", [NAN, 1]),
    ("é\n1\n".encode("cp850"), {"Encoding": "CP850"}, "é", [1]),
    ("a,b\n1,2\n", {"TimeColumn": "b"}, "Time", [2]),
    ("t,b\n1,2\n5,2\n", {"TimeStep": 0.25}, "Time", [0, 0.25]),
    ("1 2 3\n4 5 6\n", {"SamplesAlong": "Rows"}, "Column 2", [4, 5, 6]),
    ("RIFF....WAVE\n1\n", {"Format": "Text"}, "RIFF....WAVE", [1]),
])
def test_an_override_changes_the_result(read, content, properties, column, values):
    np.testing.assert_equal(arrays(read(content, **properties))[column], values)
    assert not np.array_equal(arrays(read(content)).get(column, []), values, equal_nan=True)


def test_what_was_detected_is_reported(read):
    detected = info(read("Title\nt;v\ns;V\n0;1,5\n".encode("utf-16")), "Detected")
    for words in ("UTF-16", "semicolons", "decimal commas", "line 2", "v in V", 'Time from "t"'):
        assert words in detected


def test_a_rising_first_column_is_time_and_not_the_signal(read):
    reader = read(RISING)
    parts = pv.OrdinalPartitionFilter(Input=reader, Delay=1)
    assert arrays(reader)["Time"][1] == 0.25 and info(parts, "ChosenSignal") == "Column 2"
    reader.DetectTime = 0
    assert "Time" not in arrays(reader) and info(parts, "ChosenSignal") == "Column 1"


def test_a_calendar_is_not_the_signal(read):
    reader = read("".join(f"{2000 + k // 12} {k % 12 + 1} {k % 5 / 2}\n" for k in range(30)))
    assert info(pv.OrdinalPartitionFilter(Input=reader, Delay=1), "ChosenSignal") == "Column 3"


def test_a_column_named_in_a_comment_is_also_found_by_its_number(read):
    parts = pv.OrdinalPartitionFilter(Input=read("# t v\n" + RISING), Signal=["ROWS", "Column 2"])
    assert status(parts) == ""


def test_a_temperature_is_not_time(read):
    reader = read("T (K),p\n" + "".join(f"{k % 3},{k % 5}\n" for k in range(20)))
    assert "Time" not in arrays(reader)
    assert info(pv.OrdinalPartitionFilter(Input=reader, Delay=1), "ChosenSignal") == "T (K)"


def test_rows_that_span_the_blocks_of_a_long_file(read):
    x = np.random.default_rng(1).normal(size=60_000)
    text = "t;é\r\n" + "".join(f"{k};{value!r}\r\n" for k, value in enumerate(x.tolist()))
    for encoding in ("utf-8", "utf-16"):
        assert np.array_equal(arrays(read(text.encode(encoding)))["é"], x)


def test_a_german_locale_changes_nothing(read, tmp_path, monkeypatch):
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"],
                   check=True)
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    before = locale.setlocale(locale.LC_ALL)
    try:
        locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
        assert locale.localeconv()["decimal_point"] == ","
        assert arrays(read("a,b\n1.5,2\n"))["a"][0] == arrays(read("a;b\n1,5;2\n"))["a"][0] == 1.5
        assert "0.25" in info(read("# dt = 0.25\n\n1\n"), "Detected")
    finally:
        locale.setlocale(locale.LC_ALL, before)


def test_scripts_still_get_paraviews_reader_for_csv(tmp_path):
    (tmp_path / "a.csv").write_text("a,b\n1,2\n")
    assert pv.OpenDataFile(str(tmp_path / "a.csv")).GetXMLName() == "CSVReader"
