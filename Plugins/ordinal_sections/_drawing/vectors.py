"""Writes charts and attractors as SVG or PDF, with text as text.

ParaView's own exporters turn markers into images, and in a PDF letters into outlines. So each chart
is drawn again by Matplotlib, from nothing but the properties of its view.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Optional

import numpy as np

from .._proxies import Proxy, columns
from .._versions import TIME_IN_TITLE
from . import scenes
from .marks import unquoted
from .sizes import PIXEL, page_width

FORMATS = ("svg", "pdf")
MOST_MARKS = 50_000  # Of one colour. More would make a file that editors cannot open.
STYLE = {"svg.fonttype": "none", "svg.hashsalt": "ordinal", "pdf.fonttype": 42,
         "text.parse_math": False, "axes.spines.top": False, "axes.spines.right": False,
         "axes.axisbelow": True, "legend.fancybox": False, "legend.framealpha": 1,
         "axes.linewidth": 0.6, "grid.linewidth": 0.5}
MARKERS = {0: "", 1: "x", 2: "+", 3: "s", 4: "o", 5: "D"}
LINES = {0: "", 1: "-", 2: "--"}
CORNERS = {"TopLeft": "upper left", "TopRight": "upper right", "BottomLeft": "lower left",
           "BottomRight": "lower right"}
LARGEST = (900, 620)  # Points. On a page, the lettering of a larger chart would be too small.
FONT = 0.85  # Matplotlib's lettering is wider than ParaView's.


def _unit() -> float:
    """The points in a pixel of a view."""
    return PIXEL if page_width() else 1


def _font(size: int) -> float:
    return size * (PIXEL if page_width() else FONT)


def plain(title: str) -> str:
    """XML can hold no control characters."""
    return re.sub(r"[\x00-\x09\x0b-\x1f]", " ", unquoted(title))


def _by_series(display: Proxy, name: str, width: int = 1) -> dict[str, list[str]]:
    stored = display.SMProxy.GetProperty("Series" + name)  # pvpython would abridge one of these.
    items = [stored.GetElement(k) for k in range(stored.GetNumberOfElements())]
    return {items[k]: items[k + 1:k + 1 + width] for k in range(0, len(items), width + 1)}


def _plot(axes: Any, display: Proxy) -> None:
    table = columns(display.Input, display.Input.Port)
    settings = [_by_series(display, name) for name in (
        "Visibility", "Label", "LineStyle", "LineThickness", "MarkerStyle", "MarkerSize")]
    colors = _by_series(display, "Color", 3)
    across = table.get(display.SMProxy.GetProperty("XArrayName").GetElement(0), np.zeros(0))
    for name in (name for name in settings[0] if name in table):
        is_shown, label, line, width, marker, size = (one[name][0] for one in settings)
        if int(is_shown):
            is_drawn = np.isfinite(table[name]) | bool(int(line))  # A line breaks at a gap.
            axes.plot(across[is_drawn], table[name][is_drawn],
                      label=plain(label) or "_", color=[float(part) for part in colors[name]],
                      linestyle=LINES[int(line)], linewidth=_unit() * float(width),
                      solid_capstyle="butt",
                      marker=MARKERS[int(marker)], markersize=_unit() * float(size),
                      markeredgewidth=2 * _unit() * (int(marker) < 3),
                      rasterized=not int(line) and is_drawn.sum() > MOST_MARKS)


def _letter(axis: Any, limit: Any, view: Proxy, side: str) -> None:
    def of(name: str) -> Any:
        return getattr(view, side + name)

    if of("UseCustomRange"):
        limit(of("RangeMinimum"), of("RangeMaximum"))
    if of("UseCustomLabels"):
        low, high = limit()
        pairs = list(of("Labels"))
        labels = {float(place): label for place, label in zip(pairs[::2], pairs[1::2])
                  if low <= float(place) <= high}
        axis.set_ticks(list(labels), list(map(plain, labels.values())))
    axis.set_label_text(plain(of("Title")), size=_font(of("TitleFontSize")))
    axis.set_tick_params(labelsize=_font(of("LabelFontSize")))
    axis.get_offset_text().set_size(_font(of("LabelFontSize")))
    if getattr(view, f"Show{side}Grid"):
        axis.grid(color=list(of("GridColor")))


def _draw(axes: Any, view: Proxy) -> None:
    for display in view.Representations:
        if display.Visibility:
            _plot(axes, display)
    _letter(axes.xaxis, axes.set_xlim, view, "BottomAxis")
    _letter(axes.yaxis, axes.set_ylim, view, "LeftAxis")
    title = (view.ChartTitle or "").replace(TIME_IN_TITLE, f"{view.ViewTime:.2f}")
    axes.set_title(plain(title), size=_font(view.ChartTitleFontSize))
    if view.ShowLegend and (labels := axes.get_legend_handles_labels()[1]):
        corner = CORNERS.get(view.LegendLocation.GetData())
        place: dict[str, Any] = dict(loc=corner or "center left",
                                     bbox_to_anchor=None if corner else (1, 0.5))
        if page_width() and len(labels) * max(map(len, labels)) > 45:  # It would cover the data.
            place = dict(loc="upper center", bbox_to_anchor=(0.5, -0.25), ncol=3, frameon=False,
                         columnspacing=1, handlelength=1.2)
        axes.legend(fontsize=_font(view.LegendFontSize), **place)


def save(views: Sequence[Proxy], path: Path, dpi: Optional[int] = None) -> None:
    """Several stand two in a row, and a pixel of a view becomes a point, except on a page."""
    from matplotlib import style  # It takes half a second, which only vectors should cost.
    from matplotlib.figure import Figure
    sizes = [list(view.ViewSize) for view in views]
    if page_width():
        across = min(max(round(page_width() / sizes[0][0]), 1), len(views))
        width = page_width() / across * PIXEL / 72
        height = width * sizes[0][1] / sizes[0][0]
    else:
        across = min(len(views), 2)
        width, height = np.minimum(sizes, LARGEST).max(axis=0) / 72
    rows = -(-len(views) // across)
    kind = path.suffix[1:].lower()
    with style.context(["default", STYLE]):
        figure = Figure(figsize=(across * width, rows * height), layout="constrained")
        for place, view in enumerate(views, 1):
            if view.GetXMLName() == "XYChartView":
                _draw(figure.add_subplot(rows, across, place), view)
            else:
                scenes.draw(figure, (rows, across, place), view, _unit(), _font, plain)
        figure.savefig(path, format=kind, dpi=dpi or (600 if page_width() else 300),
                       metadata={"Date" if kind == "svg" else "CreationDate": None})
