"""Keeps the titles, legends and colours of views true to a pipeline that has changed."""

from contextlib import suppress
from functools import cache

from paraview import simple

from . import _by_hand
from ._analysis import Analysis
from ._canvas import PANEL, ROLE, Dismantled, feeding, note
from ._panels import Panels
from ._pipeline import AnalysisError, Proxy, nearest


def redraw() -> None:
    """Updates the views of show() and present_active(). The toolbar does so after each change."""
    panels_of = cache(_panels_of)
    for view in simple.GetViews():
        # After a fault the view is empty, and the filter's Status says why.
        with suppress(AnalysisError, Dismantled):
            drawn = note(view, PANEL)
            if drawn and drawn["name"] == _by_hand.NAME:
                _by_hand.draw(view)
            elif drawn:
                panels = panels_of(_partition_in(view), drawn["color_by"], *drawn["highlight"])
                getattr(panels, drawn["name"])(view)


def _partition_in(view: Proxy) -> Proxy:
    for proxy in feeding(view):
        if note(proxy, ROLE) == "partition":
            return proxy
    raise Dismantled()


def _panels_of(partition: Proxy, color_by: str, *highlight: str) -> Panels:
    roles = {note(one, ROLE): one for one in simple.GetSources().values()
             if note(one, ROLE) and nearest("OrdinalPartitionFilter", one) == partition}
    if not {"entropy", "returns", "attractor"} <= set(roles):
        raise Dismantled()
    result = Analysis(**{**roles, "series": partition.Input})
    occurring = set(result.partitions()["Pattern"]) if highlight else set()
    return Panels(result, color_by, [pattern for pattern in highlight if pattern in occurring])
