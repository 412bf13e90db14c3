"""A finished analysis: its numbers, its pictures and its files."""

import json
import os
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional, Union

from . import _overview, _results, _state, _summary
from ._pipeline import AnalysisError, Columns, Proxy, columns, information, scratch
from ._sources import array_file

PathLike = Union[str, "os.PathLike[str]"]
FILES = ("overview.png", "partitions.csv", "return_map.csv", "summary.json", "analysis.pvsm")


@dataclass
class Analysis:
    """A live pipeline from a series to its return maps. The fields are its proxies; the last two
    are None when the map is empty."""

    series: Proxy
    partition: Proxy
    entropy: Proxy
    returns: Proxy
    attractor: Proxy
    network: Optional[Proxy] = None
    lyapunov: Optional[Proxy] = None
    orbits: Optional[Proxy] = None

    def proxies(self) -> dict[str, Proxy]:
        """The proxies that exist, by field, each after its inputs."""
        return {name: proxy for name, proxy in vars(self).items() if proxy is not None}

    def partitions(self) -> Columns:
        """The partitions seen, best first, as NumPy arrays by column name."""
        return columns(self.entropy, 1)

    def samples(self) -> Columns:
        """The series, with each sample's partition, entrance, rank and level."""
        return columns(self.entropy, 0)

    def sections(self) -> Columns:
        """The sections that are mapped, with their scatter."""
        return columns(self.returns, 1)

    def return_map(self) -> Columns:
        """The returns, with the Pattern of each."""
        sections = self.sections()
        return {"Pattern": sections["Pattern"].repeat(sections["Returns"]),
                **columns(self.returns, 0)}

    def measures(self) -> Columns:
        """Permutation entropy and the other measures of the whole series."""
        return columns(self.network, 2) if self.network else {}

    def exponents(self) -> Columns:
        """The Lyapunov exponent from each section."""
        return columns(self.lyapunov, 0) if self.lyapunov else {}

    def periodic_orbits(self) -> Columns:
        """The periodic orbits on each section."""
        return columns(self.orbits, 0) if self.orbits else {}

    def findings(self) -> list[str]:
        """A sentence each on the map, the exponent and the orbits."""
        return self._texts("Summary")

    def warnings(self) -> list[str]:
        """What the reader and the filters warned about."""
        return self._texts("Warnings")

    def _texts(self, name: str) -> list[str]:
        texts = [information(proxy, name) or "" for proxy in self.proxies().values()]
        return list(dict.fromkeys(line for text in texts for line in text.splitlines()))

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return _summary.summary_of(self)

    def show(self, panels: Optional[Sequence[str]] = None, color_by: str = "pattern",
             highlight: Sequence[str] = ()) -> Proxy:
        """Draws the overview, or only some `panels`, in a new layout, which it returns.

        `color_by` is "pattern" or "level". With `highlight`, all other patterns are grey.
        """
        with scratch(keep_on_success=True):
            return _overview.show(self, panels, color_by, highlight)

    def save_picture(self, path: PathLike, panels: Optional[Sequence[str]] = None,
                     color_by: str = "pattern", highlight: Sequence[str] = (),
                     scale: int = 1) -> None:
        """Writes what show() draws as a PNG file, `scale` times as large as on a screen."""
        path = Path(path)
        if path.suffix.lower() != ".png":
            raise AnalysisError(f'The picture is to be "{path.name}". End its name in .png.')
        with _results.staged(path.parent) as stage, scratch():
            _overview.save(self.show(panels, color_by, highlight), stage / path.name, scale)

    def save(self, folder: PathLike, color_by: str = "pattern", scale: int = 1) -> None:
        """Writes the command's files, replacing earlier results only once all are complete."""
        folder = Path(folder).absolute()
        summary = self.summary()
        _summary.require_ours(folder / "summary.json")
        with _results.staged(folder) as stage, scratch():
            _results.write_table(stage / "partitions.csv", self.partitions())
            _results.write_table(stage / "return_map.csv", self.return_map())
            moved = {}
            if array := array_file(self.series):
                kept = _results.name_for(array)
                shutil.copyfile(array, stage / kept)
                moved[str(array)] = str(folder / kept)
                summary["pipeline"]["series"]["properties"]["FileName"] = str(folder / kept)
            text = json.dumps(summary, indent=1, ensure_ascii=False, allow_nan=False)
            (stage / "summary.json").write_text(text + "\n", encoding="utf-8")
            layout = self.show(color_by=color_by)
            share = layout.GetSplitFraction(0)
            _overview.leave_room_for_title_bar(layout)
            _state.save(stage / "analysis.pvsm", [layout, *self.proxies().values()], moved)
            layout.SetSplitFraction(0, share)
            _overview.save(layout, stage / "overview.png", scale)
