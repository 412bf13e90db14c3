"""The pipelines on a mesh with time steps: its modes, its field, and the history of one place."""

from dataclasses import dataclass
from numbers import Real
from typing import Any, Optional

import numpy as np
from paraview import servermanager
from vtkmodules.numpy_interface.dataset_adapter import WrapDataObject
from vtkmodules.util.numpy_support import vtk_to_numpy

from .._lifetime import Owner
from .._proxies import (AnalysisError, Columns, Progress, Proxy, columns, create, fetch, has_blocks,
                        information, length, lines_of, nearest, port, run)
from .settings import ORDER, Made, numbers_of
from .stages import roles_around


@dataclass(repr=False)
class FieldPipeline(Owner):
    """The live proxies of a field, and the numbers that they give."""

    source: Proxy
    field: Proxy

    def proxies(self) -> Made:
        """The live proxies, by their part."""
        flow = {"flow": self.field.Modes} if self.field.Modes else {}
        return {"series": self.source, **flow, "field": self.field}

    def _following(self) -> dict[str, Any]:
        """The properties with which another filter follows what the field does."""
        made = self.field
        return dict(Input=self.source, Signal=list(made.Signal), Component=made.Component,
                    TimeRange=list(made.TimeRange), RepairTime=made.RepairTime)

    def _flow(self) -> Proxy:
        """The filter of the modes. A field that was made by hand is given one."""
        if not self.field.Modes:
            with self._making():
                self.field.Modes = build_modes(dict(
                    self._following(), LeaveOutStartUp=self.field.LeaveOutStartUp), None)
        return self.field.Modes

    def _whole_roles(self) -> Made:
        """The proxies of the analysis of the modes; none if there is no such analysis."""
        partition = self.field.Regime and nearest("OrdinalPartitionFilter", self.field.Regime)
        roles = roles_around(partition) if partition else {}
        return {**roles, "series": self._flow()} if roles else {}

    def modes(self) -> Columns:
        """The Time after the start-up, and the amplitudes Mode1, Mode2 and so on."""
        return columns(self._flow(), 0)

    def mode_shapes(self) -> Columns:
        """The Mean and the modes at each point or cell."""
        return columns(self._flow(), 1, self._is_on_cells())

    def _is_on_cells(self) -> bool:
        return bool(information(run(self.field), "IsOnCells"))

    def arrays(self) -> Columns:
        """The measures of each point or cell, as NumPy arrays by name."""
        return columns(self.field, 0, self._is_on_cells())

    def clearest(self) -> Optional[list[float]]:
        """Where the map is clearest; None if no place has lasting dynamics."""
        place = port(run(self.field), 1)
        return list(place.GetDataInformation().GetBounds()[::2]) if length(place) else None

    def findings(self) -> list[str]:
        """A line each on the whole flow, the modes, the places and the place for a probe."""
        advice, places, *start_up = lines_of((run(self.field), "Summary"))
        given = [(proxy, "Summary") for proxy in (self.field.Regime, self.field.Modes) if proxy]
        idle = ["The order and the delay shape the patterns at each place, and do not enter the "
                "verdict on the whole flow."] * (self.field.Order != ORDER or self.field.Delay != 0)
        return [information(self.field, "Headline") + ".", *(lines_of(*given) or start_up),
                *self._of_whole("Summary", "conditioned", "cleaned"), *idle, places, advice]

    def warnings(self) -> list[str]:
        """What the filters warned about, on the mesh and on its modes."""
        own = lines_of(*((proxy, "Warnings") for proxy in (self.field, self.field.Modes) if proxy))
        return own + self._of_whole("Warnings", "conditioned", "verdict")

    def _of_whole(self, report: str, *wanted: str) -> list[str]:
        """What some filters say of the modes, unless there are none."""
        roles = self._whole_roles()
        if not roles or not self.modes()["Mode1"].any():
            return []
        return [f"In the modes: {line}"
                for line in lines_of(*((roles[role], report) for role in wanted if role in roles))]


def is_mesh_in_time(source: Proxy) -> bool:
    data = run(source).GetDataInformation().DataInformation
    return bool(data.GetNumberOfTimeSteps() > 1 and data.DataSetTypeIsA("vtkDataSet"))


