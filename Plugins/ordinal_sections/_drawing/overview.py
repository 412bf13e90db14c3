"""The panels of one analysis, and where they go."""

from collections.abc import Sequence
from typing import Optional

from .._pipeline.stages import Pipeline
from .._proxies import Proxy
from .layouts import Row, chosen, lay_out
from .panels import Panels
from .sizes import FINDINGS_HEIGHT, HEIGHT, LARGE_HEIGHT, SMALL_HEIGHT, WIDTH

OVERVIEW = ("findings", "map", "attractor", "maps", "signal", "entropies", "network")
PANELS = (*OVERVIEW, "regime", "section", "cleaning", "partition_network", "lyapunov")
CHARTS = ("regime", "section", "cleaning", "map", "maps", "signal", "entropies", "lyapunov")
WITH_SPECTRUM = (*OVERVIEW[:-1], "lyapunov")


def _arrangement(names: Sequence[str]) -> list[Row]:
    """In the whole overview the map and the attractor are large, and what supports them is
    small."""
    plots = [name for name in names if name != "findings"]
    across = 2 if len(plots) == 4 else min(len(plots), 3) or 2
    rows = [(HEIGHT, plots[start:start + across]) for start in range(0, len(plots), across)]
    if tuple(names) in (OVERVIEW, WITH_SPECTRUM):
        rows = [(LARGE_HEIGHT, plots[:2]), (SMALL_HEIGHT, plots[2:])]
    return [(height, dict.fromkeys(row, across * WIDTH // len(row)))
            for height, row in [(FINDINGS_HEIGHT, ["findings"])] * ("findings" in names) + rows]


def show(result: Pipeline, names: Optional[Sequence[str]], color_by: str,
         highlight: Sequence[str]) -> Proxy:
    rows = _arrangement(chosen(names, WITH_SPECTRUM if result.spectrum else OVERVIEW, PANELS))
    panels = Panels(result, color_by, highlight)
    return lay_out("Ordinal Sections", rows, CHARTS, lambda name, view: getattr(panels, name)(view),
                   result.proxies(), color_by=color_by,
                   highlight=[str(pattern) for pattern in highlight])
