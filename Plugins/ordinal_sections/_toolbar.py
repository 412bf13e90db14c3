"""What the toolbar does. It can be scripted too."""

import inspect
import os
from collections.abc import Callable
from dataclasses import fields
from typing import Any, Optional, Union

import numpy as np
from paraview import print_error, print_warning, servermanager, simple
from vtkmodules.vtkCommonCore import vtkCommand

from ._drawing.by_hand import present
from ._drawing.canvas import HELPER, ROLE, annotate, note
from ._drawing.layouts import leave_room_for_title_bar
from ._drawing.redraw import redraw
from ._entry import analyze, analyze_field, analyze_modes, sweep
from ._lifetime import scratch
from ._pipeline.fields import is_mesh_in_time, selected_place
from ._pipeline.settings import Options
from ._pipeline.tuning import tune
from ._proxies import AnalysisError, Proxy, columns, information, nearest
from ._result import Analysis, Field, Sweep

Result = Union[Analysis, Field, Sweep]
CSV_SETTINGS = ("HaveHeaders", "FieldDelimiterCharacters", "AddTabFieldDelimiter",
                "MergeConsecutiveDelimiters")


def analyze_active() -> Result:
    """Analyses the active source and shows the overview. The signal is the array by which the
    source is coloured, if it is. A file that ParaView's CSV reader has opened is read again.
    A SweepReader gives its bifurcation diagram, and a slice selected there its own overview.
    A mesh with time steps gives its field, and the field the overview of its modes. A selected
    point or cell, or the field's clearest place, gives the overview of that place.
    A LyapunovSpectrumFilter gives the overview of its channels, and a row that is selected in a
    survey the overview of that channel."""
    return _shown(_result_of)


def sweep_active() -> Result:
    """Shows the bifurcation diagram of the active source, such as a file that holds a sweep."""
    return _shown(sweep)


def _announce(verdict: str) -> None:
    """The toolbar listens for this, and shows the verdict while the views are being made."""
    servermanager.vtkSMProxyManager.GetProxyManager().InvokeEvent(
        vtkCommand.UserEvent, verdict.encode() + b"\0")


def _shown(result_of: Callable[[Proxy], Result]) -> Result:
    source = simple.GetActiveSource()
    if source is None:
        raise AnalysisError("No source is selected. Open a file, or click one in the pipeline.")
    with scratch(keep_on_success=True):
        result = result_of(source)
        _announce(next(iter(result.findings()), ""))
        layout = result.show()
    leave_room_for_title_bar(layout)
    simple.SetActiveView(simple.GetViewsInLayout(layout)[0])
    simple.SetActiveSource(result.partition if isinstance(result, Analysis)
                           else list(result.proxies().values())[-1])
    return result


def _result_of(source: Proxy) -> Result:
    kind = source.GetXMLName()
    if kind == "BifurcationDiagramFilter":
        result = Sweep(source.Input, servermanager._getPyProxy(source.SMProxy))
        row = _most_selected(source, "Slice")
        return result if row is None else result.analysis(row)
    if kind == "SurveyFilter":
        row = _most_selected(source, "Row")
        name = None if row is None else str(columns(source, 1)["Name"][row])
        return analyze(source.Input, column=name, time=source.TimeArray or None)
    if kind == "LyapunovSpectrumFilter":
        names = "all" if source.AllChannels else list(source.Channels) or None
        return analyze(source.Input, column=information(source, "ChosenSignal"), columns=names,
                       component=source.Component, time=source.TimeArray or None)
    if kind == "FlowModesFilter":
        return analyze_modes(servermanager._getPyProxy(source.SMProxy))
    if kind == "SweepReader":
        return sweep(source)
    files = list(source.GetProperty("FileName")) if kind == "CSVReader" else []
    if len(files) == 1:
        return _read_again(source, files)
    if files:
        print_warning("Only the file of the current time step is analysed. For a bifurcation "
                      "diagram, press the button with nothing selected, and choose the files.")
    made = nearest("OrdinalFieldFilter", source)
    place = selected_place(source) if made or is_mesh_in_time(source) else None
    if made:
        field = Field(made.Input, made)
        is_marker = kind == "OrdinalFieldFilter" and source.Port == 1
        return field.analysis(place and place[0]) if place or is_marker else field.whole()
    if is_mesh_in_time(source):
        signal = _signal_shown(source, bool(place and place[1]))
        if kind == "NetCDFReader" and not place:
            print_warning("The grid was read again with the NetCdf Grid Reader, which follows the "
                          "conventions for fill values, origins of time and latitude.")
            source = list(source.GetProperty("FileName"))
        return analyze(source, at=place[0], **signal) if place else analyze_field(source, **signal)
    shown = _signal_shown(source, False)
    return analyze(source, column=None if shown["cells"] else shown.get("column"))


