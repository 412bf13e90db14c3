"""Leads from the points selected on a return map to their samples in other views."""

from typing import Optional

import numpy as np
from paraview import print_warning, servermanager, simple

from .._proxies import Proxy, columns, field, has_blocks, nearest
from .canvas import showing
from .redraw import redraw

MOST_SELECTED = 10_000
SERIES = ("OrdinalPartitionFilter", "PartitionEntropyFilter", "DelayEmbeddingFilter")

_followers: set[int] = set()


def follow_selection() -> None:
    """Selects, on the attractor and the signal, the samples that are selected on a return map."""
    sources = list(simple.GetSources().values())
    maps = [one for one in sources if nearest("FirstReturnMapFilter", one)]
    for follower in sources:
        selection = follower.SMProxy.GetSelectionInput(0)
        if selection and selection.GetGlobalID() in _followers:
            follower.SMProxy.CleanSelectionInputs(0)
    _followers.clear()
    for chosen in maps:
        if samples := _samples_selected_on(chosen):
            partition = nearest("OrdinalPartitionFilter", chosen)
            for other in sources:
                if (other not in maps and nearest("OrdinalPartitionFilter", other) == partition
                        and showing(other) and (selection := _selection_of(other, samples))):
                    _select(other, selection)


def _samples_selected_on(proxy: Proxy) -> list[int]:
    # Blocks each count their samples from 0.
    if not proxy.SMProxy.GetSelectionInput(0) or has_blocks(proxy):
        return []
    selected = servermanager._getPyProxy(proxy.SMProxy.GetSelectionOutput(0))
    samples = np.unique(columns(selected, 0).get("SampleIndex", []))
    samples = samples[np.isfinite(samples)]
    if len(samples) > MOST_SELECTED:
        print_warning(f"Only the first {MOST_SELECTED:,} selected returns are marked in the other "
                      "views. Select fewer.")
    return [int(sample) for sample in samples[:MOST_SELECTED]]


def _rows_of(plot: Proxy, samples: list[int]) -> list[int]:
    return [int(row) for row in
            np.flatnonzero(np.isin(columns(plot, 0).get("SampleIndex", []), samples))]


def _reveal(plot: Proxy, samples: list[int]) -> list[int]:
    """Their rows. The overview's plot moves to the first of the samples, if it shows none."""
    rows = _rows_of(plot, samples)
    if rows or not plot.MarkEntrances:
        return rows
    plot.FirstSample = max(samples[0] - plot.Samples // 8, 0)
    redraw()
    return _rows_of(plot, samples)


def _by_position(ids: list[int], proxy: Proxy) -> Proxy:
    is_table = proxy.GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable")
    return servermanager.sources.IDSelectionSource(
        IDs=[part for id in ids for part in (-1, id)], FieldType="ROW" if is_table else "POINT")


def _selection_of(proxy: Proxy, samples: list[int]) -> Optional[Proxy]:
    if proxy.GetXMLName() == "OrdinalPlotFilter" and not proxy.XArray:
        return _by_position(_reveal(proxy, samples), proxy)
    is_indexed = proxy.PointData.GetArray("SampleIndex") is not None
    if not is_indexed and proxy.GetXMLName() not in SERIES:
        return None
    if (step := int(field(proxy, "EmbeddingStep"))) > 1:
        print_warning(f"The attractor draws 1 sample in {step}, and only those can be marked. Set "
                      "its Maximum Points to 0 to mark all that are selected.")
    if is_indexed:
        return servermanager.sources.ValueSelectionSource(
            ArrayName="SampleIndex", FieldType="POINT",
            Values=[part for sample in samples for part in (-1, sample)])
    if servermanager.ActiveConnection.GetNumberOfDataPartitions() > 1:
        print_warning("Under MPI, samples are marked only where they have a SampleIndex. Give the "
                      "attractor a Maximum Points above 0.")
        return None
    return _by_position(samples, proxy)


def _select(proxy: Proxy, selection: Proxy) -> None:
    # The GUI crashes on a selection that is not wrapped like this.
    wrapped = servermanager.filters.AppendSelections(Input=selection, Expression="s0",
                                                     SelectionNames=["s0"])
    proxy.SMProxy.SetSelectionInput(0, wrapped.SMProxy, 0)
    _followers.add(wrapped.GetGlobalID())
