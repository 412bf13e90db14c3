"""LyapunovExponentFilter with its Series, on flows and on iterated maps."""

import numpy as np
import pytest
from paraview import simple as pv

import known
import systems
from ordinal_sections import analyze
from support import arrays, info, series, shared, simulated, status


def best(source, **options):
    exponents = analyze(source, maximum_period=0, **options).exponents()
    return {name: column[0] for name, column in exponents.items()}


def assert_right(row, truth, within):
    assert row["Reliable"] == 1, row["Reason"]
    assert row["Exponent"] == pytest.approx(truth, rel=within)
    assert row["Lower"] <= truth <= row["Upper"]


@pytest.mark.parametrize("column, seed", [("x", 21), ("y", 22), ("z", 23)])
def test_lorenz_from_any_variable(column, seed):
    assert_right(best(simulated(column, Seed=seed), time_step=0.01), 0.906, 0.02)


def test_mackey_glass():
    assert_right(best(pv.DynamicalSystemSource(System="MackeyGlass")), 0.072, 0.1)


@pytest.mark.parametrize("name", ["Duffing", "Driven pendulum"])
def test_a_section_that_is_no_curve(name):
    x, step, truth = known.record(name, 20_000)
    result = analyze(x, time_step=step)
    row = {name: column[0] for name, column in result.exponents().items()}
    assert_right(row, truth, 0.1)
    assert row["Method"] == "States" and row["Dimension"] in (2, 3)
    result.lyapunov.Series = None
    assert not result.exponents()["Reliable"][0] and result.exponents()["Method"][0] == "Curve"


def test_a_hundred_cycles_of_8_bits_are_enough_for_a_clear_map():
    x, step, truth = known.record("Rössler funnel", 3000)
    assert_right(best(systems.quantised(np.array(x)), time_step=step), truth, 0.2)


def test_gaps_jumps_in_time_and_units_do_not_matter():
    x = simulated("x", NumberOfSamples=30_000, TimeStep=0.03)
    kept = np.arange(len(x)) % 3000 < 2700
    assert_right(best(np.where(kept, 1e9 + 1e6 * x, np.nan), time_step=0.03), 0.906, 0.05)
    assert_right(best(series(Time=0.03 * np.flatnonzero(kept), x=1e-9 * x[kept])), 0.906, 0.05)


def test_a_long_record_takes_bounded_work_and_any_number_of_threads():
    result = analyze(simulated("x", System="MackeyGlass", TimeStep=0.2), maximum_period=0)
    tables = []
    for threads in (1, 3):
        result.lyapunov.Threads = threads
        tables.append(result.exponents())
    np.testing.assert_equal(*tables)
    assert tables[0]["Method"][0] == "States" and 1900 < tables[0]["Cycles"][0] <= 2000


def test_the_best_row_comes_first():
    table = analyze(known.record("Logistic", 2000)[0], sections="all").exponents()
    assert table["Reliable"][0] and (np.diff(table["Upper"] - table["Lower"]) >= -1e-12).all()


def test_what_is_not_chaotic_is_never_called_so():
    for name, x in systems.not_chaotic(103, 12_000).items():
        row = best(x)
        assert not row["Reliable"] and row["Reason"], name


def test_the_halves_of_the_laser_agree():
    x = np.load(shared("data/santafe_A_full.npy")).ravel()
    whole = best(x)
    assert whole["Reliable"]
    for half in np.array_split(x, 2):
        assert whole["Lower"] < best(half)["Exponent"] < whole["Upper"]


def test_another_series_is_refused():
    result = analyze(simulated("x", NumberOfSamples=5000))
    result.lyapunov.Series = series(x=[1, 2])
    assert "made from 5000" in status(result.lyapunov)


@pytest.mark.parametrize("name", known.MAPS)
def test_a_map_is_recognised_and_left_as_it_is(name):
    x, _, truth = known.record(name, 4000)
    result = analyze(x)
    assert info(result.partition, "ChosenSeriesKind") == "Map"
    assert result.return_map()["Value"].tolist() == x[:-1] == result.samples()[
        "SmoothedSignal"][:-1].tolist()
    assert result.return_map()["NextValue"].tolist() == x[1:]
    assert_right({key: column[0] for key, column in result.exponents().items()}, truth, 0.03)


def test_the_slopes_of_a_thick_map_give_no_orbits():
    returns = analyze(known.record("Hénon", 4000)[0]).returns
    assert len(arrays(pv.PeriodicOrbitFilter(Input=returns))["Period"]) == 0


def test_the_plain_method_does_not_take_coarse_chaos_for_a_cycle():
    x, _, truth = known.record("Logistic", 4000)
    assert_right(best(x, plain=True, order=2), truth, 0.03)
    coarse = simulated("x", System="Rossler", RosslerC=5.7, TimeStep=1, NumberOfSamples=3000)
    assert "periodic" not in " ".join(analyze(coarse, plain=True, order=2).findings())


def test_a_cycle_of_five_samples():
    result = analyze(np.tile([0.1, 0.7, 0.3, 0.9, 0.5], 200), maximum_period=5)
    assert "after 5" in result.exponents()["Reason"][0]
    assert result.periodic_orbits()["Period"].tolist() == [5]


def test_the_kind_of_series_can_be_given():
    random = np.random.default_rng(1)
    beats = 800 + 20 * np.sin(1.5 * np.arange(600)) + np.cumsum(random.normal(0, 5, 600))
    noisy = systems.with_noise(simulated("x", NumberOfSamples=9000), 0.5)
    for x, kind, other in ((beats, "Map", "Flow"), (noisy, "Flow", "Map")):
        parts = pv.OrdinalPartitionFilter(Input=series(x=x), NoiseHandling="Automatic")
        returns = pv.FirstReturnMapFilter(Input=parts, Sections="Clearest")
        for wanted in (kind, other):
            assert info(parts, "ChosenSeriesKind") == wanted
            assert (arrays(returns, 1)["Pattern"] == ["samples"]) == (wanted == "Map")
            parts.SeriesKind = other


def test_the_delay_follows_a_fast_oscillation_on_a_slow_one():
    t = np.arange(30_000)
    x = np.sin(t / 150) + 0.1 * np.sin(2 * np.pi * t / 36.3)
    assert info(pv.OrdinalPartitionFilter(Input=series(x=x)), "ChosenDelay") in (3, 4)