def _most_selected(diagram: Proxy, column: str) -> Optional[int]:
    """The number in a column that the most of what is selected has, in a chart or a spreadsheet."""
    for index in range(diagram.SMProxy.GetNumberOfOutputPorts()):
        if diagram.SMProxy.GetSelectionInput(index):
            selected = servermanager._getPyProxy(diagram.SMProxy.GetSelectionOutput(index))
            rows = np.asarray(columns(selected, 0).get(column, []))
            if len(rows := rows[np.isfinite(rows)]):
                return int(np.bincount(rows.astype(int)).argmax())
    return None


def _read_again(source: Proxy, files: list[str]) -> Analysis:
    # Settings that a user has made come first, and ParaView's guess last.
    is_set = any(not source.SMProxy.GetProperty(name).IsValueDefault() for name in CSV_SETTINGS)
    first, second = (source, files[0]) if is_set else (files[0], source)
    try:
        result = analyze(first)
    except AnalysisError as fault:
        try:
            result = analyze(second)
        except AnalysisError:
            raise fault from None
    if result.series != source:
        simple.RenameSource(f"{os.path.basename(files[0])} (read again)", result.series)
        print_warning("The file was read again with the Time Series Reader, which finds its layout "
                      "and its time, as ParaView's CSV reader does not.")
    return result


def analyze_and_report(action: Callable[[], object] = analyze_active) -> None:
    try:
        action()
    except AnalysisError as fault:
        print_error(f"Analyze Time Series: {fault}")


def sweep_and_report() -> None:
    analyze_and_report(sweep_active)


def present_active() -> None:
    """Shows the figure of the active filter. Those of the method's four steps share one layout, and
    partitions are also coloured by pattern where they are shown."""
    present(simple.GetActiveSource())


def tune_active() -> None:
    """Sets the chain of filters that the active one belongs to, to what analyze would choose."""
    active = simple.GetActiveSource()
    partition = active and nearest("OrdinalPartitionFilter", active)
    if not partition:
        raise AnalysisError("The chain has no OrdinalPartitionFilter. Apply one first.")
    usual = {one.name: inspect.signature(analyze).parameters[one.name].default
             for one in fields(Options)}
    later = [one for one in simple.GetSources().values() if one != partition
             and not note(one, HELPER) and nearest("OrdinalPartitionFilter", one) == partition]
    with scratch(keep_on_success=True):
        for role, proxy in tune(partition, later, Options(**usual)).items():
            annotate(proxy, ROLE, role)
    simple.SetActiveSource(active)
    redraw()


def tune_and_report() -> None:
    analyze_and_report(tune_active)


def _signal_shown(source: Proxy, cells: bool) -> dict[str, Any]:
    """The array and the component by which a source is coloured, as options for analyze."""
    view = simple.GetActiveView()
    display = view and servermanager.GetRepresentation(source, view)
    if display and display.SMProxy.GetProperty("ColorArrayName"):
        association, name = display.ColorArrayName
        if (association in ("POINTS", "CELLS") and name not in ("", "Time", "PartitionId")
                and not name.startswith("vtk")):
            colors = display.LookupTable
            is_one = colors and colors.VectorMode == "Component"
            return dict(column=str(name), cells=association == "CELLS",
                        component=colors.VectorComponent if is_one else 0)
    return dict(cells=cells)
