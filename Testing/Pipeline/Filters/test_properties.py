"""Each property of the source and of the four main filters changes the result as documented."""

import numpy as np
import pytest
from paraview import simple as pv

import oracle
from support import arrays, fields, info, output, points, series, status

STEPS = np.arange(3000)
X = np.sin(STEPS * 0.21) + 0.7 * np.sin(STEPS * 0.3398)
Y = np.cos(STEPS * 0.13)
COEFFICIENTS = {
    "Lorenz": ["Sigma", "Rho", "Beta"],
    "Rossler": ["A", "B", "C"],
    "MackeyGlass": ["Beta", "Gamma", "Delay", "Exponent"],
}


@pytest.fixture
def source():
    return series(Time=STEPS * 0.5, x=X, y=Y, v=np.column_stack([X, Y]), clock=STEPS * 2.0)


@pytest.fixture
def parts(source):
    return pv.OrdinalPartitionFilter(Input=source, Delay=3)


@pytest.fixture
def ranked(parts):
    return pv.PartitionEntropyFilter(Input=parts)


def test_signal_and_component(parts):
    assert info(parts, "ChosenSignal") == "x"
    expected = oracle.ids(Y.tolist(), 4, 3)
    parts.Signal = ["ROWS", "y"]
    assert arrays(parts)["PartitionId"].tolist() == expected
    parts.Signal, parts.Component = ["ROWS", "v"], 1
    assert arrays(parts)["PartitionId"].tolist() == expected
    maps = arrays(pv.FirstReturnMapFilter(Input=parts))
    assert np.array_equal(maps["Value"], Y[maps["SampleIndex"]])
    assert np.array_equal(points(pv.DelayEmbeddingFilter(Input=parts, Delay=1))[:, 0], Y[:-2])


def test_the_input_is_shared_and_untouched(source, parts):
    assert output(parts).GetColumnByName("x") is output(source).GetColumnByName("x")
    assert output(parts).GetRowData().GetScalars().GetName() == "PartitionId"
    assert "PartitionId" not in arrays(source) and not fields(source)


def test_time_array(parts):
    maps = pv.FirstReturnMapFilter(Input=parts)
    before = arrays(maps)
    assert np.array_equal(before["Time"], before["SampleIndex"] * 0.5)
    parts.TimeArray = "clock"
    assert np.array_equal(arrays(maps)["ReturnTime"], 4 * before["ReturnTime"])


def test_automatic_delay_follows_the_period_and_is_reported():
    delays = []
    for period in (40.3, 161.2):
        parts = pv.OrdinalPartitionFilter(Input=series(x=np.sin(2 * np.pi * STEPS / period)))
        delays.append(info(parts, "ChosenDelay"))
        assert fields(parts)["OrdinalDelay"][0] == delays[-1]
        assert period / 8 < 3 * delays[-1] < period
        assert info(parts, "DelayCriterion")
    assert delays[1] > 2 * delays[0]


def test_ranking_changes_labels_only():
    parts = pv.OrdinalPartitionFilter(Input=series(x=[9, 10, 6]), Order=3, Delay=1)
    ranked = pv.PartitionEntropyFilter(Input=parts)
    assert arrays(ranked, 1)["Pattern"] == ["3,1,2"]
    parts.Ranking = "Amplitude"
    assert arrays(ranked, 1)["Pattern"] == ["2,1,3"]
    maps = pv.FirstReturnMapFilter(Input=ranked, Sections="Pattern", Pattern="213")
    assert arrays(maps, 1)["PartitionId"].tolist() == [3]


def test_rank_by_and_level_gap(ranked):
    before = arrays(ranked, 1)
    assert np.array_equal(before["EntropyLevel"], before["WeightedTransitionEntropyLevel"])
    ranked.RankBy = "WeightedEntropy"
    rows = arrays(ranked, 1)
    assert rows["Pattern"] != before["Pattern"]
    assert (np.diff(rows["WeightedEntropy"]) <= 0).all()
    assert np.array_equal(rows["EntropyLevel"], rows["WeightedEntropyLevel"])
    assert rows["EntropyLevel"].max() > 1
    ranked.LevelGap = 1
    assert arrays(ranked, 1)["EntropyLevel"].max() == 1


def test_sections(ranked):
    rows = arrays(ranked, 1)
    maps = pv.FirstReturnMapFilter(Input=ranked)
    assert arrays(maps, 1)["Pattern"] == rows["Pattern"]
    maps.Sections, maps.Pattern = "Pattern", "[1, 2, 3, 4]"
    assert set(arrays(maps)["PartitionId"]) == {0}
    maps.Sections, maps.Rank = "Rank", 3
    assert set(arrays(maps)["PartitionId"]) == {rows["PartitionId"][2]}
    assert set(arrays(maps)["EntropyRank"]) == {3}
    maps.Sections = "Level"
    for level in (1, 2):
        maps.Level = level
        wanted = rows["PartitionId"][rows["EntropyLevel"] == level]
        assert np.array_equal(arrays(maps, 1)["PartitionId"], wanted)


