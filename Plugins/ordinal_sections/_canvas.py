"""Lets the code that drew a view run on it again, and change only what the data has outdated.

Each proxy notes what it was last given, in annotations, which state files keep. So a title or a
camera that a user has changed stays until the drawing itself would be different.
"""

import json
import zlib
from typing import Any, Optional

from paraview import servermanager, simple

from ._pipeline import Proxy, create, upstream

GIVEN, HELPER, PANEL, ROLE = "OrdinalGiven", "OrdinalHelper", "OrdinalPanel", "OrdinalRole"


class Dismantled(Exception):
    """A user has deleted a part of the view."""


def note(proxy: Proxy, key: str) -> Any:
    """The value of an annotation; None if the proxy has none."""
    return json.loads(proxy.SMProxy.GetAnnotation(key) or "null")


def annotate(proxy: Proxy, key: str, value: Any) -> None:
    proxy.SMProxy.SetAnnotation(key, json.dumps(value))


def _outdated(proxy: Proxy, properties: dict[str, Any]) -> dict[str, Any]:
    """Those of the properties that differ from the last given. They are noted as given."""
    # A proxy has no form that outlasts a session, so it counts as never changing.
    marks = {name: zlib.crc32(json.dumps(value, default=lambda _: None).encode())
             for name, value in properties.items()}
    given = note(proxy, GIVEN) or {}
    outdated = {name: properties[name] for name in marks if marks[name] != given.get(name)}
    if outdated:
        annotate(proxy, GIVEN, {**given, **marks})
    return outdated


def put(proxy: Optional[Proxy], **properties: Any) -> None:
    """Sets properties, unless they were last given these values. One drawing puts each once."""
    if proxy is not None:
        simple.SetProperties(proxy, **_outdated(proxy, properties))


def put_all(proxy: Proxy, **properties: Any) -> None:
    """As put(), but sets all if any has changed, as the parts of a camera need."""
    if _outdated(proxy, properties):
        simple.SetProperties(proxy, **properties)


def feeding(view: Proxy) -> list[Proxy]:
    """All that a view shows, visibly or not, and all that is upstream of that."""
    return [proxy for display in view.Representations for proxy in upstream(display)[1:]]


def helper(view: Proxy, kind: str, name: str, **properties: Any) -> Proxy:
    """A source or filter that serves only this view, and is made when that is first drawn."""
    if note(view, PANEL) is None:
        proxy = create(kind, name, **properties)
        annotate(proxy, HELPER, name)
        _outdated(proxy, properties)
        return proxy
    for proxy in feeding(view):
        if note(proxy, HELPER) == name:
            put(proxy, **properties)
            return proxy
    raise Dismantled(name)


def display_of(source: Proxy, view: Proxy, kind: str) -> Proxy:
    """Shows a source, unless the view has it already, perhaps hidden."""
    return servermanager.GetRepresentation(source, view) or simple.Show(source, view, kind)
