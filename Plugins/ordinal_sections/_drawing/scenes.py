"""Draws a view of an attractor again with Matplotlib, from nothing but its properties."""

from collections.abc import Callable
from typing import Any

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy

from .._proxies import Proxy, fetch

MOST_POINTS = 60_000  # Of a line or a cloud. More would make a file that editors cannot open.


def _categories(colors: Proxy) -> list[tuple[int, str, list[float]]]:
    pairs, parts = list(colors.Annotations), list(colors.IndexedColors)
    return [(int(pairs[2 * k]), pairs[2 * k + 1], parts[3 * k:3 * k + 3])
            for k in range(len(pairs) // 2)]


def _plot(axes: Any, display: Proxy, to_data: Callable[[Any], Any], unit: float) -> None:
    data = fetch(display.Input, display.Input.Port)
    if not data.GetNumberOfPoints():
        return
    points = to_data(vtk_to_numpy(data.GetPoints().GetData()))
    cells = data.GetLines() if data.IsA("vtkPolyData") else data.GetCells()
    is_line = display.Representation != "Points" and cells.GetMaxCellSize() > 1
    order = np.arange(len(points))
    if is_line:  # A gap follows each.
        order = np.insert(vtk_to_numpy(cells.GetConnectivityArray()),
                          vtk_to_numpy(cells.GetOffsetsArray())[1:], -1)
    groups = [(order >= 0, list(display.DiffuseColor))]
    if array := data.GetPointData().GetArray(display.ColorArrayName[1] or ""):
        values, listed = vtk_to_numpy(array)[order], _categories(display.LookupTable)
        groups = [(~np.isin(values, [value for value, _, _ in listed]),
                   list(display.LookupTable.NanColor)),
                  *((values == value, color) for value, _, color in listed)]
    for is_own, color in groups:
        is_drawn = (is_own | (np.roll(is_own, 1) & is_line)) & (order >= 0)
        kept = is_drawn | (np.roll(is_drawn, 1) & is_line)
        style = (dict(linewidth=0.7 * unit * display.LineWidth) if is_line else
                 dict(linestyle="", marker="o", markersize=unit * display.PointSize,
                      markeredgewidth=0))
        axes.plot(*np.where(is_drawn[:, None], points[order], np.nan)[kept].T, color=color,
                  alpha=display.Opacity, rasterized=len(points) > MOST_POINTS, **style)


def draw(figure: Any, place: tuple[int, int, int], view: Proxy, unit: float,
         font: Callable[[int], float], text: Callable[[str], str]) -> None:
    """`unit` is the points in a pixel, and `font` and `text` suit the lettering to the file."""
    grid = view.AxesGrid
    count = 3 if grid.CustomBounds[5] else 2
    scale, shift = np.array(grid.DataScale[:count]), np.array(grid.DataPosition[:count])
    axes = figure.add_subplot(*place, **dict(projection="3d", proj_type="ortho") if count == 3
                              else {})
    for k, letter in enumerate("xyz"[:count]):
        axis, name = getattr(axes, f"{letter}axis"), letter.upper()
        labels = list(getattr(grid, f"{name}AxisLabels"))
        axis.set_ticks(labels[::2] if count == 3 and len(labels) > 3 else labels)
        if count == 3:
            axis.set_pane_color((1, 1, 1, 0))
        axis.set_tick_params(labelsize=font(grid.XLabelFontSize), pad=-2 if count == 3 else 3)
        axis.get_offset_text().set_size(font(grid.XLabelFontSize))
        getattr(axes, f"set_{letter}label")(text(getattr(grid, f"{name}Title").strip()),
                                            size=font(grid.XTitleFontSize),
                                            labelpad=-5 if count == 3 and unit < 1 else 4)
        getattr(axes, f"set_{letter}lim")((np.array([-0.05, 1.05]) - shift[k]) / scale[k])
    if count == 3:
        x, y, z = np.subtract(list(view.CameraPosition), list(view.CameraFocalPoint))
        axes.view_init(np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x)))
        axes.set_box_aspect((1, 1, 1), zoom=0.88)
        axes.grid(False)
    for display in (one for one in view.Representations if one.Visibility):
        kind = display.GetXMLName()
        if kind == "TextSourceRepresentation":
            axes.set_title(text(fetch(display.Input, 0).GetValue(0, 0).ToString()),
                           size=font(display.FontSize))
        elif kind == "ScalarBarWidgetRepresentation":
            listed = _categories(display.LookupTable)
            axes.legend([axes.plot(*[[]] * count, color=color, linewidth=3)[0]
                         for _, _, color in listed], [text(name) for _, name, _ in listed],
                        fontsize=font(display.LabelFontSize), frameon=False, handlelength=0.8,
                        labelspacing=0.15, loc="center left",
                        bbox_to_anchor=(1.12 if count == 3 else 1, 0.5))
        elif display.Opacity > 0:
            _plot(axes, display, lambda points: np.divide(points[:, :count] - shift, scale), unit)
