"""Writes result files, all of them or none."""

import csv
import hashlib
import os
import shutil
import signal
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, Optional

from .._proxies import AnalysisError, Columns

SUMMARY = "summary.json"
FORECAST = "forecast.csv"


class Files(NamedTuple):
    """The names of the results."""

    picture: str
    first_table: str
    second_table: str
    summary: str = SUMMARY
    state: str = "analysis.pvsm"
    methods: str = "methods.md"

    def names(self, has_picture: bool) -> list[str]:
        return list(filter(None, self[0 if has_picture else 1:]))


FILES = Files("overview.png", "partitions.csv", "return_map.csv")
EACH_FILES = Files("recordings.png", "recordings.csv", "", state="", methods="")
SWEEP_FILES = Files("diagram.png", "diagram.csv", "regimes.csv")


def field_files(ending: str) -> Files:
    """For a mesh whose file has this ending."""
    return Files("field.png", "field" + ending, "modes.csv")


_unfinished: set[str] = set()


def discard_unfinished() -> None:
    """Removes the scratch folders in use, for a process that is about to end."""
    for stage in _unfinished:
        shutil.rmtree(stage, ignore_errors=True)


def _unwritable(folder: Path, cause: Optional[str]) -> AnalysisError:
    return AnalysisError(
        f'Cannot write to "{folder}": {cause}. Make room, or choose another folder.')


def require_writable(folder: Path) -> None:
    """It need not exist yet, and is not made."""
    try:
        there = next(one for one in (folder, *folder.absolute().parents) if os.path.lexists(one))
        with tempfile.TemporaryFile(dir=there, buffering=0) as probe:
            probe.write(b"0")
    except OSError as fault:
        raise _unwritable(folder, fault.strerror) from fault


def _move_all(stage: Path, folder: Path, outdated: Sequence[str], aside: Optional[Path]) -> None:
    files = sorted(stage.iterdir())
    for file in files:
        if (folder / file.name).is_dir():
            raise AnalysisError(f'"{folder / file.name}" is a folder. Write somewhere else.')
    # An interruption now would leave some new files among old ones.
    earlier = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM})
    try:
        if aside:
            aside.mkdir(parents=True)
        for name in outdated:
            if aside:
                os.replace(folder / name, aside / name)
            elif not (stage / name).exists():
                (folder / name).unlink(missing_ok=True)
        for file in files:
            os.replace(file, folder / file.name)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, earlier)


@contextmanager
def staged(folder: Path, outdated: Sequence[str] = (),
           aside: Optional[Path] = None) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all have been written. The files
    named `outdated` are then removed from it, or moved to the new folder `aside`."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as stage:
            _unfinished.add(stage)
            yield Path(stage)
            _move_all(Path(stage), folder, outdated, aside)
            _unfinished.discard(stage)
    except OSError as fault:
        raise _unwritable(folder, fault.strerror) from fault


def digest_of(path: Path) -> str:
    digest = hashlib.sha256()
    with open(path, "rb") as file:
        for block in iter(lambda: file.read(1 << 20), b""):
            digest.update(block)
    return digest.hexdigest()


def name_for(data: Path) -> str:
    """A name after the content, so that a copy never replaces different data."""
    return f"{data.stem}-{digest_of(data)[:8]}{data.suffix}"


def _as_text(cell: Any) -> Any:
    """A spreadsheet would take a name that starts with one of these for a formula."""
    return "'" + cell if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell


def write_table(path: Path, table: Columns) -> None:
    """Numbers get the fewest digits that read back exactly."""
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(table)
        writer.writerows(zip(*(map(_as_text, column.tolist()) if column.dtype.kind == "U"
                               else column.tolist() for column in table.values())))
