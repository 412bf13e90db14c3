"""OrdinalFieldFilter, the history of a place, and the source to try them on."""

import os

import numpy as np
import pytest
from paraview import simple as pv

import families
from meshes import composite, image, in_time, segments, unstructured, written
from ordinal_sections import AnalysisError, Field, analyze, analyze_field
from ordinal_sections._drawing.palette import REGIMES
from support import arrays, colours, info, output, pixels, series, simulated, status

STEPS = 600
TIMES = 0.5 * np.arange(STEPS)
PHASE = np.arange(STEPS) * 2 * np.pi / 24.3
X = simulated("z", NumberOfSamples=STEPS, TimeStep=0.04)
HISTORIES = np.c_[X, np.sin(PHASE), np.sin(PHASE) + 0.3 * np.sin(PHASE / 2), np.full(STEPS, 3.0),
                  np.random.default_rng(0).normal(size=STEPS), np.round(X / 9),
                  np.where(np.arange(STEPS) % 97 == 50, np.inf, X), np.arange(STEPS)]
FEW = 120  # Steps, where no verdict is needed. Each costs a pass through the pipeline.


def row(histories=HISTORIES, times=TIMES, asked=None, **more):
    return in_time(times, lambda k: image(histories[k], **more), asked)


def measures(history, **window):
    parts = pv.OrdinalPartitionFilter(Input=series(x=history), **window)
    return arrays(pv.OrdinalNetworkFilter(Input=parts, MaximumNodes=1), 2)


def assert_as_the_filters(found, histories, **window):
    expected = [measures(history, **window) for history in histories.T]
    for name in ("PermutationEntropy", "StatisticalComplexity"):
        np.testing.assert_allclose(found[name], [one[name][0] for one in expected], atol=1e-12)


@pytest.mark.parametrize("cells", [False, True])
@pytest.mark.parametrize("kind, order, delay", [("image", 4, 2), ("unstructured", 2, 5),
                                                ("composite", 6, 1)])
def test_every_place_has_what_the_filters_give_its_series(kind, order, delay, cells):
    def mesh(k):
        if kind == "composite":
            return composite(image(HISTORIES[k, :3], cells=cells), None,
                             unstructured(image(HISTORIES[k, 3:], cells=cells)))
        return (unstructured if kind == "unstructured" else lambda data: data)(
            image(HISTORIES[k], cells=cells))

    asked = []
    source = in_time(TIMES[:FEW], mesh, asked)
    field = Field(source, pv.OrdinalFieldFilter(Input=source, Order=order, Delay=delay))
    assert_as_the_filters(field.arrays(), HISTORIES[:FEW], Order=order, Delay=delay)
    assert output(field.field).GetClassName() == mesh(0).GetClassName()
    assert [k for k in asked if k > 0] == list(range(1, FEW))


def test_returns_cycles_walls_and_the_clearest_place():
    field = analyze_field(row(), delay=2)
    found = field.arrays()
    assert list(found["Period"][:4]) == [0, 1, 2, -1] and list(found["Scatter"][1:4]) == [0, 0, 1]
    np.testing.assert_allclose(found["MeanReturnTime"][1:4], [12.15, 12.15, 0], rtol=0.01)
    assert list(found["Behaviour"][:5]) == [3, 1, 1, 5, 4]
    assert found["Returns"][6] < found["Returns"][0]
    assert field.clearest() == [0, 0, 0] and not field.warnings()
    assert all(np.isfinite(values).all() for values in found.values())


@pytest.mark.parametrize("cells, blank", [
    (False, {"vtkGhostType": np.array([0, 2], "u1")}),
    (True, {"vtkGhostType": np.array([2, 32], "u1")}),
    (False, {"vtkValidPointMask": np.array([1, 0], "i1")})])
def test_a_blanked_place_has_no_windows(cells, blank):
    field = analyze_field(row(HISTORIES[:, 1:3], TIMES[:2 * FEW], cells=cells, **blank), delay=2)
    found = field.arrays()
    assert list(found["Windows"]) == [2 * FEW - 6, 0] and found["PermutationEntropy"][1] == 0
    assert set(blank) <= set(found) and not field.warnings()


