"""Noise handling, and automatic choices under noise."""

import numpy as np
import pytest
from paraview import simple as pv
from scipy.signal import butter, filtfilt, savgol_filter

import oracle
import systems
from support import arrays, info, series, shared, simulated, status

LORENZ = simulated("x", Seed=21)


def partitions(x, delay=6, handling="Automatic", **properties):
    return pv.OrdinalPartitionFilter(Input=series(x=x), Delay=delay, NoiseHandling=handling,
                                     **properties)


def entrances(parts, id):
    samples = arrays(parts)
    return np.flatnonzero((samples["IsEntrance"] == 1) & (samples["PartitionId"] == id))


@pytest.mark.parametrize("system, column, delay, noise, memory, least", [
    ("Lorenz", "x", 6, 0.05, 0, 0.97), ("Lorenz", "x", 6, 0.1, 0, 0.93),
    ("Lorenz", "z", 6, 0.2, 0, 0.97), ("Rossler", "x", 96, 0.2, 0, 0.97),
    ("Lorenz", "x", 6, 0.05, 0.8, 0.95),
])
def test_entrances_survive_noise(system, column, delay, noise, memory, least):
    clean = simulated(column, System=system, Seed=22)
    noisy = systems.with_noise(clean, noise, 5, memory)
    true, plain, treated = (partitions(x, delay, handling) for x, handling in
                            ((clean, "Off"), (noisy, "Off"), (noisy, "Automatic")))

    def score(parts, id):
        return systems.f1(entrances(parts, id), entrances(true, id), delay)

    assert score(treated, 23) >= least
    for id in range(23):
        assert len(entrances(true, id)) < 100 or score(treated, id) >= score(plain, id)


@pytest.mark.parametrize("signal", [
    lambda: LORENZ, lambda: LORENZ[::11], lambda: simulated("z")[::11], lambda: LORENZ.astype("f4"),
    lambda: np.sin(np.arange(5000) * 2 * np.pi / 7), lambda: np.sign(np.sin(np.arange(5000) / 20)),
    lambda: np.sin(np.arange(50_000) / 100) + 0.1 * np.sin(np.arange(50_000) * 0.37),
    lambda: systems.chua(30_000), lambda: np.load(shared("data/santafe_A_full.npy")).ravel(),
])
def test_a_clean_signal_is_left_as_it_is(signal):
    x = signal()
    treated, plain = arrays(partitions(x, 0)), arrays(partitions(x, 0, "Off"))
    assert np.array_equal(treated["SmoothedSignal"], x)
    assert np.array_equal(treated["PartitionId"], plain["PartitionId"])


def test_the_noise_is_estimated_whether_white_filtered_or_quantised():
    slow = simulated("x", System="Rossler")
    filtered = filtfilt(*butter(4, 0.15), np.random.default_rng(1).normal(size=len(slow)))
    for noisy in (systems.with_noise(slow, 0.1), slow + filtered, systems.quantised(slow, 6)):
        parts = partitions(noisy)
        assert info(parts, "EstimatedNoise") == pytest.approx(np.std(noisy - slow), rel=0.2)
        assert np.std(arrays(parts)["SmoothedSignal"] - slow) < 0.6 * np.std(noisy - slow)


def test_what_is_reported_gives_the_same_result_by_hand():
    x = systems.with_noise(LORENZ, 0.1)
    automatic = partitions(x)
    manual = partitions(x, handling="Manual", Hysteresis=info(automatic, "ChosenHysteresis"),
                        SmoothingLength=info(automatic, "ChosenSmoothingLength"))
    np.testing.assert_equal(arrays(manual), arrays(automatic))


@pytest.mark.parametrize("length, degree", [(5, 3), (21, 2), (21, 5)])
def test_smoothing_is_savitzky_golay_within_each_stretch(length, degree):
    x = np.random.default_rng(1).normal(size=40_000)
    x[16_380] = np.nan
    samples = arrays(
        partitions(x, handling="Manual", SmoothingLength=length, SmoothingDegree=degree))
    expected = np.r_[savgol_filter(x[:16_380], length, degree), np.nan,
                     savgol_filter(x[16_381:], length, degree)]
    np.testing.assert_allclose(samples["SmoothedSignal"], expected, atol=1e-9)
    np.testing.assert_equal(samples["x"], x)


def test_hysteresis_ignores_a_small_swap_and_keeps_a_large_one():
    x = np.cumsum([0, 3, 3, -0.5, 3, 3, -3, -3, 0.5, -3, 3])
    for hysteresis, count in ((0.4, 6), (0.6, 2)):
        parts = partitions(x, 1, "Manual", Order=2, Hysteresis=hysteresis)
        assert arrays(parts)["IsEntrance"].sum() == count


@pytest.mark.parametrize("stride", [1, 2])
def test_entrances_entropies_and_maps_follow_the_cleaned_ids(stride):
    parts = partitions(systems.with_noise(LORENZ[:20_000], 0.1), Stride=stride)
    ranked = pv.PartitionEntropyFilter(Input=parts)
    samples, table = arrays(parts), arrays(ranked, 1)
    ids, marks, x = (samples[name].tolist()
                     for name in ("PartitionId", "IsEntrance", "SmoothedSignal"))
    assert marks == oracle.entrances(ids, stride)
    expected = oracle.entropies(x, ids, marks, 3, 1)
    assert table["WeightedTransitionEntropy"] == pytest.approx(
        [expected[id][4] for id in table["PartitionId"]])
    returns = arrays(pv.FirstReturnMapFilter(Input=ranked, Sections="Pattern"))
    assert returns["Value"].tolist() == [row[1]
                                         for row in oracle.returns(x, ids, marks, stride, 1)[23]]


def test_partitioning_again_forgets_the_smoothing():
    again = pv.OrdinalPartitionFilter(Input=partitions(systems.with_noise(LORENZ, 0.1)), Delay=6)
    assert "SmoothedSignal" not in arrays(again)
    assert status(pv.FirstReturnMapFilter(Input=again)) == ""


@pytest.mark.parametrize("properties", [{"SmoothingLength": 8}, {"SmoothingLength": 3},
                                        {"SmoothingDegree": 10}, {"Hysteresis": -1}])
def test_manual_settings_are_checked(properties):
    assert next(iter(properties)) in status(partitions(LORENZ[:99], 1, "Manual", **properties))


@pytest.mark.parametrize("noise", [0, 0.05, 0.1])
def test_delay_and_dimension_hold_up(noise):
    x = systems.with_noise(LORENZ, noise)
    line = pv.DelayEmbeddingFilter(Input=series(x=x), Dimension=0)
    assert 15 <= info(line, "ChosenDelay") <= 22 and info(line, "ChosenDimension") == 3
    assert info(partitions(x, 0), "ChosenDelay") in (6, 7)
    curves = arrays(line, 1)
    assert curves["Dimension"][2] == 3 and curves["FalseNeighbours"][2] < curves["FalseNeighbours"][
        1]


def test_the_delay_follows_the_oscillation_and_not_the_switching_of_scrolls():
    assert info(pv.DelayEmbeddingFilter(Input=series(x=systems.chua(30_000))), "ChosenDelay") < 30


def test_a_fallback_is_named():
    line = pv.DelayEmbeddingFilter(Input=series(x=np.random.default_rng(1).normal(size=5000)),
                                   Dimension=0)
    assert "fallback to 3" in info(line, "DimensionCriterion") and "Dimension" in info(line,
                                                                                       "Warnings")
