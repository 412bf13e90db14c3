"""The picture of a field: maps of its mesh, over the charts of its modes."""

from collections.abc import Sequence
from typing import Optional

import numpy as np

from .._pipeline.fields import FieldPipeline
from .._pipeline.settings import Made
from .._pipeline.stages import Pipeline
from .._proxies import Proxy, columns, field
from . import marks, overview, ticks
from .layouts import chosen, lay_out
from .marks import Pen
from .mesh import MEASURES, OF_MESH, MeshPanels
from .palette import BEHAVIOURS, PALETTE
from .panels import BLURRED, Panels
from .sizes import FINDINGS_HEIGHT, HEIGHT, WIDTH

OWN = (*OF_MESH, "history")
PANELS = tuple(dict.fromkeys((*OWN, *overview.PANELS)))
MAP_HEIGHT = 520
MODES_SHOWN, CYCLES_SHOWN = 3, 12
ONE_COLOUR, WALLS = 0.98, 0.1  # Of the places. Fewer steady ones are only the outline of a map.


def history(view: Proxy, flow: Proxy) -> None:
    """The leading amplitudes. Of a motion that lasts, it shows the last few cycles."""
    table = columns(flow, 0)
    times, first = table["Time"], table["Mode1"]
    names = list(table)[1:MODES_SHOWN + 1]
    rises = max((np.flatnonzero(np.diff(np.sign(table[name])) > 0) for name in names[:2]), key=len)
    start = max(min(rises[-CYCLES_SHOWN], len(times) - 100), 0) if len(rises) > CYCLES_SHOWN else 0
    start *= bool(np.ptp(first[start:]) > np.ptp(first) / 2)
    values = np.concatenate([table[name][start:] for name in names])
    ends = [float(times[start]), float(times[-1])]
    marks.label(view, "The leading modes" + ", towards the end" * bool(start), "Time", "Amplitude",
                ShowLegend=1, LegendLocation="TopRight", HideTimeMarker=1,
                **ticks.limits(ends, "BottomAxis"), **ticks.spacing(ends), **ticks.headroom(values),
                **ticks.notation(values, "LeftAxisLabel"))
    marks.plot(view, flow, {name: Pen(color, label=f"Mode {k}", width=2.5 if k == 1 else 1.5)
                            for k, (name, color) in enumerate(zip(names, PALETTE), 1)},
               "Time", list(table))


def _usual_for(result: FieldPipeline, whole: Optional[Pipeline]) -> list[str]:
    """A map of one colour says nothing, and neither do the charts of a flow that does not move."""
    arrays = result.arrays()
    moves = bool(result.field.Modes and result.modes()["Mode1"].any())
    codes = arrays["Behaviour"]
    is_steady = codes == list(BEHAVIOURS).index("Steady")
    varies = {name: len(some) > 0 and np.bincount(some).max() < ONE_COLOUR * len(some)
              for name, some in (("behaviour", codes if is_steady.mean() > WALLS
                                  else codes[~is_steady]),
                                 ("period", arrays["Period"][arrays["Period"] > 0]))}
    shape = result.mode_shapes()["Mode1"] if moves else np.zeros(1)
    varies["mode"] = np.nanmax(shape) - np.nanmin(shape) > np.nanmax(np.abs(shape)) / 3
    maps = ["flow", *(name for name in varies if varies[name])][:3]
    charts = ["history"] * moves
    if whole and moves:
        is_curve = "Chaotic" in whole.regime()["Regime"] and any(
            whole.sections()["Scatter"][:1] <= BLURRED)
        charts += ["power", "map" if is_curve else "attractor"] * bool(
            field(whole.partition, "OrdinalUsableSamples"))
    return ["findings", *maps, *charts]


def show(result: FieldPipeline, of_modes: Made, names: Optional[Sequence[str]]) -> Proxy:
    """`of_modes` are the proxies of the analysis of the modes, if there is one."""
    whole = Pipeline(**of_modes) if of_modes else None
    known = [name for name in (PANELS if whole else OWN)
             if result.field.Modes or name not in ("mode", "history")]
    names = chosen(names, _usual_for(result, whole) if names is None else (), known)
    maps = [name for name in names if name in MEASURES]
    charts = [name for name in names if name not in OF_MESH]
    width = WIDTH * min(max(len(maps), len(charts), 2), 3)
    rows = [(FINDINGS_HEIGHT, {"findings": width})] * ("findings" in names)
    for height, some in ((MAP_HEIGHT, maps), (HEIGHT, charts)):
        across = 2 if len(some) == 4 else 3
        parts = [some[start:start + across] for start in range(0, len(some), across)]
        rows += [(height, dict.fromkeys(part, width // len(part))) for part in parts]
    of_mesh = MeshPanels(result.field)
    of_whole = whole and Panels(whole, "pattern", ())

    def draw(name: str, view: Proxy) -> None:
        if name in OF_MESH:
            of_mesh.draw(name, view)
        elif name == "history":
            history(view, result.field.Modes)
        else:
            getattr(of_whole, name)(view)

    return lay_out("Ordinal Field", rows, ("history", *overview.CHARTS), draw,
                   {**of_modes, **result.proxies()}, of="field", color_by="pattern", highlight=[])
