"""Draws the attractor, coloured by partition, beside the return map."""

from pathlib import Path

import numpy as np
from paraview import simple

from ._display import ensure_display
from ._pipeline import AnalysisError, Proxy, columns, information, run

# The strong and then the light colours of Tableau 20, without its greys.
PALETTE = (
    "1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 bcbd22 17becf "
    "aec7e8 ffbb78 98df8a ff9896 c5b0d5 c49c94 f7b6d2 dbdb8d 9edae5"
).split()
INK = [0.1, 0.1, 0.1]
GREY = [0.75, 0.75, 0.75]
SIZE = [1800, 900]


def _literal(text: str) -> str:
    """VTK would set text between dollar signs as mathematics, and split it into cells at bars."""
    return text.replace("$", "＄").replace("|", "¦")


def _view(title: str) -> Proxy:
    view = simple.CreateView("RenderView")
    view.UseColorPaletteForBackground = 0
    view.Background = [1, 1, 1]
    view.OrientationAxesVisibility = 0
    view.CameraParallelProjection = 1
    label = simple.Show(simple.Text(Text=_literal(title)), view)
    simple.SetProperties(label, WindowLocation="Upper Center", Color=INK, FontSize=22)
    return view


def _in_unit_cube(data: Proxy, axes: int) -> Proxy:
    """Scales the first `axes` axes alike, since drawing in single precision suits few units."""
    bounds = data.GetDataInformation().GetBounds()[:2 * axes]
    low, high = min(bounds), max(bounds)
    margin = 0.05 * (high - low or abs(high) or 1)
    scale = 1 / (high - low + 2 * margin)
    placed = simple.Transform(Input=data)
    placed.Transform.Scale = [scale] * 3
    placed.Transform.Translate = [(margin - low) * scale] * axes + [0] * (3 - axes)
    return placed


def _colour(display: Proxy, entropy: Proxy) -> Proxy:
    """Colours the best partitions by rank, and the rest grey. Returns the colour map."""
    table = columns(entropy, 1)
    display.ColorArrayName = ["POINTS", "PartitionId"]
    display.UseSeparateColorMap = 1
    colours = simple.GetColorTransferFunction("PartitionId", display, separate=True)
    best = list(zip(table["PartitionId"], table["Pattern"], PALETTE))
    colours.InterpretValuesAsCategories = 1
    colours.Annotations = [str(part) for row in best for part in row[:2]]
    colours.IndexedColors = [byte / 255 for row in best for byte in bytes.fromhex(row[2])]
    colours.NanColor = GREY
    display.LookupTable = colours
    display.InterpolateScalarsBeforeMapping = 0
    simple.SetProperties(display, Ambient=1, Diffuse=0)
    return colours


def _attractor_view(attractor: Proxy, entropy: Proxy, signal: str) -> Proxy:
    delay = information(attractor, "ChosenDelay")
    view = _view(f"Attractor of {signal}, embedded with delay {delay}")
    dots = simple.Show(_in_unit_cube(attractor, 3), view)
    simple.SetProperties(dots, Representation="Points", PointSize=3)
    legend = simple.GetScalarBar(_colour(dots, entropy), view)
    simple.SetProperties(
        legend, Title="Best first", ComponentTitle="", HorizontalTitle=1, TitleColor=INK,
        LabelColor=INK, TitleFontSize=18, LabelFontSize=16, WindowLocation="Any Location",
        Position=[0.04, 0.15], ScalarBarLength=0.68, ReverseLegend=0, Visibility=1,
        TextPosition="Ticks left/bottom, annotations right/top",
    )
    # A smooth signal's delay vectors lie near the plane that this camera faces. It looks a little
    # to the left of the centre, to leave room for the legend.
    centre = np.array([0.39, 0.39, 0.39])
    view.CameraFocalPoint, view.CameraPosition = centre.tolist(), (centre - [2, -4, 2]).tolist()
    view.CameraViewUp = [1, 0, -1]
    view.CameraParallelScale = 0.96
    return view


def _map_view(returns: Proxy, entropy: Proxy, signal: str) -> Proxy:
    sections = columns(returns, 1)
    count = sections["Returns"].sum()
    view = _view(f"Return map of {sections['Pattern'][0]}: {count:,} returns")
    if count == 0:
        return view
    placed = _in_unit_cube(returns, 2)
    dots = simple.Show(placed, view)
    dots.PointSize = 5
    _colour(dots, entropy)
    diagonal = simple.Show(simple.Line(Point1=[0, 0, 0], Point2=[1, 1, 0]), view)
    diagonal.ColorArrayName = ["POINTS", ""]
    simple.SetProperties(diagonal, AmbientColor=GREY, Ambient=1, Diffuse=0)

    axes = view.AxesGrid
    simple.SetProperties(axes, Visibility=1, GridColor=INK, DataScale=list(placed.Transform.Scale),
                         DataPosition=list(placed.Transform.Translate), AxesToLabel=3,
                         XTitle=_literal(f"{signal} at an entrance"),
                         YTitle="at the    \nnext    ")
    for axis in "XY":
        for part, size in (("Title", 20), ("Label", 16)):
            setattr(axes, f"{axis}{part}Color", INK)
            setattr(axes, f"{axis}{part}FontSize", size)
    view.InteractionMode = "2D"
    view.CameraPosition, view.CameraFocalPoint = [0.44, 0.5, 3], [0.44, 0.5, 0]
    view.CameraParallelScale = 0.7
    return view


def show(partition: Proxy, entropy: Proxy, returns: Proxy, attractor: Proxy) -> Proxy:
    ensure_display()
    signal = information(run(partition), "ChosenSignal")
    layout = simple.CreateLayout("Ordinal Sections")
    left = layout.SplitHorizontal(0, 0.5)
    layout.AssignView(left, _attractor_view(run(attractor), entropy, signal))
    layout.AssignView(left + 1, _map_view(returns, entropy, signal))
    layout.SetSize(*SIZE)
    for view in simple.GetViewsInLayout(layout):
        view.StillRender()
    return layout


def save(layout: Proxy, path: Path) -> None:
    """Writes the picture, and closes the layout."""
    simple.SaveScreenshot(str(path), layout, ImageResolution=SIZE, SeparatorWidth=0)
    for view in simple.GetViewsInLayout(layout):
        simple.Delete(view)
    simple.RemoveLayout(layout)
    if not path.is_file() or not path.read_bytes().endswith(b"IEND\xaeB`\x82"):
        raise AnalysisError("The picture could not be written. Check that the disk has room.")
