"""Plain white views, and the means to draw in them."""

from typing import Any, NamedTuple, Optional

from paraview import simple

from ._canvas import GIVEN, display_of, helper, note, put
from ._colors import GREY, INK, Color
from ._pipeline import Proxy, information

TITLE, TEXT, SMALL = 20, 17, 15  # Font sizes.
LEGEND_ROWS = 18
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
    put(display_of(source, view, "TextSourceRepresentation"), Color=INK, FontSize=size,
        WindowLocation=place)


def caption_of(view: Proxy, source: Proxy, name: str) -> Proxy:
    """What a filter says of its result, as a text that follows changes."""
    return helper(view, "AnnotateGlobalData", name, Input=source, SelectArrays="OrdinalCaption",
                  Prefix="", Format="%s")


def flat(view: Proxy, source: Proxy, **properties: Any) -> Proxy:
    """Shows a source without shading."""
    display = display_of(source, view, "GeometryRepresentation")
    put(display, Ambient=1, Diffuse=0, InterpolateScalarsBeforeMapping=0, **properties)
    return display


def paint(display: Proxy, color: Color) -> None:
    put(display, ColorArrayName=["POINTS", ""], AmbientColor=color, DiffuseColor=color)


def color_map(display: Proxy, association: str, array: str, **properties: Any) -> Optional[Proxy]:
    """Colours by an array, through a map of its own. None once a user has chosen another map."""
    if "LookupTable" not in note(display, GIVEN):
        colors = simple.GetColorTransferFunction(array, display, separate=True)
        put(display, LookupTable=colors, ColorArrayName=[association, array], UseSeparateColorMap=1)
    elif not (colors := display.LookupTable) or not note(colors, GIVEN):
        return None
    put(colors, AutomaticRescaleRangeMode="Never", **properties)
    return colors


def categories(entries: list[tuple[int, str, Color]]) -> dict[str, Any]:
    """The properties of a colour map with a label and a colour for each value."""
    # Without the first, the GUI would look for the categories itself, and ask about it.
    return {"AnnotationsInitialized": 1,
            "Annotations": [str(part) for entry in entries for part in entry[:2]],
            "IndexedColors": [part for entry in entries for part in entry[2]],
            "InterpretValuesAsCategories": 1}


def legend(view: Proxy, colors: Optional[Proxy], title: str, **properties: Any) -> None:
    put(colors and simple.GetScalarBar(colors, view), Title=title, ComponentTitle="",
        HorizontalTitle=1, TitleColor=INK, LabelColor=INK, TitleFontSize=SMALL,
        LabelFontSize=SMALL - 1, WindowLocation="Any Location", Visibility=1, **properties)


def pattern_legend(view: Proxy, colors: Optional[Proxy], title: str, rows: int, seen: int) -> None:
    legend(view, colors, title + ("\nby rank" if rows == seen else f"\n{rows} of {seen:,}"),
           Position=[0.045, 0.86 - 0.04 * rows], ScalarBarLength=0.04 * rows,
           TextPosition="Ticks left/bottom, annotations right/top")


def count_legend(view: Proxy, display: Proxy, network: Proxy) -> None:
    """Light to dark green for the edges of a network, and ink for the rest."""
    low, high = network.CellData["Count"].GetRange()
    low, high = (low, max(high, 2 * low)) if low <= high else (1, 2)
    colors = color_map(display, "CELLS", "Count",
                       RGBPoints=[low, 0.62, 0.8, 0.72, high, 0, 0.25, 0.2],
                       UseLogScale=1, ColorSpace="Lab", NanColor=INK)
    legend(view, colors, "Steps", Position=[0.85, 0.04], ScalarBarLength=0.25,
           AutomaticLabelFormat=0, LabelFormat="%.0f", RangeLabelFormat="%.0f", DrawTickLabels=0,
           DrawTickMarks=0)


def show_axes(view: Proxy, is_flat: bool, **properties: Any) -> None:
    # In space, a floor and a back wall. A left wall would put its numbers over the legend.
    properties.update(AxesToLabel=3 if is_flat else 10, FacesToRender=0b110110)
    for axis in "XYZ":
        for part, size in (("Title", TEXT), ("Label", SMALL - 1)):
            properties.update({f"{axis}{part}Color": INK, f"{axis}{part}FontSize": size})
    put(view.AxesGrid, Visibility=1, GridColor=GREY, **properties)


def embedding_titles(line: Proxy) -> dict[str, str]:
    """For the axes of a DelayEmbeddingFilter. The spaces keep a title clear of the numbers."""
    signal = information(line, "ChosenSignal")
    name = literal(signal if len(signal) <= 12 else signal[:10] + "...")
    if information(line, "ChosenDimension") == 1:
        titles = ["Time", name]
    elif line.Projection == "PrincipalComponents":
        titles = ["PC 1", "PC 2", "PC 3"]
    elif len(name) <= 2:
        titles = [f"{name}(t)", f"{name}(t+T)", f"{name}(t+2T)"]
    else:
        titles = [f"{name} at t", "t+T", "t+2T"]
    return {f"{axis}Title": f"  {title}  " for axis, title in zip("XYZ", titles)}


class Pen(NamedTuple):
    """How a column is drawn in a chart: as markers of some size, or without one as a line."""

    color: Color
    size: float = 0
    marker: int = 4  # 3 is a square, 4 a circle and 5 a diamond.
    label: str = ""


def chart() -> Proxy:
    view = simple.CreateView("XYChartView")
    # With multisampling, Mesa draws stray dashes around a chart's labels.
    view.GetRenderWindow().SetMultiSamples(0)
    simple.SetProperties(view, ChartTitleFontSize=TITLE, ChartTitleColor=INK, LegendFontSize=SMALL)
    style = {"TitleFontSize": TEXT, "TitleBold": 0, "LabelFontSize": SMALL, "GridColor": [0.93] * 3}
    simple.SetProperties(view, **{axis + key: value for key, value in style.items()
                                  for axis in ("BottomAxis", "LeftAxis")})
    return view


def label(view: Proxy, title: str, across: str, upward: str, **properties: Any) -> None:
    # A chart also replaces ${TIME} in a title, which literal() prevents.
    put(view, ChartTitle=title, BottomAxisTitle=literal(across), LeftAxisTitle=literal(upward),
        **properties)


def plot(view: Proxy, table: Proxy, pens: dict[str, Pen]) -> None:
    """Draws columns of an OrdinalPlotFilter, also those that it has only after a later change."""
    # The GUI's panel pairs these lists by position, so all name the same columns in one order.
    listed = {**{name: Pen(GREY) for name in ("X", "Y", "SampleIndex") if name not in pens}, **pens}

    def each(setting: Any) -> list[str]:
        return [str(part) for name, pen in listed.items() for part in (name, *setting(pen))]

    put(display_of(table, view, "XYChartRepresentation"), UseIndexForXAxis=0, XArrayName="X",
        SeriesVisibility=list(pens),
        SeriesLabel=each(lambda pen: [pen.label]),
        SeriesColor=each(lambda pen: pen.color),
        SeriesOpacity=each(lambda pen: [1]),
        SeriesLineStyle=each(lambda pen: [0 if pen.size else 1]),
        SeriesLineThickness=each(lambda pen: [1.5]),
        SeriesMarkerStyle=each(lambda pen: [pen.marker if pen.size else 0]),
        SeriesMarkerSize=each(lambda pen: [pen.size]))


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
