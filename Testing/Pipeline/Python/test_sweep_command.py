"""The files and the picture of a sweep."""

import csv
import json

import numpy as np
from paraview import simple as pv

from ordinal_sections import redraw, repeat
from ordinal_sections._drawing.bifurcation import DOWN
from ordinal_sections._drawing.palette import REGIMES
from support import arrays, colours, command, pixels, shared


def rows(path):
    with open(path, newline="") as file:
        return list(csv.DictReader(file))


def test_the_measured_diode_needs_no_options(tmp_path):
    done = command(*sorted(shared("data/diode_sweep").glob("*.CSV")), "--out", tmp_path)
    assert done.returncode == 0 and done.stdout.startswith("63 recordings"), done.stderr
    periods = {float(row["Parameter"]): int(row["Period"])
               for row in rows(tmp_path / "regimes.csv")}
    assert [periods[kilohertz] for kilohertz in (110, 150, 190, 220, 245, 300, 355, 480)] == [
        1, 2, 0, 3, 6, 0, 4, 0]
    picture = pixels(tmp_path / "diagram.png")[:, :1400]
    # The band and the exponents of the first slice have one colour, and lie above one another.
    is_first = (picture == np.round(255 * np.array(REGIMES["Period 1"]))).all(axis=2)[:, :700]
    band, dots = (np.flatnonzero(part.any(axis=0)) for part in (is_first[700:900], is_first[900:]))
    assert band.min() < dots.min() and abs(dots[dots <= band.max()].mean() - band.mean()) < 4


def test_a_folder_is_saved_repeated_and_opened_live(tmp_path, new_session):
    (tmp_path / "in").mkdir()
    phase = np.arange(1500) / 5
    for name, second in (("=a.txt", 0), ("b.txt", 0.3)):
        np.savetxt(tmp_path / "in" / name, np.sin(phase) + second * np.sin(phase / 2))
    out = tmp_path / "out"
    done = command(tmp_path / "in", "--parameters", "-1.5", "2", "--parameter-name", "$g$", "--out",
                   out, "--sections", "minima")
    assert "Period 1 at -1.5" in done.stdout, done.stderr
    assert [row["Name"] for row in rows(out / "regimes.csv")] == ["'=a.txt", "b.txt"]
    assert json.loads((out / "summary.json").read_text())["changes"] == [
        {"Parameter": 0.25, "Lower": -1.5, "Upper": 2, "From": "Period 1", "To": "Period 2"}]
    saved = [float(row["Value"]) for row in rows(out / "diagram.csv")]

    pv.LoadState(str(out / "analysis.pvsm"))
    live = pv.FindSource("Bifurcation diagram")
    assert list(arrays(live)["Value"]) == saved
    live.Sections = "Maxima"
    redraw()
    assert pv.FindView("Diagram").LeftAxisTitle == "Maxima of Column 1"
    assert pv.FindView("Diagram").LeftAxisRangeMaximum > 1

    again = repeat(out / "summary.json")
    assert list(again.diagram()["Value"]) == saved
    again.save(out, picture=False)
    assert not (out / "diagram.png").exists()


def test_the_runs_of_one_file_up_and_down_on_the_command(tmp_path):
    sizes = [1, 2, 3, 3, 2.8, 1]
    np.save(tmp_path / "x.npy", np.outer(np.sin(np.arange(600) / 3), sizes))
    done = command(tmp_path / "x.npy", "--sweep", "--parameters", *"123321", "--out", tmp_path)
    assert "1 to 3 on the way down" in done.stdout and "2  Column 5" in done.stdout, done.stderr
    picture = pixels(tmp_path / "diagram.png")
    # The exponent and the entropies have nothing to show, and give way.
    assert picture.shape[:2] == (1580, 1400)
    assert tuple(np.round(255 * np.array(DOWN))) in colours(picture[200:800, 300:], 20)


def test_windows_on_the_command(tmp_path):
    np.save(tmp_path / "x.npy", np.sin(np.arange(3000) / 5))
    done = command(tmp_path / "x.npy", "--window", "1000", "--step", "1000", "--no-picture",
                   "--out", tmp_path)
    assert done.stdout.startswith("3 windows: 3 periodic"), done.stderr
    refused = command(tmp_path / "x.npy", "--window", "1000", "--delay", "3")
    assert refused.returncode == 1 and "--delay has no effect" in refused.stderr
