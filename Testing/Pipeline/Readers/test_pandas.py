"""TimeSeriesReader on the HDF5 files of pandas."""

import warnings

import h5py
import numpy as np
import pandas as pd
import pytest
from paraview import simple

from support import arrays, default_signal, info, needs, status

T = np.cumsum(np.random.default_rng(1).uniform(0.2, 0.3, 30))
U = np.sin(T * 3)
N = np.arange(30) ** 2 % 11
EVEN = np.arange(30) / 50


def can_store():
    try:
        pd.HDFStore("memory", "w", driver="H5FD_CORE", driver_core_backing_store=0).close()
    except ImportError:
        return False
    return True


pytestmark = needs(can_store(), "a PyTables that fits pandas")


@pytest.fixture(params=["fixed", "table"])
def stored(request, tmp_path):
    def reader(options={}, **frames):
        with warnings.catch_warnings(), pd.HDFStore(tmp_path / "a.h5", "w", **options) as store:
            warnings.simplefilter("ignore")
            for key, frame in frames.items():
                store.put(key, frame, format=request.param)
        return simple.TimeSeriesReader(FileName=str(tmp_path / "a.h5"))
    return reader


def test_columns_keep_their_names_and_their_order(stored):
    columns = {"ok": U > 0, "n": N, "µ 時 (V)": U, "note": ["a"] * 30, "time": T}
    reader = stored(dict(complevel=5), df=pd.DataFrame(columns))
    del columns["note"]
    np.testing.assert_equal(arrays(reader), {"index": np.arange(30), **columns, "Time": T})
    assert list(arrays(reader)) == ["index", *columns, "Time"]
    assert default_signal(reader) == "n"
    assert '"note"' in info(reader, "Warnings")


@pytest.mark.parametrize("index, times, unit", [
    (pd.Index(T, name="t (ms)"), T, ", in ms"), (pd.Index(T), T, ""),
    (pd.date_range("2024-03-01", periods=30, freq="20ms", tz="Europe/Paris"), EVEN, ", in s"),
    (pd.to_timedelta(20 * np.arange(30), "ms"), EVEN, ", in s")])
def test_the_index_is_the_time(stored, index, times, unit):
    for data in (pd.DataFrame({"u": U}, index), pd.Series(U, index, name="u")):
        reader = stored(data=data)
        np.testing.assert_equal(arrays(reader)["Time"], times)
        np.testing.assert_equal(arrays(reader)[default_signal(reader)], U)
        assert default_signal(reader) == "u" and not info(reader, "Warnings")
        assert info(reader, "Detected").endswith('"' + unit)


@pytest.mark.parametrize("frequency, step, unit", [
    ("15min", 900, "s"), ("D", 86400, "s"), ("W", 604800, "s"), ("Q", 3, "month")])
def test_periods_count_from_the_first(stored, frequency, step, unit):
    reader = stored(df=pd.DataFrame({"u": U}, pd.period_range("2020", periods=30, freq=frequency)))
    np.testing.assert_equal(arrays(reader)["Time"], step * np.arange(30))
    assert f", in {unit}" in info(reader, "Detected") and default_signal(reader) == "u"


def test_an_index_of_counts_is_no_time_and_a_column_of_dates_is(stored):
    reader = stored(df=pd.DataFrame(np.c_[U, -U]))
    assert default_signal(reader) == "0" and "counts the samples" in info(reader, "Detected")
    reader = stored(df=pd.DataFrame({"u": U, "at": pd.date_range("2024", periods=30, freq="20ms")}))
    np.testing.assert_equal(arrays(reader)["Time"], EVEN)


def test_several_levels_of_rows_or_columns(stored):
    reader = stored(df=pd.DataFrame({"n": N, "time": T, "u": U}).set_index(["n", "time"]))
    np.testing.assert_equal([arrays(reader)[name] for name in ("n", "Time")], [N, T])
    assert default_signal(reader) == "u"
    reader = stored(df=pd.DataFrame({("a", "x"): U, ("a", "y"): -U}))
    np.testing.assert_equal(arrays(reader)["a y"], -U)


def test_each_frame_has_its_own_time(stored):
    other = np.linspace(T[0], T[-1], 30)
    reader = stored(a=pd.DataFrame({"u": U}, T), b=pd.DataFrame({"u": -U}, other))
    np.testing.assert_equal(arrays(reader), {"a/index": T, "a/u": U, "Time": T})
    reader.Group = "b/u"
    np.testing.assert_equal(arrays(reader), {"b/index": other, "b/u": -U, "Time": other})


def test_a_column_can_be_asked_for_by_its_place_in_the_file(stored, request):
    reader = stored(df=pd.DataFrame({"u": U, "v": -U}))
    block = "block0_values" if "fixed" in request.node.name else "table.values_block_0"
    ids = []
    for name in ("v", "df/v", f"df/{block}[:,1]"):
        parts = simple.OrdinalPartitionFilter(Input=reader, Delay=1, Signal=["ROWS", name])
        ids.append(arrays(parts)["PartitionId"])
    np.testing.assert_equal(ids[1:], [ids[0]] * 2)


def test_a_compression_that_is_missing_is_named(tmp_path):
    pd.DataFrame({"u": np.tile(U, 300)}).to_hdf(tmp_path / "a.h5", key="df", complevel=5,
                                                complib="blosc")
    h5py.h5z.unregister_filter(32001)  # PyTables has given it to the library in this process.
    fault = status(simple.TimeSeriesReader(FileName=str(tmp_path / "a.h5")))
    assert "compressed with blosc" in fault and "damaged" not in fault
