"""The frame in which the overview draws an attractor."""

import numpy as np

from .._proxies import Proxy
from . import marks, ticks
from .canvas import aim, helper, put


class Cube:
    """Scales an attractor into the unit cube, as drawing in single precision suits few units."""

    def __init__(self, view: Proxy, line: Proxy) -> None:
        self.view, self.line = view, line
        self.is_flat = marks.lies_flat(line)
        axes = 2 if self.is_flat else 3
        bounds = line.GetDataInformation().GetBounds()[:2 * axes]
        self.low = min(bounds)
        self.size = max(bounds) - self.low or abs(self.low) or 1
        self.scale = [1 / self.size] * 3
        self.shift = [-self.low / self.size] * axes + [0] * (3 - axes)

    def place(self, source: Proxy, name: str) -> Proxy:
        placed = helper(self.view, "Transform", name, Input=source, TransformAllInputVectors=0)
        put(placed.Transform, Scale=self.scale, Translate=self.shift)
        return placed

    def frame(self, legend_letters: int) -> None:
        """Axes in the signal's units, and a camera that leaves room for the legend."""
        is_flat = self.is_flat
        labels = ticks.between(self.low, self.low + self.size)
        marks.show_axes(
            self.view, is_flat, DataScale=self.scale, DataPosition=self.shift, UseCustomBounds=1,
            CustomBounds=[0, 1, 0, 1, 0, 0 if is_flat else 1],
            **marks.embedding_titles(self.line),
            **ticks.notation(labels, "XAxis", "YAxis", "ZAxis"),
            **{f"{axis}AxisUseCustomLabels": 1 for axis in "XYZ"},
            **{f"{axis}AxisLabels": labels for axis in "XYZ"})
        toward, up = marks.viewpoint(is_flat)
        right = np.cross(up, toward) / np.linalg.norm(np.cross(up, toward))
        room = 0.11 + 0.012 * legend_letters
        centre = np.array([0.5, 0.5, 0 if is_flat else 0.5]) - room * right * (1.2 if is_flat
                                                                               else 0.8)
        aim(self.view, CameraFocalPoint=centre.tolist(), CameraPosition=(centre + toward).tolist(),
            CameraViewUp=up.tolist(), CenterOfRotation=[0.5, 0.5, 0.5],
            CameraParallelScale=(0.66 if is_flat else 0.84) + room)
