"""Gives a filter that was added by hand a view and colours that suit it."""

from paraview import servermanager, simple

from . import _colors, _views
from ._canvas import GIVEN, PANEL, annotate, note
from ._colors import GREY, INK
from ._pipeline import Proxy, columns, information, length, nearest, run
from ._views import LEGEND_ROWS

NAME = "by hand"


def present(proxy: Proxy) -> None:
    if information(proxy, "Status") or length(proxy) == 0:
        return
    for view in simple.GetViews():
        if servermanager.GetRepresentation(proxy, view):
            simple.Hide(proxy, view)
    view = _views.scene()
    simple.CreateLayout(proxy.GetXMLLabel().removesuffix(" Filter")).AssignView(0, view)
    _views.flat(view, proxy, PointSize=4, SelectionPointSize=11)
    draw(view)
    annotate(view, PANEL, {"name": NAME})
    if _is_flat(proxy):
        view.InteractionMode = "2D"
    else:
        simple.SetProperties(view, CameraPosition=_views.TOWARD, CameraFocalPoint=[0, 0, 0],
                             CameraViewUp=[0, 0, 1])
    view.ResetCamera()
    simple.SetActiveView(view)
    simple.SetActiveSource(proxy)


def draw(view: Proxy) -> None:
    """The colours, legend and axes of the filter that present() has put in this view."""
    for display in list(view.Representations):
        if display.GetXMLName() == "GeometryRepresentation" and note(display, GIVEN):
            proxy = run(display.Input)
            if proxy.GetXMLName() == "OrdinalNetworkFilter":
                _views.count_legend(view, display, proxy)
            else:
                _color_by_pattern(view, display, proxy)
                _views.show_axes(view, _is_flat(proxy), **_axis_titles(proxy))


def _is_flat(proxy: Proxy) -> bool:
    return bool((information(proxy, "ChosenDimension") or 0) < 3)


def _axis_titles(proxy: Proxy) -> dict[str, str]:
    if proxy.GetXMLName() == "FirstReturnMapFilter":
        return {"XTitle": "Value", "YTitle": "Next value    "}
    return _views.embedding_titles(proxy)


def _color_by_pattern(view: Proxy, display: Proxy, proxy: Proxy) -> None:
    partition = nearest("OrdinalPartitionFilter", proxy)
    if partition is None:
        _views.paint(display, INK)
        return
    # Colours go by rank, so that a pattern has the one that it has in the overview.
    ranked = columns(nearest("PartitionEntropyFilter", proxy)
                     or servermanager.filters.PartitionEntropyFilter(Input=partition), 1)
    ranks = {id: rank for rank, id in enumerate(dict.fromkeys(ranked["PartitionId"]))}
    shown = columns(proxy, 1) if proxy.GetXMLName() == "FirstReturnMapFilter" else ranked
    patterns = dict(zip(shown["PartitionId"], shown["Pattern"]))
    entries = [(id, patterns[id], _colors.of_rank(ranks[id]) if id in ranks else INK)
               for id in sorted(patterns, key=lambda id: ranks.get(id, 0))[:LEGEND_ROWS]]
    colors = _views.color_map(display, "POINTS", "PartitionId", NanColor=GREY,
                              **_views.categories(entries))
    _views.pattern_legend(view, colors, f"Order {partition.Order}", len(entries), len(patterns))
