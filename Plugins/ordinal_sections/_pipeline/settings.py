"""Turns the options of analyze into the properties of each filter.

Each function is given the proxies made so far, by role. It returns None to leave its filter out.
"""

from dataclasses import dataclass
from typing import Any, Optional

from .._proxies import AnalysisError, Proxy, information, length

SECTIONS = ("clearest", "all", "rank", "level", "maxima", "minima")
DISPLAY_LIMIT = 500_000

Made = dict[str, Proxy]
Properties = Optional[dict[str, Any]]


@dataclass(frozen=True)
class Options:
    """The arguments of analyze, which describes them."""

    column: Optional[str]
    order: int
    delay: int
    stride: int
    pattern: Optional[str]
    sections: Optional[str]
    plain: bool
    component: int
    time: Optional[str]
    dimension: Optional[int]
    embedding_delay: Optional[int]
    maximum_period: int
    display_limit: int

    def __post_init__(self) -> None:
        if self.sections is not None and (self.pattern is not None
                                          or str(self.sections).lower() not in SECTIONS):
            raise AnalysisError(f"sections is {self.sections!r}. Give a pattern, or else one of "
                                f"{', '.join(SECTIONS)}.")


def partition(options: Options, made: Made) -> Properties:
    is_table = made["series"].GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable")
    signal = ["ROWS" if is_table else "POINTS", options.column] if options.column else None
    return dict(Signal=signal, Component=options.component, TimeArray=options.time,
                Order=options.order, Delay=options.delay, Stride=options.stride,
                NoiseHandling="Off" if options.plain else "Automatic")


def entropy(options: Options, made: Made) -> Properties:
    return {}


def returns(options: Options, made: Made) -> Properties:
    crossing = "Sample" if options.plain else "Interpolated"
    if options.pattern is not None:
        return dict(Sections="Pattern", Pattern=str(options.pattern), Crossing=crossing)
    chosen = options.sections or ("rank" if options.plain else "clearest")
    return dict(Sections=chosen.title(), Crossing=crossing)


def attractor(options: Options, made: Made) -> Properties:
    # The paper's rule: a delay vector of three values spans the same time as a window.
    span = (options.order - 1) * information(made["partition"], "ChosenDelay")
    dimension, delay = options.dimension, options.embedding_delay
    if dimension is None:
        is_short = length(made["series"]) < 20 * span + 200
        dimension = min(span + 1, 3) if options.plain or is_short else 0
    return dict(Dimension=dimension, Delay=(span + 1) // 2 if delay is None else delay,
                MaximumPoints=options.display_limit)


def network(options: Options, made: Made) -> Properties:
    return dict(Nodes="Levels")


def lyapunov(options: Options, made: Made) -> Properties:
    return {} if length(made["returns"]) > 0 else None


def orbits(options: Options, made: Made) -> Properties:
    is_wanted = length(made["returns"]) > 0 and options.maximum_period != 0
    return dict(MaximumPeriod=options.maximum_period) if is_wanted else None
