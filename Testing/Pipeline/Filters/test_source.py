"""DynamicalSystemSource."""

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays, output, status

COEFFICIENTS = {
    "Lorenz": ["Sigma", "Rho", "Beta"],
    "Rossler": ["A", "B", "C"],
    "MackeyGlass": ["Beta", "Gamma", "Delay", "Exponent"],
}


def source(**properties):
    return pv.DynamicalSystemSource(
        **{"NumberOfSamples": 1000, "TransientSamples": 0, **properties})


def x(**properties):
    return arrays(source(**properties))["x"]


@pytest.mark.parametrize("system, equations", [
    ("Lorenz", lambda x, y, z: [10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z]),
    ("Rossler", lambda x, y, z: [-y - z, x + 0.2 * y, 0.2 + (x - 9) * z]),
])
def test_flows_obey_their_equations(system, equations):
    data = arrays(source(System=system, TimeStep=1e-4, TransientSamples=50000))
    state = np.array([data[name] for name in "xyz"])
    slopes = np.gradient(state, data["Time"], axis=1, edge_order=2)
    assert np.allclose(slopes, equations(*state), atol=1e-3)


def test_mackey_glass_obeys_its_equation():
    values = x(System="MackeyGlass", TransientSamples=5000)
    past, slopes = values[:-201], np.gradient(values, 0.01)[200:-1]
    assert np.allclose(slopes, 2 * past / (1 + past**9.65) - values[200:-1], atol=1e-3)


@pytest.mark.parametrize("system, duration", [("Lorenz", 1), ("Rossler", 10), ("MackeyGlass", 10)])
def test_fourth_order(system, duration):
    runs = [x(System=system, TimeStep=0.005 / k, NumberOfSamples=200 * duration * k)[::k]
            for k in (1, 2, 4)]
    ratio = abs(runs[0] - runs[1]).max() / abs(runs[1] - runs[2]).max()
    assert 12 < ratio < 22


@pytest.mark.parametrize("system", COEFFICIENTS)
def test_properties(system):
    base = x(System=system)
    assert np.array_equal(base, x(System=system))
    assert not np.allclose(base, x(System=system, Seed=2))
    assert np.allclose(x(System=system, TransientSamples=100)[:900], base[100:])
    assert np.allclose(x(System=system, TimeStep=0.2, NumberOfSamples=50), base[::20])
    assert np.std(x(System=system, Noise=0.1) - base) == pytest.approx(0.1 * base.std(), rel=0.1)
    for name in COEFFICIENTS[system]:
        changed = source(System=system)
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
def test_bad_input(properties, words):
    bad = source(**properties)
    assert words in status(bad) and output(bad).GetNumberOfPoints() == 0


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_defaults_find_the_papers_lorenz_sections(seed):
    parts = pv.OrdinalPartitionFilter(Input=pv.DynamicalSystemSource(Seed=seed))
    rows = arrays(pv.PartitionEntropyFilter(Input=parts), 1)
    assert np.bincount(rows["EntropyLevel"]).tolist() == [0, 8, 2, 4]
    assert rows["Entrances"][:10] == pytest.approx([1040] * 10, rel=0.05)
