"""The ways to make a result: from a source, from many, and from a summary."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Optional, Union

import numpy as np
from paraview import print_warning, servermanager, simple

from ._lifetime import owning
from ._pipeline import fields, sweeps
from ._pipeline.meshes import mesh_source_of
from ._pipeline.paths import is_many
from ._pipeline.settings import (DISPLAY_LIMIT, ORDER, Options, channel_properties, channels_of,
                                 numbers_of, require_choices, require_one_time, selection_of,
                                 with_component)
from ._pipeline.sources import series_of, source_of
from ._pipeline.stages import build
from ._pipeline.trials import joined, joined_if_plain, unjoined
from ._proxies import AnalysisError, Progress, Proxy, has_blocks, run
from ._result import Analysis, Field, Sweep
from ._storage.results import PathLike
from ._storage.summary import rebuild, recorded_field


@owning
def analyze(
    source: Any,
    *,
    column: Optional[str] = None,
    order: int = ORDER,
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
    cycle: Optional[float] = None,
    angle: Optional[float] = None,
    at: Any = None,
    cells: bool = False,
    block: Union[int, str, None] = None,
    trials: Optional[bool] = None,
    columns: Union[Sequence[str], str, None] = None,
    events: Optional[bool] = None,
    coordinate: Optional[str] = None,
    drive: Union[str, float, None] = None,
    drive_phase: Optional[float] = None,
    quantity: Optional[str] = None,
    unit: Optional[str] = None,
) -> Analysis:
    """Builds and runs the pipeline on a file, a proxy, a NumPy array, or a DataFrame or a Series
    of pandas, whose index is its time. On a fault it removes what it built and raises
    AnalysisError. The result is freed by close(), by a `with`, or when nothing uses it.

    Noise is handled, crossings are interpolated and the clearest section is mapped; `plain` gives
    the paper's method and the section of rank 1. `pattern` or `sections` choose others. A `delay`
    of 0 is automatic, and a `maximum_period` of 0 seeks no orbits.
    The clearest section is drawn in the `coordinate` that makes its map sharpest, unless that is
    "value"; "automatic" seeks one for another section too. `drive` is the column that records a
    periodic force, or its period, or 0 for none. By default it is recognised. The section is then
    stroboscopic, at a `drive_phase` from 0 to 1.
    With a `threshold`, the section is where `threshold_column`, or else the signal, passes it in a
    `direction`. A `kind` of "flow" or "map" overrides what is recognised.
    `conditioning` treats the faults of a record, such as drift, hiss, spikes, holes and uneven
    times, and `noise_reduction` cleans a noisy chaotic signal. `stretch` is the first and the last
    time to use. `resample` makes the steps of time equal even where that is not safe.
    `cycle` is the number of samples in a cycle, and `angle` the period with which the signal wraps,
    such as 360, or 0 if it does not. By default both are recognised.
    For a mesh with time steps, `at` is the place whose history is analysed: its coordinates, its
    number, or "clearest". It is a cell with `cells`, or where only those have the column.
    `block` chooses among several series, by name or by number from 0.
    With `trials`, the source is repeated runs of one system, which give one result: a list of files
    or arrays, a folder, a pattern, a matrix, a proxy with blocks, or one file with several runs.
    By default the runs of one file are joined only where that is plainly right; False prevents it.
    All channels are surveyed, and the responses of one system are analysed, unless `column` names
    the signal. With `events`, that is the times of events or a train of them, whose intervals are
    analysed. By default that is recognised.
    `columns` names several channels that are one system's state, or is "all". The first, or else
    `column`, is the signal that is partitioned and mapped, and the Lyapunov spectrum is added.
    `quantity` and `unit` are what the axes call the signal.
    `progress` is called with a task and the share of it that is done.
    """
    channels = channels_of(columns)
    if column is None and isinstance(channels, list) and channels:
        column = channels[0]
    options = Options(
        column=column, order=order, delay=delay, stride=stride, pattern=pattern, sections=sections,
        plain=plain, component=component, time=time, dimension=dimension,
        embedding_delay=embedding_delay, maximum_period=maximum_period, display_limit=display_limit,
        kind=kind, threshold=threshold, threshold_column=threshold_column, direction=direction,
        conditioning=conditioning, noise_reduction=noise_reduction, stretch=stretch,
        resample=resample, cycle=cycle, angle=angle, columns=channels, events=events,
        coordinate=coordinate, drive=drive, drive_phase=drive_phase, quantity=quantity, unit=unit)
    if trials and block is not None:
        raise AnalysisError("block takes one series, and trials joins all. Leave one of them out.")
    if cells and at is None:
        raise AnalysisError("cells is for a place of a mesh. Give at, or leave it out.")
    require_one_time(time, time_step)
    if at is not None:
        source = fields.history_of(at, fields.properties_of(
            mesh_source_of(source, column), column, component, cells, None), progress)
    if trials:
        source, time = joined(source, time, time_step, progress)
        options = replace(options, time=time)
    elif trials is not None:
        source = unjoined(source, time_step)
    elif plain or time not in (None, "Time"):
        source = source_of(source, time_step)
    else:
        source = joined_if_plain(source, options, time_step, progress)
    series = series_of(source, column, None, progress, block)
    options = with_component(options, series)
    if at is None and fields.is_mesh_in_time(series):
        print_warning("The source has time steps, and its points at one step are taken as the "
                      "series. For the history of a place, give at.")
    return Analysis(**build(series, lambda stage, made: stage.settings(options, made),
                            progress))


@owning
def sweep(
    files: Any,
    parameters: Any = None,
    *,
    window: Optional[int] = None,
    step: Optional[int] = None,
    parameter_name: Optional[str] = None,
    column: Optional[str] = None,
    component: int = 0,
    time: Optional[str] = None,
    time_step: Optional[float] = None,
    order: int = ORDER,
    sections: Optional[str] = None,
    pattern: Optional[str] = None,
    kind: Optional[str] = None,
    plain: bool = False,
    conditioning: bool = True,
    noise_reduction: bool = True,
    stretch: Optional[Sequence[float]] = None,
    resample: bool = False,
    cycle: Optional[float] = None,
    angle: Optional[float] = None,
    maximum_crossings: Optional[int] = None,
    progress: Optional[Progress] = None,
    parameter_column: Optional[str] = None,
    inside: Optional[str] = None,
    columns: Union[Sequence[str], str, None] = None,
) -> Sweep:
    """Builds and runs a bifurcation diagram. On a fault it removes what it built and raises
    AnalysisError. A recording that fails is only skipped, with a warning.

    `files` is a list of files or arrays, a folder, a pattern such as "run_*.csv", or a proxy with
    blocks. `parameters` is a number for each, or the path of a table. By default it is the number
    that varies among their names. With parameters, the rows or columns of a matrix will do too.
    Where each setting has a folder, `inside` may name the file to take from it.
    One file that holds several runs gives their diagram. Any other file, array or series is cut
    into windows of `window` samples, `step` apart. With a `parameter_column`, its steps are the
    slices, or else each crossing stands at that column's value.
    `sections` is "maxima", "minima" or "extrema", unless a `pattern` is given. The rest is as for
    analyze.
    """
    require_choices(sections, pattern, sweeps.SECTIONS, kind, stretch)
    channels = channels_of(columns)
    require_one_time(time, time_step)
    if isinstance(files, np.ndarray) and files.ndim == 2 and np.ndim(parameters) == 1:
        files = list(files if len(files) == len(parameters) else files.T)
    if is_many(files):
        series = run(sweeps.sweep_reader(files, parameters, inside, TimeStep=time_step,
                                         ParameterName=parameter_name), progress, "Reading")
        parameters = None
    elif inside is not None:
        raise AnalysisError("inside is for a folder of folders. Leave it out.")
    elif isinstance(files, servermanager.SourceProxy) and has_blocks(run(files)):
        series = source_of(files, time_step)
    else:
        series = series_of(files, column, time_step, progress)
        if (window, step, parameter_column) == (None, None, None):
            splits, parameter_column = sweeps.sweep_in(series, column, parameters is not None)
            if splits:
                whole, series = series, sweeps.runs_reader(series, parameters, parameter_name)
                if whole is not files:
                    simple.Delete(whole)
                run(series, progress, "Reading")
                parameters = None
    if parameter_name is not None and (series is files or series.GetXMLName() != "SweepReader"):
        raise AnalysisError("parameter_name is for several files or runs. Leave it out.")
    return Sweep(**sweeps.build_sweep(series, dict(
        Parameters=numbers_of(parameters, "parameters"), Window=window, Step=step,
        Signal=selection_of(column, series), Component=component, TimeArray=time, Order=order,
        Sections="Pattern" if pattern is not None else sections and sections.title(),
        Pattern=None if pattern is None else str(pattern), SeriesKind=kind and kind.title(),
        Cycle=cycle, Angle=angle, Conditioning=int(conditioning and not plain),
        NoiseReduction=int(noise_reduction and not plain),
        NoiseHandling="Off" if plain else "Automatic", Stretch=numbers_of(stretch, "stretch"),
        Resample=int(resample), MaximumCrossings=maximum_crossings,
        ParameterArray=parameter_column, **channel_properties(channels)), progress))


@owning
def analyze_field(
    source: Any,
    *,
    column: Optional[str] = None,
    component: int = 0,
    cells: bool = False,
    order: int = ORDER,
    delay: int = 0,
    stretch: Optional[Sequence[float]] = None,
    progress: Optional[Progress] = None,
    modes: int = 0,
    keep_start_up: bool = False,
    time_step: Optional[float] = None,
    time_repair: bool = True,
    attributes: bool = True,
) -> Field:
    """Analyses a mesh with time steps: the whole flow by its modes, and the history of every point
    or cell. It is a proxy, a file, or a numbered series as a list, a pattern or a folder.

    `modes` is the most that are found; 0 is six, or up to 40 where the flow's state needs them.
    `keep_start_up` leaves all steps in them. `time_step` is for a numbered series. Without
    `time_repair`, lost steps, rounded times and a changed interval stay as they were saved, and
    without `attributes` so do the numbers of a NetCDF grid. With no `column`, the first array that
    moves is taken. The rest is as for analyze, and `delay` counts time steps.
    """
    require_choices(None, None, (), None, stretch)
    source = mesh_source_of(source, column, time_step, time_repair, attributes)
    shared = dict(fields.properties_of(source, column, component, cells, stretch),
                  LeaveOutStartUp=int(not keep_start_up), RepairTime=int(time_repair))
    return _field_of(source, dict(shared, NumberOfModes=modes),
                     dict(shared, Order=order, Delay=delay), progress)


def _field_of(source: Proxy, of_modes: dict[str, Any], of_field: dict[str, Any],
              progress: Optional[Progress]) -> Field:
    flow = fields.build_modes(of_modes, progress)
    try:
        verdict = analyze_modes(flow, progress).verdict
    except AnalysisError:  # The field then judges the modes by itself, and warns of too few steps.
        verdict = None
    return Field(source, fields.build_field(dict(of_field, Modes=flow, Regime=verdict), progress))


def analyze_modes(flow: Proxy, progress: Optional[Progress] = None) -> Analysis:
    """The analysis of what a FlowModesFilter gives."""
    return analyze(flow, conditioning=bool(flow.LeaveOutStartUp), progress=progress)


@owning
def rebuilt(summary: PathLike, progress: Optional[Progress]) -> Union[Analysis, Sweep, Field]:
    if recorded := recorded_field(summary):
        return _field_of(*recorded, progress)
    made = rebuild(summary, progress)
    return Sweep(**made) if "bifurcation" in made else Analysis(**made)
