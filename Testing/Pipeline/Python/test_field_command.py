"""The command on simulations, and what a field saves."""

import json
from xml.etree import ElementTree

import numpy as np
import pytest
from paraview import simple as pv
from scipy.io import netcdf_file

from meshes import image, in_time, written
from ordinal_sections import AnalysisError, analyze_field, redraw, repeat
from ordinal_sections._drawing.canvas import PANEL, note
from ordinal_sections._drawing.palette import BEHAVIOURS
from support import arrays, colours, command, output, pixels

# A wave in the lower left corner of a grid that is otherwise still.
ROWS, COLUMNS = np.mgrid[:8, :16]
FLOW = np.array([1 + np.sin(k * 2 * np.pi / 11.3 - COLUMNS) * (COLUMNS < 4) * (ROWS < 2)
                 for k in range(100)])


@pytest.fixture
def paths(tmp_path):
    (tmp_path / "steps").mkdir()
    return written(tmp_path / "steps", [image(step.ravel(), (16, 8, 1)) for step in FLOW])


def duration_in(folder):
    return json.loads((folder / "summary.json").read_text())["regime"]["Duration"]


def test_a_numbered_series_gives_the_picture_the_mesh_a_summary_and_a_state(paths, tmp_path,
                                                                            new_session):
    out = tmp_path / "out"
    result = command(*sorted(paths), "--time-step", "0.5", "--out", out)
    assert result.returncode == 0 and "warning" not in result.stderr, result.stderr
    assert result.stdout.startswith("The whole of u: Periodic, period 1")
    assert sorted(file.name for file in out.iterdir()) == [
        "analysis.pvsm", "field.png", "field.vti", "methods.md", "modes.csv", "summary.json"]
    assert duration_in(out) == pytest.approx(5.65, rel=1e-3)
    assert ElementTree.parse(out / "field.vti").getroot().tag == "VTKFile"
    mesh = arrays(pv.OpenDataFile(str(out / "field.vti")))
    assert list(np.bincount(mesh["Behaviour"])) == [0, 8, 0, 0, 0, 120] and "Mode2" in mesh

    # A sixteenth of the mesh moves, and that fills much of the room within the axes.
    panel = pixels(out / "field.png")[200:600, 765:1200]
    periodic = np.round(255 * np.array(BEHAVIOURS["Periodic"]))
    assert tuple(periodic) in colours(panel, panel[..., 0].size // 5)

    np.testing.assert_equal(repeat(out / "summary.json").arrays()["Period"], mesh["Period"])
    pv.ResetSession()
    pv.LoadState(str(out / "analysis.pvsm"))
    np.testing.assert_equal(arrays(pv.FindSource("Ordinal field"))["Period"], mesh["Period"])


def panels_of(layout):
    return {note(view, PANEL)["name"]: view for view in pv.GetViewsInLayout(layout)}


def test_the_picture_of_chaos_has_its_exponent_and_its_map_and_no_flat_panel(new_session):
    state = arrays(pv.DynamicalSystemSource(System="Lorenz"))
    x, y, z = (state[name][:12_000:3, None] for name in "xyz")
    flow = x * np.sin(COLUMNS.ravel() + 1) + y * np.cos(ROWS.ravel()) + z * (1 + ROWS.ravel() / 8)
    field = analyze_field(in_time(state["Time"][:12_000:3], lambda k: image(flow[k], (16, 8, 1))))
    views = panels_of(field.show())
    assert set(views) == {"findings", "flow", "mode", "history", "power", "map"}
    np.testing.assert_equal(field.arrays()["LastStep"], flow[-1])
    assert views["flow"].AxesGrid.Visibility and views["flow"].AxesGrid.YTitle.strip() == "y"
    assert pv.FindSource("Probe").Text.strip() == "Probe at ({:g}, {:g})".format(*field.clearest())
    caption = pv.FindSource("Exponent")
    assert pv.GetDisplayProperties(caption, views["findings"]).Visibility
    assert "Lyapunov exponent is" in output(caption).GetValue(0, 0).ToString()

    views = panels_of(field.show(["entropy", "recurrence"]))
    field.whole().recurrence_measures()
    views["recurrence"].SMProxy.RemoveAnnotation("OrdinalGiven")
    views["recurrence"].ChartTitle = ""
    redraw()
    assert views["recurrence"].ChartTitle.startswith("Recurrence plot")


def test_a_netcdf_grid(tmp_path):
    with netcdf_file(tmp_path / "sea.nc", "w") as file:
        for name, size in zip(("time", "y", "x"), FLOW.shape):
            file.createDimension(name, size)
            file.createVariable(name, "d", (name,))[:] = 2 * np.arange(size)
        file.variables["time"].units = "days since 2000-01-01"
        file.createVariable("height", "f", ("time", "y", "x"))[:] = FLOW
    result = command(tmp_path / "sea.nc", "--no-picture", "--modes", "1", "--out", tmp_path)
    assert result.stdout.startswith("The whole of height: Periodic"), result.stderr
    assert duration_in(tmp_path) == pytest.approx(22.6, rel=1e-3)
    assert (tmp_path / "modes.csv").read_text().startswith("Time,Mode1\n")


def test_a_folder_is_its_collection_or_else_its_series(paths, tmp_path):
    assert analyze_field(tmp_path / "steps").regime()["Duration"] == pytest.approx([11.3], rel=1e-3)
    (tmp_path / "steps/all.pvd").write_text(
        '<VTKFile type="Collection"><Collection>'
        + "".join(f'<DataSet timestep="{3 * k}" file="step_{k}.vti"/>' for k in range(100))
        + "</Collection></VTKFile>")
    assert analyze_field(tmp_path / "steps").regime()["Duration"] == pytest.approx([33.9], rel=1e-3)
    with pytest.raises(AnalysisError, match="no times of its own"):
        analyze_field(tmp_path / "steps", time_step=2)
    with pytest.raises(AnalysisError, match="Give it alone"):
        analyze_field(str(tmp_path / "steps/*"))


def test_the_results_do_not_replace_a_step(paths, tmp_path):
    (tmp_path / "steps/step_0.vti").rename(tmp_path / "steps/field.vti")
    field = analyze_field(pv.OpenDataFile([str(tmp_path / "steps/field.vti"), *paths[1:20]]))
    with pytest.raises(AnalysisError, match="would replace"):
        field.save(tmp_path / "steps", picture=False)


@pytest.mark.parametrize("words, message", [([], "such as a series of files"),
                                            (["--plain"], "--plain has no effect"),
                                            (["--panels", "flow", "flaw"], "Choose among")])
def test_one_step_and_an_option_of_recordings_are_refused(paths, tmp_path, words, message):
    result = command(paths[0], *words, "--out", tmp_path / "out")
    assert result.returncode == 1 and message in result.stderr
