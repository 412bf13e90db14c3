"""A fault sets Status and empties the outputs, and correcting it brings the result back."""

import numpy as np
import pytest
from paraview import simple as pv

from ordinal_sections._versions import set_properties
from support import arrays, info, output, series, status

X = np.sin(np.arange(100) * 0.4)
HUGE = 2**31 - 1


def sizes(proxy):
    ports = range(proxy.SMProxy.GetNumberOfOutputPorts())
    data = [output(proxy, port) for port in ports]
    return [d.GetNumberOfElements(d.ROW) + d.GetNumberOfElements(d.POINT) for d in data]


def pipeline():
    source = series(x=X, words=["a"] * 100, missing=X * np.nan, holes=np.tile([1, np.nan], 50))
    parts = pv.OrdinalPartitionFilter(Input=source, Delay=1, Signal=["ROWS", "x"])
    ranked = pv.PartitionEntropyFilter(Input=parts)
    return {
        "parts": parts,
        "ranked": ranked,
        "maps": pv.FirstReturnMapFilter(Input=ranked, Observable=["ROWS", "x"]),
        "line": pv.DelayEmbeddingFilter(Input=source, Delay=1, Signal=["ROWS", "x"]),
    }


@pytest.mark.parametrize("name, changes, words", [
    ("parts", {"Delay": 40}, "needs 121 samples"),
    ("parts", {"Delay": HUGE, "Order": 18}, f"needs {17 * HUGE + 1} samples"),
    ("parts", {"Delay": -1}, "Delay is -1"),
    ("parts", {"Order": 1}, "between 2 and 18"),
    ("parts", {"Order": 19}, "between 2 and 18"),
    ("parts", {"Stride": 0}, "Stride is 0"),
    ("parts", {"Component": 1}, "Component is 1"),
    ("parts", {"TimeArray": "clock"}, 'TimeArray names the array "clock"'),
    ("parts", {"Signal": ["ROWS", "absent"]}, "does not have"),
    ("parts", {"Signal": ["ROWS", "words"]}, "holds text"),
    ("parts", {"Signal": ["ROWS", "missing"]}, "Every sample"),
    ("parts", {"Signal": ["ROWS", "holes"]}, "Every window"),
    ("ranked", {"SubOrder": 19}, "SubOrder is 19"),
    ("ranked", {"SubDelay": 0}, "SubDelay is 0"),
    ("ranked", {"LevelGap": -0.1}, "LevelGap is -0.1"),
    ("maps", {"Sections": "Pattern", "Pattern": "1,1,2,3"}, "not a permutation"),
    ("maps", {"Sections": "Pattern", "Pattern": "2,4,1,3"}, "never occurs"),
    ("maps", {"Sections": "Rank", "Rank": 99}, "Rank is 99"),
    ("maps", {"Sections": "Level", "Level": 0}, "Level is 0"),
    ("maps", {"Iterate": 0}, "Iterate is 0"),
    ("maps", {"NumberOfPhases": 50_000_000}, "NumberOfPhases is 50"),
    ("maps", {"Observable": ["ROWS", "words"]}, "holds text"),
    ("maps", {"Observable": ["ROWS", "missing"]}, "Every sample"),
    ("line", {"Dimension": -1}, "Dimension is -1"),
    ("line", {"Dimension": HUGE}, f"Dimension is {HUGE}"),
    ("line", {"Delay": HUGE}, f"needs {2 * HUGE + 1} samples"),
    ("line", {"Signal": ["ROWS", "holes"]}, "Every delay vector"),
])
def test_fails_and_recovers(name, changes, words):
    proxy = pipeline()[name]
    before = sizes(proxy)
    assert before[0] > 0
    saved = {key: proxy.GetProperty(key).GetData() for key in changes}
    saved.update({key: ["ROWS", "x"] for key in changes if key in ("Signal", "Observable")})
    set_properties(proxy, **changes)
    assert words in status(proxy)
    assert not any(sizes(proxy))
    set_properties(proxy, **saved)
    assert status(proxy) == "" and sizes(proxy) == before


def test_a_fault_leaves_nothing_stale_downstream():
    proxies = pipeline()
    assert all(sizes(proxies["maps"]))
    proxies["parts"].Order = 0
    assert "upstream" in status(proxies["maps"]) and not any(sizes(proxies["maps"]))


def test_a_missing_filter_is_named():
    source = series(x=X)
    for make in (pv.PartitionEntropyFilter, pv.FirstReturnMapFilter):
        assert "OrdinalPartitionFilter" in status(make(Input=source))
    parts = pv.OrdinalPartitionFilter(Input=source, Delay=1)
    for sections in ("Rank", "Level"):
        maps = pv.FirstReturnMapFilter(Input=parts, Sections=sections)
        assert "PartitionEntropyFilter" in status(maps)


def test_samples_removed_after_partitioning():
    line = pv.DelayEmbeddingFilter(Input=series(x=X), Delay=1)
    parts = pv.OrdinalPartitionFilter(Input=line, Delay=1)
    thinned = pv.MaskPoints(Input=parts, OnRatio=2)
    assert "OrdinalPartitionFilter" in status(pv.FirstReturnMapFilter(Input=thinned))


def test_partitioning_again_drops_the_old_ranks():
    again = pv.OrdinalPartitionFilter(Input=pipeline()["ranked"], Order=3, Delay=1)
    assert "EntropyRank" not in arrays(again)


@pytest.mark.parametrize("delay", [0, 1])
def test_a_constant_signal_has_one_partition_and_a_warning(delay):
    parts = pv.OrdinalPartitionFilter(Input=series(x=np.ones(50)), Delay=delay)
    assert status(parts) == "" and "constant" in info(parts, "Warnings")
    rows = arrays(pv.PartitionEntropyFilter(Input=parts), 1)
    assert rows["PartitionId"].tolist() == [0]
    for name in ("Entropy", "WeightedEntropy", "WeightedTransitionEntropy"):
        assert rows[name][0] == 0 and not np.signbit(rows[name][0])


@pytest.mark.parametrize("time, uneven", [
    (np.arange(100) * 0.1, False),
    (np.round(np.arange(100) / 1024, 4), False),
    (np.delete(np.arange(101.0), 40), True),
    (np.arange(100.0) ** 1.02, True),
    (-np.arange(100.0), True),
])
def test_uneven_sampling_is_warned_about(time, uneven):
    parts = pv.OrdinalPartitionFilter(Input=series(Time=time, x=X), Delay=1)
    assert ("uneven" in info(parts, "Warnings")) == uneven
