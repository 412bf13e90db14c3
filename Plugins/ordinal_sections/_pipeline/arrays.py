"""Arrays go through temporary files, since a state file can hold a reader but not data."""

import atexit
import re
import shutil
import tempfile
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from paraview import servermanager

from .._proxies import AnalysisError

ARRAY_FOLDER = "ordinal-sections-array-"
FILE_LISTS = {"TimeSeriesReader": ["FileName", "MoreFiles"], "SweepReader": ["FileNames"]}

_files: set[Path] = set()


def is_of_pandas(source: Any) -> bool:
    return any(kind.__name__ in ("DataFrame", "Series") and kind.__module__.startswith("pandas")
               for kind in type(source).__mro__)


def _numbers_in(column: Any) -> NDArray[Any]:
    """Of a column or an index of pandas. Dates are in UTC."""
    if hasattr(column, "to_timestamp") and str(column.dtype).startswith("period"):
        column = column.array.to_timestamp()
    if column.dtype.kind in "Mm":
        return np.asarray(column.to_numpy(f"{column.dtype.kind}8[ns]"))
    if column.dtype.kind == "c":
        raise AnalysisError(f'"{column.name}" is complex. Give its real part or its modulus.')
    if column.dtype.kind in "biuf" and isinstance(column.dtype, np.dtype):
        return np.asarray(column)
    return np.asarray(column.to_numpy(float, na_value=np.nan))


def _records_of(source: Any) -> NDArray[Any]:
    """The columns under their names, after the index if that is the time."""
    frame = source.to_frame("Signal" if source.name is None else source.name
                            ) if source.ndim == 1 else source
    index = frame.index
    if index.nlevels > 1:
        raise AnalysisError("The index has several levels. Make columns of them with "
                            "reset_index(), or choose one run.")
    columns = {}
    # Whole numbers without a name may only be those of the rows, and give way to a column of time.
    has_time = any(re.match(r"(?i)t\b|time", str(label)) or kind.kind in "Mm"
                   for label, kind in frame.dtypes.items())
    if index.name is not None or index.dtype.kind not in "iu" or not (
            has_time or np.array_equal(index, range(len(index)))):
        columns[str(index.name) if "time" in str(index.name).lower() else "Time"] = index
    for k, label in enumerate(frame.columns):
        name = " ".join(map(str, label)) if isinstance(label, tuple) else str(label)
        if name in columns:
            raise AnalysisError(f'"{name}" names two columns, or one and the index. Rename one.')
        columns[name] = frame.iloc[:, k]
    arrays = {}
    for name, column in columns.items():
        try:
            arrays[name] = _numbers_in(column)
        except (TypeError, ValueError):
            if column is index:
                raise AnalysisError("The index is text. Make times of it, as with to_datetime(), "
                                    "or drop it with reset_index(drop=True).") from None
            arrays[name] = np.asarray(column, str)
    records = np.empty(len(frame), [(name, array.dtype) for name, array in arrays.items()])
    for name, array in arrays.items():
        records[name] = array
    return records


def _array_of(values: Any) -> NDArray[Any]:
    if is_of_pandas(values):
        if values.empty:
            raise AnalysisError("The table is empty. Give one with rows and columns.")
        return _records_of(values)
    try:
        array: Any = np.asanyarray(values)
    except ValueError as fault:
        raise AnalysisError("The rows differ in length. Give one series, or join them with "
                            "trials.") from fault
    if array.dtype.kind not in "biuf" or array.ndim not in (1, 2):
        raise AnalysisError(f"The array has type {array.dtype} and {array.ndim} dimensions. Give "
                            "real numbers: a vector, or a matrix with a column for each signal.")
    if isinstance(array, np.ma.MaskedArray):
        return np.where(array.mask, np.nan, array.data)
    return np.asarray(array)


def file_of(values: Any, name: str = "series") -> Path:
    if servermanager.ActiveConnection.IsRemote():
        raise AnalysisError("An array cannot be sent to a server. Save it there as a .npy file.")
    array = _array_of(values)
    path = Path(tempfile.mkdtemp(prefix=ARRAY_FOLDER)) / f"{name}.npy"
    _files.add(path)
    with warnings.catch_warnings():  # For names in other scripts, it warns of older readers.
        warnings.simplefilter("ignore", UserWarning)
        np.save(path, array)
    return path


def stands_for_array(path: Any) -> bool:
    return Path(path).parent.name.startswith(ARRAY_FOLDER)


def files_of_arrays(source: Any) -> list[Path]:
    """The temporary files that a vtkSMProxy reads."""
    lists = map(source.GetProperty, FILE_LISTS.get(source.GetXMLName(), []))
    paths = [Path(one.GetElement(k)) for one in lists for k in range(one.GetNumberOfElements())]
    return [path for path in paths if stands_for_array(path)]


def discard_arrays(paths: Iterable[Path]) -> None:
    """Only those that this process has written."""
    for path in _files.intersection(paths):
        shutil.rmtree(path.parent, ignore_errors=True)
        _files.remove(path)


atexit.register(discard_arrays, _files)