def test_the_example_has_chaos_at_its_clearest_place_and_a_cycle_at_another():
    source = pv.OscillatorFieldSource(Size=[36, 1], RosslerC=[2.5, 6], RosslerA=[0.2, 0.2])
    field = analyze_field(source)
    assert families.labels(field.analysis().regime()) == ["Chaotic"]
    cycle = analyze(source, at=10)
    assert arrays(source)["c"][10] == pytest.approx(3.5) and field.arrays()["Period"][10] == 2
    assert families.labels(cycle.regime()) == ["Period 2"]
    assert abs(info(field.field, "ChosenDelay") - info(cycle.partition, "ChosenDelay")) <= 1


@pytest.mark.parametrize("change", [{"Size": [3, 3]}, {"RosslerC": [3, 4]}, {"TimeStep": 0.1},
                                    {"RosslerA": [0.2, 0.2]}, {"NumberOfTimeSteps": 4}])
def test_each_property_changes_the_source(change):
    def history(**settings):
        source = pv.OscillatorFieldSource(**{"Size": [2, 2], "NumberOfTimeSteps": 5, **settings})
        return list(arrays(pv.PointHistoryFilter(Input=source, Location=[1.1, 0.6, 0]))["x"])
    assert history() == history() != history(**change)


def test_each_property_changes_the_field():
    def found(**change):
        return arrays(pv.OrdinalFieldFilter(Input=source, **{
            "Signal": ["POINTS", "v"], "Delay": 2, **change}))
    source = in_time(TIMES[:2 * FEW],
                     lambda k: image(HISTORIES[k, 1:2], v=HISTORIES[k, None, ::2]))
    before = found()
    for change in ({"Signal": ["POINTS", "u"]}, {"Component": 1}, {"Order": 3}, {"Delay": 3},
                   {"TimeRange": [10, 50]}, {"MaximumReturns": 6}):
        after = found(**change)
        assert any(before[name] != after[name] for name in before), change


def test_a_start_up_can_be_kept():
    source = row(HISTORIES[:, 1:2] * (1 + 9 * np.exp(-PHASE[:, None])), TIMES[:2 * FEW])
    settled, whole = (arrays(pv.OrdinalFieldFilter(Input=source, Delay=2, LeaveOutStartUp=on))
                      for on in (1, 0))
    assert settled["SettledAmplitude"][0] == pytest.approx(2, rel=0.01)
    assert whole["SettledAmplitude"] == whole["Amplitude"] == settled["Amplitude"] > 4


def test_threads_change_nothing_and_progress_rises():
    source = in_time(np.arange(60), lambda k: image(np.resize(X[k:k + 500], 20_000)))
    shares = []
    field = analyze_field(source, delay=1, progress=lambda *report: shares.append(report))
    for wanted in ("Finding the modes", "Going through the time steps"):
        some = [share for task, share in shares if task == wanted]
        assert some == sorted(some) and 0.2 < np.median(some) < 0.8
    before = field.arrays(), field.mode_shapes()
    field.field.Threads = field.field.Modes.Threads = 1
    np.testing.assert_equal((field.arrays(), field.mode_shapes()), before)


