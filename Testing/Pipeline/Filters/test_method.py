"""The numbers of the plain method, against the worked example, the laser and an oracle."""

import csv

import numpy as np
import pytest
from paraview import simple as pv

import oracle
from support import arrays, points, series, shared, status

EXAMPLE = [4, 7, 9, 10, 6, 11, 3, 5, 5, 8, 2, 1, 6, 9, 4]
ENTROPIES = ("Entropy", "WeightedEntropy", "WeightedTransitionEntropy")
TYPES = ["f8", "f4", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8"]


def test_worked_example():
    parts = pv.OrdinalPartitionFilter(Input=series(x=EXAMPLE), Order=3, Delay=1)
    assert arrays(parts)["PartitionId"].tolist() == [0, 0, 3, 2, 3, 4, 0, 0, 3, 5, 2, 0, 3, -1, -1]
    assert arrays(parts)["IsEntrance"].tolist() == [0, 0, 1, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0]
    ranked = pv.PartitionEntropyFilter(Input=parts)
    rows = arrays(ranked, 1)
    assert rows["Pattern"] == ["1,2,3", "3,1,2", "2,1,3", "2,3,1", "3,2,1"]
    assert rows["Occurrences"].tolist() == [5, 4, 2, 1, 1]
    assert rows["Entrances"].tolist() == [2, 4, 2, 1, 1]
    assert rows["Entropy"].tolist() == [1, 0, 0, 0, 0]
    assert rows["WeightedEntropy"] == pytest.approx([0.914812, 0.523212, 0, 0, 0], abs=1e-6)
    assert rows[ENTROPIES[2]] == pytest.approx([0.664386, 0.528771, 0, 0, 0], abs=1e-6)
    assert rows["EntropyLevel"].tolist() == [1, 2, 3, 3, 3]
    assert arrays(ranked)["EntropyRank"].tolist() == [1, 1, 2, 3, 2, 4, 1, 1, 2, 5, 3, 1, 2, 0, 0]
    maps = pv.FirstReturnMapFilter(Input=ranked)
    assert points(maps).tolist() == [[3, 1, 0], [9, 6, 0], [6, 5, 0], [5, 6, 0], [10, 2, 0]]
    assert arrays(maps, 1)["Returns"].tolist() == [1, 3, 1, 0, 0]
    assert arrays(maps, 1)["MeanReturnTime"][:3] == pytest.approx([5, 10 / 3, 7])


@pytest.mark.parametrize("order, delay", [(4, 1), (5, 2)])
def test_santa_fe_laser(order, delay):
    laser = np.load(shared("data/santafe_A_full.npy")).ravel()
    with open(shared(f"expected/santafe_A_full_m{order}_tau{delay}.csv")) as file:
        expected = list(csv.DictReader(file))
    parts = pv.OrdinalPartitionFilter(Input=series(x=laser), Order=order, Delay=delay)
    rows = arrays(pv.PartitionEntropyFilter(Input=parts), 1)
    by_id = np.argsort(rows["PartitionId"])
    assert [rows["Pattern"][k] for k in by_id] == [row["Pattern"] for row in expected]
    for name in ("PartitionId", "Occurrences", "Entrances", *ENTROPIES):
        wanted = [float(row[name]) for row in expected]
        assert rows[name][by_id] == pytest.approx(wanted, abs=1e-10, rel=0)


@pytest.mark.parametrize("seed", range(68))
def test_equals_the_oracle(seed):
    random = np.random.default_rng(seed)
    order = 2 + seed % 17 if seed < 34 else 2 + seed % 4
    delay, stride, iterate, sub_delay = map(int, random.integers(1, 4, 4))
    sub_order = int(random.integers(2, 6))
    x = random.integers(0, random.choice([3, 10, 120]), 600).astype(TYPES[seed % 10])
    if x.dtype.kind == "f":
        x[random.integers(0, 600, 6)] = [np.nan, np.inf, -np.inf] * 2
    valid = (random.random(600) > 0.01 * (seed % 3)).astype("i1")
    values = np.where(valid, x, np.nan).tolist()
    source = series(x=x, vtkValidPointMask=valid) if seed % 3 else series(x=x)

    parts = pv.OrdinalPartitionFilter(Input=source, Order=order, Delay=delay, Stride=stride)
    ids = oracle.ids(values, order, delay, stride)
    marks = oracle.entrances(ids, stride)
    assert arrays(parts)["PartitionId"].tolist() == ids
    assert arrays(parts)["IsEntrance"].tolist() == marks

    ranked = pv.PartitionEntropyFilter(Input=parts, SubOrder=sub_order, SubDelay=sub_delay)
    rows = arrays(ranked, 1)
    expected = oracle.entropies(values, ids, marks, sub_order, sub_delay)
    assert sorted(rows["PartitionId"]) == sorted(expected)
    found = np.column_stack([rows[name] for name in ("Occurrences", "Entrances", *ENTROPIES)])
    assert np.allclose(found, [expected[p] for p in rows["PartitionId"]], rtol=0, atol=1e-12)
    assert not np.signbit(found).any()
    keys = list(zip(-rows["WeightedTransitionEntropy"], rows["PartitionId"]))
    assert keys == sorted(keys)

    data, maps = arrays(pv.FirstReturnMapFilter(Input=ranked, Iterate=iterate)), {}
    columns = ("PartitionId", "SampleIndex", "Value", "NextValue", "ReturnTime")
    for partition, *point in zip(*(data[name] for name in columns)):
        maps.setdefault(partition, []).append(tuple(point))
    assert maps == oracle.returns(values, ids, marks, stride, iterate)


@pytest.mark.parametrize("transform", [
    np.exp, np.cbrt, lambda x: 1e-300 * x, lambda x: x + 2**62, lambda x: x - 2**62,
    lambda x: x.astype("u8") + np.uint64(2**63 + 5),
])
def test_an_increasing_transform_keeps_the_ids(transform):
    x = np.random.default_rng(1).integers(0, 30, 500)
    parts = pv.OrdinalPartitionFilter(Input=series(x=transform(x)), Order=5, Delay=2)
    assert arrays(parts)["PartitionId"].tolist() == oracle.ids(x.tolist(), 5, 2)
    assert status(parts) == ""
