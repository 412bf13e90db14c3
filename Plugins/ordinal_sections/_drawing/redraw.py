"""Keeps the titles, legends and colours of views true to a pipeline that has changed."""

from contextlib import suppress
from functools import cache

from paraview import simple

from .._pipeline.stages import STAGES, Pipeline
from .._proxies import AnalysisError, Proxy, holding, nearest
from . import by_hand, recording
from .bifurcation import SweepPanels
from .canvas import PANEL, ROLE, Dismantled, feeding, note
from .field import history
from .mesh import OF_MESH, MeshPanels
from .panels import Panels
from .steps import Steps


@holding()
def redraw() -> None:
    """Updates the views of show() and present_active(). The toolbar does so after each change."""
    panels_of = cache(_panels_of)
    for view in simple.GetViews():
        # After a fault the view is empty, and the filter's Status says why.
        with suppress(AnalysisError, Dismantled):
            drawn = note(view, PANEL)
            if drawn and drawn["name"] == by_hand.NAME:
                by_hand.draw(view)
            elif drawn and "step" in drawn:
                getattr(Steps(_of_kind(drawn["step"], view)), drawn["name"])(view)
            elif drawn and drawn.get("of") == "bifurcation":
                getattr(SweepPanels(_with_role("bifurcation", view)), drawn["name"])(view)
            elif drawn and drawn.get("of") == "field" and drawn["name"] in OF_MESH:
                MeshPanels(_with_role("field", view)).draw(drawn["name"], view)
            elif drawn and drawn["name"] == "history":
                history(view, _with_role("flow", view))
            elif drawn and drawn["name"] == "survey":  # No partition feeds it.
                recording.survey(view, _of_kind("SurveyFilter", view))
            elif drawn:
                panels = panels_of(_with_role("partition", view), drawn["color_by"],
                                   *drawn["highlight"])
                getattr(panels, drawn["name"])(view)


def _with_role(role: str, view: Proxy) -> Proxy:
    for proxy in feeding(view):
        if note(proxy, ROLE) == role:
            return proxy
    raise Dismantled()


def _of_kind(kind: str, view: Proxy) -> Proxy:
    for proxy in feeding(view):
        if proxy.GetXMLName() == kind:
            return proxy
    raise Dismantled()


def _panels_of(partition: Proxy, color_by: str, *highlight: str) -> Panels:
    known = [stage.role for stage in STAGES]
    roles = {note(one, ROLE): one for one in simple.GetSources().values()
             if note(one, ROLE) in known and nearest("OrdinalPartitionFilter", one) == partition}
    if any(stage.is_required and stage.role not in roles for stage in STAGES):
        raise Dismantled()
    result = Pipeline(**{**roles, "series": partition.Input})
    occurring = set(result.partitions()["Pattern"]) if highlight else set()
    return Panels(result, color_by, [pattern for pattern in highlight if pattern in occurring])
