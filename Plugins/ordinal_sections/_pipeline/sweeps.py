"""The pipeline of a sweep: a reader or a series, and the filter that gives the diagram."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Optional

from .._lifetime import Owner
from .._proxies import (AnalysisError, Columns, Progress, Proxy, arrays_of, columns, create,
                        information, lines_of, run)
from .arrays import stands_for_array
from .paths import paths_of
from .settings import ORDER, Made, no_check, numbers_of
from .sources import absolute, block_of, is_reader, joins_trials, reader, reading_options

SECTIONS = ("maxima", "minima", "extrema")


@dataclass(repr=False)
class SweepPipeline(Owner):
    """The live proxies of a sweep, and the numbers that they give."""

    series: Proxy
    bifurcation: Proxy

    def proxies(self) -> Made:
        """The live proxies, by their part."""
        return {"series": self.series, "bifurcation": self.bifurcation}

    def diagram(self) -> Columns:
        """The crossings, with the Parameter and the Value of each, as NumPy arrays by name."""
        return columns(self.bifurcation, 0)

    def regimes(self) -> Columns:
        """A row for each recording or window, in the order of the parameter."""
        return columns(self.bifurcation, 1)

    def changes(self) -> Columns:
        """Where the regime changes, From what and To what."""
        return columns(self.bifurcation, 2)

    def findings(self) -> list[str]:
        """Sentences on the regimes, the parameter, what was done to the signals, and which
        recording got which parameter."""
        sweep = self.bifurcation
        is_idle = sweep.Order != ORDER and "Curve" not in self.regimes()["Method"]
        return (lines_of((sweep, "Summary"), (sweep, "Choices"), (sweep, "Pairing"))
                + no_check(["the order"] * is_idle))

    def warnings(self) -> list[str]:
        """What the reader and the filter warned about, and what they skipped."""
        return lines_of((self.series, "Warnings"), (self.bifurcation, "Warnings"))

    def slice_of(self, row: int) -> tuple[Proxy, dict[str, Any]]:
        """A source and the options with which analyze takes one slice as the sweep did."""
        table, sweep, source = self.regimes(), self.bifurcation, self.series
        if row not in range(len(table["Slice"])):
            raise AnalysisError(f"There is no row {row}. Give one from 0 to {table['Slice'][-1]}.")
        stretch = list(sweep.Stretch) if any(sweep.Stretch) else None
        if is_window := bool(information(sweep, "ChosenWindow")):
            stretch = [table["Start"][row], table["End"][row]]
        if source.GetXMLName() == "SweepReader" and not source.SplitRuns:
            source = reader(table["FileName"][row], **reading_options(source))
        elif not is_window:
            source = block_of(source, int(table["Block"][row]))
        channels = ("all" if sweep.AllChannels and not sweep.ParameterArray
                    else lines_of((sweep, "ChosenChannels")) if sweep.AllChannels
                    else list(sweep.Channels) or None)
        return source, dict(
            columns=channels, column=str(table["Signal"][row]), component=sweep.Component,
            time=sweep.TimeArray or None, order=sweep.Order, stretch=stretch,
            kind=str(table["GivenKind"][row]).lower() or None,
            conditioning=bool(sweep.Conditioning), noise_reduction=bool(sweep.NoiseReduction),
            resample=bool(sweep.Resample), cycle=sweep.Cycle or None,
            angle=None if sweep.Angle < 0 else sweep.Angle, events=False,
            trials=None if joins_trials(source) else False)


def sweep_in(series: Proxy, column: Optional[str], has_parameters: bool) -> tuple[bool, str]:
    """Whether the runs in a reader's file are the slices, and else any column whose steps are.
    A `column` that the file has under its own name, as one run does, leaves the runs alone."""
    if not is_reader(series) or joins_trials(series):
        return False, ""
    is_one_run = column is not None and (
        column in arrays_of(series) or series.Group == column)
    if stepped := information(series, "SteppedColumn"):
        return False, "" if stepped == column else stepped
    return (has_parameters or bool(information(series, "HeldRuns"))) and not is_one_run, ""


def runs_reader(series: Proxy, parameters: Any, name: Optional[str]) -> Proxy:
    """The runs in the file of a TimeSeriesReader, read as that reads it."""
    options = {key: value for key, value in reading_options(series).items()
               if key not in ("FileName", "MoreFiles", "Trials")}
    return sweep_reader([series.FileName], parameters, SplitRuns=1, ParameterName=name, **options)


def sweep_reader(files: Any, parameters: Any = None, inside: Optional[str] = None,
                 **properties: Any) -> Proxy:
    """It reads on demand, so that the files need not fit in memory together."""
    if isinstance(files, Mapping):
        files, parameters = files.values(), files.keys() if parameters is None else parameters
    paths = paths_of(files, inside)
    if parameters is None and any(map(stands_for_array, paths)):
        parameters = range(1, len(paths) + 1)  # The names of their files mean nothing.
        properties["ParameterName"] = properties.get("ParameterName") or "Recording"
    if isinstance(parameters, (str, os.PathLike)):
        table = properties["ParameterFile"] = absolute(parameters)
        paths = [path for path in paths if path != table]
    else:
        properties["Parameters"] = numbers_of(parameters, "parameters")
    name = (f"The runs of {os.path.basename(paths[0])}" if properties.get("SplitRuns")
            else f"{len(paths)} recordings")
    return create("SweepReader", name, FileNames=paths, ReadOnDemand=1, **properties)


def build_sweep(series: Proxy, properties: dict[str, Any], progress: Optional[Progress]) -> Made:
    sweep = create("BifurcationDiagramFilter", "Bifurcation diagram", Input=series, **properties)
    return {"series": series, "bifurcation": run(sweep, progress, "Analysing")}
