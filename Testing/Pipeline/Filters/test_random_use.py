"""Every proxy, under random properties and inputs, gives what a new one gives, or a Status."""

import random
import resource

import numpy as np
import pytest
from paraview import servermanager
from paraview import simple as pv

from ordinal_sections._versions import set_properties
from support import ROOT, arrays, fields, info, output, series, simulated, status

X = simulated("z", NumberOfSamples=1500, TimeStep=0.06)  # 120 cycles.
FILTERS = sorted(file.stem for file in (ROOT / "xml").glob("*Filter.xml"))
VALUES = {
    "vtkSMIntVectorProperty": [-2**31, -1, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 18, 999, 2**31 - 1],
    "vtkSMDoubleVectorProperty": [-1, 0, 1e-300, 0.01, 0.3, 2, 1e300, np.inf, np.nan],
    "vtkSMStringVectorProperty": ["", "x", "Time", "PartitionId", "Value", "4,3,2,1", "21", "é$;"],
}


def signals():
    noise = np.random.default_rng(1).normal(size=len(X))
    return [series(x=x) for x in (
        X, X * 1e300 / 50, X * 1e-310, np.round(X / 9).astype("i1"), noise[:600], np.ones(70),
        X[:1], X[:9], np.where(noise > 1.5, np.inf, X), np.arange(400) % 5)] + [
            series(x=X, Time=np.resize([0, np.nan, 5, -1e308], len(X)))]


def change(proxy, chance, large=999):
    """Sets a property, past any check that pvpython would make."""
    settable = [found.SMProperty for name in proxy.ListProperties()
                if isinstance(found := proxy.GetProperty(name), servermanager.VectorProperty)
                and not found.GetInformationOnly() and name != "FileName"]
    target = chance.choice(settable)
    value = chance.choice(VALUES[target.GetClassName()])
    target.SetElement(max(target.GetNumberOfElements() - 1, 0), large if value == 999 else value)
    proxy.SMProxy.UpdateVTKObjects()
    return target


def state(proxy):
    ports = range(proxy.SMProxy.GetNumberOfOutputPorts())
    tables = [arrays(proxy, port) for port in ports]
    assert not (status(proxy) and any(tables)), "A fault left an output behind."
    return status(proxy), tables


def assert_as_new(proxy):
    new = type(proxy)()
    new.SMProxy.Copy(proxy.SMProxy)
    new.SMProxy.UpdateVTKObjects()
    np.testing.assert_equal(state(proxy), state(new))


@pytest.mark.parametrize("seed", range(3))
def test_filters(seed):
    chance, sources = random.Random(seed), signals()
    parts = pv.OrdinalPartitionFilter(Input=sources[0])
    ranked = pv.PartitionEntropyFilter(Input=parts)
    maps = pv.FirstReturnMapFilter(Input=ranked, Sections="Clearest")
    line = pv.DelayEmbeddingFilter(Input=ranked)
    chain = [parts, ranked, maps, line, pv.OrdinalNetworkFilter(Input=ranked, MaximumNodes=30),
             pv.LyapunovExponentFilter(Input=maps, Series=ranked),
             pv.PeriodicOrbitFilter(Input=maps, Attractor=line),
             pv.OrdinalPlotFilter(Input=ranked)]
    chain.append(pv.OrdinalPlotFilter(Input=maps, XArray="Value", YArray="NextValue", Diagonal=1,
                                      Orbits=servermanager.OutputPort(chain[6], 2)))
    worked = 0
    for _ in range(120):
        parts.Input = chance.choice([sources[0], parts.Input, chance.choice(sources)])
        proxy = chance.choice(chain[:3] + chain)
        target = change(proxy, chance)
        for one in chain:
            one.UpdatePipeline()
        assert_as_new(chance.choice(chain[chain.index(proxy):]))
        worked += status(chain[5]) == ""
        if status(proxy) or target.GetXMLName() == "MaximumNodes":
            target.ResetToXMLDefaults()
            proxy.SMProxy.UpdateVTKObjects()
    assert worked > 10


def test_the_regime_and_its_orbits():
    chance = random.Random(1)
    parts = pv.OrdinalPartitionFilter(Input=series(x=X))
    maps = pv.FirstReturnMapFilter(Input=parts, Sections="Clearest")
    verdict = pv.RegimeFilter(Input=parts)
    orbits = pv.PeriodicOrbitFilter(Input=maps, Regime=verdict, Series=parts)
    for source in signals():
        parts.Input = source
        assert_as_new(orbits)
        for proxy in (verdict, orbits):
            target = change(proxy, chance)
            assert_as_new(proxy)
            target.ResetToXMLDefaults()
            proxy.SMProxy.UpdateVTKObjects()


