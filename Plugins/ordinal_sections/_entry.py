"""The two ways to make an analysis: from a source, and from a summary."""

from collections.abc import Sequence
from typing import Any, Optional

from ._pipeline.settings import DISPLAY_LIMIT, Options
from ._pipeline.sources import series_of
from ._pipeline.stages import build
from ._proxies import Progress, scratch
from ._result import Analysis, PathLike
from ._storage.summary import rebuild


def analyze(
    source: Any,
    *,
    column: Optional[str] = None,
    order: int = 4,
    delay: int = 0,
    stride: int = 1,
    pattern: Optional[str] = None,
    sections: Optional[str] = None,
    plain: bool = False,
    component: int = 0,
    time: Optional[str] = None,
    time_step: Optional[float] = None,
    dimension: Optional[int] = None,
    embedding_delay: Optional[int] = None,
    maximum_period: int = 4,
    display_limit: int = DISPLAY_LIMIT,
    progress: Optional[Progress] = None,
    kind: Optional[str] = None,
    threshold: Optional[float] = None,
    threshold_column: Optional[str] = None,
    direction: Optional[str] = None,
    conditioning: bool = True,
    noise_reduction: bool = True,
    stretch: Optional[Sequence[float]] = None,
    resample: bool = False,
) -> Analysis:
    """Builds and runs the pipeline on a file, a proxy or a NumPy array. On a fault it removes what
    it built and raises AnalysisError.

    Noise is handled, crossings are interpolated and the clearest section is mapped; `plain` gives
    the paper's method and the section of rank 1. `pattern` or `sections` choose others. A `delay`
    of 0 is automatic, and a `maximum_period` of 0 seeks no orbits.
    With a `threshold`, the section is where `threshold_column`, or else the signal, passes it in a
    `direction`. A `kind` of "flow" or "map" overrides what is recognised.
    `conditioning` treats drift, hum, spikes, idle stretches and a start-up, and `noise_reduction`
    cleans a noisy chaotic signal. `stretch` is the first and the last time to use, and `resample`
    makes the steps of time equal.
    `progress` is called with a task and the share of it that is done.
    """
    options = Options(
        column=column, order=order, delay=delay, stride=stride, pattern=pattern, sections=sections,
        plain=plain, component=component, time=time, dimension=dimension,
        embedding_delay=embedding_delay, maximum_period=maximum_period, display_limit=display_limit,
        kind=kind, threshold=threshold, threshold_column=threshold_column, direction=direction,
        conditioning=conditioning, noise_reduction=noise_reduction, stretch=stretch,
        resample=resample)
    with scratch(keep_on_success=True):
        series = series_of(source, column, time_step, progress)
        return Analysis(**build(series, lambda stage, made: stage.settings(options, made),
                                progress))


def repeat(summary: PathLike, progress: Optional[Progress] = None) -> Analysis:
    """Runs again what a summary.json records."""
    with scratch(keep_on_success=True):
        return Analysis(**rebuild(summary, progress))
