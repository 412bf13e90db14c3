"""LyapunovExponentFilter and PeriodicOrbitFilter."""

import numpy as np
import pytest
from paraview import simple as pv

import systems
from support import arrays, info, output, points, series, simulated, status

DURATIONS = {1: 0.779326, 2: 1.542138, 3: 2.305907, 4: 3.023584}


def return_map(x, step=0.01, sections="Clearest", **properties):
    parts = pv.OrdinalPartitionFilter(Input=series(Time=np.arange(len(x)) * step, x=x),
                                      NoiseHandling="Automatic")
    return pv.FirstReturnMapFilter(**{"Input": parts, "Sections": sections,
                                      "Crossing": "Interpolated", **properties})


def exponents(*arguments, **properties):
    return arrays(pv.LyapunovExponentFilter(Input=return_map(*arguments, **properties)))


@pytest.mark.parametrize("seed", [101, 102, 103])
def test_lorenz_from_z_alone(seed):
    returns = return_map(simulated("z", Seed=seed))
    table = arrays(pv.LyapunovExponentFilter(Input=returns))
    assert table["Exponent"][0] == pytest.approx(0.906, rel=0.05) and table["Reliable"][0] == 1
    assert 0.8 < table["Lower"][0] < table["Exponent"][0] < table["Upper"][0] < 1
    orbits = arrays(pv.PeriodicOrbitFilter(Input=returns))
    for period, duration in DURATIONS.items():
        near = np.abs(orbits["Duration"] / duration - 1) < 0.001
        assert orbits["Period"][near].tolist() == [period]
    # A map with two full branches has 1, 2 and 3 primitive orbits of these periods.
    assert np.bincount(orbits["Period"])[2:].tolist() == [1, 2, 3]
    assert np.abs(orbits["Multiplier"]).min() > 1 and orbits["Closure"].max() < 0.05


def test_rossler_agrees_with_its_tangent_equations():
    truth = systems.rossler_exponent()
    for seed in (101, 102, 103):
        x = simulated("x", System="Rossler", TimeStep=0.2, Seed=seed)
        assert exponents(x, 0.2)["Exponent"][0] == pytest.approx(truth, rel=0.1)


def test_sections_and_iterates_agree():
    z = simulated("z")
    table = exponents(z, sections="All")
    assert table["Reliable"].sum() >= 6
    assert table["Exponent"][table["Reliable"] == 1] == pytest.approx(0.906, rel=0.1)
    assert exponents(z, sections="Maxima", Iterate=2)["Exponent"] == pytest.approx(0.906, rel=0.1)


@pytest.mark.parametrize("seed", [101, 102])
def test_what_is_not_chaotic_is_never_called_so(seed):
    for name, x in systems.not_chaotic(seed, 30_000).items():
        for crossing in ("Interpolated", "Sample"):
            table = exponents(x, sections="All", Crossing=crossing)
            assert not table["Reliable"].any() and all(table["Reason"]), name


@pytest.mark.parametrize("signal, crossing, words", [
    (lambda: np.sin(np.arange(20_000) * 0.17), "Interpolated", "periodic"),
    (lambda: np.sin(np.arange(20_000) * 0.17), "Sample", "periodic"),
    (lambda: systems.with_noise(np.sin(np.arange(20_000) * 0.17), 0.03), "Interpolated",
     "periodic"),
    (lambda: simulated("x", System="Rossler", RosslerC=4, TimeStep=0.1), "Interpolated", "after 4"),
    (lambda: np.random.default_rng(3).normal(size=20_000), "Interpolated", "shuffled"),
    (lambda: simulated("z", NumberOfSamples=2000), "Interpolated", "too few"),
    (lambda: systems.duffing(50_000), "Interpolated", "curve"),
])
def test_the_reason_is_given(signal, crossing, words):
    table = exponents(signal(), Crossing=crossing)
    assert words in table["Reason"][0] and table["Reliable"][0] == 0
    assert "periodic" not in table["Reason"][0] or table["Exponent"][0] == 0


def test_orbits_are_marked_on_the_map_and_drawn_on_the_attractor():
    z = simulated("z")
    z[50_000] = np.nan
    returns = return_map(z)
    line = pv.DelayEmbeddingFilter(Input=returns.Input)
    orbits = pv.PeriodicOrbitFilter(Input=returns, Attractor=line, MaximumPeriod=2)
    table, marks = arrays(orbits), arrays(orbits, 2)
    assert table["Period"].tolist() == [1, 2] and marks["Orbit"].tolist() == [0, 1, 1]
    assert marks["Value"][[0, 2, 1]].tolist() == marks["NextValue"].tolist()
    assert output(orbits, 1).GetNumberOfLines() == 2
    loop = points(orbits, 1)[arrays(orbits, 1)["Orbit"] == 1]
    assert np.array_equal(loop[:-1], points(line)[table["SampleIndex"][1]:][:len(loop) - 1])
    assert np.array_equal(loop[0], loop[-1]) and len(loop) == pytest.approx(156, abs=2)


def test_a_periodic_signal_has_its_one_orbit_and_noise_has_none():
    table = arrays(pv.PeriodicOrbitFilter(Input=return_map(np.sin(np.arange(9000) * 0.17), 1)))
    assert table["Duration"] == pytest.approx([2 * np.pi / 0.17])
    none = pv.PeriodicOrbitFilter(Input=return_map(np.random.default_rng(3).normal(size=9000)))
    assert len(arrays(none)["Period"]) == 0 and "No orbits were sought" in info(none, "Summary")


def test_bad_inputs_are_named():
    returns = return_map(simulated("z", NumberOfSamples=9000), Iterate=2)
    assert "Iterate" in status(pv.PeriodicOrbitFilter(Input=returns))
    returns.Iterate = 1
    assert "Attractor" in status(pv.PeriodicOrbitFilter(Input=returns, Attractor=returns.Input))
    for make in (pv.LyapunovExponentFilter, pv.PeriodicOrbitFilter):
        assert "FirstReturnMapFilter" in status(make(Input=returns.Input))