@pytest.mark.parametrize("kind", FILTERS)
def test_any_filter_on_any_output(kind):
    parts = pv.OrdinalPartitionFilter(Input=series(x=X[:450]))
    ranked = pv.PartitionEntropyFilter(Input=parts)
    maps = pv.FirstReturnMapFilter(Input=ranked)
    made = [parts.Input, parts, ranked, maps,
            pv.DelayEmbeddingFilter(Input=ranked, MaximumPoints=99),
            pv.OrdinalNetworkFilter(Input=ranked), pv.PeriodicOrbitFilter(Input=maps), pv.Sphere()]
    for proxy in made:
        for port in range(proxy.SMProxy.GetNumberOfOutputPorts()):
            assert_as_new(getattr(pv, kind)(Input=servermanager.OutputPort(proxy, port)))


@pytest.mark.parametrize("kind", ["source", "reader"])
def test_the_source_and_the_reader(kind, read):
    chance = random.Random(1)
    proxy = read("t,x\n0,1.5\n1,2\n2,-1\n") if kind == "reader" else pv.DynamicalSystemSource(
        NumberOfSamples=50, TransientSamples=0)
    for _ in range(150):
        target = change(proxy, chance)
        assert_as_new(proxy)
        if status(proxy):
            target.ResetToXMLDefaults()
            if kind == "source":
                set_properties(proxy, NumberOfSamples=50, TransientSamples=0)
            proxy.SMProxy.UpdateVTKObjects()


@pytest.mark.parametrize("kind", ["SignalConditioningFilter", "NoiseReductionFilter"])
def test_the_filters_that_prepare_a_signal(kind):
    chance = random.Random(1)
    sources = [series(x=X[:800] + np.random.default_rng(1).normal(size=800)), *signals()]
    proxy = getattr(pv, kind)(Input=sources[0])
    for _ in range(50):
        proxy.Input = chance.choice([sources[0], chance.choice(sources)])
        target = change(proxy, chance, large=99)  # A Window of 999 takes seconds to clean with.
        assert_as_new(proxy)
        if status(proxy):
            target.ResetToXMLDefaults()
            proxy.SMProxy.UpdateVTKObjects()


def test_too_much_for_a_memory_cap_is_refused(tmp_path):
    with open(tmp_path / "sparse.npy", "wb") as file:
        np.lib.format.write_array_header_1_0(
            file, {"descr": "|i1", "fortran_order": False, "shape": (2**31,)})
        file.truncate(2**31 + 128)
    parts = pv.OrdinalPartitionFilter(Input=series(x=np.arange(40_000_000, dtype="u1")), Delay=1)
    with open("/proc/self/statm") as file:
        used = int(file.read().split()[0]) * resource.getpagesize()
    limits = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (used + 200_000_000, limits[1]))
    try:
        for proxy in (pv.DynamicalSystemSource(NumberOfSamples=10**9), parts,
                      pv.TimeSeriesReader(FileName=str(tmp_path / "sparse.npy"))):
            assert "memory" in status(proxy)
    finally:
        resource.setrlimit(resource.RLIMIT_AS, limits)


def test_progress_is_reported_and_a_run_can_be_cancelled():
    parts = pv.OrdinalPartitionFilter(Input=series(x=np.tile(X, 1200)), Delay=2)
    worker, shares = parts.GetClientSideObject(), []

    def watch(*_):
        shares.append(worker.GetProgress())
        worker.SetAbortExecute(int(parts.Delay == 2 and shares[-1] > 0.1))

    worker.AddObserver("ProgressEvent", watch)
    assert "cancelled" in status(parts) and output(parts).GetNumberOfRows() == 0
    shares.clear()
    parts.Delay = 3
    assert status(parts) == "" and len(shares) > 10 and shares == sorted(shares)


def test_threads_change_nothing_and_a_change_reruns_only_its_filter():
    source = series(x=np.tile(X, 3200).astype("f4"))
    results = []
    for threads in (1, 3):
        parts = pv.OrdinalPartitionFilter(Input=source, Delay=2, Threads=threads)
        ranked = pv.PartitionEntropyFilter(Input=parts, Threads=threads)
        maps = pv.FirstReturnMapFilter(Input=ranked, Sections="Rank", Threads=threads)
        results.append((arrays(maps), arrays(maps, 1), arrays(ranked, 1)))
    np.testing.assert_equal(*results)
    samples, table = arrays(ranked), arrays(ranked, 1)
    assert np.array_equal(np.bincount(samples["EntropyRank"])[1:], table["Occurrences"])
    assert output(ranked).GetColumnByName("PartitionId").GetRange() == (-1, 23)
    assert output(ranked).GetColumnByName("x") is output(source).GetColumnByName("x")
    before = output(ranked).GetMTime()
    maps.Rank = 2
    assert table["Pattern"][1] in info(maps, "Summary") and output(ranked).GetMTime() == before
    assert fields(ranked)["OrdinalPartitions"][0] == len(table["Pattern"])
