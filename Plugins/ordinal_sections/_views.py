"""Plain white views, and the means to draw in them."""

from typing import Any, NamedTuple

from paraview import simple

from ._colors import GREY, INK, Color
from ._pipeline import Proxy, create

TITLE, TEXT, SMALL = 20, 17, 15  # Font sizes.
# A smooth signal's delay vectors lie near the plane that a camera in this direction faces.
TOWARD = [1.1, -2.4, 0.9]


def literal(text: str) -> str:
    """VTK would set text between dollar signs as mathematics, and split it into cells at bars."""
    return text.replace("$", "\uff04").replace("|", "\u00a6")


def scene() -> Proxy:
    view = simple.CreateView("RenderView")
    simple.SetProperties(view, UseColorPaletteForBackground=0, Background=[1, 1, 1],
                         OrientationAxesVisibility=0, CameraParallelProjection=1)
    return view


def write(view: Proxy, source: Proxy, size: int = TITLE, place: str = "Upper Center") -> None:
    label = simple.Show(source, view, "TextSourceRepresentation")
    simple.SetProperties(label, Color=INK, FontSize=size, WindowLocation=place)


def caption_of(source: Proxy) -> Proxy:
    """What a filter says of its result, as a text that follows changes."""
    return create("AnnotateGlobalData", "Caption", Input=source, SelectArrays="OrdinalCaption",
                  Prefix="", Format="%s")


def flat(view: Proxy, source: Proxy, **properties: Any) -> Proxy:
    """Shows a source without shading."""
    display = simple.Show(source, view, "GeometryRepresentation")
    simple.SetProperties(display, Ambient=1, Diffuse=0, InterpolateScalarsBeforeMapping=0,
                         **properties)
    return display


def paint(display: Proxy, color: Color) -> None:
    display.ColorArrayName = ["POINTS", ""]
    simple.SetProperties(display, AmbientColor=color, DiffuseColor=color)


def color_map(display: Proxy, association: str, array: str, **properties: Any) -> Proxy:
    """Colours by an array, through a map of its own."""
    colors = simple.GetColorTransferFunction(array, display, separate=True)
    simple.SetProperties(colors, AutomaticRescaleRangeMode="Never", **properties)
    simple.SetProperties(display, LookupTable=colors, ColorArrayName=[association, array],
                         UseSeparateColorMap=1)
    return colors


def categories(entries: list[tuple[int, str, Color]]) -> dict[str, Any]:
    """The properties of a colour map with a label and a colour for each value."""
    # Without the first, the GUI would look for the categories itself, and ask about it.
    return {"AnnotationsInitialized": 1,
            "Annotations": [str(part) for entry in entries for part in entry[:2]],
            "IndexedColors": [part for entry in entries for part in entry[2]],
            "InterpretValuesAsCategories": 1}


def legend(view: Proxy, colors: Proxy, title: str, **properties: Any) -> None:
    simple.SetProperties(
        simple.GetScalarBar(colors, view), Title=title, ComponentTitle="", HorizontalTitle=1,
        TitleColor=INK, LabelColor=INK, TitleFontSize=SMALL, LabelFontSize=SMALL - 1,
        WindowLocation="Any Location", Visibility=1, **properties)


def pattern_legend(view: Proxy, colors: Proxy, title: str, rows: int) -> None:
    legend(view, colors, title, Position=[0.045, 0.86 - 0.04 * rows], ScalarBarLength=0.04 * rows,
           TextPosition="Ticks left/bottom, annotations right/top")


def count_colors(display: Proxy, network: Proxy) -> Proxy:
    """Light to dark green for the edges of a network, and ink for the rest."""
    low, high = network.CellData["Count"].GetRange()
    low, high = (low, max(high, 2 * low)) if low <= high else (1, 2)
    return color_map(display, "CELLS", "Count",
                     RGBPoints=[low, 0.62, 0.8, 0.72, high, 0, 0.25, 0.2],
                     UseLogScale=1, ColorSpace="Lab", NanColor=INK)


def show_axes(view: Proxy) -> Proxy:
    axes = view.AxesGrid
    simple.SetProperties(axes, Visibility=1, GridColor=GREY)
    for axis in "XYZ":
        for part, size in (("Title", TEXT), ("Label", SMALL - 1)):
            setattr(axes, f"{axis}{part}Color", INK)
            setattr(axes, f"{axis}{part}FontSize", size)
    return axes


class Pen(NamedTuple):
    """How a column is drawn in a chart: as markers of some size, or without one as a line."""

    color: Color
    size: float = 0
    marker: int = 4  # 3 is a square, 4 a circle and 5 a diamond.
    label: str = ""


def chart(title: str, across: str, upward: str, with_legend: bool = False) -> Proxy:
    view = simple.CreateView("XYChartView")
    # With multisampling, Mesa draws stray dashes around a chart's labels.
    view.GetRenderWindow().SetMultiSamples(0)
    simple.SetProperties(view, ChartTitle=title, ChartTitleFontSize=TITLE, ChartTitleColor=INK,
                         ShowLegend=int(with_legend), LegendFontSize=SMALL)
    for axis, name in (("BottomAxis", across), ("LeftAxis", upward)):
        # A chart also replaces ${TIME} in a title, which literal() prevents.
        settings = {"Title": literal(name), "TitleFontSize": TEXT, "TitleBold": 0,
                    "LabelFontSize": SMALL, "GridColor": [0.93] * 3}
        simple.SetProperties(view, **{axis + key: value for key, value in settings.items()})
    return view


def set_range(view: Proxy, axis: str, low: float, high: float) -> None:
    simple.SetProperties(view, **{f"{axis}UseCustomRange": 1, f"{axis}RangeMinimum": low,
                                  f"{axis}RangeMaximum": high})


def plot(view: Proxy, table: Proxy, pens: dict[str, Pen]) -> None:
    """Draws columns of an OrdinalPlotFilter, also those that it has only after a later change."""
    # The GUI's panel for the active view would later write its old values over these.
    simple.SetActiveView(None)
    display = simple.Show(table, view, "XYChartRepresentation")
    simple.SetProperties(display, UseIndexForXAxis=0, XArrayName="X")
    display.SeriesVisibility = list(pens)

    def each(setting: Any) -> list[str]:
        return [str(part) for name, pen in pens.items() for part in (name, *setting(pen))]

    display.SeriesColor = each(lambda pen: pen.color)
    display.SeriesLabel = each(lambda pen: [pen.label])
    display.SeriesLineStyle = each(lambda pen: [0 if pen.size else 1])
    display.SeriesLineThickness = each(lambda pen: [1.5])
    display.SeriesMarkerStyle = each(lambda pen: [pen.marker if pen.size else 0])
    display.SeriesMarkerSize = each(lambda pen: [pen.size])


def enlarge(view: Proxy, scale: int) -> None:
    """Scales what ParaView leaves at its size in pixels when it saves a larger picture."""
    for display in view.Representations:
        for name in ("PointSize", "LineWidth"):
            if display.SMProxy.GetProperty(name):
                setattr(display, name, scale * getattr(display, name))
        for name in ("SeriesMarkerSize", "SeriesLineThickness"):
            if display.SMProxy.GetProperty(name):
                pairs = list(getattr(display, name))
                pairs[1::2] = [str(scale * float(size)) for size in pairs[1::2]]
                setattr(display, name, pairs)
    for axis in "XYZ" if view.SMProxy.GetProperty("AxesGrid") else "":
        for name in (f"{axis}TitleFontSize", f"{axis}LabelFontSize"):
            setattr(view.AxesGrid, name, scale * getattr(view.AxesGrid, name))
