"""A finished analysis: its pictures and its files."""

import json
import os
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional, Union

from ._drawing import overview
from ._pipeline.sources import array_file
from ._pipeline.stages import Pipeline
from ._proxies import AnalysisError, Proxy, scratch
from ._storage import state
from ._storage.folder import name_for, staged, write_table
from ._storage.summary import had_picture, require_ours, summary_of

PathLike = Union[str, "os.PathLike[str]"]
PICTURE = "overview.png"
FILES = (PICTURE, "partitions.csv", "return_map.csv", "summary.json", "analysis.pvsm")


@dataclass
class Analysis(Pipeline):
    """A live pipeline from a series to its dynamics, which can be drawn and saved."""

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return summary_of(self)

    def show(self, panels: Optional[Sequence[str]] = None, color_by: str = "pattern",
             highlight: Sequence[str] = ()) -> Proxy:
        """Draws the overview, or only some `panels`, in a new layout, which it returns.

        `color_by` is "pattern" or "level". With `highlight`, all other patterns are grey.
        """
        with scratch(keep_on_success=True):
            return overview.show(self, panels, color_by, highlight)

    def save_picture(self, path: PathLike, panels: Optional[Sequence[str]] = None,
                     color_by: str = "pattern", highlight: Sequence[str] = (),
                     scale: int = 1) -> None:
        """Writes what show() draws as a PNG file, `scale` times as large as on a screen."""
        path = Path(path)
        if path.suffix.lower() != ".png":
            raise AnalysisError(f'The picture is to be "{path.name}". End its name in .png.')
        with staged(path.parent) as stage, scratch():
            overview.save(self.show(panels, color_by, highlight), stage / path.name, scale)

    def save(self, folder: PathLike, color_by: str = "pattern", scale: int = 1,
             picture: bool = True) -> None:
        """Writes the command's files, replacing earlier results only once all are complete.

        Without a `picture` nothing is drawn, and that of earlier results is removed with them.
        """
        folder = Path(folder).absolute()
        summary = self.summary()
        require_ours(folder / "summary.json")
        outdated = [PICTURE] if not picture and had_picture(folder / "summary.json") else []
        with staged(folder, outdated) as stage, scratch():
            write_table(stage / "partitions.csv", self.partitions())
            write_table(stage / "return_map.csv", self.return_map())
            moved = {}
            if array := array_file(self.series):
                kept = name_for(array)
                shutil.copyfile(array, stage / kept)
                moved[str(array)] = str(folder / kept)
                summary["pipeline"]["series"]["properties"]["FileName"] = str(folder / kept)
            text = json.dumps(summary if picture else {**summary, "picture": False},
                              indent=1, ensure_ascii=False, allow_nan=False)
            (stage / "summary.json").write_text(text + "\n", encoding="utf-8")
            if not picture:
                return state.save(stage / "analysis.pvsm", list(self.proxies().values()), moved)
            layout = self.show(color_by=color_by)
            share = layout.GetSplitFraction(0)
            overview.leave_room_for_title_bar(layout)
            state.save(stage / "analysis.pvsm", [layout, *self.proxies().values()], moved)
            layout.SetSplitFraction(0, share)
            overview.save(layout, stage / PICTURE, scale)
