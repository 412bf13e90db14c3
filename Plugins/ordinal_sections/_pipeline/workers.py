"""Shares the recordings of analyze_each among processes, through the files of a folder.

ParaView's proxies are not for several threads, so each further core gets a process of its own.
Under MPI the text of this module runs on each rank, where the package cannot be imported.
"""

import ctypes
import json
import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, Optional

FOLDER = "ORDINAL_SECTIONS_WORK"  # The variable that makes a worker of the command.
MOST_WORKERS = 16  # Each takes some 300 MB.
PR_SET_PDEATHSIG = 1

Job = dict[str, Any]  # The "paths", and what each is to be read and analysed with.
Row = dict[str, Any]
Judge = Callable[[str, Job], Row]


def _claimed(folder: Path, count: int) -> Iterator[int]:
    for k in range(count):
        try:
            (folder / f"{k}.claim").touch(exist_ok=False)
        except FileExistsError:
            continue
        yield k


def work(folder: Path, judge: Judge, after_each: Callable[[], object] = lambda: None) -> None:
    """Takes one recording after another, until all are taken."""
    job = json.loads((folder / "job").read_text())
    for k in _claimed(folder, len(job["paths"])):
        (folder / f"{k}.part").write_text(json.dumps(judge(job["paths"][k], job)))
        (folder / f"{k}.part").rename(folder / f"{k}.row")
        after_each()


def own_environment() -> dict[str, str]:
    """For a child. pvpython has started MPI, whose variables would make it take itself for part of
    that job."""
    return {key: value for key, value in os.environ.items()
            if not key.startswith(("OMPI_", "PMI", "ORDINAL_SECTIONS_"))}


def ending_by(number: int) -> Callable[[], object]:
    """What a child calls first, to get this signal when this process ends, however that ends."""
    prctl = ctypes.CDLL(None).prctl
    return lambda: prctl(PR_SET_PDEATHSIG, number)


def _started(command: str, folder: str, cores: list[int]) -> "subprocess.Popen[bytes]":
    tie = ending_by(signal.SIGKILL)

    def confine() -> None:
        os.sched_setaffinity(0, cores)
        tie()

    return subprocess.Popen([command], env={**own_environment(), FOLDER: folder},
                            preexec_fn=confine, stdin=subprocess.DEVNULL,
                            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def rows_of(job: Job, command: str, judge: Optional[Judge], progress: Callable[[float], None],
            most_workers: int = MOST_WORKERS) -> list[Row]:
    """With a `judge`, this process works too."""
    count, cores = len(job["paths"]), sorted(os.sched_getaffinity(0))
    hands = min(len(cores), count, most_workers)
    with tempfile.TemporaryDirectory(prefix="ordinal-sections-each-") as name:
        folder = Path(name)
        (folder / "job").write_text(json.dumps(job))

        def done() -> int:
            finished = sum(1 for _ in folder.glob("*.row"))
            progress(finished / count)
            return finished

        workers = [_started(command, name, cores[k::hands]) for k in range(bool(judge), hands)]
        try:
            if judge:
                work(folder, judge, done)
            while done() < count and any(worker.poll() is None for worker in workers):
                time.sleep(0.02)
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
        rows = [folder / f"{k}.row" for k in range(count)]
        return [json.loads(row.read_text()) if row.exists() else
                {"Fault": "The process that was to analyse it has ended. Analyse it alone."}
                for row in rows]


def on_rank(source: Any, job: Job, command: str) -> None:
    """For a Programmable Source. It gives each of this rank's rows as JSON, with its place."""
    from vtkmodules.vtkCommonCore import vtkStringArray
    from vtkmodules.vtkParallelCore import vtkMultiProcessController
    ranks = vtkMultiProcessController.GetGlobalController()
    places = range(ranks.GetLocalProcessId(), len(job["paths"]), ranks.GetNumberOfProcesses())
    texts = vtkStringArray()
    texts.SetName("Rows")
    mine = dict(job, paths=[job["paths"][k] for k in places])
    rows = rows_of(mine, command, None, source.UpdateProgress, 1) if places else []
    for row in zip(places, rows):
        texts.InsertNextValue(json.dumps(row))
    source.GetOutputDataObject(0).AddColumn(texts)
