"""Which column TimeSeriesReader takes for time and which for the signal, and the order of rows."""

import json

import numpy as np
import pytest
from paraview import simple as pv
from scipy.io import savemat

from support import arrays, command, info, saved, simulated, status

K = np.arange(200)
T = K / 4
U = np.round(np.sin(K / 5) + np.sin(K / 8.3), 4)
V = np.round(3 + np.cos(K / 6.1), 4)
RESIDUAL = np.round(np.sin(K * K) - 6, 3)


def csv(names, *columns):
    rows = (",".join(map(str, row)) for row in zip(*columns))
    return "\n".join([names, *rows] if names else rows) + "\n"


def mat(**variables):
    return saved(savemat, variables)


def turns(*series):
    return np.column_stack(series).ravel()


def taken(reader):
    """The default signal's name and values, the time, and its unit."""
    parts = pv.OrdinalPartitionFilter(Input=reader, Delay=1)
    table, name = arrays(reader), info(parts, "ChosenSignal")
    return name, table[name], table.get("Time"), info(parts, "TimeUnit")


def short(value):
    return value[:40] if isinstance(value, str) else ""


@pytest.mark.parametrize("content, signal, time, unit", [
    (csv("Time Step,u,flow-time", K, U, T), "u", T, ""),
    (csv("Time_Iter,Inner_Iter,Cur_Time,rms[Rho],CL", K, K * K % 9, T, RESIDUAL, U), "CL", T, ""),
    (csv("Iteration,CPU time,continuity,u", 5 * K, T, RESIDUAL, U), "u", None, "sample"),
    (csv("Time,p_initial,p_iters,Courant,u", T, RESIDUAL, K * K % 9, V, U), "u", T, ""),
    (csv("Physical Time: Physical Time (s),Lift (N)", T, U), "Lift (N)", T, "s"),
    (csv("HJD,mag", 2455000 + T, U), "mag", 2455000 + T, "day"),
    (csv("micros,adc", 40 * K, U), "adc", 40 * K, "µs"),
    (csv("u,t_ms", U, T), "u", T, "ms"),
    (csv("T [min],u", T, U), "u", T, "min"),
    (csv("timestamp,u", 1_700_000_000_000 + 4 * K, U), "u", 1_700_000_000_000 + 4 * K, "ms"),
    (csv("X,CH 1 (V)", T - 1, U), "CH 1 (V)", T - 1, ""),
    (csv("tau,u", T, U), "u", T, "unit of tau"),
    (csv("$x$|y,u", T, U), "u", T, "unit of the axis"),
    (csv("day,tau,u", ["2024-05-06"] * 200, T, U), "u", T, "unit of tau"),
    (csv("n,u", np.round(3 * np.sin(K / 30)), U), "n", None, "sample"),
    (csv("n,u", K**2 % 9000, U), "n", None, "sample"),
    (csv("Sample Index,u", np.arange(100, 600) % 256, np.tile(U, 3)), "u", None, "sample"),
    (csv("Depth (m),u", T, U), "u", None, "sample"),
    (csv("RR (ms),u", 800 + U, V), "RR (ms)", None, "sample"),
    (csv("probe,channel", U, V), "probe", None, "sample"),
    (csv("n,counts", K, np.round(50 + 20 * U)), "counts", None, "sample"),
    (csv("", K, T, U), "Column 3", T, ""),
    (csv("", U, T), "Column 1", T, ""),
    (csv("", K, U), "Column 2", K, "sample"),
    (csv("", 10 * K, U), "Column 2", 10 * K, "unit of Column 1"),
    (csv("t,res,u", T, 10**RESIDUAL * (1 + 99 * (K == 0)), U), "u", T, ""),
    (csv("t,res,u", T, V, U), "res", T, ""),
    ("# n=200 dt=0.25\n" + csv("u,v", U, V), "u", T, ""),
    (csv("", K % 2 / 1000, U), "Column 2", None, "sample"),
    ("# dt = 0.05\n" + csv("step,u", 5 * K, U), "u", T, ""),
    ("# x0 = 1.5\n# sigma=10, dt=0.25\n" + csv("u,v", U, V), "u", T, ""),
    ("Sample rate: 44,100 Hz\n" + csv("u,v", U, V), "u", K / 44100, "s"),
    ("Sample rate,1,000,000 Hz\n" + csv("u,v", U, V), "u", K / 1e6, "s"),
    ("Sample rate = 2,5 kHz\n" + csv("u,v", U, V), "u", K / 2500, "s"),
    ("# fs = 250 Hz\n" + csv("time,u", 4 * K, U), "u", 4 * K, "ms"),
    (mat(run={"time": T, "v": U}), "run.v", T, ""),
    (mat(out={"time": T, "signals": {"values": U}}), "out.signals.values", T, ""),
    (mat(data=np.column_stack([T, U])), "data(:,2)", T, ""),
    (mat(u=U, settings={"fs": 4, "start_state": [1, 2]}, x0=1.5), "u", T, ""),
], ids=short)
def test_names_and_values_decide_together(read, content, signal, time, unit):
    reader = read(content)
    name, _, found, its_unit = taken(reader)
    assert (name, its_unit) == (signal, unit)
    assert found is None if time is None else found == pytest.approx(time, rel=1e-12)
    assert "disagree" not in info(reader, "Warnings") and "Repair" not in info(reader, "Warnings")


