"""Opens the files of a simulation, mostly with ParaView's own readers."""

import os
import re
from collections import Counter
from pathlib import Path
from typing import Any, Optional

import numpy as np
from paraview import servermanager, simple

from .._proxies import AnalysisError, Proxy, create, load_plugin, run
from .paths import as_people_sort, ends_in, is_many, is_recording, paths_of

# Files that describe a whole simulation, and those of which there may be one for each step.
WHOLE = r"pvd|foam|series|case|encas|xdmf?|xmf[23]?|xdmf[23]"
STEPS = r"p?vt[iprsukm]|vtpc|vtkhdf|cgns|e|exo|ex2|e-s\.?\d+"
NETCDF = r"nc4?|ncdf|cdf"
CLOCKS = ("StepTimes", "TemporalShiftScale")  # The filters that give a numbered series its times.


def files_of(given: Any) -> list[str]:
    """Those of a path, a list, a pattern or a folder, in the order of their numbers. Where one of
    a folder's files describes the whole simulation, it is that one."""
    if isinstance(given, (list, tuple)) and len(given) == 1:
        given = given[0]
    paths = paths_of(given if is_many(given) else [given])
    if isinstance(given, (str, os.PathLike)) and os.path.isdir(given):
        for endings in (WHOLE, STEPS):
            meshes = [path for path in paths if ends_in(path, endings)]
            # A mesh may lie among the recordings of a sweep.
            if meshes and sum(map(is_recording, paths)) <= len(meshes) + (endings == WHOLE):
                # Fluent writes two descriptions of one simulation.
                is_one = endings == WHOLE and len({Path(path).stem for path in meshes}) == 1
                paths = meshes[:1] if is_one else meshes
                break
    return sorted(paths, key=as_people_sort)


def _times_of(source: Proxy) -> list[float]:
    source.UpdatePipelineInformation()
    return list(source.GetProperty("TimestepValues") or ())


def are_meshes(paths: list[str], column: Optional[str] = None) -> bool:
    """Whether the names say that these are no recordings. NetCDF may hold both, and the content
    says which the `column` is."""
    if all(ends_in(path, f"{WHOLE}|{STEPS}") for path in paths):
        return True
    if not ends_in(paths[0], NETCDF):
        return False
    load_plugin()
    return bool(_times_of(servermanager.sources.NetCdfGridReader(FileNames=paths[:1],
                                                                 Variable=column or "")))


def has_reader(path: str) -> bool:
    """Whether one of ParaView's own readers would take the file."""
    load_plugin()
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetReaderFactory()
    factory.UpdateAvailableReaders()
    return bool(factory.CanReadFile(path, servermanager.ActiveConnection.Session)
                and factory.GetReaderName() not in ("TimeSeriesReader", "SweepReader", "CSVReader"))


def _opened(paths: list[str]) -> Proxy:
    """ParaView's reader, with the arrays and the steps that it would leave to be chosen by hand."""
    if ends_in(paths[0], "encas"):  # Fluent's ending, which ParaView does not know.
        return create("EnSightReader", os.path.basename(paths[0]), CaseFileName=paths[0])
    if ends_in(paths[0], "xdmf2?|xmf2?") and not re.search(rb"<Xdmf[^>]*Version=.3",
                                                           Path(paths[0]).read_bytes()):
        # The reader of version 3 ends the process on what version 2 allows.
        return create("XDMFReader", os.path.basename(paths[0]), FileNames=paths)
    if not has_reader(paths[0]):
        raise AnalysisError(f'ParaView has no reader of meshes for "{paths[0]}". Check that the '
                            "file is whole, or save the simulation as a .pvd series.")
    source = simple.OpenDataFile(paths if len(paths) > 1 else paths[0])
    steps, kind = len(_times_of(source)), source.GetXMLName()
    if kind == "CGNSSeriesReader":
        for name in ("PointArrayStatus", "CellArrayStatus"):
            source.GetProperty(name).SelectAll()
        source.IgnoreReaderTime = int(steps < len(paths))
    if kind == "OpenFOAMReader" and (Path(paths[0]).parent / "processor0").is_dir():
        source.CaseType = "Decomposed Case"
        if len(_times_of(source)) <= steps:
            source.CaseType = "Reconstructed Case"
    return source


def _counts_in(paths: list[str]) -> Optional[list[float]]:
    """The time that the numbers in the names tell, in units of their shortest usual interval. None
    if that is to count the files, or if they are dates or no one number."""
    parts = [re.findall(r"[0-9]+(?:\.[0-9]+)?", path) for path in paths]
    varying = [words for words in zip(*parts) if len(set(words)) > 1]
    if len(varying) != 1 or all(re.match(r"(19|20)\d\d(0[1-9]|1[0-2])", word)
                                for word in varying[0]):
        return None
    numbers = np.array(varying[0], float)
    intervals = np.diff(numbers)
    astray = numbers - np.linspace(numbers[0], numbers[-1], len(numbers))
    if intervals.min() <= 0 or np.ptp(astray) < intervals.mean() / 2:
        return None
    least = min((one for one, count in Counter(intervals.round(9)).items()
                 if count > max(1, len(intervals) / 20)), default=np.sort(intervals)[-1])
    unit = intervals[abs(intervals / least - 1) < 0.1].mean()
    return list(map(float, (numbers - numbers[0]) / unit))


def mesh_reader(paths: list[str], column: Optional[str] = None, time_step: Optional[float] = None,
                time_repair: bool = True, attributes: bool = True) -> Proxy:
    """A proxy that gives the mesh in these files. The options are those of analyze_field."""
    for path in paths:
        if not os.path.isfile(path):
            raise AnalysisError(f'There is no file "{path}". Check the path.')
    if len(paths) > 1 and (whole := [path for path in paths if ends_in(path, WHOLE)]):
        raise AnalysisError(f'"{whole[0]}" is a whole simulation. Give it alone.')
    if ends_in(paths[0], NETCDF):
        source = run(create("NetCdfGridReader", os.path.basename(paths[0]), FileNames=paths,
                            Variable=column, ApplyAttributes=int(attributes)))
    elif not attributes:
        raise AnalysisError("attributes is for a NetCDF grid. Leave it out.")
    else:
        source = _opened(paths)
    times = _times_of(source)
    is_counted = times == list(range(len(times)))
    if time_repair and is_counted and len(times) == len(paths) and (counts := _counts_in(paths)):
        source = run(create("StepTimes", "Numbers", Input=source, Times=counts))
    if time_step is None:
        return source
    if not 0 < time_step < float("inf") or not is_counted:
        raise AnalysisError(f"The time step is {time_step}. Give one above 0, and only for a "
                            "numbered series that has no times of its own.")
    return run(create("TemporalShiftScale", "Times", Input=source, Scale=time_step))


def mesh_source_of(source: Any, column: Optional[str], time_step: Optional[float] = None,
                   time_repair: bool = True, attributes: bool = True) -> Proxy:
    """A proxy as it is, or else a reader of files."""
    if isinstance(source, (str, os.PathLike)) or (
            isinstance(source, (list, tuple)) and source
            and all(isinstance(one, (str, os.PathLike)) for one in source)):
        return mesh_reader(files_of(source), column, time_step, time_repair, attributes)
    if time_step is not None:
        raise AnalysisError("time_step is for a numbered series of files. Give a proxy its times "
                            "with Temporal Shift Scale.")
    if not attributes:
        raise AnalysisError("attributes is for the files of a NetCDF grid. Leave it out.")
    return source
