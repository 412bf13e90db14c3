"""Gives a filter that was added by hand a view and colours that suit it."""

from paraview import servermanager, simple

from . import _colors, _views
from ._colors import GREY, INK
from ._panels import LEGEND_ROWS
from ._pipeline import Proxy, ancestors, columns, information, length


def present(proxy: Proxy) -> None:
    if information(proxy, "Status") or length(proxy) == 0:
        return
    for view in simple.GetViews():
        if servermanager.GetRepresentation(proxy, view):
            simple.Hide(proxy, view)
    kind = proxy.GetXMLName()
    view = _views.scene()
    simple.CreateLayout(proxy.GetXMLLabel().removesuffix(" Filter")).AssignView(0, view)
    display = _views.flat(view, proxy, PointSize=4)
    if kind == "OrdinalNetworkFilter":
        colors = _views.count_colors(display, proxy)
        _views.legend(view, colors, "Steps", Position=[0.9, 0.06], ScalarBarLength=0.25)
    else:
        _color_by_pattern(proxy, display, view)
        _views.show_axes(view)
    if kind == "FirstReturnMapFilter":
        simple.SetProperties(view.AxesGrid, XTitle="Value", YTitle="Next value    ", AxesToLabel=3)
    if kind == "DelayEmbeddingFilter" and information(proxy, "ChosenDimension") > 2:
        simple.SetProperties(view, CameraPosition=_views.TOWARD, CameraFocalPoint=[0, 0, 0],
                             CameraViewUp=[0, 0, 1])
    else:
        view.InteractionMode = "2D"
    view.ResetCamera()
    simple.SetActiveView(view)
    simple.SetActiveSource(proxy)


def _color_by_pattern(proxy: Proxy, display: Proxy, view: Proxy) -> None:
    upstream = [one for one in ancestors(proxy)
                if one.GetXMLName() in ("PartitionEntropyFilter", "FirstReturnMapFilter")]
    if not upstream or getattr(proxy, "Sections", "") in ("Maxima", "Minima"):
        if not proxy.PointData.GetArray("PartitionId") or upstream:
            _views.paint(display, INK)
        return
    # The ranked table, where there is one, gives a pattern the colour it has in the overview.
    table = columns(upstream[-1], 1)
    entries = [(id, pattern, _colors.of_rank(index)) for index, (id, pattern) in
               enumerate(zip(table["PartitionId"], table["Pattern"][:LEGEND_ROWS]))]
    colors = _views.color_map(display, "POINTS", "PartitionId", NanColor=GREY,
                              **_views.categories(entries))
    _views.pattern_legend(view, colors, "Pattern", len(entries))
