"""TimeSeriesReader on text: its properties, what it reports, and what a filter then takes."""

import locale
import os
import subprocess

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays, info, needs, output, status

NAN = np.nan
RISING = "".join(f"{k / 4} {k % 3}\n" for k in range(20))


def test_numbers_texts_gaps_and_time_become_arrays(read):
    reader = read("t (s),µV,note\n0,5,x\n2,,y\n")
    assert status(reader) == ""
    np.testing.assert_equal(arrays(reader),
                            {"t (s)": [0, 2], "µV": [5, NAN], "note": ["x", "y"], "Time": [0, 2]})


def test_a_refusal_is_the_status_and_leaves_no_rows(read):
    reader = read("a,b\n1,2\n3,4,5\n6,7\n")
    assert "Line 3 has 3 fields" in status(reader) and output(reader).GetNumberOfRows() == 0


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


def test_dates_that_read_both_ways_give_no_time_until_told(read):
    reader = read("01/02/2024,1.5\n02/02/2024,2\n")
    assert "Time" not in arrays(reader) and "DateOrder" in info(reader, "Warnings")
    for order, days in (("DayFirst", 1), ("MonthFirst", 31)):
        reader.DateOrder = order
        assert arrays(reader)["Time"][1] == 86400 * days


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


@needs(os.path.exists("/usr/share/i18n/locales/de_DE"), "the sources of locales")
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