def test_times_and_counters_are_never_the_signal(read):
    reader = read(csv("Time Step,flow-time", K, T))
    assert "Name one in Signal" in status(pv.OrdinalPartitionFilter(Input=reader))


def test_a_residual_stands_in_only_with_a_warning(read):
    reader = read(csv("Iteration,residual", K, U))
    assert taken(reader)[0] == "residual" and "solver's own" in info(reader, "Warnings")


@pytest.mark.parametrize("content, words", [
    (mat(dt=0.025, tout=T, u=U), '"dt" gives 0.025'),
    (mat(increment=5, fs=4, u=U), '"increment" one of 5'),
    ("# fs = 100 Hz\n" + csv("t (s),u", T, U), '"fs" gives 0.01'),
    ("Sample rate,4,8\n" + csv("u,v", U, V), "one of 0.125"),
    (csv("Time(sec),Cur_Time,u", np.cumsum(V), T, U), '"Cur_Time" spans 49.75'),
    (csv("t (s),Elapsed (ms),u", T, T, U), '"Elapsed (ms)" 49.75'),
], ids=short)
def test_sources_of_time_that_disagree_get_a_warning(read, content, words):
    reader = read(content)
    assert arrays(reader)["Time"] == pytest.approx(T)
    assert "disagree" in info(reader, "Warnings") and words in info(reader, "Warnings")


def test_a_time_that_does_not_rise_or_a_rate_that_cannot_be_read_gets_a_warning(read):
    for content, words in ((csv("t,u", V, U), "does not rise"),
                           ("Sample rate: 5 Kibble\n" + csv("u,v", U, V), "not understood")):
        reader = read(content)
        assert "Time" not in arrays(reader) and words in info(reader, "Warnings")


@pytest.mark.parametrize("variables, names", [
    (dict(a={"v": U, "fs": 4}, b={"v": V, "fs": 8}), ("a.v", "b.v")),
    (dict(a={"t": T, "v": U}, b={"t": T / 2, "v": V}), ("a.v", "b.v")),
    (dict(ecg=U, fs_ecg=4, eeg=V, eeg_fs=8), ("ecg", "eeg")),
    (dict(t1=T, x1=U, t2=T / 2, x2=V), ("x1", "x2")),
])
def test_a_rate_belongs_to_its_own_struct_or_channel(read, variables, names):
    reader = read(mat(**variables))
    assert names[1] not in arrays(reader) and names[1] in info(reader, "Warnings")
    for name, values, time in zip(names, (U, V), (T, T / 2)):
        reader.Group = name
        np.testing.assert_equal(taken(reader)[:3], (name, values, time))


