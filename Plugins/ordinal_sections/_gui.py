"""What the toolbar does. It can be scripted too."""

from typing import Any, Optional

import numpy as np
from paraview import print_error, servermanager, simple

from ._analysis import Analysis
from ._analyze import analyze
from ._by_hand import present
from ._overview import leave_room_for_title_bar
from ._pipeline import AnalysisError, Proxy, ancestors, columns, scratch

MOST_SELECTED = 10_000

_followers: list[Proxy] = []


def analyze_active() -> Analysis:
    """Analyses the active source and shows the overview. The signal is the array by which the
    source is coloured, if it is."""
    source = simple.GetActiveSource()
    if source is None:
        raise AnalysisError("No source is selected. Open a file, or click one in the pipeline.")
    with scratch(keep_on_success=True):
        result = analyze(source, column=_coloured_by(source))
        layout = result.show()
    leave_room_for_title_bar(layout)
    simple.SetActiveView(simple.GetViewsInLayout(layout)[0])
    simple.SetActiveSource(result.partition)
    return result


def analyze_and_report() -> None:
    try:
        analyze_active()
    except AnalysisError as fault:
        print_error(f"Analyze Time Series: {fault}")


def present_active() -> None:
    """Shows the active return map, attractor or network in a view of its own."""
    present(simple.GetActiveSource())


def _coloured_by(source: Proxy) -> Optional[str]:
    view = simple.GetActiveView()
    display = view and servermanager.GetRepresentation(source, view)
    if display and display.SMProxy.GetProperty("ColorArrayName"):
        association, name = display.ColorArrayName
        if association == "POINTS" and name not in ("", "Time", "PartitionId"):
            return str(name)
    return None


def _nearest(kind: str, proxy: Proxy) -> Any:
    """The id of the nearest such filter upstream, or None."""
    return next((one.GetGlobalID() for one in ancestors(proxy) if one.GetXMLName() == kind), None)


def _is_shown(proxy: Proxy) -> bool:
    displays = (servermanager.GetRepresentation(proxy, view) for view in simple.GetViews())
    return any(display and display.Visibility for display in displays)


def _forget_selection() -> None:
    while _followers:
        _followers.pop().SMProxy.CleanSelectionInputs(0)


def follow_selection() -> None:
    """Selects, on the attractor and the signal, the samples that are selected on a return map."""
    _forget_selection()
    sources = list(simple.GetSources().values())
    for chosen in sources:
        if (chosen.SMProxy.GetSelectionInput(0) and _nearest("FirstReturnMapFilter", chosen)
                and not _nearest("PeriodicOrbitFilter", chosen)):
            selected = servermanager._getPyProxy(chosen.SMProxy.GetSelectionOutput(0))
            samples = [int(k) for k in columns(selected, 0).get("SampleIndex", [])[:MOST_SELECTED]]
            partition = _nearest("OrdinalPartitionFilter", chosen)
            for other in sources if samples else ():
                if (_nearest("OrdinalPartitionFilter", other) == partition and _is_shown(other)
                        and not _nearest("FirstReturnMapFilter", other)):
                    _select(other, samples)


def _select(proxy: Proxy, samples: list[int]) -> None:
    data = proxy.GetDataInformation().DataInformation
    is_table = data.DataSetTypeIsA("vtkTable")
    arrays = data.GetRowDataInformation() if is_table else data.GetPointDataInformation()
    kinds = {one.GetXMLName() for one in ancestors(proxy)}
    if "OrdinalNetworkFilter" in kinds or (
            proxy.GetXMLName() == "OrdinalPlotFilter" and proxy.XArray):
        return
    if proxy.GetXMLName() == "OrdinalPlotFilter":  # A chart shows only a selection of rows.
        rows = np.flatnonzero(np.isin(columns(proxy, 0)["SampleIndex"], samples)).tolist()
        selection = servermanager.sources.IDSelectionSource(
            IDs=[part for row in rows for part in (-1, row)])
    elif arrays.GetArrayInformation("SampleIndex"):
        selection = servermanager.sources.ThresholdSelectionSource(
            ArrayName="SampleIndex", Thresholds=[k + side for k in samples for side in (-0.5, 0.5)])
    elif proxy.GetXMLName() in ("OrdinalPartitionFilter", "PartitionEntropyFilter",
                                "DelayEmbeddingFilter"):
        selection = servermanager.sources.IDSelectionSource(
            IDs=[part for k in samples for part in (0, k)])
    else:
        return
    selection.FieldType = "ROW" if is_table else "POINT"
    # The GUI crashes on a selection that is not wrapped like this.
    wrapped = servermanager.filters.AppendSelections(Input=selection, Expression="s0",
                                                     SelectionNames=["s0"])
    proxy.SMProxy.SetSelectionInput(0, wrapped.SMProxy, 0)
    _followers.append(proxy)
