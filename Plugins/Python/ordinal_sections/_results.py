"""Writes result files, all of them or none."""

import csv
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ._pipeline import AnalysisError, Columns


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A scratch folder whose files move into `folder` once all have been written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as stage:
            yield Path(stage)
            for file in list(Path(stage).iterdir()):
                os.replace(file, folder / file.name)
    except OSError as fault:
        raise AnalysisError(
            f'Cannot write to "{folder}": {fault.strerror}. Choose another folder.'
        ) from fault


def write_table(path: Path, table: Columns) -> None:
    """Numbers get the fewest digits that read back exactly."""
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(table)
        writer.writerows(zip(*(column.tolist() for column in table.values())))
