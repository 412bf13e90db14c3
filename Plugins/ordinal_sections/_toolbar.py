"""What the toolbar does. It can be scripted too."""

import os
from typing import Optional

from paraview import print_error, print_warning, servermanager, simple

from ._drawing.by_hand import present
from ._drawing.overview import leave_room_for_title_bar
from ._entry import analyze
from ._proxies import AnalysisError, Proxy, scratch
from ._result import Analysis

CSV_SETTINGS = ("HaveHeaders", "FieldDelimiterCharacters", "AddTabFieldDelimiter",
                "MergeConsecutiveDelimiters")


def analyze_active() -> Analysis:
    """Analyses the active source and shows the overview. The signal is the array by which the
    source is coloured, if it is. A file that ParaView's CSV reader has opened is read again."""
    source = simple.GetActiveSource()
    if source is None:
        raise AnalysisError("No source is selected. Open a file, or click one in the pipeline.")
    with scratch(keep_on_success=True):
        result = _analysis_of(source)
        layout = result.show()
    leave_room_for_title_bar(layout)
    simple.SetActiveView(simple.GetViewsInLayout(layout)[0])
    simple.SetActiveSource(result.partition)
    return result


def _analysis_of(source: Proxy) -> Analysis:
    files = list(source.GetProperty("FileName")) if source.GetXMLName() == "CSVReader" else []
    if len(files) != 1:
        return analyze(source, column=_coloured_by(source))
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


def analyze_and_report() -> None:
    try:
        analyze_active()
    except AnalysisError as fault:
        print_error(f"Analyze Time Series: {fault}")


def present_active() -> None:
    """Shows the active return map, attractor or network in a view of its own, or colours the
    active partitions by pattern where they are shown."""
    present(simple.GetActiveSource())


def _coloured_by(source: Proxy) -> Optional[str]:
    view = simple.GetActiveView()
    display = view and servermanager.GetRepresentation(source, view)
    if display and display.SMProxy.GetProperty("ColorArrayName"):
        association, name = display.ColorArrayName
        if association == "POINTS" and name not in ("", "Time", "PartitionId"):
            return str(name)
    return None
