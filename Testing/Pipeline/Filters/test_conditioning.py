"""SignalConditioningFilter, and analyze on records that are not steady."""

import numpy as np
import pytest
from paraview import simple as pv

import systems
from ordinal_sections import analyze
from support import arrays, info, series, shared, simulated, status

STEP = 0.02
Z = simulated("z", NumberOfSamples=20_000, TimeStep=STEP)
X = simulated("x", NumberOfSamples=20_000, TimeStep=STEP)
N = np.arange(len(Z))
NOISE = np.random.default_rng(1).normal(size=len(Z))
HUM = 1.5 * np.sin(2 * np.pi * 60.05 * N / 500) + 0.5 * np.sin(2 * np.pi * 180.15 * N / 500)
WAVE = np.sin(0.21 * N)
# The property, the clean signal, the spoilt one, the time step, and the error that may remain.
FAULTS = {
    "spikes": ("Spikes", Z, Z + 40 * (N % 3000 == 500), STEP, 0.01),
    "idle": ("Idle", Z, np.where(N < 8000, 0.1 * NOISE, Z), STEP, 0),
    "pinned": ("Idle", Z, np.where(abs(N - 9000) < 1500, 50, Z), STEP, 0),
    "start-up": ("StartUp", WAVE, WAVE * np.tanh(N / 1200), STEP, 0.002),
    "drift": ("Drift", Z, Z + 9 * np.sin(N / 7000), STEP, 0.3),
    "drift on two scrolls": ("Drift", X, X + N / 1500, STEP, 0.4),
    "hum": ("Hum", Z, Z + HUM, 1 / 500, 0.1),
}


def conditioner(x, step=STEP, **properties):
    return pv.SignalConditioningFilter(Input=series(Time=step * np.arange(len(x)), x=x),
                                       **properties)


@pytest.mark.parametrize("fault", FAULTS)
def test_a_fault_is_treated_or_warned_of_or_ignored(fault):
    name, clean, spoilt, step, error = FAULTS[fault]
    filter = conditioner(spoilt, step)
    treated = arrays(filter)["ConditionedSignal"]
    assert np.nanstd(treated - clean) <= error and np.isfinite(treated).mean() > 0.55
    assert info(filter, "Findings") == 1 and np.array_equal(arrays(filter)["x"], spoilt)
    for treatment in ("Warn", "Ignore"):
        for other in {"Spikes", "Idle", "StartUp", "Drift", "Hum"} - {name}:
            setattr(filter, other, "Ignore")
        setattr(filter, name, treatment)
        assert np.array_equal(arrays(filter)["ConditionedSignal"], spoilt)
        assert (name in info(filter, "Warnings")) == (treatment == "Warn")


@pytest.mark.parametrize("signal", [
    lambda: X, lambda: systems.with_noise(Z, 0.2), lambda: systems.chua(20_000),
    lambda: WAVE + 6 * (N > 9000), lambda: WAVE + 2 * np.sin(N / 300),
    lambda: WAVE * np.where(N % 2500 < 1500, 0.01, 1), lambda: np.sign(WAVE),
    lambda: 1e-3 * NOISE[:600] + np.exp(-((N[:600] - 300) / 20) ** 2)],
    ids=["Lorenz", "noisy", "Chua", "a change of lobe", "a slow drive", "bursts", "square",
         "pulse"])
def test_dynamics_are_not_taken_for_faults(signal):
    filter = conditioner(signal())
    assert np.array_equal(arrays(filter)["ConditionedSignal"], arrays(filter)["x"])


def test_a_drive_at_the_frequency_of_the_mains_is_left_in():
    filter = conditioner(systems.duffing(40_000), 0.05 * 1.2 / (2 * np.pi * 50))
    assert np.array_equal(arrays(filter)["ConditionedSignal"], arrays(filter)["x"])
    assert "own drive" in info(filter, "Warnings")


def test_clipping_gets_a_warning():
    assert "clipped" in info(conditioner(np.minimum(Z, 38)), "Warnings")
    assert not info(conditioner(systems.quantised(WAVE)), "Warnings")


def test_a_stretch_is_chosen_by_time():
    filter = conditioner(Z, Stretch=[99.99, 200.01])
    assert np.flatnonzero(np.isfinite(arrays(filter)["ConditionedSignal"]))[[0, -1]].tolist() == [
        5000, 10_000]
    filter.Stretch = [900, 800]
    assert "Stretch" in status(filter)


def test_uneven_time_is_resampled_on_request():
    times = np.cumsum(0.1 + 0.05 * np.sin(np.arange(3000) / 90))
    source = series(Time=times, x=np.sin(times), y=np.c_[times, -times])
    filter = pv.SignalConditioningFilter(Input=source)
    assert "Resample" in info(filter, "Warnings")
    filter.Resample = 1
    even = arrays(filter)
    assert even["Time"] == pytest.approx(np.linspace(times[0], times[-1], 3000))
    assert even["ConditionedSignal"] == pytest.approx(np.sin(even["Time"]), abs=1e-4)
    assert even["y"][:, 1] == pytest.approx(-even["Time"]) and not info(filter, "Warnings")
    assert np.array_equal(arrays(source)["Time"], times)
    assert "periodic" in analyze(source, resample=True, plain=True).findings()[0]
    filter.Input = series(Time=[0, 1, 1, 2], x=[1, 2, 3, 4])
    assert "rises" in status(filter)


@pytest.mark.parametrize("fault", ["idle", "drift"])
def test_analyze_gives_the_exponent_of_the_steady_signal(fault):
    result = analyze(FAULTS[fault][2], time_step=STEP)
    assert result.exponents()["Exponent"][0] == pytest.approx(0.906, rel=0.1)
    assert result.exponents()["Reliable"][0] and fault in result.findings()[-1]
    assert analyze(FAULTS[fault][2], conditioning=False).conditioned is None


def test_a_start_up_leaves_one_orbit():
    assert analyze(FAULTS["start-up"][2]).periodic_orbits()["Period"].tolist() == [1]


def test_a_wandering_level_is_called_so_and_has_no_orbits():
    result = analyze(WAVE + 0.01 * np.cumsum(NOISE), conditioning=False)
    assert "drifts" in result.findings()[0] and len(result.periodic_orbits()["Period"]) == 0


@pytest.mark.parametrize("sign", [1, -1])
def test_a_train_of_pulses_gives_one_return_a_beat(sign):
    beats = np.cumsum(np.random.default_rng(2).normal(300, 12, 60))
    x = sum(np.exp(-((N - beat) / 5) ** 2) + 0.2 * np.exp(-((N - beat - 80) / 20) ** 2)
            for beat in beats)
    result = analyze(sign * (x + 0.01 * NOISE))
    assert result.return_map()["Time"] == pytest.approx(beats[:-1], abs=1)
    assert not result.exponents()["Reliable"].any()


def test_a_measured_heart_gives_one_return_a_beat():
    times = analyze(shared("data/ecg_e0103.csv")).return_map()["ReturnTime"]
    assert len(times) == 119 and 200 < times.min() < times.max() < 300
