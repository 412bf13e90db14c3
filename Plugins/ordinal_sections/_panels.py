"""The panels of the overview. Each method makes one view."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from paraview import simple

from . import _colors, _views
from ._colors import GREY, INK
from ._pipeline import Columns, Proxy, columns, create, information, length, port, run
from ._views import Pen, literal

if TYPE_CHECKING:
    from ._analysis import Analysis

LEGEND_ROWS = 18
CYCLES_SHOWN = 8
MOST_RETURNS = 2_000_000  # Mapping every section only to draw it is not worth more.


def _only(source: Proxy, name: str, scalars: list[str], value: int) -> Proxy:
    return create("Threshold", name, Input=source, Scalars=scalars, LowerThreshold=value,
                  UpperThreshold=value)


def _legend_place(points: Columns) -> str:
    """An empty corner, or else beside the chart."""
    x, y = ((points[axis] - points[axis].min()) / (np.ptp(points[axis]) or 1) for axis in "XY")
    corners = {"TopLeft": (x < 0.25) & (y > 0.75), "BottomRight": (x > 0.75) & (y < 0.25),
               "TopRight": (x > 0.75) & (y > 0.75), "BottomLeft": (x < 0.25) & (y < 0.25)}
    return next((corner for corner, inside in corners.items() if not inside.any()), "Right")


def _ticks(low: float, high: float) -> list[float]:
    """Two to five round numbers between these."""
    unit = 10 ** np.floor(np.log10((high - low) / 2))
    step = next(unit * k for k in (1, 2, 5, 10) if (high - low) / (unit * k) < 5)
    return [float(k * step) for k in range(int(np.ceil(low / step)), int(high // step) + 1)]


class Panels:
    def __init__(self, result: "Analysis", color_by: str, highlight: Sequence[str]) -> None:
        self.result = result
        self.table = result.partitions()
        self.colors = _colors.of_patterns(self.table, color_by, highlight)
        self.name = information(result.partition, "ChosenSignal")

    def _pens(self, size: float) -> dict[str, Pen]:
        greys = [str(pattern) for pattern in self.table["Pattern"][:_colors.MOST_COLORED]]
        colors = {**dict.fromkeys(["Others", *greys], GREY), **self.colors,
                  "maxima": INK, "minima": INK}
        return {name: Pen(color, size) for name, color in colors.items()}

    def findings(self) -> Proxy:
        view, result = _views.scene(), self.result
        for source, size, place in ((result.returns, _views.TITLE, "Upper Left Corner"),
                                    (result.lyapunov, _views.TEXT, "Lower Left Corner"),
                                    (result.partition, _views.SMALL, "Upper Right Corner")):
            if source:
                _views.write(view, _views.caption_of(source), size, place)
        return view

    def signal(self) -> Proxy:
        result = self.result
        cycles = max(int(self.table["Entrances"].max()), 1)
        shown = max(CYCLES_SHOWN * length(result.series) // cycles, 100)
        data = result.series.GetDataInformation().DataInformation
        timed = any(arrays.GetArrayInformation("Time")
                    for arrays in (data.GetRowDataInformation(), data.GetPointDataInformation()))
        smoothed = information(result.partition, "ChosenSmoothingLength") > 1
        view = _views.chart("Start of the signal; entrances are large",
                            result.partition.TimeArray or ("Time" if timed else "Sample"),
                            self.name + (", smoothed" if smoothed else ""))
        settings = {"Input": result.entropy, "Samples": shown, "MaximumRows": 5000}
        _views.plot(view, create("OrdinalPlotFilter", "Signal plot", **settings),
                    {"Y": Pen([0.85] * 3), **self._pens(4)})
        _views.plot(view, create("OrdinalPlotFilter", "Entrance plot", EntrancesOnly=1, **settings),
                    self._pens(10))
        return view

    def attractor(self) -> Proxy:
        result, view = self.result, _views.scene()
        line = run(result.attractor)
        _views.write(view, _views.caption_of(line))
        is_flat = information(line, "ChosenDimension") < 3
        place = self._unit_cube(line, 2 if is_flat else 3)
        placed = place(line, "Attractor plot")

        rows = zip(self.table["PartitionId"], self.table["Pattern"][:_colors.MOST_COLORED])
        entries = [(id, name, self.colors[name]) for id, name in rows if name in self.colors]
        dots = _views.flat(view, placed, Representation="Points", PointSize=1
                           if length(line) > 20_000 else 2)
        colors = _views.color_map(dots, "POINTS", "PartitionId", NanColor=GREY,
                                  **_views.categories(entries))
        entrances = create("Threshold", "Entrances", Scalars=["POINTS", "IsEntrance"],
                           Input=create("ConvertToPointCloud", "Points", Input=placed,
                                        CellGenerationMode="Vertex cells"),
                           LowerThreshold=1, UpperThreshold=1)
        large = _views.flat(view, entrances, PointSize=6, SelectionPointSize=11)
        simple.SetProperties(large, ColorArrayName=["POINTS", "PartitionId"], LookupTable=colors)
        if result.orbits:
            loops = create("Threshold", "Shortest orbits", Scalars=["POINTS", "Period"],
                           Input=place(port(result.orbits, 1), "Orbit loops"),
                           LowerThreshold=1, UpperThreshold=2)
            _views.paint(_views.flat(view, loops, LineWidth=2.5), INK)

        # The legend has a map of its own, to list only as many patterns as can be read.
        key = _views.flat(view, create("Cone", "Legend", Radius=0, Height=0), Opacity=0)
        listed = entries[:LEGEND_ROWS]
        seen = len(self.table["Pattern"])
        _views.pattern_legend(
            view, _views.color_map(key, "POINTS", "PartitionId", **_views.categories(listed)),
            f"Order {result.partition.Order}\n" + (
                "by rank" if len(listed) == seen else f"{len(listed)} of {seen:,}"),
            len(listed))
        self._frame(view, placed, is_flat, len(listed[0][1]) if listed else 0)
        return view

    @staticmethod
    def _unit_cube(data: Proxy, axes: int) -> Any:
        """Scales the first `axes` axes alike, as drawing in single precision suits few units."""
        bounds = data.GetDataInformation().GetBounds()[:2 * axes]
        low, high = min(bounds), max(bounds)
        scale = 1 / (high - low or abs(high) or 1)

        def place(source: Proxy, name: str) -> Proxy:
            placed = create("Transform", name, Input=source, TransformAllInputVectors=0)
            placed.Transform.Scale = [scale] * 3
            placed.Transform.Translate = [-low * scale] * axes + [0] * (3 - axes)
            return placed
        return place

    def _frame(self, view: Proxy, placed: Proxy, is_flat: bool, legend_letters: int) -> None:
        """Axes in the signal's units, and a camera that leaves room for the legend."""
        name = literal(self.name if len(self.name) <= 12 else self.name[:10] + "...")
        short = name if len(name) <= 2 else ""
        axes = _views.show_axes(view)
        simple.SetProperties(
            axes, DataScale=list(placed.Transform.Scale),
            DataPosition=list(placed.Transform.Translate), UseCustomBounds=1,
            CustomBounds=[0, 1, 0, 1, 0, 0 if is_flat else 1], AxesToLabel=3 if is_flat else 10,
            XTitle=f"{name}(t)", YTitle=f"  {short}(t+T)  ", ZTitle=f"  {short}(t+2T)  ")
        scale, shift = placed.Transform.Scale[0], placed.Transform.Translate[0]
        for axis in "XYZ":
            setattr(axes, f"{axis}AxisUseCustomLabels", 1)
            setattr(axes, f"{axis}AxisLabels", _ticks(-shift / scale, (1 - shift) / scale))
        toward = np.array([0, 0, 3] if is_flat else _views.TOWARD)
        up = np.array([0, 1, 0] if is_flat else [0, 0, 1])
        right = np.cross(up, toward) / np.linalg.norm(np.cross(up, toward))
        room = 0.11 + 0.012 * legend_letters
        centre = np.array([0.5, 0.5, 0 if is_flat else 0.5]) - room * right * (1.2 if is_flat
                                                                               else 0.8)
        simple.SetProperties(
            view, CameraFocalPoint=centre.tolist(), CameraPosition=(centre + toward).tolist(),
            CameraViewUp=up.tolist(), CenterOfRotation=[0.5, 0.5, 0.5],
            CameraParallelScale=(0.66 if is_flat else 0.84) + room)

    def _return_chart(self, title: str, returns: Proxy, name: str, size: float) -> Proxy:
        view = _views.chart(title, f"{self.name} at a crossing",
                            f"{self.name} at the next crossing",
                            with_legend=True)
        if length(run(returns)) == 0:
            view.ChartTitle = f"{title}: there are no returns"
            return view
        table = run(create("OrdinalPlotFilter", name, Input=returns, XArray="Value",
                           YArray="NextValue", MaximumRows=40_000))
        view.LegendLocation = _legend_place(columns(table, 0))
        if length(table) < length(returns):
            view.ChartTitle = f"{title}\n{length(table):,} of {length(returns):,} returns are drawn"
        _views.plot(view, table, {"X": Pen(GREY), **self._pens(size)})
        return view

    def map(self) -> Proxy:
        result = self.result
        view = self._return_chart("Return map", result.returns, "Return map plot", 5)
        if result.orbits and len(periods := np.unique(result.periodic_orbits()["Period"])):
            marks = create("OrdinalPlotFilter", "Orbit plot", Input=port(result.orbits, 2),
                           XArray="Value", YArray="NextValue", GroupBy="Period")
            # Squares, diamonds, circles, pluses and crosses, which shrink as the period grows.
            _views.plot(view, marks, {
                str(period): Pen(INK, max(17 - 2 * period, 8), (3, 5, 2, 1, 4)[min(period, 5) - 1],
                                 f"Period {period}") for period in periods.tolist()})
        return view

    def maps(self) -> Proxy:
        result = self.result
        few = self.table["Entrances"].sum() <= MOST_RETURNS
        returns = create("FirstReturnMapFilter", "All return maps", Input=result.entropy,
                         Sections="All" if few else "Rank", Crossing=result.returns.Crossing[0])
        title = "Return maps of all sections" if few else "Return map of the section of rank 1"
        return self._return_chart(title, returns, "All return maps plot", 3.5)

    def entropies(self) -> Proxy:
        view = _views.chart("Entropies and their levels", "Rank", "Bits", with_legend=True)
        seen = len(self.table["Pattern"])
        for array, label, color, marker in (
                ("WeightedEntropy", "h_w", [0.17, 0.55, 0.3], 3),
                ("WeightedTransitionEntropy", "h_wt", INK, 4)):
            table = create("OrdinalPlotFilter", f"{label} plot", Input=port(self.result.entropy, 1),
                           XArray="EntropyRank", YArray=array, GroupBy=array + "Level",
                           Samples=2000)
            pens = {str(level): Pen(_colors.of_level(level), 12 if seen < 40 else 6, marker,
                                    f"Level {level}" if marker == 4 else "")
                    for level in range(1, 7)}
            _views.plot(view, table, {"Y": Pen(color, label=label), **pens})
        if seen > 2000:
            view.BottomAxisTitle = f"Rank, up to 2,000 of {seen:,}"
        # The legend gets a strip of its own.
        _views.set_range(view, "BottomAxis", 0, 1.22 * min(seen, 2000) + 1)
        return view

    def network(self) -> Proxy:
        levels = [(level, "", _colors.of_level(level)) for level in range(1, 7)]
        network = self.result.network or create("OrdinalNetworkFilter", Input=self.result.entropy,
                                                Nodes="Levels")
        return self._network("Steps between levels", network, levels)

    def partition_network(self) -> Proxy:
        ids = dict(zip(self.table["Pattern"], self.table["PartitionId"]))
        network = create("OrdinalNetworkFilter", "Partition network", Input=self.result.entropy)
        return self._network("Steps between partitions", network,
                             [(ids[name], name, color) for name, color in self.colors.items()])

    def _network(self, title: str, network: Proxy, nodes: list[Any]) -> Proxy:
        view = _views.scene()
        _views.write(view, create("Text", "Title", Text=title))
        edges, rings, letters = (
            _views.flat(view, _only(run(network), name, ["CELLS", "Part"], part))
            for part, name in enumerate(("Edges", "Nodes", "Lettering")))
        counts = _views.count_colors(edges, network)
        _views.legend(view, counts, "Steps", Position=[0.85, 0.04], ScalarBarLength=0.25,
                      AutomaticLabelFormat=0, LabelFormat="%.0f", RangeLabelFormat="%.0f",
                      DrawTickLabels=0, DrawTickMarks=0)
        _views.color_map(rings, "CELLS", "Node", NanColor=GREY, **_views.categories(nodes))
        _views.paint(letters, INK)
        left, right, bottom, top = network.GetDataInformation().GetBounds()[:4]
        size = 0.6 * max(right - left, top - bottom, 2)
        centre = [(left + right) / 2 + 0.06 * size, (bottom + top) / 2 + 0.04 * size]
        simple.SetProperties(view, InteractionMode="2D", CameraFocalPoint=[*centre, 0],
                             CameraPosition=[*centre, 10], CameraParallelScale=size)
        return view
