"""RegimeFilter."""

import numpy as np
import pytest
from paraview import simple as pv
from scipy.signal import square

import known
import regimes
import systems
from support import arrays, info, series, simulated, status

STEPS = np.arange(9000)
LORENZ = simulated("x", NumberOfSamples=9000, TimeStep=0.03)


def row_of(proxy):
    return {name: column[0] for name, column in arrays(proxy).items()}


def verdict(x, **properties):
    return row_of(pv.RegimeFilter(Input=series(x=x), **properties))


def iterated(step, value=0.3, samples=2000):
    values = [value]
    for _ in range(1000 + samples):
        values.append(step(values[-1]))
    return np.array(values[-samples:])


@pytest.mark.parametrize("samples, noise", [(450, 0.01), (1500, 0), (1500, 0.03), (9000, 0.1)])
def test_cycles_have_their_periods_on_8_bits(samples, noise):
    for name, (x, period) in regimes.cycles(samples).items():
        found = verdict(systems.quantised(systems.with_noise(x, noise)))
        assert (found["Regime"], found["Period"]) == ("Periodic", period), name
        assert "within the noise" in found["Evidence"] and np.isnan(found["PValue"])


def test_an_exact_cycle_has_its_duration_in_time_and_no_reservation():
    proxy = pv.RegimeFilter(Input=series(x=regimes.shouldered(0.2 * STEPS), Time=STEPS / 50))
    found = row_of(proxy)
    assert found["Duration"] == pytest.approx(2 * np.pi / 0.2 / 50, rel=1e-6)
    assert "noise" not in found["Evidence"] and info(proxy, "Summary") == found["Evidence"]
    chart = arrays(proxy, 1)
    for part in ("Signal", "Cycle"):
        drawn = np.isfinite(chart[part])
        assert chart[part][drawn] == pytest.approx(regimes.shouldered(10 * chart["X"][drawn]),
                                                   abs=0.01)


@pytest.mark.parametrize("length", [4.3, 7.3, 30.5, 32, 211.7])
def test_the_sampling_gives_no_longer_period(length):
    phase = 2 * np.pi * STEPS / length
    for x in (np.sin(phase), *[square(phase + 0.01)] * (length > 30)):
        found = verdict(x)
        assert found["Period"] == 1 and found["Duration"] == pytest.approx(length, rel=1e-3)


@pytest.mark.parametrize("rate, period", [(3.2, 2), (3.55, 8), (3.835, 3), (3.74, 5)])
def test_a_map_has_its_period(rate, period):
    x = iterated(lambda x: rate * x * (1 - x))
    for noise in (0, 0.01):
        assert verdict(systems.with_noise(x, noise))["Period"] == period


@pytest.mark.parametrize("samples, noise", [(3000, 0), (20_000, 0.1)])
def test_tori_have_their_frequencies(samples, noise):
    for name, x in regimes.tori(samples).items():
        found = verdict(systems.with_noise(x, noise))
        assert found["Regime"] == "Quasiperiodic" and found["Period"] == 0, name
        # The second line may be a sum or a difference, which turns the same circle.
        turn = found["RotationNumber"]
        assert min(turn, 1 - turn) == pytest.approx(7**-0.5, abs=0.001), name


def test_the_section_of_a_torus_is_a_closed_curve():
    first = 0.2 * STEPS + np.cumsum(0.002 * np.random.default_rng(1).normal(size=9000))
    proxy = pv.RegimeFilter(Input=series(x=np.sin(first) + 0.5 * np.sin(0.083 * STEPS)))
    found, chart = row_of(proxy), arrays(proxy, 1)
    assert [found["Frequency"], found["SecondFrequency"]] == pytest.approx(
        np.array([0.2, 0.083]) / (2 * np.pi), rel=0.002)
    assert np.hypot(chart["X"] - chart["X"].mean(), chart["Section"] - chart["Section"].mean()
                    ) == pytest.approx(0.5, abs=0.07)


def test_a_circle_is_a_torus_only_where_it_may_be_a_map():
    circle = iterated(lambda x: (x + 0.606 - 0.08 * np.sin(2 * np.pi * x)) % 1)
    assert "sampled too slowly" in verdict(circle)["Evidence"]
    for kind, regime in (("Automatic", "Periodic"), ("Map", "Quasiperiodic")):
        parts = pv.OrdinalPartitionFilter(Input=series(x=np.sin(2.4 * STEPS)), SeriesKind=kind,
                                          NoiseHandling="Automatic")
        assert row_of(pv.RegimeFilter(Input=parts))["Regime"] == regime


@pytest.mark.parametrize("name", ["Lorenz y", "Rössler bands", "Duffing", "Hénon"])
def test_chaos_has_an_exponent_and_beats_its_surrogates(name):
    proxy = pv.RegimeFilter(Input=series(x=known.record(name, 30_000)[0]))
    found, errors = row_of(proxy), arrays(proxy, 2)
    assert (found["Regime"], found["PValue"]) == ("Chaotic", 0.025)
    assert errors["IsSurrogate"].tolist() == [0] + 39 * [1]
    assert errors["ForecastError"][0] < 0.5 < errors["ForecastError"][1:].min()
    assert ("random order" in found["Evidence"]) == (name == "Rössler bands")


