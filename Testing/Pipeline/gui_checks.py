"""Checks that test_gui.py runs in the GUI's Python shell. Each notes that it passed."""

import os
import traceback
from pathlib import Path

from paraview import servermanager
from paraview import simple as pv

FOLDER = Path(os.environ["ORDINAL_GUI_FOLDER"])


def noted(check):
    def run():
        with open(FOLDER / "passed", "a") as file:
            try:
                check()
                print(check.__name__, file=file)
            except Exception:
                traceback.print_exc(file=file)
    return run


def of_kind(kind):
    return [proxy for proxy in pv.GetSources().values() if proxy.GetXMLName() == kind]


@noted
def the_map_is_in_a_coloured_view():
    view = pv.GetActiveView()
    display = servermanager.GetRepresentation(of_kind("FirstReturnMapFilter")[0], view)
    assert view.GetXMLName() == "RenderView" and view.InteractionMode == "2D" and display.Visibility
    assert "4,3,2,1" in list(display.LookupTable.Annotations)


@noted
def the_map_is_of_one_section():
    assert servermanager.Fetch(of_kind("FirstReturnMapFilter")[0], idx=1).GetNumberOfRows() == 1


@noted
def the_overview_is_there():
    layout = pv.GetLayoutByName("Ordinal Sections")
    assert len(pv.GetViewsInLayout(layout)) == 7 and len(of_kind("LyapunovExponentFilter")) == 1
    chart = servermanager.GetRepresentation(pv.FindSource("All return maps plot"),
                                            pv.FindView("Maps"))
    assert "4,3,2,1" in list(chart.SeriesVisibility)
    pv.SaveScreenshot(str(FOLDER / "overview.png"), layout)


@noted
def only_the_file_is_there():
    assert [name for name, _ in pv.GetSources()] == ["lorenz z.npy"], list(pv.GetSources())
    assert pv.GetLayoutByName("Ordinal Sections") is None
