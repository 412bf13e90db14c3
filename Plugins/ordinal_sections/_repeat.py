"""Runs a stored result again."""

from typing import Optional, Union

from ._each import Comparison, compare
from ._entry import rebuilt
from ._proxies import Progress
from ._result import Analysis, Field, Sweep
from ._storage.results import PathLike
from ._storage.summary import recorded_job

Result = Union[Analysis, Sweep, Field, Comparison]


def repeat(summary: PathLike, progress: Optional[Progress] = None) -> Result:
    """Runs again what the summary.json at this path records, with today's estimators. A recording
    that has moved is also sought beside it."""
    job = recorded_job(summary)
    return compare(job, progress) if job else rebuilt(summary, progress)