@pytest.mark.parametrize("source, properties, message", [
    (pv.Wavelet, {}, "no time steps"), (row, {"TimeRange": [1, 1.2]}, "holds 1 of"),
    (row, {"Delay": 300}, "needs at least 902"), (row, {"Order": 9}, "Order is 9"),
    (row, {"Signal": ["POINTS", "p"]}, 'one of "u"'), (row, {"Component": 1}, "Component is 1"),
    (lambda: in_time(TIMES, lambda k: unstructured(image(X[:5 + k // 40]))), {"Delay": 1},
     "between the times 0 and 20"),
    (lambda: in_time(TIMES, lambda k: image(np.zeros(10**7, "u1"))), {"Order": 8, "Delay": 1},
     "Lower Order")])
def test_faults_name_their_cure(source, properties, message):
    field = pv.OrdinalFieldFilter(Input=source(), **properties)
    assert message in status(field) and not arrays(field)


def test_a_fault_is_recovered_from():
    field = pv.OrdinalFieldFilter(Input=row(times=TIMES[:FEW]), Delay=300)
    assert status(field)
    field.Delay = 2
    assert not status(field) and arrays(field)["Windows"][0] == FEW - 6


@pytest.mark.parametrize("gone", [0, 17])
@pytest.mark.parametrize("kind", ["OrdinalFieldFilter", "FlowModesFilter", "PointHistoryFilter"])
def test_a_file_that_is_gone_is_named(tmp_path, kind, gone):
    paths = written(tmp_path, [image(values) for values in HISTORIES[:30, :2]])
    reader = pv.OpenDataFile(paths)
    reader.UpdatePipeline(5)
    os.rename(paths[gone], tmp_path / "away")
    made = getattr(pv, kind)(Input=reader)
    assert f"step at time {gone} could not be read" in status(made)
    made.TimeRange = [18, 29]
    assert status(made) == ""
    made.TimeRange = [0, 0]
    assert status(made)
    os.rename(tmp_path / "away", paths[gone])
    made.Threads = 1
    assert status(made) == ""


def test_a_subset_downstream_is_cut_from_the_whole():
    source = pv.OscillatorFieldSource(Size=[6, 4], NumberOfTimeSteps=FEW)
    field = pv.OrdinalFieldFilter(Input=source)
    part = pv.ExtractSubset(Input=field, VOI=[1, 2, 0, 0, 0, 0])
    found = arrays(part)["PermutationEntropy"]
    stamp = field.GetClientSideObject().GetOutputDataObject(0).GetUpdateTime()
    assert list(found) == list(arrays(field)["PermutationEntropy"][1:3])
    part.VOI = [0, 5, 3, 3, 0, 0]
    assert len(arrays(part)["Period"]) == 6 and output(field).GetUpdateTime() == stamp


@pytest.mark.parametrize("cells", [True, False])
def test_renumbered_places_are_refused(cells):
    def mesh(k):
        order = np.arange(40)
        order[[11, 12]] = [12, 11] if k >= 20 else [11, 12]
        return segments(np.sin(k + np.arange(40.0)), order, cells)
    message = status(pv.OrdinalFieldFilter(Input=in_time(TIMES[:30], mesh), Delay=1))
    assert f"{'cells' if cells else 'points'} are renumbered between the times 0 and 10" in message


def test_a_run_can_be_cancelled():
    field = pv.OrdinalFieldFilter(Input=row(times=TIMES[:FEW]), Delay=2)
    worker = field.GetClientSideObject()
    watcher = worker.AddObserver(
        "ProgressEvent", lambda *_: worker.SetAbortExecute(int(0.3 < worker.GetProgress() < 1)))
    assert "cancelled" in status(field)
    worker.RemoveObserver(watcher)
    field.Delay = 3
    assert arrays(field)["Windows"][0] == FEW - 9


def moving(k):
    data = image(HISTORIES[k])
    data.SetOrigin(k, 0, 0)
    return unstructured(data)


@pytest.mark.parametrize("source, message", [
    (lambda: row(times=TIMES**1.2), "were interpolated"), (lambda: in_time(TIMES, moving), "moves"),
    (lambda: row(times=TIMES[:60]), "Save more cycles")])
def test_warnings(source, message):
    warnings = info(pv.OrdinalFieldFilter(Input=source(), Delay=2), "Warnings")
    assert message in warnings


def test_a_series_of_files(tmp_path):
    source = pv.OscillatorFieldSource(Size=[3, 2], NumberOfTimeSteps=80)
    pv.SaveData(str(tmp_path / "step.vti"), source, Writetimestepsasfileseries=1)
    reader = pv.OpenDataFile([str(tmp_path / f"step_{k}.vti") for k in range(80)])
    expected, found = (analyze_field(one, column="z", delay=2).arrays() for one in (source, reader))
    np.testing.assert_equal(found["PermutationEntropy"], expected["PermutationEntropy"])
    assert found["PermutationEntropy"].min() > 1


def write_foam(path, kind, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"FoamFile {{ version 2.0; format ascii; class {kind}; object {path.name}; }}\n"
                    + body + "\n")


def test_an_openfoam_case(tmp_path):
    """Two cubes side by side, within walls."""
    def listed(items):
        return f"{len(items)}\n(\n" + "\n".join(map(str, items)) + "\n)"

    faces = ["1 4 10 7", "0 6 9 3", "0 1 7 6", "3 9 10 4", "0 3 4 1", "6 7 10 9", "2 5 11 8",
             "1 2 8 7", "4 10 11 5", "1 4 5 2", "7 8 11 10"]
    for name, kind, items in (
            ("points", "vectorField", [f"({k % 3} {k // 3 % 2} {k // 6})" for k in range(12)]),
            ("faces", "faceList", [f"4({face})" for face in faces]),
            ("owner", "labelList", [0] * 6 + [1] * 5), ("neighbour", "labelList", [1]),
            ("boundary", "polyBoundaryMesh", ["walls { type wall; nFaces 10; startFace 1; }"])):
        write_foam(tmp_path / "constant/polyMesh" / name, kind, listed(items))
    histories = HISTORIES[:200, :2].astype("f4")
    for k, values in enumerate(histories):
        write_foam(tmp_path / f"{0.5 * (k + 1):g}" / "p", "volScalarField",
                   f"dimensions [0 2 -2 0 0 0 0];\ninternalField nonuniform List<scalar> "
                   f"{listed(values.tolist())};\n"
                   "boundaryField { walls { type zeroGradient; } }")
    (tmp_path / "case.foam").touch()
    reader = pv.OpenFOAMReader(FileName=str(tmp_path / "case.foam"))
    field = analyze_field(reader, column="p", cells=True, delay=2)
    assert_as_the_filters(field.arrays(), histories, Delay=2)
    result = analyze(reader, at=(1.4, 0.5, 0.5), column="p", cells=True)
    np.testing.assert_allclose(result.samples()["p"], histories[:, 1], atol=1e-6)
    assert result.regime()["Duration"][0] == pytest.approx(12.15, rel=0.01)


def test_the_history_of_a_place():
    source = row(HISTORIES[:, :5], v=np.ones((5, 3)))
    near = pv.PointHistoryFilter(Input=source, Location=[1.8, 0, 0], TimeRange=[5, 1000])
    np.testing.assert_equal(arrays(near), {"Time": TIMES[10:], "u": HISTORIES[10:, 2],
                                           "v": np.ones((STEPS - 10, 3))})
    near.Location = [0, 9, 0]
    assert "outside the mesh" in info(near, "Warnings") and arrays(near)["u"][0] == X[10]
    assert "point at (0, 0, 0)" in analyze(source, at="clearest").findings()[1]
    for at in (99, "best", [1, 2, 3, 4]):
        with pytest.raises(AnalysisError, match="Give"):
            analyze(source, at=at)


def test_several_points_over_time_give_a_choice():
    chosen = pv.servermanager.sources.IDSelectionSource(FieldType="POINT", IDs=[0, 1, 0, 2])
    plot = pv.PlotSelectionOverTime(Input=row(), Selection=chosen, OnlyReportSelectionStatistics=0)
    first = analyze(plot)
    assert first.regime()["Period"][0] == 1 and "2 series" in first.warnings()[0]
    _, _, second = first.series.GetPropertyValue("AvailableSeries")
    first.series.Series = second
    assert first.regime()["Period"][0] == 2 == analyze(plot, block=1).regime()["Period"][0]
    with pytest.raises(AnalysisError, match="Set Series to one of"):
        analyze(plot, block="other")


@pytest.mark.parametrize("shape, cells", [((2, 2, 2), False), ((8, 1, 1), False),
                                          ((3, 3, 3), True)])
def test_a_solid_and_a_line_are_drawn(shape, cells, tmp_path):
    field = analyze_field(row(shape=shape, cells=cells), delay=2)
    field.save_picture(tmp_path / "field.png", ["behaviour"])
    picture = pixels(tmp_path / "field.png")[:, :1200]  # Without the legend.
    assert tuple(np.round(255 * np.array(REGIMES["Chaotic"]))) in colours(picture, 3)
    assert (picture[100:].max(axis=2) < 40).sum() > 100  # The clearest place.
