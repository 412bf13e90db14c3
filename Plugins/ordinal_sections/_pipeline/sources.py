"""Turns what analyze is given into a proxy."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path
from typing import Any, Optional

import numpy as np
from paraview import servermanager

from .._proxies import AnalysisError, Progress, Proxy, create, has_blocks, run

ARRAY_FOLDER = "ordinal-sections-array-"


def series_of(source: Any, column: Optional[str], time_step: Optional[float],
              progress: Optional[Progress]) -> Proxy:
    """A proxy that has run, and gives one series with that column."""
    series = run(_source_of(source, time_step), progress, "Reading")
    if column in _other_series(series) and series.Group == "(automatic)":
        series.Group = column
    return _only_block(series) if has_blocks(run(series)) else series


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


def _source_of(source: Any, time_step: Optional[float]) -> Proxy:
    if isinstance(source, (np.ndarray, list, tuple)):
        source = _file_of(source)
    if isinstance(source, (str, os.PathLike)):
        return reader(source, TimeStep=time_step)
    if not isinstance(source, servermanager.SourceProxy):
        raise AnalysisError(
            f"The source is a {type(source).__name__}. Give a file, a proxy or a NumPy array.")
    if time_step is not None:
        raise AnalysisError("time_step is for a file or an array. Give a proxy a Time array.")
    return source


def reader(path: Any, **properties: Any) -> Proxy:
    """The path is made absolute, so that a saved state opens from any folder."""
    name = os.path.abspath(path)
    if not name.isprintable():
        raise AnalysisError(f"ParaView cannot take the path {name!r}. Rename the file.")
    return create("TimeSeriesReader", os.path.basename(name), FileName=name, **properties)


def _file_of(values: Any) -> Path:
    """An array goes through a file, since a state file can hold a reader but not data."""
    if servermanager.ActiveConnection.IsRemote():
        raise AnalysisError("An array cannot be sent to a server. Save it there as a .npy file.")
    try:
        array: Any = np.asanyarray(values)
    except ValueError as fault:
        raise AnalysisError("The rows differ in length. Give one series.") from fault
    if array.dtype.kind not in "biuf" or array.ndim not in (1, 2):
        raise AnalysisError(f"The array has type {array.dtype} and {array.ndim} dimensions. Give "
                            "real numbers: a vector, or a matrix with a column for each signal.")
    if isinstance(array, np.ma.MaskedArray):
        array = np.where(array.mask, np.nan, array.data)
    folder = tempfile.mkdtemp(prefix=ARRAY_FOLDER)
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    np.save(Path(folder) / "series.npy", np.asarray(array))
    return Path(folder) / "series.npy"


def array_file(series: Proxy) -> Optional[Path]:
    """The temporary file behind `series`, if it stands for an array."""
    if series.GetXMLName() == "TimeSeriesReader":
        path = Path(series.SMProxy.GetProperty("FileName").GetElement(0))
        if path.parent.name.startswith(ARRAY_FOLDER):
            return path
    return None


def _other_series(series: Proxy) -> list[str]:
    """All the series in a reader's file, when they do not fit in one table."""
    series.UpdatePropertyInformation()
    names = series.SMProxy.GetProperty("AvailableSeries")
    return [names.GetElement(k) for k in range(1, names.GetNumberOfElements())] if names else []
