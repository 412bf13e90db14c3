"""Several channels as one state, and their Lyapunov spectrum, through the filters."""

import numpy as np
import pytest
from paraview import simple as pv

from support import arrays, fields, info, points, series, simulated, status

X, Y, Z = (simulated(name, NumberOfSamples=3000, TimeStep=0.03) for name in "xyz")
TIME = 0.03 * np.arange(3000)


@pytest.fixture
def source():
    return series(Time=TIME, x=X, y=Y, z=Z)


def test_channels_decide_the_spectrum(source):
    spectrum = pv.LyapunovSpectrumFilter(Input=source, Channels=["z", "x", "y"])
    rows, measures = arrays(spectrum), arrays(spectrum, 1)
    assert info(spectrum, "ChosenChannels") == "z\nx\ny"
    assert rows["Exponent"] == pytest.approx([0.906, 0, -14.57], rel=0.05, abs=0.02)
    assert rows["Reliable"].all() and (rows["Lower"] < rows["Exponent"]).all()
    assert measures["KaplanYorkeDimension"] == pytest.approx(2.06, abs=0.01)
    assert measures["PositiveSum"] == rows["Exponent"][0]
    assert not measures["Hyperchaotic"] and not measures["Conservative"]

    spectrum.Channels = ["x"]
    assert len(arrays(spectrum)["Exponent"]) < 3 and "supports no more" in info(spectrum, "Summary")
    assert 'not "y" and "z"' in info(spectrum, "ChannelsSummary")
    spectrum.AllChannels = 1
    assert arrays(spectrum)["Exponent"] == pytest.approx(rows["Exponent"], rel=0.01, abs=0.01)


def test_a_vector_is_a_channel_for_each_component():
    spectrum = pv.LyapunovSpectrumFilter(Input=series(U=np.c_[X, Y, Z]), Channels=["U"])
    assert '"U[0]", "U[1]" and "U[2]"' in info(spectrum, "Summary")
    spectrum.Channels = ["U", "V"]
    assert 'Channels names the array "V"' in status(spectrum) and not arrays(spectrum)


def test_channels_are_conditioned_and_travel_downstream():
    drifting = series(Time=TIME, x=X, y=Y, z=Z + TIME / 2, w=0 * X)
    steady = pv.SignalConditioningFilter(Input=drifting, Channels=["x", "w", "z"])
    assert 'in "z": drift removed' in info(steady, "Summary")
    treated = arrays(steady)["ConditionedChannels"][:, 1]
    assert np.std(treated - Z) < 0.2 * Z.std()
    parts = pv.OrdinalPartitionFilter(Input=pv.NoiseReductionFilter(Input=steady))
    line = pv.DelayEmbeddingFilter(Input=parts, Dimension=0)
    assert np.array_equal(points(line), np.c_[X, treated, 0 * X])
    assert '"w" is left out (constant)' in info(pv.RegimeFilter(Input=parts), "ChannelsSummary")
    parts.Channels = ["x", "y"]
    assert info(parts, "ChosenSignal") == "CleanedSignal" and np.array_equal(points(line)[:, 1], Y)
    line.Signal, line.Dimension = ["ROWS", "y"], 3
    assert info(line, "DrawnChannels") == ""


def test_the_attractor_adds_delays_and_weighs_channels_alike():
    line = pv.DelayEmbeddingFilter(Input=series(x=X, z=1e6 * Z), Channels=["x", "z"], Delay=4)
    assert np.array_equal(points(line), np.c_[X[:-4], 1e6 * Z[:-4], X[4:]])
    line.Dimension, line.Projection = 0, "PrincipalComponents"
    both = np.c_[X, Z]
    left, scales, _ = np.linalg.svd((both - both.mean(0)) / both.std(0), full_matrices=False)
    assert np.allclose(abs(points(line)[:, :2]), abs(left * scales), atol=1e-6)


def test_the_verdict_is_of_all_channels():
    steps = np.arange(1500)
    verdict = pv.RegimeFilter(Input=series(a=np.sin(0.4 * steps), **{"$b$": np.sin(0.2 * steps)}))
    alone = arrays(verdict)["Duration"]
    verdict.AllChannels = 1
    assert arrays(verdict)["Duration"] == pytest.approx(2 * alone, rel=1e-3)
    assert info(verdict, "JudgedChannel") == "$b$" and '"$b$"' in info(verdict, "Summary")
    assert "$" not in "".join(fields(verdict)["OrdinalCaptionEnd"])
