"""The section itself, and sections where an array passes a threshold."""

import numpy as np
import pytest
from paraview import simple as pv

import systems
from ordinal_sections import AnalysisError, analyze
from support import arrays, fields, info, points, series, simulated, status

T = np.arange(6000.0)
X = np.sin(0.173 * T) + 0.3 * np.sin(0.0931 * T)
DRIVE = np.sin(2 * np.pi * (T - 0.25) / 50)


def threshold(handling="Off", drive=DRIVE, **properties):
    parts = pv.OrdinalPartitionFilter(Input=series(x=X, drive=drive), NoiseHandling=handling)
    return pv.FirstReturnMapFilter(**{"Input": parts, "Sections": "Threshold",
                                      "Crossing": "Interpolated", **properties})


@pytest.mark.parametrize("direction, level, first, apart", [
    ("Rising", 0, 0.25, 50), ("Falling", 0, 25.25, 50), ("Both", 0, 0.25, 25),
    ("Rising", 0.5, 0.25 + 50 / 12, 50)])
def test_a_drive_gives_a_stroboscopic_section(direction, level, first, apart):
    filter = threshold(ThresholdArray=["ROWS", "drive"], Direction=direction, Threshold=level)
    times = np.arange(first, 5999, apart)[:-1]
    assert arrays(filter)["Time"] == pytest.approx(times, abs=1e-4)
    assert arrays(filter)["Value"] == pytest.approx(
        np.sin(0.173 * times) + 0.3 * np.sin(0.0931 * times), abs=1e-4)
    assert arrays(filter, 1)["Pattern"] == ["threshold"]
    filter.Crossing = "Sample"
    assert arrays(filter)["Time"].tolist() == np.ceil(times).tolist()


def test_the_signal_is_the_default_and_no_return_crosses_a_gap():
    assert arrays(threshold(Threshold=0.2))["Value"] == pytest.approx(0.2)
    broken = threshold(drive=np.where(abs(T - 3000) < 70, np.nan, DRIVE),
                       ThresholdArray=["ROWS", "drive"])
    assert arrays(broken)["ReturnTime"] == pytest.approx(50)


def test_a_noisy_drive_does_not_chatter():
    drive = systems.with_noise(DRIVE, 0.25)
    plain, handled = (threshold(how, drive, ThresholdArray=["ROWS", "drive"])
                      for how in ("Off", "Automatic"))
    assert arrays(plain)["ReturnTime"].min() < 30
    assert arrays(handled)["ReturnTime"] == pytest.approx(50, abs=3)
    assert "smoothed" in info(handled, "Summary")


def test_bad_thresholds_are_named():
    assert "within the range" in info(threshold(Threshold=9), "Warnings")
    assert "finite" in status(threshold(Threshold=np.nan))
    assert "ThresholdArray" in status(threshold(ThresholdArray=["ROWS", "absent"]))
    with pytest.raises(AnalysisError, match="section of its own"):
        analyze(X, threshold=0, pattern="4321")


def test_a_plane_section_of_lorenz():
    source = pv.DynamicalSystemSource(NumberOfSamples=30_000, TransientSamples=5000)
    result = analyze(source, column="x", threshold=27, threshold_column="z", direction="falling")
    z = arrays(source)["z"]
    falls = np.flatnonzero((z[:-1] > 27) & (z[1:] <= 27)) + 1
    assert result.return_map()["SampleIndex"].tolist() == falls[:-1].tolist()
    assert result.exponents()["Exponent"][0] == pytest.approx(0.906, rel=0.05)


def test_the_states_are_the_principal_components_of_the_delay_vectors():
    x = simulated("x", NumberOfSamples=9000)
    parts = pv.OrdinalPartitionFilter(Input=series(Time=0.5 * np.arange(9000), x=x), Delay=6)
    filter = pv.FirstReturnMapFilter(Input=parts, Sections="Pattern", Pattern="4321")
    samples, states = arrays(parts), arrays(filter, 2)
    entrances = np.flatnonzero((samples["IsEntrance"] == 1) & (samples["PartitionId"] == 23))
    entrances = entrances[(entrances >= 27) & (entrances < 9000 - 36)]
    assert states["SampleIndex"].tolist() == entrances.tolist() == (2 * states["Time"]).tolist()
    vectors = x[entrances[:, None] + 9 * np.arange(-3, 5)]
    left, sizes, _ = np.linalg.svd(vectors - vectors.mean(axis=0), full_matrices=False)
    assert np.abs(points(filter, 2)) == pytest.approx(np.abs(left * sizes)[:, :3], abs=1e-6)
    assert np.array_equal(states["PC2"], points(filter, 2)[:, 1])

    filter.MaximumCrossings = 30
    assert 20 < len(points(filter, 2)) <= 30 and fields(filter, 2)["CrossingStep"][0] > 1


def test_the_section_of_a_torus_is_a_closed_curve():
    filter = threshold(drive=np.sin(0.173 * T), ThresholdArray=["ROWS", "drive"])
    across, upward = points(filter, 2)[:, :2].T
    order = np.argsort(np.arctan2(upward / upward.std(), across / across.std()))
    steps = np.hypot(*(np.diff(axis[order], append=axis[order[0]]) for axis in (across, upward)))
    assert steps.max() < 0.1 * np.ptp(across)