def test_a_struct_without_a_rate_does_not_borrow_one(read):
    table = arrays(read(mat(a={"v": U, "dt": 0.25}, b={"v": V}), Group="b.v"))
    np.testing.assert_equal(table, {"b.v": V})


@pytest.mark.parametrize("names", ["year,month,u", ""])
def test_the_months_of_a_seasonal_signal_are_no_probes(read, names):
    seasonal = np.round(np.sin(np.pi * K / 6) + U / 50, 4)
    reader = read(csv(names, 1990 + K // 12, K % 12 + 1, seasonal))
    np.testing.assert_equal(taken(reader)[1], seasonal)


def test_structs_with_the_same_times_share_a_table(read):
    table = arrays(read(mat(a={"t": T, "v": U, "time_ms": 1000 * T}, b={"t": T, "v": V})))
    assert {"a.v", "b.v", "a.time_ms"} <= set(table)


def restarted(values, stale):
    return np.r_[values[:80], stale[80:120], values[80:]]


def spoilt(values, rows, wrong):
    return np.where(np.isin(K, rows), wrong, values)


def stamps(seconds):
    return np.datetime64("2024-10-27T00:00:00") + np.asarray(seconds).astype("timedelta64[s]")


@pytest.mark.parametrize("content, signal, time, words", [
    (csv("t,u", T[::-1], U[::-1]), "u", T, "reversed"),
    (csv("", T[::-1], U[::-1]), "Column 2", T, "reversed"),
    (saved(np.save, np.column_stack([T, U])[::-1]), "Column 2", T, "reversed"),
    (csv("when,u", stamps(K)[::-1], U[::-1]), "u", K, "reversed"),
    (csv("t,u", restarted(T, T), restarted(U, V)), "u", T, "goes back at row 121"),
    (csv("", restarted(T, T), restarted(U, V)), "Column 2", T, "40 rows were left out"),
    (csv("t,u", T[:120], V) + csv("t,u", T[80:], U[80:]), "u", T, "goes back at row 121"),
    (csv("step,u", restarted(K, K), restarted(U, V)), "u", None, "goes back"),
    (csv("t,u", np.r_[T[:50], T], np.r_[V[:50], U]), "u", T, "The last was read"),
    (csv("t,u", np.r_[T[:50], T[49:]], np.r_[U[:49], 9, U[49:]]), "u", T, "repeats at row 51"),
    (csv("t,u", np.r_[T, 0, 0, 0], np.r_[U, 0, 0, 0]), "u", T, "3 rows were left out"),
    (csv("t,u", T % 10, U), "u", T, "They were joined"),
    (csv("millis,u", 30 * K % 1024, U), "u", 30 * K, "They were joined"),
    (csv("date,u", [f"{day.item():%Y%m%d}" for day in stamps(86400 * K)], U), "u", 86400 * K,
     "run together"),
    (csv("time,u", [f"{at.item():%H%M%S}" for at in stamps(7 * K)], U), "u", 7 * K, "run together"),
    (csv("when,u", stamps(600 * K - 3600 * (K >= 18)), U), "u", 600 * K, "summer time"),
    (csv("t,u", spoilt(T, [70], 0.5), U), "u", T, "at row 71"),
    (csv("t,u", spoilt(T**2, [70], 0.5), U), "u", T**2 + (K == 70) / 16, "at row 71"),
    (csv("t,u", spoilt(T - 25, range(97, 104), 1000 * (T - 25)), U), "u", T - 25, "out of line"),
    (csv("", spoilt(T, [70], T[69]), U), "Column 2", T, "equal steps"),
    (csv("t,u", np.floor(T), U), "u", T, "equal steps"),
    (csv("t,u", np.floor(T) + 60 * (K >= 120), U), "u", T + 60 * (K >= 120), "spread"),
    (csv("year,month,u", 2000 + K // 12, K % 12 + 1, U), "u", 2000 + K / 12, "equal steps"),
    ("%Sample Rate = 4 Hz\n" + csv("u,Timestamp", U, 1e12 + 3000 * (K // 12)), "u", T, "rounded"),
    (csv("t,Inner_Iter,u", turns(T, T), turns(0 * K, 0 * K + 1), turns(V, U)), "u", T, "last of"),
    (csv("t,probe,u", turns(T, T), [7, 3] * 200, turns(U, V)), "u (probe 7)", T, "2 probes"),
    (csv("t,site,u", turns(T, T + 0.1), "AB" * 200, turns(U, V)), "u (A)", T, "2 probes"),
    (csv("sensor,u", [1, 2] * 200, turns(U, V)), "u (sensor 1)", None, "2 probes"),
    (csv("t,index,u", turns(T, T), [0, 1] * 200, turns(U, V)), "u (index 0)", T, "2 probes"),
    (csv("", turns(K, K), [1, 2] * 200, turns(U, V)), "Column 3 (probe 1)", None, "2 probes"),
    (csv("t,x,u", turns(T, T), [0.5, 2] * 200, turns(U, V)), "u (x 0.5)", T, "2 probes"),
    ("3\n0 0\n" + csv("", turns(T, T, T), turns(U, U + 0.01, V), turns(V, V, U)).replace(",", " "),
     "Column 2 (probe 1)", T, "3 probes"),
    (csv("t,run,u", np.r_[T, T], [5] * 200 + [6] * 200, np.r_[U, V]), "u (run 5)", T, "2 runs"),
], ids=short)
def test_rows_are_put_in_the_order_of_time(read, content, signal, time, words):
    reader = read(content)
    name, values, found, _ = taken(reader)
    assert name == signal and words in info(reader, "Warnings")
    np.testing.assert_equal(values[80:], U[80:])
    assert len(values) == len(U) and values[0] in (U[0], V[0])
    assert found is None if time is None else found == pytest.approx(time, abs=1e-9)


def test_without_repair_the_rows_stay_as_saved(read):
    reader = read(csv("t,u", T[::-1], U), RepairTime=0)
    np.testing.assert_equal(arrays(reader), {"t": T[::-1], "u": U, "Time": T[::-1]})
    assert info(reader, "Warnings") == ""


def test_times_saved_with_few_digits_get_equal_steps_but_a_lost_sample_stays_lost(read):
    rounded = arrays(read(csv("t,u", np.round(K / 300, 3), U)))
    assert np.diff(rounded["Time"]) == pytest.approx(1 / 300, rel=1e-4)
    np.testing.assert_equal(rounded["t"], np.round(K / 300, 3))
    np.testing.assert_equal(arrays(read(csv("t,u", np.delete(T, 90), U)))["Time"], np.delete(T, 90))


def test_a_probe_that_misses_a_turn_has_a_gap(read):
    lines = csv("t,probe,u", turns(T, T), [1, 2] * 200, turns(U, V)).splitlines(True)
    table = arrays(read("".join(lines[:21] + lines[22:])))
    np.testing.assert_equal(table["u (probe 1)"], spoilt(U, [10], np.nan))
    np.testing.assert_equal(table["u (probe 2)"], V)


def test_an_earlier_run_is_read_by_its_group(read):
    reader = read(csv("t,u", np.r_[T[:50], T], np.r_[V[:50], U]), Group="u (run 1)")
    np.testing.assert_equal(taken(reader)[:3], ("u (run 1)", V[:50], T[:50]))


def test_each_step_of_a_sweep_is_a_series(read):
    reader = read("time\tV(a)\n" + "".join(
        f"Step Information: R={r}  (Run: {k}/2)\n" + csv("", time, values).replace(",", "\t")
        for k, r, time, values in ((1, "1K", T, U), (2, "2K", T[:90] * 2, V))))
    np.testing.assert_equal(taken(reader)[:3], ("V(a) (R=1K)", U, T))
    reader.Group = "V(a) (R=2K)"
    np.testing.assert_equal(taken(reader)[:3], ("V(a) (R=2K)", V[:90], T[:90] * 2))


def lvm(*segments):
    """Each segment is the header's rows after Channels, the names, and the columns."""
    content = "LabVIEW Measurement,\nSeparator,Comma\nDate,2024/01/02\n***End_of_Header***,\n"
    for header, names, *columns in segments:
        content += (f",\nChannels,2,\nX_Dimension,Time,Time,Time\n{header}\n***End_of_Header***,\n"
                    + csv(f"X_Value,{names},Comment", *columns))
    return content.replace(",", "\t")


BLANK = [""] * 200


@pytest.mark.parametrize("segment", [
    ("Delta_X,0.25,0.5", "U,I", BLANK, U, [*V[:100], *BLANK]),
    ("Delta_X,0.25,,0.5", "U,X_Value,I", T, U, [*2 * T[:100], *BLANK], [*V[:100], *BLANK]),
], ids=["no times", "times for each"])
def test_labview_channels_have_their_own_rates(read, segment):
    reader = read(lvm(segment))
    np.testing.assert_equal(taken(reader), ("U", U, T, "s"))
    assert '"I" (100 samples at 2 Hz)' in info(reader, "Warnings")
    reader.Group = "I"
    np.testing.assert_equal(taken(reader), ("I", V[:100], 2 * T[:100], "s"))


def test_labview_segments(read):
    def segments(later, names="U,I"):
        return read(lvm(("Time,10:00:00,\nX0,0,0\nDelta_X,0.25,0.25", "U,I", BLANK, U[:80], V),
                        (f"Delta_X,0.25,0.25\n{later}", names, BLANK, U[80:], V)))
    for later in ("X0,20,20", "Time,10:00:20,\nX0,0,0"):
        np.testing.assert_equal(taken(segments(later))[:3], ("U", U, T))
        assert info(segments(later), "Warnings") == ""
    paused = segments("Time,10:01:00,\nX0,0,0")
    np.testing.assert_equal(taken(paused)[1:3], (np.insert(U, 80, np.nan),
                                                 np.r_[T[:81], 40 + T[80:]]))
    assert "does not begin where" in info(paused, "Warnings")
    assert "other channels" in status(segments("X0,20,20", "U,P"))
    assert "another Delta_X" in status(segments("Delta_X,1,1"))


@pytest.fixture(scope="module")
def lorenz():
    return simulated("z", NumberOfSamples=9000, TimeStep=0.03)


def test_the_unit_follows_its_array_and_no_other(read, lorenz):
    reader = read(csv("t (ms),z,hours", 30 * np.arange(9000), lorenz, np.arange(9000) / 120_000))
    assert info(pv.OrdinalPartitionFilter(Input=reader, TimeArray="hours"), "TimeUnit") == "h"
    even = pv.SignalConditioningFilter(Input=reader, Resample=1)
    assert info(pv.OrdinalPartitionFilter(Input=even), "TimeUnit") == "ms"
    scaled = pv.Calculator(Input=reader, AttributeType="Row Data", ResultArrayName="Time",
                           Function="Time/1000")
    assert info(pv.OrdinalPartitionFilter(Input=scaled, Signal=["ROWS", "z"]), "TimeUnit") == ""


def test_hum_is_found_whatever_the_unit_of_time(read, lorenz):
    k = np.arange(9000)
    reader = read(csv("t (ms),z", 5 * k, lorenz + np.sin(2 * np.pi * 50 * k / 200)))
    assert "hum at 50 Hz" in info(pv.SignalConditioningFilter(Input=reader), "Summary")


def test_the_command_gives_the_unit_and_the_columns_that_it_did_not_take(tmp_path, lorenz):
    k = np.arange(9000)[::-1]
    (tmp_path / "a.csv").write_text(csv("step,z,millis,drag", k, lorenz[::-1], 30 * k, lorenz))
    done = command(tmp_path / "a.csv", "--out", tmp_path, "--maximum-period", "0")
    assert 'Time from "millis", in ms\nNot taken: "drag", "step"' in done.stdout
    assert "reversed" in done.stderr and done.stdout.count(" per ms (95%") == 2
    assert json.loads((tmp_path / "summary.json").read_text())["time_unit"] == "ms"
    rate = float(done.stdout.split("\nLyapunov exponent ")[1].split()[0])
    assert rate == pytest.approx(0.906e-3, rel=0.1)
