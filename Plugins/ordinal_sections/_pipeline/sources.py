"""Turns what analyze is given into a proxy."""

import os
from typing import Any, Optional, Union

import numpy as np
from paraview import servermanager

from .._proxies import AnalysisError, Progress, Proxy, create, has_blocks, run
from .arrays import file_of, is_of_pandas


def series_of(source: Any, column: Optional[str], time_step: Optional[float],
              progress: Optional[Progress], block: Union[int, str, None] = None) -> Proxy:
    """A proxy that has run, and gives one series with that column."""
    series = run(source_of(source, time_step), progress, "Reading")
    if column in _other_series(series) and is_reader(series) and series.Group == "(automatic)":
        series.Group = column
    if not has_blocks(run(series)) and block is None:
        return series
    if block is None and not series.GetDataInformation().DataInformation.DataSetTypeIsA("vtkTable"):
        raise AnalysisError("The source has blocks, and analyze takes one series. Choose one with "
                            "block, or a place of a mesh with at, or join them with trials, or "
                            "give them all to sweep.")
    return block_of(series, block)


def block_of(source: Proxy, block: Union[int, str, None]) -> Proxy:
    return run(create("SeriesChoiceFilter", "Series", Input=source,
                      Series=None if block is None else str(block)))


def source_of(source: Any, time_step: Optional[float]) -> Proxy:
    if isinstance(source, (np.ndarray, list, tuple)) or is_of_pandas(source):
        source = file_of(source)
    if isinstance(source, (str, os.PathLike)):
        return reader(source, TimeStep=time_step)
    if not isinstance(source, servermanager.SourceProxy):
        raise AnalysisError(f"The source is a {type(source).__name__}. Give a file, a proxy, a "
                            "NumPy array, or a DataFrame or a Series of pandas.")
    if time_step is not None:
        raise AnalysisError("time_step is for a file or an array. Give a proxy a Time array.")
    return source


def absolute(path: Any) -> str:
    """So that a saved state opens from any folder."""
    name: str = os.path.abspath(path)
    if not name.isprintable():
        raise AnalysisError(f"ParaView cannot take the path {name!r}. Rename the file.")
    return name


def reader(path: Any, **properties: Any) -> Proxy:
    name = absolute(path)
    return create("TimeSeriesReader", os.path.basename(name), FileName=name, **properties)


def is_reader(source: Proxy) -> bool:
    return bool(source.GetXMLName() == "TimeSeriesReader")


def joins_trials(source: Proxy) -> bool:
    return is_reader(source) and bool(source.Trials != "Off")


def reading_options(source: Proxy) -> dict[str, Any]:
    """The settings of a reader that a TimeSeriesReader takes."""
    single = servermanager.sources.TimeSeriesReader()
    return {name: found.GetData() for name in single.ListProperties()
            if isinstance(found := source.GetProperty(name), servermanager.VectorProperty)
            and not found.GetInformationOnly()}


def _other_series(series: Proxy) -> list[str]:
    """All the series in a reader's file, when they do not fit in one table."""
    series.UpdatePropertyInformation()
    names = series.SMProxy.GetProperty("AvailableSeries")
    return [names.GetElement(k) for k in range(1, names.GetNumberOfElements())] if names else []
