"""Keeps the titles, legends and colours of views true to a pipeline that has changed."""

from contextlib import suppress

from paraview import simple

from . import _by_hand
from ._analysis import Analysis
from ._canvas import PANEL, ROLE, Dismantled, feeding, note
from ._panels import Panels
from ._pipeline import AnalysisError, Proxy, nearest


def redraw() -> None:
    """Updates the views of show() and present_active(). The toolbar does so after each change."""
    for view in simple.GetViews():
        if drawn := note(view, PANEL):
            # After a fault the view is empty, and the filter's Status says why.
            with suppress(AnalysisError, Dismantled):
                _redraw(view, **drawn)


def _redraw(view: Proxy, name: str, color_by: str = "pattern",
            highlight: tuple[str, ...] = ()) -> None:
    if name == _by_hand.NAME:
        _by_hand.draw(view)
        return
    result = _analysis_in(view)
    occurring = [pattern for pattern in highlight if pattern in result.partitions()["Pattern"]]
    getattr(Panels(result, color_by, occurring), name)(view)


def _analysis_in(view: Proxy) -> Analysis:
    partition = next((one for one in feeding(view) if note(one, ROLE) == "partition"), None)
    roles = {note(one, ROLE): one for one in simple.GetSources().values()
             if note(one, ROLE) and nearest("OrdinalPartitionFilter", one) == partition}
    if partition is None or not {"entropy", "returns", "attractor"} <= set(roles):
        raise Dismantled()
    return Analysis(series=partition.Input, **roles)
