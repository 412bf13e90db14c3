"""The whole method as one call."""

from typing import Any, Optional

from . import _summary
from ._analysis import Analysis, PathLike
from ._pipeline import (AnalysisError, Progress, Proxy, create, has_blocks, information, length,
                        run, scratch)
from ._sources import other_series, source_of

SECTIONS = ("clearest", "all", "rank", "level", "maxima", "minima")
DISPLAY_LIMIT = 500_000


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
) -> Analysis:
    """Builds and runs the pipeline on a file, a proxy or a NumPy array. On a fault it removes what
    it built and raises AnalysisError.

    Noise is handled, crossings are interpolated and the clearest section is mapped; `plain` gives
    the paper's method and the section of rank 1. `pattern` or `sections` choose others. A `delay`
    of 0 is automatic, and a `maximum_period` of 0 seeks no orbits.
    `progress` is called with a task and the share of it that is done.
    """
    if sections is not None and (pattern is not None or str(sections).lower() not in SECTIONS):
        raise AnalysisError(f"sections is {sections!r}. Give a pattern, or else one of "
                            f"{', '.join(SECTIONS)}.")
    chosen = "pattern" if pattern is not None else sections or ("rank" if plain else "clearest")
    with scratch(keep_on_success=True):
        series = run(source_of(source, time_step), progress, "Reading")
        if column in other_series(series) and series.Group == "(automatic)":
            series.Group = column
        if has_blocks(run(series)):
            series = _only_block(series)
        kind = series.GetDataInformation().DataInformation
        association = "ROWS" if kind.DataSetTypeIsA("vtkTable") else "POINTS"
        partition = run(create(
            "OrdinalPartitionFilter", "Partitions", Input=series,
            Signal=[association, column] if column else None, Component=component, TimeArray=time,
            Order=order, Delay=delay, Stride=stride, NoiseHandling="Off" if plain else "Automatic",
        ), progress, "Finding partitions")
        entropy = run(create("PartitionEntropyFilter", "Entropies", Input=partition),
                      progress, "Ranking sections")
        returns = run(create(
            "FirstReturnMapFilter", "Return map", Input=entropy, Sections=chosen.title(),
            Pattern=None if pattern is None else str(pattern),
            Crossing="Sample" if plain else "Interpolated",
        ), progress, "Mapping returns")

        # The paper's rule: a delay vector of three values spans the same time as a window.
        span = (order - 1) * information(partition, "ChosenDelay")
        if dimension is None:
            dimension = min(span + 1, 3) if plain or length(series) < 20 * span + 200 else 0
        attractor = run(create(
            "DelayEmbeddingFilter", "Attractor", Input=entropy, Dimension=dimension,
            Delay=(span + 1) // 2 if embedding_delay is None else embedding_delay,
            MaximumPoints=display_limit,
        ), progress, "Embedding")
        network = run(create("OrdinalNetworkFilter", "Level network", Input=entropy,
                             Nodes="Levels"), progress, "Counting transitions")
        result = Analysis(series, partition, entropy, returns, attractor, network)
        if length(returns) > 0:
            result.lyapunov = run(create("LyapunovExponentFilter", "Lyapunov exponent",
                                         Input=returns), progress, "Fitting slopes")
        if length(returns) > 0 and maximum_period != 0:
            result.orbits = run(create("PeriodicOrbitFilter", "Periodic orbits", Input=returns,
                                       Attractor=attractor, MaximumPeriod=maximum_period),
                                progress, "Finding orbits")
        return result


def _only_block(series: Proxy) -> Proxy:
    """Plot Data Over Time gives even one series as a block."""
    kind = series.GetDataInformation().DataInformation
    if kind.GetNumberOfDataSets() != 1 or not kind.DataSetTypeIsA("vtkTable"):
        raise AnalysisError("The source has blocks, and analyze takes one series. Extract one, or "
                            "use the filters directly.")
    script = "block = inputs[0].VTKObject.NewIterator()\nblock.InitTraversal()\n" \
             "output.VTKObject.ShallowCopy(block.GetCurrentDataObject())\n"
    return run(create("ProgrammableFilter", "Series", Input=series, OutputDataSetType="vtkTable",
                      Script=script))


def repeat(summary: PathLike, progress: Optional[Progress] = None) -> Analysis:
    """Runs again what a summary.json records."""
    with scratch(keep_on_success=True):
        return Analysis(**_summary.rebuild(summary, progress))
