"""Opens the files of a simulation with ParaView's own readers."""

import os
from pathlib import Path
from typing import Any, Optional

from paraview import servermanager, simple

from .._proxies import AnalysisError, Proxy, create, load_plugin, run
from .paths import as_people_sort, ends_in, is_many, is_recording, paths_of

# Files that describe a whole simulation, and those of which there may be one for each step.
WHOLE = r"pvd|foam|series|case|xdmf?|xmf[23]?|xdmf[23]"
STEPS = r"p?vt[iprsukm]|vtpc|vtkhdf|cgns|e|exo|ex2|e-s\.?\d+"
NETCDF = r"nc4?|ncdf|cdf"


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
                paths = meshes
                break
    return sorted(paths, key=as_people_sort)


def are_meshes(paths: list[str]) -> bool:
    """Whether the names, or for NetCDF the content, say that these are no recordings."""
    if all(ends_in(path, f"{WHOLE}|{STEPS}") for path in paths):
        return True
    return ends_in(paths[0], NETCDF) and os.path.isfile(paths[0]) and bool(_grid_in(paths))


def _grid_in(paths: list[str]) -> Optional[str]:
    """The dimensions of the largest grid in NetCDF files with time steps. The two bounds of a cell
    are no direction in space, and a grid has at least two."""
    reader = servermanager.sources.NetCDFReader(FileName=paths, SphericalCoordinates=0)
    reader.UpdatePipelineInformation()
    sizes: dict[str, int] = {}
    offered = list(reader.GetProperty("DimensionInfo")) if len(reader.TimestepValues) > 1 else []
    for dimensions in (str(one) for one in offered if "," in one):
        reader.Dimensions = dimensions
        reader.UpdatePipeline()
        extent = reader.GetDataInformation().GetExtent()
        if sum(last - first > 2 for first, last in zip(extent[::2], extent[1::2])) > 1:
            sizes[dimensions] = reader.GetDataInformation().GetNumberOfPoints()
    return max(sizes, key=lambda one: sizes[one]) if sizes else None


def has_reader(path: str) -> bool:
    """Whether one of ParaView's own readers would take the file."""
    load_plugin()
    factory = servermanager.vtkSMProxyManager.GetProxyManager().GetReaderFactory()
    factory.UpdateAvailableReaders()
    return bool(factory.CanReadFile(path, servermanager.ActiveConnection.Session)
                and factory.GetReaderName() not in ("TimeSeriesReader", "SweepReader", "CSVReader"))


def mesh_reader(paths: list[str], time_step: Optional[float] = None) -> Proxy:
    """A proxy that gives the mesh in these files. A `time_step` is the time from one to the next
    of a numbered series, which has no times of its own."""
    for path in paths:
        if not os.path.isfile(path):
            raise AnalysisError(f'There is no file "{path}". Check the path.')
    if len(paths) > 1 and (whole := [path for path in paths if ends_in(path, WHOLE)]):
        raise AnalysisError(f'"{whole[0]}" is a whole simulation. Give it alone.')
    if ends_in(paths[0], NETCDF):
        # Several readers claim these, and this one would wrap longitudes around a sphere.
        source = create("NetCDFReader", os.path.basename(paths[0]), FileName=paths,
                        Dimensions=_grid_in(paths), SphericalCoordinates=0,
                        ReplaceFillValueWithNan=1)
    elif has_reader(paths[0]):
        source = simple.OpenDataFile(paths if len(paths) > 1 else paths[0])
    else:
        raise AnalysisError(f'ParaView has no reader of meshes for "{paths[0]}". Check that the '
                            "file is whole, or save the simulation as a .pvd series.")
    source.UpdatePipelineInformation()
    times = list(source.GetProperty("TimestepValues") or ())
    if len(times) < 2 and source.GetXMLName() == "OpenFOAMReader" and (
            Path(paths[0]).parent / "processor0").is_dir():
        source.CaseType = "Decomposed Case"
        source.UpdatePipelineInformation()
    if time_step is None:
        return source
    if not 0 < time_step < float("inf") or times != list(range(len(times))):
        raise AnalysisError(f"The time step is {time_step}. Give one above 0, and only for a "
                            "numbered series that has no times of its own.")
    return run(create("TemporalShiftScale", "Times", Input=source, Scale=time_step))


def mesh_source_of(source: Any, time_step: Optional[float]) -> Proxy:
    """A proxy as it is, or else a reader of files."""
    if isinstance(source, (str, os.PathLike)) or (
            isinstance(source, (list, tuple)) and source
            and all(isinstance(one, (str, os.PathLike)) for one in source)):
        return mesh_reader(files_of(source), time_step)
    if time_step is not None:
        raise AnalysisError("time_step is for a numbered series of files. Give a proxy its times "
                            "with Temporal Shift Scale.")
    return source