def properties_of(source: Any, column: Optional[str], component: int, cells: bool,
                  stretch: Any) -> dict[str, Any]:
    """What the filters that go through the time steps share."""
    if not isinstance(source, servermanager.SourceProxy):
        raise AnalysisError(f"The source is a {type(source).__name__}. Give the proxy of a mesh "
                            "with time steps, as OpenDataFile does.")
    return dict(Input=source, Signal=["CELLS" if cells else "POINTS", column or "(automatic)"],
                Component=component, TimeRange=numbers_of(stretch, "stretch"))


def build_modes(properties: dict[str, Any], progress: Optional[Progress]) -> Proxy:
    made = run(create("FlowModesFilter", "Flow modes", **properties), progress, "Finding the modes")
    if not information(made, "ChosenSignal"):  # The pipeline has stopped before it came to run.
        raise AnalysisError("The mesh cannot be read. Check that its files are there and whole.")
    return made


def build_field(properties: dict[str, Any], progress: Optional[Progress]) -> Proxy:
    return run(create("OrdinalFieldFilter", "Ordinal field", **properties), progress,
               "Going through the time steps")


def build_phase_average(field: Proxy, returns: Optional[Proxy], crossings: bool,
                        period: Optional[float]) -> Proxy:
    if period is not None and (crossings or not isinstance(period, Real) or not period > 0):
        raise AnalysisError(f"period is {period!r}. Give the duration of a cycle in the mesh's "
                            "time, and none with crossings.")
    return run(create("PhaseAverageFilter", "Crossings" if crossings else "Phase average",
                      Input=field.Input, ReturnMap=returns, TimeRange=list(field.TimeRange),
                      RepairTime=field.RepairTime, Period=period,
                      Frames="Crossings" if crossings else "Phases"))


def selected_place(source: Proxy) -> Optional[tuple[list[float], bool]]:
    """Where the first selected point or cell of a source is, and whether it is a cell."""
    selection = source.SMProxy.GetSelectionInput(source.Port)
    if not selection:
        return None
    return _first_of(servermanager._getPyProxy(source.SMProxy.GetSelectionOutput(source.Port)))


def _first_of(selected: Proxy) -> Optional[tuple[list[float], bool]]:
    data = fetch(selected, 0)
    parts = ([block.VTKObject for block in WrapDataObject(data)]
             if data.IsA("vtkCompositeDataSet") else [data])
    for part in parts:
        if part.IsA("vtkDataSet") and part.GetNumberOfCells():
            corners = vtk_to_numpy(part.GetCell(0).GetPoints().GetData())
            return corners.mean(axis=0).tolist(), bool(
                part.GetCellData().HasArray("vtkOriginalCellIds"))
    return None


def _location_of(at: Any, properties: dict[str, Any], progress: Optional[Progress]) -> list[float]:
    source = properties["Input"]
    if isinstance(at, str) and at == "clearest":
        if place := FieldPipeline(source, build_field(properties, progress)).clearest():
            return place
        raise AnalysisError("No point or cell has lasting dynamics. Give one, or another column.")
    if isinstance(at, (int, np.integer)) and not has_blocks(run(source)):
        kind = properties["Signal"][0][:-1]
        ids = servermanager.sources.IDSelectionSource(FieldType=kind, IDs=[-1, int(at)])
        if found := _first_of(servermanager.filters.ExtractSelection(Input=source, Selection=ids)):
            return found[0]
        raise AnalysisError(f"There is no {kind.lower()} {at}. Give a number from 0, or x, y, z.")
    if np.ndim(at) != 1 or not 1 <= len(at) <= 3:
        raise AnalysisError(f'at is {at!r}. Give coordinates, or "clearest", or for a mesh without '
                            "blocks the number of a point or cell.")
    return [*(numbers_of(at, "at") or ()), 0.0, 0.0][:3]


def history_of(at: Any, properties: dict[str, Any], progress: Optional[Progress]) -> Proxy:
    location = _location_of(at, properties, progress)
    return run(create("PointHistoryFilter", "History", **properties, Location=location), progress,
               "Going through the time steps")
