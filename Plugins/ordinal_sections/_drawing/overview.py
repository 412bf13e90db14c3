"""Lays panels out, and saves them as a picture."""

from collections.abc import Sequence
from pathlib import Path
from typing import Optional

from paraview import simple

from .._pipeline.stages import Pipeline
from .._proxies import AnalysisError, Proxy
from . import marks
from .canvas import PANEL, ROLE, annotate, note
from .panels import Panels
from .screen import ensure_display
from .sizes import FINDINGS_HEIGHT, HEIGHT, LARGE_HEIGHT, SMALL_HEIGHT, WIDTH, enlarge

OVERVIEW = ("findings", "map", "attractor", "maps", "signal", "entropies", "network")
PANELS = (*OVERVIEW, "regime", "section", "cleaning", "partition_network")
CHARTS = ("regime", "section", "cleaning", "map", "maps", "signal", "entropies")


def leave_room_for_title_bar(layout: Proxy) -> None:
    """In the GUI, every view has a title bar, which would cover most of the findings."""
    layout.SetSplitFraction(0, 0.17)


def _split(layout: Proxy, cell: int, sizes: list[int], downward: bool) -> list[int]:
    """Cuts a cell into parts of these sizes."""
    cells = []
    for index in range(len(sizes) - 1):
        share = sizes[index] / sum(sizes[index:])
        first = (layout.SplitVertical if downward else layout.SplitHorizontal)(cell, share)
        cells.append(first)
        cell = first + 1
    return [*cells, cell]


def _arrangement(names: Sequence[str]) -> tuple[list[list[str]], int, list[int]]:
    """The rows of panels, their width and their heights. In the whole overview the map and the
    attractor are large, and what supports them is small."""
    if tuple(names) == OVERVIEW:
        return ([list(names[:1]), list(names[1:3]), list(names[3:])], 3 * WIDTH,
                [FINDINGS_HEIGHT, LARGE_HEIGHT, SMALL_HEIGHT])
    plots = [name for name in names if name != "findings"]
    across = 2 if len(plots) == 4 else min(len(plots), 3) or 2
    rows = [["findings"]] * ("findings" in names) + [
        plots[start:start + across] for start in range(0, len(plots), across)]
    return rows, across * WIDTH, [FINDINGS_HEIGHT if row == ["findings"] else HEIGHT
                                  for row in rows]


def show(result: Pipeline, names: Optional[Sequence[str]], color_by: str,
         highlight: Sequence[str]) -> Proxy:
    names = OVERVIEW if names is None else [names] if isinstance(names, str) else names
    if not names or set(names) - set(PANELS):
        raise AnalysisError(f"The panels are {names!r}. Choose among {', '.join(PANELS)}.")
    ensure_display()
    panels = Panels(result, color_by, highlight)
    rows, width, heights = _arrangement(names)

    for role, proxy in result.proxies().items():
        if not note(proxy, ROLE):  # The series may be a filter of an earlier analysis.
            annotate(proxy, ROLE, role)
    layout = simple.CreateLayout("Ordinal Sections")
    views = []
    for row, band in zip(rows, _split(layout, 0, heights, True)):
        for name, cell in zip(row, _split(layout, band, [WIDTH] * len(row), False)):
            view = simple.CreateView("XYChartView") if name in CHARTS else marks.scene()
            simple.RenameView(name.replace("_", " ").capitalize(), view)
            layout.AssignView(cell, view)
            views.append((name, view))
    layout.SetSize(width, sum(heights))
    # The GUI's panel for the active view would later write its old values over ours.
    simple.SetActiveView(None)
    for name, view in views:
        getattr(panels, name)(view)
        annotate(view, PANEL, {"name": name, "color_by": color_by,
                               "highlight": [str(pattern) for pattern in highlight]})
        view.StillRender()
    simple.SetActiveView(view)
    return layout


def save(layout: Proxy, path: Path, scale: int) -> None:
    if scale not in range(1, 7):
        raise AnalysisError(f"The scale is {scale}. Set it to a whole number from 1 to 6.")
    for view in simple.GetViewsInLayout(layout):
        enlarge(view, scale)
    size = [int(scale * pixels) for pixels in layout.GetSize()]
    simple.SaveScreenshot(str(path), layout, ImageResolution=size, SeparatorWidth=0)
    if not path.is_file() or not path.read_bytes().endswith(b"IEND\xaeB`\x82"):
        raise AnalysisError("The picture could not be written. Check that the disk has room.")
