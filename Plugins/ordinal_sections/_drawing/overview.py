"""The panels of one analysis, and where they go."""

from collections.abc import Sequence
from typing import Optional

from .._pipeline.stages import Pipeline
from .._proxies import Proxy, field, information, length
from .layouts import SCENES, Row, chosen, lay_out
from .panels import ILLUSTRATED, ROLES, Panels
from .recording import MOST_LANES
from .sizes import (FINDINGS_HEIGHT, HEIGHT, LANE_HEIGHT, LARGE_HEIGHT, SMALL_HEIGHT, STRIP_HEIGHT,
                    WIDTH, page_width)

OVERVIEW = ("findings", "map", "attractor", "power", "maps", "signal", "entropies", "network")
CHARTS = ("map", "maps", "signal", "entropies", "regime", "section", "cleaning", "lyapunov",
          "power", "divergence", "correlation", "recurrence", "survey", "episodes", "symbols",
          "forecast")
PANELS = ("findings", "attractor", "orbits", "network", "partition_network", *CHARTS)
VECTORS = (*CHARTS, *SCENES)
OF_RECORDING = ("survey", "episodes")
TOP_WIDTHS = (700, 800, 540)  # The attractor has its legend on one side, and titles on the other.


def _arrangement(names: Sequence[str], lanes: int, is_overview: bool) -> list[Row]:
    """In the whole overview the map, the attractor and the spectrum are large, and what supports
    them is small. A survey of so many `lanes`, and the episodes, share a row under the findings.
    A forecast has the last row to itself."""
    wide = [name for name in names if name in OF_RECORDING]
    last = [name for name in names if name == "forecast"]
    plots = [name for name in names if name not in ("findings", *wide, *last)]
    across = 2 if len(plots) == 4 else min(len(plots), 3) or 2 + bool(wide or last)
    rows = [(HEIGHT, plots[start:start + across]) for start in range(0, len(plots), across)]
    height = STRIP_HEIGHT + LANE_HEIGHT * max(min(lanes, MOST_LANES) - 4, 0) * ("survey" in wide)
    sized = [(height, dict.fromkeys(row, across * WIDTH // len(row))) for height, row in
             [(FINDINGS_HEIGHT, ["findings"])] * ("findings" in names)
             + [(height, wide)] * bool(wide) + rows]
    if is_overview and len(plots) > 3:
        sized[-len(rows):] = [(LARGE_HEIGHT, dict(zip(plots, TOP_WIDTHS))),
                              (SMALL_HEIGHT, dict.fromkeys(plots[3:], 3 * WIDTH // len(plots[3:])))]
    return sized + [(SMALL_HEIGHT, {name: across * WIDTH}) for name in last]


def usual_for(result: Pipeline) -> Sequence[str]:
    """A panel with nothing to show gives way, and one with more to show takes its place."""
    is_illustrated = bool(set(result.regime().get("Regime", ())) & set(ILLUSTRATED))
    partitions = result.partitions()
    levels = set(partitions["EntropyLevel"])
    swaps: dict[str, str] = {}
    if field(result.returns, "SectionLeads", 2) and not is_illustrated:
        swaps.update(map="section", maps="map")
    if result.spectrum and len(result.lyapunov_spectrum().get("Exponent", ())) > 1:
        swaps.update(network="lyapunov")
    is_empty = dict(map=not length(result.returns), network=len(levels) < 2,
                    maps=not (length(result.returns) or is_illustrated),
                    entropies=len(partitions["Pattern"]) < 2)
    names = [name for name in (swaps.get(name, name) for name in OVERVIEW)
             if not is_empty.get(name)]
    if page_width():
        return names[:4]
    has_episodes = len(result.episodes().get("Start", ())) > 1
    return (*names, *["survey"] * bool(result.surveyor), *["episodes"] * has_episodes,
            *["forecast"] * bool(result.forecaster))


def work_out(result: Pipeline, names: Optional[Sequence[str]]) -> None:
    """Adds the filters behind these panels to the result, and so their numbers to its findings."""
    for name in chosen(names, [], PANELS) if names is not None else ():
        if name in ROLES:
            result.asked_for(ROLES[name])


def show(result: Pipeline, names: Optional[Sequence[str]], color_by: str,
         highlight: Sequence[str]) -> Proxy:
    lanes = information(result.surveyor, "Rows") if result.surveyor else MOST_LANES // 2
    rows = _arrangement(chosen(names, usual_for(result) if names is None else (), PANELS), lanes,
                        names is None or tuple(names) == OVERVIEW)
    panels = Panels(result, color_by, highlight)
    return lay_out("Ordinal Sections", rows, CHARTS, lambda name, view: getattr(panels, name)(view),
                   result.proxies(), color_by=color_by,
                   highlight=[str(pattern) for pattern in highlight])
