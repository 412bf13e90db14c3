"""Sweeps as people store them."""

import numpy as np
import pytest
from paraview import simple as pv

from ordinal_sections import AnalysisError, repeat, sweep
from ordinal_sections._pipeline.meshes import are_meshes, files_of
from support import status

T = 0.01 * np.arange(700)
GAINS = [0.5, 1.25, 2]


def tone(gain, t=T):
    return gain * np.sin(2 * np.pi * 3.1 * t)


def save(path, header, *columns):
    path.parent.mkdir(parents=True, exist_ok=True)
    np.savetxt(path, np.column_stack(columns), "%.15g", ",", header=header, comments="")
    return path


def assert_on_the_line(result, slope=1, rtol=2e-3):
    """Each tone is as large as its parameter."""
    points = result.diagram()
    assert len(points["Value"]) > 50
    np.testing.assert_allclose(points["Value"], slope * points["Parameter"], rtol=rtol)


def wide(folder):
    return save(folder / "a.csv", "t," + ",".join(f"g={g}" for g in GAINS), T, *map(tone, GAINS))


def long(folder):
    return save(folder / "a.csv", "g,t,x", np.repeat(GAINS, len(T)), np.tile(T, 3),
                np.concatenate([tone(g) for g in GAINS]))


def one_clock(folder):
    return save(folder / "a.csv", "t,g,x", 0.01 * np.arange(3 * len(T)), np.repeat(GAINS, len(T)),
                np.concatenate([tone(g) for g in GAINS]))


def named_arrays(folder):
    np.savez(folder / "a.npz", t=T, **{f"gain{g}": tone(g) for g in GAINS})
    return folder / "a.npz"


def ltspice(folder):
    with open(folder / "a.txt", "w") as file:
        file.write("time\tV(x)\n")
        for k, gain in enumerate(GAINS):
            file.write(f"Step Information: G={gain}  (Run: {k + 1}/3)\n")
            np.savetxt(file, np.c_[T, tone(gain)][:600 + 50 * k], "%.9e", "\t")
    return folder / "a.txt"


def ngspice(folder):
    (folder / "a.raw").write_bytes(b"".join(
        (f"Title: g1={gain}\nPlotname: Transient Analysis\nFlags: real\nNo. Variables: 2\n"
         f"No. Points: {len(T)}\nVariables:\n\t0\ttime\ttime\n\t1\tv(1)\tvoltage\nBinary:\n"
         ).encode() + np.c_[T, tone(gain)].tobytes() for gain in GAINS))
    return folder / "a.raw"


def cases(folder):
    for gain in GAINS:
        save(folder / f"g{gain}/postProcessing/probes/0/p", "t,p", T, tone(gain))
        save(folder / f"g{gain}/postProcessing/forces/0/force.dat", "t,f", T, tone(7 * gain))
        save(folder / f"g{gain}/0.5/U", "t,x", T, T, T)
    (folder / "README.txt").write_text("Three cases.")
    return folder


@pytest.mark.parametrize("layout", [wide, long, one_clock, named_arrays, ltspice, ngspice, cases])
def test_each_layout_gives_its_diagram(layout, tmp_path):
    result = sweep(layout(tmp_path))
    table = result.regimes()
    assert list(table["Parameter"]) == GAINS and result.warnings() == []
    np.testing.assert_allclose(table["Amplitude"], GAINS, rtol=0.01)
    np.testing.assert_allclose(table["CycleFrequency"], 3.1, rtol=1e-3)
    assert_on_the_line(result)
    assert result.analysis(1).return_map()["Value"].max() <= 1.26
    result.save(tmp_path / "out", picture=False)
    np.testing.assert_equal(repeat(tmp_path / "out/summary.json").diagram(), result.diagram())


def test_a_file_in_each_folder_can_be_named(tmp_path):
    assert_on_the_line(sweep(cases(tmp_path), inside="force.dat"), 7)
    assert_on_the_line(sweep([tmp_path / f"g{gain}" for gain in GAINS]))


def test_a_mesh_among_recordings_does_not_make_them_a_simulation(tmp_path):
    for name in ("1.csv", "2.csv", "3.csv", "rig.vtk"):
        (tmp_path / name).touch()
    assert not are_meshes(files_of(tmp_path))


def test_channels_are_no_sweep_unless_they_are_given_parameters(tmp_path):
    path = save(tmp_path / "a.csv", "t,CH1,CH2,CH3", T, *map(tone, GAINS))
    assert "windows" in sweep(path).findings()[0]
    assert "windows" in sweep(wide(tmp_path / "w"), column="g=2").findings()[0]
    assert_on_the_line(sweep(path, GAINS))
    alone = save(tmp_path / "b.csv", "t,x", T, tone(1))
    assert "is one run" in status(pv.SweepReader(FileNames=[str(alone)], SplitRuns=1))
    with pytest.raises(AnalysisError, match="ParameterArray"):
        sweep(path, parameter_column="gain")


def test_a_folder_is_sorted_by_its_numbers_and_a_list_is_not(tmp_path):
    paths = [save(tmp_path / f"{k}.csv", "t,x", T, tone(k)) for k in (1, 2, 10)]
    result = sweep(tmp_path, [100, 200, 1000])
    assert_on_the_line(result, 0.01)
    assert '"2.csv" 200; "10.csv" 1000' in result.findings()[-1]
    assert "sort in one way as text" in result.warnings()[0]
    assert_on_the_line(sweep(sorted(paths), [1, 10, 2]))


def test_each_crossing_of_a_ramp_stands_at_its_own_parameter_up_and_down(tmp_path):
    t = 0.02 * np.arange(6000)
    gain = 2 - np.abs(t / 60 - 1)
    result = sweep(save(tmp_path / "a.csv", "t,g,x", t, gain, tone(gain, t)), parameter_column="g")
    assert_on_the_line(result)
    points = result.diagram()
    assert len(set(points["Time"].round(1))) == len(points["Time"]) == pytest.approx(372, abs=2)
    assert set(points["Direction"][points["Time"] < 50]) == {1}
    assert set(points["Direction"][points["Time"] > 70]) == {-1}
    np.testing.assert_allclose(result.regimes()["Cycle"], 1 / 3.1, rtol=0.02)


def test_the_two_ways_have_their_own_changes(tmp_path):
    for way, onset in (("up", 3), ("down", 2)):
        for k in (1, 2, 3):
            save(tmp_path / f"{way}_{k}V.csv", "t,x", T, tone(k >= onset))
    result = sweep(tmp_path)
    assert list(result.regimes()["Direction"]) == [1, 1, 1, -1, -1, -1]
    changes = result.changes()
    assert list(changes["Parameter"]) == [2.5, 1.5] and list(changes["Direction"]) == [1, -1]
    assert set(changes["From"]) == {"Steady"} and "1 on the way down" in result.findings()[1]


def test_maxima_and_minima_together():
    points = sweep([3 + tone(g) for g in GAINS], GAINS, sections="extrema").diagram()
    assert 0.4 < points["IsMinimum"].mean() < 0.6
    np.testing.assert_allclose(points["Value"],
                               3 + points["Parameter"] * (1 - 2 * points["IsMinimum"]), atol=0.005)
