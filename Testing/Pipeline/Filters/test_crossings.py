"""Interpolated crossings, peaks, scatter and the clearest section."""

import numpy as np
import pytest
from paraview import simple as pv
from scipy.signal import find_peaks

import oracle
from support import arrays, fields, info, series, shared, simulated


def maps(x, order=4, delay=1, stride=1, handling="Off", **properties):
    parts = pv.OrdinalPartitionFilter(Input=series(x=x), Order=order, Delay=delay, Stride=stride,
                                      NoiseHandling=handling)
    return pv.FirstReturnMapFilter(Input=parts, **properties)


@pytest.mark.parametrize("period, stride, error",
                         [(7.3, 1, 5e-3), (41.7, 1, 1e-6), (41.7, 3, 1e-6)])
def test_a_sine_is_crossed_where_it_should_be(period, stride, error):
    """The window starts to fall when its first two values are level, half a sample before a top."""
    x = np.cos(2 * np.pi * np.arange(2000) / period)
    x[[500, 503, 1200]] = np.nan
    filter = maps(x, stride=stride, Sections="Pattern", Pattern="4321", Crossing="Interpolated")
    returns = arrays(filter)
    assert len(returns["Time"]) > 0.8 * 2000 / period
    assert (returns["Time"] + period / 2) % period - period / 2 == pytest.approx(-0.5,
                                                                                 abs=10 * error)
    assert returns["Value"] == pytest.approx(np.cos(np.pi / period), abs=error)
    assert returns["ReturnTime"] == pytest.approx(period, abs=10 * error)
    filter.Crossing = "Sample"
    assert np.ptp(arrays(filter)["ReturnTime"]) >= 1


def test_every_crossing_is_within_its_step_with_ties_and_many_swaps():
    x = np.random.default_rng(1).integers(0, 4, 3000).astype(float)
    x[::97] = np.nan
    at_samples, between = (arrays(maps(x, Crossing=how)) for how in ("Sample", "Interpolated"))
    assert np.array_equal(at_samples["SampleIndex"], between["SampleIndex"])
    early = between["SampleIndex"] - between["Time"]
    assert early.min() >= 0 and early.max() <= 1 and np.isfinite(between["NextValue"]).all()


def test_the_last_of_several_swaps_counts():
    """On a cubic the interpolant is exact, up to the ends. Both pairs swap between 0 and 1."""
    x = -(np.arange(8.0) - 1.8) ** 2
    returns = arrays(maps(np.r_[x, x], 3, Sections="All", Crossing="Interpolated"))
    assert returns["Time"][returns["PartitionId"] == 5] == pytest.approx([1.3])


@pytest.mark.parametrize("sections, sign, id", [("Maxima", 1, -2), ("Minima", -1, -3)])
def test_peaks_are_scipys_and_a_plateau_counts_once(sections, sign, id):
    x = np.random.default_rng(2).integers(0, 4, 40_000).astype(float)
    filter = maps(x, Sections=sections)
    peaks = find_peaks(sign * x)[0]
    assert np.array_equal(arrays(filter)["SampleIndex"], peaks[:-1])
    assert np.array_equal(arrays(filter)["NextValue"], x[peaks[1:]])
    assert (arrays(filter, 1)["PartitionId"][0],
            arrays(filter, 1)["Pattern"]) == (id, [sections.lower()])


def test_peaks_are_interpolated_and_none_is_paired_across_a_gap():
    x = np.cos(2 * np.pi * np.arange(500) / 9.3)
    x[200] = np.nan
    returns = arrays(maps(x, Sections="Maxima", Crossing="Interpolated"))
    assert returns["Value"] == pytest.approx(1, abs=1e-3)
    assert returns["ReturnTime"] == pytest.approx(9.3, abs=0.01)
    clipped = arrays(maps(np.minimum(x, 0.3), Sections="Maxima", Crossing="Interpolated"))
    assert set(clipped["Value"]) == {0.3}


def test_scatter_is_as_defined():
    filter = maps(simulated("x", NumberOfSamples=30_000), delay=6)
    returns, sections = arrays(filter), arrays(filter, 1)
    for id, scatter in zip(sections["PartitionId"], sections["Scatter"]):
        own = returns["PartitionId"] == id
        assert scatter == pytest.approx(
            oracle.scatter(returns["Value"][own], returns["NextValue"][own]))
    assert np.isnan(arrays(maps(np.arange(12.0) % 4), 1)["Scatter"]).all()


@pytest.mark.parametrize("signal, most", [
    (lambda: simulated("x", Seed=11), 0.015),
    (lambda: simulated("z", Seed=12), 0.015),
    (lambda: simulated("x", System="Rossler", TimeStep=0.2, Seed=13), 0.02),
    (lambda: np.load(shared("data/santafe_A_full.npy")).ravel(), 0.12),
])
def test_the_clearest_section_is_sharp_and_keeps_the_cycles(signal, most):
    x = signal()
    filter = maps(x, delay=0, handling="Automatic", Sections="Clearest", Crossing="Interpolated")
    best = arrays(filter, 1)
    assert len(best["Scatter"]) == 1 and best["Scatter"][0] <= most
    assert best["Returns"][0] >= 0.8 * len(find_peaks(x)[0])
    filter.ClearestBy = "Scatter"
    best = arrays(filter, 1)
    cycles = fields(filter, 1)["ReturnCycles"][0]
    filter.Sections = "All"
    every = arrays(filter, 1)
    assert best["Scatter"][0] == every["Scatter"][every["Returns"] + 1 >= 0.85 * cycles].min()


@pytest.mark.parametrize("seed", [1, 2, 11])
def test_the_clearest_section_is_not_a_squashed_one(seed):
    def narrower_wing():
        values = arrays(filter)["Value"]
        return min(values[values < 0].std(), values[values > 0].std())

    filter = maps(simulated("x", Seed=seed), delay=0, Sections="Clearest", Crossing="Interpolated")
    assert arrays(filter, 1)["Pattern"][0] in ("1,2,3,4", "4,3,2,1")
    clearest = narrower_wing()
    filter.ClearestBy = "Scatter"
    assert narrower_wing() < clearest


def test_a_cloud_and_a_cycle_are_called_what_they_are():
    noise = np.random.default_rng(1).normal(size=20_000)
    assert "No section gives a curve" in info(maps(noise, Sections="Clearest"), "Summary")
    assert "periodic" in info(maps(np.sin(np.arange(5000) * 0.3), Sections="Clearest"), "Summary")


def test_the_patterns_on_offer_are_those_that_occur_best_first():
    filter = maps(simulated("x", NumberOfSamples=5000), delay=6)
    ranked = pv.PartitionEntropyFilter(Input=filter.Input)
    patterns = arrays(ranked, 1)["Pattern"]
    offered = pv.FirstReturnMapFilter(Input=ranked)
    assert list(offered.GetPropertyValue("AvailablePatterns")) == patterns
    assert offered.Pattern == "4,3,2,1"
    info(filter, "Status")
    assert set(filter.GetPropertyValue("AvailablePatterns")) == set(patterns)
