"""How a result prints, and how it shows in a notebook."""

import base64
import html
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from pathlib import Path

from ._drawing import layouts
from ._lifetime import scratch
from ._proxies import AnalysisError, Proxy


def page_of(findings: Sequence[str], warnings: Sequence[str], draw: Callable[[Path], None]) -> str:
    """HTML, with the PNG file that `draw` writes."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            draw(path := Path(folder) / "picture.png")
            data = base64.b64encode(path.read_bytes()).decode()
            picture = ('<img style="max-width: 100%" alt="The picture of these findings" '
                       f'src="data:image/png;base64,{data}">')
    except AnalysisError as fault:
        picture = f"<p>{html.escape(str(fault))}</p>"
    lines = [*findings, *(f"Warning: {line}" for line in warnings)]
    first, *rest = (html.escape(line) for line in lines)
    # Without those classes, a notebook would set text between dollar signs as mathematics.
    return (f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{first}</b></p>{picture}<ul>'
            + "".join(f"<li>{line}</li>" for line in rest) + "</ul></div>")


class Shown(ABC):
    _is_closed: bool

    @abstractmethod
    def findings(self) -> list[str]: ...

    @abstractmethod
    def warnings(self) -> list[str]: ...

    @abstractmethod
    def show(self, panels: Sequence[str] | None = None) -> Proxy: ...

    @abstractmethod
    def _charts(self) -> Sequence[str]:
        """The panels for a notebook, which need no display. With none, the usual are rendered."""

    def _draw(self, path: Path) -> None:
        with scratch():
            if charts := self._charts():
                layouts.save_charts(lambda: self.show(charts), path, 60)
            else:
                layouts.save(self.show(), path, 1)

    def __repr__(self) -> str:
        try:
            return "The result is closed." if self._is_closed else self.findings()[0]
        except (AnalysisError, IndexError) as fault:
            return f"There are no findings. {fault}"

    def _repr_html_(self) -> str | None:
        return None if self._is_closed else page_of(self.findings(), self.warnings(), self._draw)
