"""Checks that test_gui.py runs in the GUI's Python shell. Each notes that it passed."""

import os
from pathlib import Path

from paraview import servermanager
from paraview import simple as pv

FOLDER = Path(os.environ["ORDINAL_GUI_FOLDER"])


def noted(check):
    def run():
        check()
        with open(FOLDER / "passed", "a") as file:
            print(check.__name__, file=file)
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
    pv.SaveScreenshot(str(FOLDER / "overview.png"), layout)


@noted
def only_the_file_is_there():
    assert [proxy.GetXMLName() for proxy in pv.GetSources().values()] == ["TimeSeriesReader"]
    assert pv.GetLayoutByName("Ordinal Sections") is None


def selected_samples(name):
    chosen = servermanager._getPyProxy(pv.FindSource(name).SMProxy.GetSelectionOutput(0))
    data = servermanager.Fetch(chosen)
    arrays = data.GetRowData() if data.IsA("vtkTable") else data.GetPointData()
    array = arrays.GetArray("SampleIndex")
    return {int(array.GetValue(k)) for k in range(array.GetNumberOfValues())}


@noted
def the_selection_has_spread():
    samples = selected_samples("Return map plot")
    assert len(samples) > 10 and selected_samples("Attractor plot") == samples
    assert selected_samples("Signal plot") and selected_samples("Signal plot") <= samples
