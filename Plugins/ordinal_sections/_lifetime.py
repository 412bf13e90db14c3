"""Removes the proxies that a call has made: when it fails, or when its result is closed or dropped.

ParaView keeps whatever is registered. Only numbers are noted here, which keep nothing alive.
"""

import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, NoReturn, ParamSpec, TypeVar

from paraview import servermanager, simple

from ._pipeline.arrays import discard_arrays, files_of_arrays
from ._proxies import AnalysisError

GROUPS = ("views", "layouts", "sources")  # In the order in which they can be removed.

_tidies = True
_calls = 0  # That are under way.
_dropped: list[tuple[Any, set[int]]] = []  # The connection and the proxies of each result.


def stop_tidying() -> None:
    """Spares a process that is about to end the second that removing its views takes."""
    global _tidies
    _tidies = False


def _registered(*groups: str) -> dict[int, Any]:
    """The newest of each group first, so that none comes before those that use it."""
    found: dict[int, Any] = {}
    walker = servermanager.vtkSMProxyIterator()
    walker.SetSessionProxyManager(servermanager.ProxyManager().SMProxyManager)
    walker.SetModeToOneGroup()
    for group in groups:
        some = {}
        walker.Begin(group)
        while not walker.IsAtEnd():
            some[walker.GetProxy().GetGlobalID()] = walker.GetProxy()
            walker.Next()
        found.update(sorted(some.items(), reverse=True))
    return found


def _in_python() -> set[int]:
    """The proxies for which a Python object lives."""
    return {proxy.GetGlobalID() for proxy, _ in list(servermanager._pyproxies)
            if proxy.IsA("vtkSMSourceProxy") and not proxy.IsA("vtkSMRepresentationProxy")}


def _readers_of(proxy: Any) -> set[int]:
    return {proxy.GetConsumerProxy(k).GetGlobalID() for k in range(proxy.GetNumberOfConsumers())
            if (way := proxy.GetConsumerProperty(k)) and way.IsA("vtkSMInputProperty")}


def _remove(proxies: Iterable[Any]) -> None:
    """With the files of their arrays, unless another source reads those."""
    files = set()
    controller = servermanager.vtkSMParaViewPipelineController()
    for proxy in proxies:
        files.update(files_of_arrays(proxy))
        controller.UnRegisterProxy(proxy)
    if files:
        discard_arrays(files.difference(*map(files_of_arrays, _registered("sources").values())))


@contextmanager
def scratch(keep_on_success: bool = False) -> Iterator[set[int]]:
    """Removes the layouts, views and sources that are made inside, and restores the active ones.
    Those that are kept are put into the set that it gives."""
    global _calls
    before = set(_registered(*GROUPS))
    active = simple.GetActiveSource(), simple.GetActiveView()
    kept: set[int] = set()
    keep = False
    _calls += 1
    try:
        yield kept
        keep = keep_on_success or not _tidies
    finally:
        _calls -= 1
        made = {key: one for key, one in _registered(*GROUPS).items() if key not in before}
        if keep:
            kept.update(made)
        else:
            _remove(made.values())
            simple.SetActiveSource(active[0])
            simple.SetActiveView(active[1])


def _remove_dropped() -> None:
    """A result stays whole while a variable, a view or another filter uses any of its proxies. In
    the GUI the pipeline browser does."""
    program = servermanager.vtkProcessModule.GetProcessModule().GetProgramPath()
    if (_calls or not _tidies or threading.current_thread() is not threading.main_thread()
            or os.path.basename(program).startswith("paraview")):
        return
    sources, held = _registered("sources"), _in_python()
    _dropped[:] = [(connection, owned & sources.keys()) for connection, owned in _dropped
                   if connection is servermanager.ActiveConnection and owned & sources.keys()]
    free = [owned for _, owned in _dropped if not owned & held]
    alive = held.union(sources, _registered("representations"))
    while True:
        unused = set().union(*free)
        still = [owned for owned in free
                 if not any(_readers_of(sources[key]) & alive - unused for key in owned)]
        if len(still) == len(free):
            return _remove(one for key, one in sources.items() if key in unused)
        free = still


class _Closed:
    """Takes the place of a proxy."""

    def __getattr__(self, name: str) -> NoReturn:
        raise AnalysisError("The result is closed. Take what you need from it before that.")

    def __bool__(self) -> bool:
        return bool(self.SMProxy)


Result = TypeVar("Result", bound="Owner")
Arguments = ParamSpec("Arguments")


class Owner:
    """Live proxies, of which it frees those that were made for it."""

    _owned: frozenset[int] = frozenset()
    _connection: Any = None
    _is_closed = False

    def _own(self, made: set[int]) -> None:
        self._owned |= made
        self._connection = servermanager.ActiveConnection

    @contextmanager
    def _making(self) -> Iterator[None]:
        with scratch(keep_on_success=True) as made:
            yield
        self._own(made)

    def close(self) -> None:
        """Frees the pipeline, its views and its temporary files, as the end of a `with` does.
        Tables that were taken stay valid. What you gave it stays, and so does what feeds filters or
        views of your own."""
        owned, connection = self._owned, self._connection
        vars(self).update({name: _Closed() for name in vars(self) if not name.startswith("_")})
        self._owned, self._is_closed = frozenset(), True
        if connection is None or connection is not servermanager.ActiveConnection:
            return
        _remove(one for key, one in _registered("views", "layouts").items() if key in owned)
        sources = {key: one for key, one in _registered("sources").items() if key in owned}
        alive = _in_python().union(_registered("sources", "representations")) - owned
        while used := [key for key, one in sources.items() if _readers_of(one) & alive]:
            alive.update(used)
            sources = {key: one for key, one in sources.items() if key not in used}
        _remove(sources.values())
        _dropped.append((connection, set(owned)))

    def __enter__(self: Result) -> Result:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __del__(self, is_ending: Callable[[], bool] = sys.is_finalizing) -> None:
        if self._owned and not is_ending() and servermanager.ActiveConnection:
            _dropped.append((self._connection, set(self._owned)))
            vars(self).clear()
            _remove_dropped()


def owning(make: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Gives a function's result all that the call has made. On a fault that is removed."""
    @wraps(make)
    def made_whole(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        if _dropped:
            _remove_dropped()
        with scratch(keep_on_success=True) as made:
            result = make(*arguments, **options)
        result._own(made)
        return result
    return made_whole
