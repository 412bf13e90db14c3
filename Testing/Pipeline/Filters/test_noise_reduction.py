"""NoiseReductionFilter, and analyze on noisy signals."""

import numpy as np
import pytest
from paraview import simple as pv

import systems
from ordinal_sections import analyze
from support import arrays, info, series, simulated, status

X = simulated("x", System="Rossler", RosslerC=5.7, TimeStep=0.2, NumberOfSamples=15_000)
NOISY = systems.with_noise(X, 0.1)


def cleaner(x, **properties):
    return pv.NoiseReductionFilter(Input=series(x=x), **properties)


def gain(filter, clean=X):
    noisy, cleaned = (arrays(filter)[name] for name in ("x", "CleanedSignal"))
    return 20 * np.log10(np.nanstd(noisy - clean) / np.nanstd(cleaned - clean))


@pytest.mark.parametrize("clean, noisy, least", [
    (X, NOISY, 11), (X, systems.with_noise(X, 0.1, memory=0.8), 5), (X, systems.quantised(X), 6),
    (X[::4], NOISY[::4], 4), (1e9 + 1e-3 * X, 1e9 + 1e-3 * NOISY, 11)],
    ids=["white", "coloured", "8 bits", "coarse", "units"])
def test_noise_is_removed_and_reported(clean, noisy, least):
    filter = cleaner(noisy)
    assert gain(filter, clean) > least and np.array_equal(arrays(filter)["x"], noisy)
    assert info(filter, "RemovedNoise") == pytest.approx(np.std(noisy - clean), rel=0.25)
    assert info(filter, "ChosenPasses") == 3 and 1 < info(filter, "ChosenDimension") < 15
    assert info(pv.OrdinalPartitionFilter(Input=filter), "ChosenSignal") == "CleanedSignal"


@pytest.mark.parametrize("x, words", [
    (X, "next to none"), (X[::4], "none"), (NOISY[:400], "30 cycles"), (np.ones(99), "none"),
    (np.random.default_rng(1).normal(size=2000), "no flow")])
def test_what_cannot_be_cleaned_is_left_alone(x, words):
    filter = cleaner(x)
    assert np.array_equal(arrays(filter)["CleanedSignal"], x) and words in info(filter, "Summary")


def test_gaps_stay_and_spoil_nothing():
    holed = np.where(np.arange(len(X)) % 1500 < 20, np.nan, NOISY)
    filter = cleaner(holed)
    assert np.array_equal(np.isnan(arrays(filter)["CleanedSignal"]), np.isnan(holed))
    assert gain(filter) > 9


def test_an_event_that_happens_once_is_kept():
    bump = 6 * np.exp(-((np.arange(len(X)) - 7000) / 4) ** 2)
    assert arrays(cleaner(NOISY + bump))["CleanedSignal"][7000] - X[7000] > 5


@pytest.mark.parametrize("name, value, reported", [
    ("Window", 20, "ChosenWindow"), ("Neighbours", 8, "ChosenNeighbours"),
    ("Passes", 1, "ChosenPasses"), ("Noise", 0.1, "EstimatedNoise")])
def test_each_choice_can_be_made_by_hand(name, value, reported):
    filter = cleaner(NOISY)
    automatic = gain(filter)
    setattr(filter, name, value)
    assert info(filter, reported) == value and gain(filter) < automatic - 0.5
    setattr(filter, name, -1)
    assert name in status(filter)


def test_the_work_can_be_limited_and_threads_change_nothing():
    whole = arrays(cleaner(NOISY, Threads=1))["CleanedSignal"]
    filter = cleaner(NOISY, Threads=3, MaximumSamples=9000)
    part = arrays(filter)["CleanedSignal"]
    assert np.array_equal(part[:9000], whole[:9000]) and np.isnan(part[9000:]).all()
    assert "first 9000" in info(filter, "Summary")


def test_cleaning_linear_noise_gets_a_warning_or_is_declined():
    filter = cleaner(systems.with_noise(systems.not_chaotic(1, 20_000)["smoothed noise"], 0.1))
    assert "may be noise itself" in info(filter, "Warnings")
    filter.OnlyWhereItHelps = 1
    assert info(filter, "ChosenPasses") == 0


def test_analyze_cleans_where_it_helps():
    noisy = systems.with_noise(simulated("z", NumberOfSamples=45_000, TimeStep=0.025), 0.2)
    result = analyze(series(volts=noisy, Time=0.025 * np.arange(len(noisy))), maximum_period=0)
    row = {name: column[0] for name, column in result.exponents().items()}
    assert row["Reliable"] and row["Lower"] < 0.906 < row["Upper"]
    assert "was removed" in result.findings()[-1]
    assert result.summary()["chosen"]["signal"] == "volts"
    untreated = analyze(noisy, noise_reduction=False, maximum_period=0)
    assert result.sections()["Scatter"][0] < 0.5 * untreated.sections()["Scatter"][0]
    assert untreated.cleaned is None and analyze(X).cleaned is None


def test_cleaning_invents_no_chaos():
    for name, x in systems.not_chaotic(104, 12_000).items():
        assert not analyze(systems.with_noise(x, 0.1)).exponents()["Reliable"].any(), name
