"""What the paper's experiments show, on several initial conditions."""

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays

SEEDS = pytest.mark.parametrize("seed", [1, 2, 3])
LEVELS = (  # Patterns; h_wt and its level; h_w and its level.
    ("2314 4132 1423 3421 1243 3241 4312 2134", (0.45, 0.50), 1, (0.18, 0.22), 2),
    ("1234 4321", (0.37, 0.40), 2, (0.80, 0.82), 1),
    ("4123 3214 1432 2341", (0.11, 0.23), 3, (0.015, 0.04), 3),
)


def ranked(system, seed, order, delay):
    source = pv.DynamicalSystemSource(System=system, Seed=seed)
    return pv.PartitionEntropyFilter(
        Input=pv.OrdinalPartitionFilter(Input=source, Order=order, Delay=delay))


def by_pattern(entropy):
    table = arrays(entropy, 1)
    return {pattern.replace(",", ""): {name: column[row] for name, column in table.items()}
            for row, pattern in enumerate(table["Pattern"])}


def sizes(entropy, levels):
    return np.bincount(arrays(entropy, 1)[levels])[1:].tolist()


@SEEDS
def test_lorenz_has_three_levels(seed):
    rows = by_pattern(ranked("Lorenz", seed, 4, 6))
    assert len(rows) == 14
    for patterns, h_wt, h_wt_level, h_w, h_w_level in LEVELS:
        for row in map(rows.get, patterns.split()):
            assert h_wt[0] < row["WeightedTransitionEntropy"] < h_wt[1]
            assert h_w[0] < row["WeightedEntropy"] < h_w[1]
            assert row["WeightedTransitionEntropyLevel"] == h_wt_level
            assert row["WeightedEntropyLevel"] == h_w_level


@SEEDS
def test_the_falling_section_is_the_map_of_maxima(seed):
    entropy = ranked("Lorenz", seed, 4, 6)
    maxima = arrays(pv.FirstReturnMapFilter(Input=entropy, Sections="Maxima"))
    falling = arrays(pv.FirstReturnMapFilter(Input=entropy, Sections="Pattern", Pattern="4321"))
    assert len(maxima["Value"]) == pytest.approx(1040, abs=45)
    assert arrays(entropy, 1)["Entrances"][:10] == pytest.approx(len(maxima["Value"]) + 1, abs=2)
    after = np.searchsorted(maxima["SampleIndex"], falling["SampleIndex"][:-1])
    assert set(maxima["SampleIndex"][after] - falling["SampleIndex"][:-1]) == {2, 3}
    for name in ("Value", "NextValue"):
        assert np.abs(maxima[name][after] - falling[name][:-1]).max() < 1.5  # Of a range of 25.


@SEEDS
def test_where_lorenz_partitions_lie(seed):
    entropy = ranked("Lorenz", seed, 4, 6)
    samples, rows = arrays(entropy), by_pattern(entropy)
    falling = samples["x"][samples["PartitionId"] == 23]
    assert falling.min() == pytest.approx(-8.3, abs=0.3) and 17 < falling.max() < 19.6
    for pattern in LEVELS[2][0].split():
        x = samples["x"][samples["PartitionId"] == rows[pattern]["PartitionId"]]
        assert max(np.mean(x > 0), np.mean(x < 0)) == 1


@SEEDS
def test_the_lorenz_level_network(seed):
    edges = arrays(pv.OrdinalNetworkFilter(Input=ranked("Lorenz", seed, 4, 6), Nodes="Levels"), 1)
    counts = dict(zip(zip(edges["Source"], edges["Target"]), edges["Count"]))
    assert set(counts) == {(1, 1), (1, 2), (2, 1), (2, 2), (1, 3), (3, 1)}
    assert max(counts, key=counts.get) == (2, 2)


@SEEDS
def test_at_order_10_the_upper_levels_merge(seed):
    entropy = ranked("Lorenz", seed, 10, 2)
    table = arrays(entropy, 1)
    assert len(table["Pattern"]) == pytest.approx(146, abs=6)
    monotone = np.isin(table["PartitionId"], [0, 3628799])
    assert table["EntropyLevel"][monotone].tolist() == [1, 1] and table["EntropyLevel"].max() == 2


@SEEDS
def test_rossler(seed):
    entropy = ranked("Rossler", seed, 4, 96)
    assert sizes(entropy, "WeightedTransitionEntropyLevel") == pytest.approx([12, 3], abs=1)
    assert sizes(entropy, "WeightedEntropyLevel") == pytest.approx([2, 8, 5], abs=1)


@SEEDS
def test_mackey_glass_has_more_partitions_and_no_clear_levels(seed):
    levels = sizes(ranked("MackeyGlass", seed, 4, 68), "WeightedTransitionEntropyLevel")
    assert sum(levels) == pytest.approx(23, abs=2) and levels[-1] >= sum(levels) - 5
