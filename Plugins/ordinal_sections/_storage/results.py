"""Writes what an analysis, a sweep or a field has found into a folder."""

import json
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, Optional, Union

from .._drawing import layouts
from .._pipeline.settings import Made
from .._pipeline.sources import array_files
from .._proxies import AnalysisError, Columns, Proxy, scratch
from . import state
from .folder import name_for, staged, write_table
from .summary import file_names_of, had_picture, require_ours

PathLike = Union[str, "os.PathLike[str]"]
Show = Callable[[], Proxy]
Content = Union[Columns, Callable[[Path], None]]  # A table, or what writes a file.


class Files(NamedTuple):
    """The names of the results."""

    picture: str
    first_table: str
    second_table: str
    summary: str = "summary.json"
    state: str = "analysis.pvsm"


def write_picture(path: PathLike, show: Show, scale: int) -> None:
    path = Path(path)
    if path.suffix.lower() != ".png":
        raise AnalysisError(f'The picture is to be "{path.name}". End its name in .png.')
    with staged(path.parent) as stage, scratch():
        layouts.save(show(), stage / path.name, scale)


def _moved(value: Any, moved: dict[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _moved(item, moved) for key, item in value.items()}
    if isinstance(value, list):
        return [_moved(item, moved) for item in value]
    return moved.get(value, value) if isinstance(value, str) else value


def write_results(folder: PathLike, files: Files, tables: tuple[Content, Content],
                  summary: dict[str, Any], proxies: Made, show: Optional[Show], scale: int) -> None:
    """Without a picture to `show`, that of earlier results is removed with them."""
    folder = Path(folder).absolute()
    require_ours(folder / files.summary)
    read = {os.path.realpath(name) for name in file_names_of(proxies["series"])}
    if lost := [name for name in files if os.path.realpath(folder / name) in read]:
        raise AnalysisError(f"The results would replace {folder / lost[0]}. Choose another folder.")
    is_stale = not show and had_picture(folder / files.summary, summary["format"])
    with staged(folder, [files.picture] * is_stale) as stage, scratch():
        for name, content in zip(files[1:3], tables):
            content(stage / name) if callable(content) else write_table(stage / name, content)
        moved = {}
        for array in array_files(proxies["series"]):
            kept = name_for(array)
            shutil.copyfile(array, stage / kept)
            moved[str(array)] = str(folder / kept)
        text = json.dumps(_moved(summary if show else {**summary, "picture": False}, moved),
                          indent=1, ensure_ascii=False, allow_nan=False)
        (stage / files.summary).write_text(text + "\n", encoding="utf-8")
        if not show:
            return state.save(stage / files.state, list(proxies.values()), moved)
        layout = show()
        share = layout.GetSplitFraction(0)
        layouts.leave_room_for_title_bar(layout)
        state.save(stage / files.state, [layout, *proxies.values()], moved)
        layout.SetSplitFraction(0, share)
        layouts.save(layout, stage / files.picture, scale)