def test_short_chaos_is_never_periodic_or_noise():
    for c in (4.3, 4.5, 5.7):
        x = systems.quantised(regimes.rossler(c, 3000))
        for samples in (300, 600, 1200, 3000):
            assert verdict(x[:samples])["Regime"] in ("Undecided", "Chaotic"), (c, samples)


def test_noise_is_like_its_surrogates_as_often_as_the_level_says():
    found = [verdict(x) for seed in range(5) for x in regimes.noises(4000, seed).values()]
    noises = [one for one in found if one["Regime"] == "Stochastic"]
    # Of 40 tests at the 2.5% level, over 4 reject once in 300 times.
    assert len(noises) >= 36 and {one["Regime"] for one in found} <= {"Stochastic", "Undecided"}
    assert all("cannot be told from linear noise" in one["Evidence"] for one in noises)
    assert min(one["PValue"] for one in noises) < 0.3 < 0.7 < max(one["PValue"] for one in noises)


@pytest.mark.parametrize("signal, words", [
    (lambda: np.ones(500), "does not oscillate"),
    (lambda: np.sqrt(STEPS), "does not oscillate"),
    (lambda: LORENZ[:500], "too few to tell chaos from noise; record more cycles"),
    (lambda: np.exp(-STEPS / 3000) * np.sin(0.2 * STEPS), "choose a steady stretch"),
    (lambda: np.r_[np.sin(0.2 * STEPS), [np.nan] * 50, LORENZ[:6000] / 8], "one stretch at a time"),
    (lambda: systems.with_noise(regimes.rossler(4.3, 6000), 0.15), "narrow bands of chaos"),
    (lambda: systems.with_noise(np.sin(0.2 * STEPS), 1.5), "less noise"),
    (lambda: np.abs(regimes.noises(9000)["smooth"]), "not linear noise"),
])
def test_undecided_says_why_and_what_would_settle_it(signal, words):
    found = verdict(signal())
    assert found["Regime"] == "Undecided" and words in found["Evidence"], found["Evidence"]


def test_short_gaps_are_bridged_and_a_jump_in_time_is_not():
    x = np.sin(0.2 * STEPS)
    assert verdict(np.where(STEPS % 53 == 9, np.nan, x))["Period"] == 1
    kept = STEPS[(STEPS < 4000) | (STEPS > 4013)]
    found = row_of(pv.RegimeFilter(Input=series(x=x[kept], Time=kept)))
    assert found["Duration"] == pytest.approx(2 * np.pi / 0.2, rel=1e-6)


def test_surrogates_and_seed_change_the_test_and_threads_do_not():
    source = series(x=LORENZ)

    def errors(**properties):
        return arrays(pv.RegimeFilter(Input=source, **properties), 2)["ForecastError"].tolist()
    assert errors(Threads=1) == errors(Threads=2) == errors(Surrogates=50)[:40]
    assert errors()[0] == errors(Seed=2)[0] and not set(errors()[1:]) & set(errors(Seed=2))
    assert verdict(LORENZ, Surrogates=99)["PValue"] == 0.01
    assert "between 39 and" in status(pv.RegimeFilter(Input=source, Surrogates=19))


def test_the_signal_and_its_component_are_chosen():
    source = series(x=LORENZ, v=np.c_[LORENZ, np.sin(0.2 * STEPS)], t=2.0 * STEPS)
    found = row_of(pv.RegimeFilter(Input=source, Signal=["ROWS", "v"], Component=1, TimeArray="t"))
    assert found["Duration"] == pytest.approx(4 * np.pi / 0.2)


def test_chaos_needs_both_a_reliable_exponent_and_the_surrogates():
    def given(x, reliable):
        table = series(Exponent=[0.5], Lower=[0.4], Upper=[0.6], Reliable=[reliable])
        return row_of(pv.RegimeFilter(Input=series(x=x), Exponents=table))
    assert "exponent is 0.5 per sample" in given(LORENZ, 1)["Evidence"]
    assert given(LORENZ, 0)["Regime"] == "Undecided"
    noise = regimes.noises(9000)["resonance"]
    assert "the exponent is positive, but" in given(noise, 1)["Evidence"]
    wrong = pv.RegimeFilter(Input=series(x=LORENZ), Exponents=series(x=LORENZ))
    assert "LyapunovExponentFilter" in status(wrong)


def test_noise_that_cleaning_has_made_predictable_is_still_noise():
    x = systems.with_noise(regimes.noises(3000)["resonance"], 0.3)
    cleaned = pv.NoiseReductionFilter(Input=series(x=x), Noise=0.8)
    for source in (cleaned, pv.NoiseReductionFilter(Input=cleaned, Noise=0.1)):
        found = row_of(pv.RegimeFilter(Input=source))
        assert found["Regime"] == "Stochastic" and "cleaned alike" in found["Evidence"]
    assert verdict(arrays(cleaned)["CleanedSignal"])["PValue"] == 0.025
    bare = pv.PassArrays(Input=cleaned, RowDataArrays=["CleanedSignal"])
    assert "cannot be cleaned alike" in info(pv.RegimeFilter(Input=bare), "Warnings")
