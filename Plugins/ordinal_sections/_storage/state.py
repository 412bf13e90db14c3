"""Writes a ParaView state file of one analysis, without the rest of the session."""

from pathlib import Path
from xml.etree import ElementTree

from paraview import servermanager

from .._proxies import AnalysisError, Proxy


def save(path: Path, roots: list[Proxy], moved: dict[str, str]) -> None:
    """Keeps `roots` and all that they use. `moved` gives the new paths of data files."""
    servermanager.SaveState(str(path))
    try:
        tree = ElementTree.parse(path)
    except ElementTree.ParseError as fault:
        raise AnalysisError("The state could not be written. Check that the disk has room, and "
                            "that no name holds a control character.") from fault
    state = tree.getroot()[0]
    proxies = {element.attrib["id"]: element for element in state.findall("Proxy")}
    collections = {element.attrib["name"]: element for element in state.findall("ProxyCollection")}

    kept: set[str] = set()
    waiting = [proxy.GetGlobalIDAsString() for proxy in roots]
    while waiting:
        key = waiting.pop()
        if key in proxies and key not in kept:
            kept.add(key)
            waiting += [used.get("value", "") for used in proxies[key].iter("Proxy")]
            waiting += [cell.get("view", "") for cell in proxies[key].iter("Item")]
            helpers = collections.get(f"pq_helper_proxies.{key}", ())
            waiting += [item.attrib["id"] for item in helpers]

    for key, element in proxies.items():
        if key not in kept:
            state.remove(element)
    for collection in collections.values():
        collection[:] = [item for item in collection if item.get("id") in kept]
        if len(collection) == 0:
            state.remove(collection)
    for links in state.findall("Links"):
        links[:] = [link for link in links if all(end.get("id") in kept for end in link)]
    for element in state.iter("Element"):
        if element.get("value") in moved:
            element.set("value", moved[element.attrib["value"]])
    tree.write(path, encoding="utf-8")
