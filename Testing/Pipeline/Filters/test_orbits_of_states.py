"""PeriodicOrbitFilter with a verdict and the series, as analyze builds it."""

import numpy as np
import pytest
from paraview import simple as pv

import known
import regimes
import systems
from ordinal_sections import analyze
from support import arrays, info, series, simulated, status

# Viswanath, Nonlinearity 16 (2003): all orbits of up to six loops.
LORENZ = np.array([1.558652, 2.305907, 3.023584, 3.084277, 3.725642, 3.820254, 3.869539, 4.417766,
                   4.534108, 4.566311, 4.593814, 4.637141])
LORENZ_Z = {0.779326: 2.171, 1.542138: 4.453, 2.305907: 9.165, 3.023584: 16.11}


@pytest.mark.parametrize("seed", [201, 202])
def test_lorenz_z_has_its_multipliers(seed):
    orbits = analyze(simulated("z", Seed=seed), time_step=0.01).periodic_orbits()
    for duration, size in LORENZ_Z.items():
        near = np.abs(orbits["Duration"] / duration - 1) < 5e-4
        assert np.abs(orbits["Multiplier"][near]) == pytest.approx([size], rel=0.1)


@pytest.mark.parametrize("seed", [201, 202])
def test_lorenz_x_has_the_orbits_of_the_table_and_no_others(seed):
    found = analyze(simulated("x", Seed=seed), time_step=0.01, maximum_period=6).periodic_orbits()
    errors = np.abs(found["Duration"][found["Duration"] < 5, None] / LORENZ - 1)  # 7 loops: 5.1.
    assert (errors.min(axis=0) < 5e-4).sum() >= 10 and errors.min(axis=1).max() < 5e-4
    # An orbit and its mirror image are two, unless it is its own.
    assert all(np.bincount(errors.argmin(axis=1), minlength=12) <= [1, 2, 2, 1, *[2] * 5, 1, 2, 2])


@pytest.mark.parametrize("noise", [0, 0.03])
def test_henon_has_its_orbits_and_none_of_period_3_or_5(noise):
    x = systems.with_noise(known.trajectory("Hénon", 5000)[1], noise)
    result = analyze(x, maximum_period=5)
    orbits = result.periodic_orbits()
    assert orbits["Period"].tolist() == [1, 2, 4]
    assert orbits["Multiplier"] == pytest.approx([-1.924, -3.010, -8.639], rel=0.01 + 3 * noise)
    assert arrays(result.orbits, 2)["Value"][0] == pytest.approx(0.631354, abs=0.001 + noise / 5)


def test_a_map_that_is_no_curve_has_orbits_of_its_equations():
    states, x, step, _ = known.trajectory("Ueda", 45_000)
    result = analyze(x, time_step=step)
    orbits = result.periodic_orbits()
    true = [known.true_orbit("Ueda", states, *row)
            for row in zip(orbits["SampleIndex"], orbits["Duration"])]
    assert len({tuple(np.round(one, 3)) for one in true}) == len(true) >= 5
    assert orbits["Duration"] == pytest.approx([one[0] for one in true], rel=0.002)
    assert np.median(np.abs(np.abs(orbits["Multiplier"]) / [one[1] for one in true] - 1)) < 0.1
    result.orbits.Series = None
    assert "not a curve" in info(result.orbits, "Summary")


def test_the_curve_serves_where_the_states_are_too_few():
    orbits = analyze(simulated("z", NumberOfSamples=5000, Seed=3), time_step=0.01).periodic_orbits()
    assert orbits["Duration"][0] == pytest.approx(0.779326, rel=0.002)


def test_a_periodic_signal_has_its_one_cycle_however_long():
    for name, (x, period) in regimes.cycles(3000).items():
        result = analyze(systems.quantised(x), maximum_period=1)
        orbits = result.periodic_orbits()
        assert orbits["Duration"].tolist() == result.regime()["Duration"].tolist(), name
        assert orbits["Period"][0] >= period and np.isnan(orbits["Multiplier"][0])
        assert "The only orbit is the stable cycle." in result.findings()


def test_tori_and_noise_have_no_orbits_and_no_cycle_has_unstable_ones():
    signals = {**regimes.tori(6000), **regimes.noises(6000),
               **{name: systems.quantised(x) for name, (x, _) in regimes.cycles(6000).items()}}
    for number, (name, x) in enumerate(signals.items()):
        result = analyze(x)
        assert len(result.periodic_orbits()["Period"]) == (number >= len(signals) - 8), name
        alone = arrays(pv.PeriodicOrbitFilter(Input=result.returns))
        assert np.isnan(alone["Multiplier"]).all(), name


def test_bad_inputs_are_named():
    result = analyze(simulated("z", NumberOfSamples=20_000))

    def fault(**inputs):
        return status(pv.PeriodicOrbitFilter(Input=result.returns, **inputs))
    assert "without Regime" in fault(Series=result.entropy)
    assert "RegimeFilter" in fault(Regime=result.lyapunov)
    assert "Series has 3 samples" in fault(Regime=result.verdict, Series=series(x=[1, 2, 3]))