def test_observable(parts):
    maps = pv.FirstReturnMapFilter(Input=parts, Observable=["ROWS", "y"])
    data = arrays(maps)
    assert len(data["Value"]) > 100 and np.array_equal(data["Value"], Y[data["SampleIndex"]])
    maps.Observable, maps.Component = ["ROWS", "v"], 1
    assert np.array_equal(arrays(maps)["NextValue"], data["NextValue"])


def test_embedding_dimension_and_delay(source):
    line = pv.DelayEmbeddingFilter(Input=source, Delay=5)
    assert np.array_equal(points(line), np.column_stack([X[:-10], X[5:-5], X[10:]]))
    assert np.array_equal(arrays(line)["y"], Y[:-10])
    assert output(line, 1).GetNumberOfRows() == 0
    line.Dimension = 2
    assert np.array_equal(points(line), np.column_stack([X[:-5], X[5:], 0 * X[5:]]))
    line.Dimension = 1
    assert np.array_equal(points(line), np.column_stack([STEPS * 0.5, X, 0 * X]))
    line.Dimension, line.Delay = 3, 0
    assert len(points(line)) == len(X) - 2 * info(line, "ChosenDelay")
    assert arrays(line, 1)["Autocorrelation"][0] == pytest.approx(1)


def test_principal_components(source):
    line = pv.DelayEmbeddingFilter(
        Input=source, Dimension=6, Delay=2, Projection="PrincipalComponents")
    vectors = np.column_stack([X[2 * k:len(X) - 10 + 2 * k] for k in range(6)])
    left, scales, _ = np.linalg.svd(vectors - vectors.mean(0), full_matrices=False)
    assert np.allclose(abs(points(line)), abs(left * scales)[:, :3], atol=1e-8)


def test_the_line_breaks_at_gaps():
    x = X[:30].copy()
    x[10] = np.nan
    line = output(pv.DelayEmbeddingFilter(Input=series(x=x), Delay=1))
    cells = [line.GetCell(k).GetNumberOfPoints() for k in range(line.GetNumberOfCells())]
    assert cells == [8, 17]
    assert np.isfinite(line.GetBounds()).all()


def system_source(**properties):
    return pv.DynamicalSystemSource(
        **{"NumberOfSamples": 1000, "TransientSamples": 0, **properties})


def x_of(**properties):
    return arrays(system_source(**properties))["x"]


@pytest.mark.parametrize("system", COEFFICIENTS)
def test_the_source(system):
    base = x_of(System=system)
    assert np.array_equal(base, x_of(System=system))
    assert not np.allclose(base, x_of(System=system, Seed=2))
    assert np.allclose(x_of(System=system, TransientSamples=100)[:900], base[100:])
    assert np.allclose(x_of(System=system, TimeStep=0.2, NumberOfSamples=50), base[::20])
    assert np.std(x_of(System=system, Noise=0.1) - base) == pytest.approx(0.1 * base.std(), rel=0.1)
    for name in COEFFICIENTS[system]:
        changed = system_source(System=system)
        setattr(changed, system + name, 1.05 * getattr(changed, system + name))
        assert not np.allclose(arrays(changed)["x"], base)


@pytest.mark.parametrize("properties, words", [
    ({"NumberOfSamples": 0}, "NumberOfSamples"),
    ({"TransientSamples": -1}, "TransientSamples"),
    ({"TimeStep": 0}, "TimeStep"),
    ({"TimeStep": 1e300}, "steps"),
    ({"Noise": -1}, "Noise"),
    ({"LorenzSigma": -100}, "diverges"),
    ({"System": "MackeyGlass", "MackeyGlassDelay": 0}, "MackeyGlassDelay"),
    ({"System": "MackeyGlass", "MackeyGlassDelay": 1e15}, "memory"),
])
def test_faults_of_the_source(properties, words):
    bad = system_source(**properties)
    assert words in status(bad) and output(bad).GetNumberOfPoints() == 0


def test_the_defaults_find_the_papers_lorenz_sections():
    parts = pv.OrdinalPartitionFilter(Input=pv.DynamicalSystemSource())
    rows = arrays(pv.PartitionEntropyFilter(Input=parts), 1)
    assert np.bincount(rows["EntropyLevel"]).tolist() == [0, 8, 2, 4]


def test_the_source_gives_each_variable_at_its_time():
    data = arrays(system_source(TimeStep=1e-4, TransientSamples=50000))
    x, y, z = (data[name] for name in "xyz")
    assert np.allclose(np.gradient(z, data["Time"], edge_order=2), x * y - 8 / 3 * z, atol=1e-3)
