"""A finished analysis, sweep or field: its pictures and its files."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Optional

from ._drawing import bifurcation, field, overview
from ._drawing.layouts import chosen
from ._lifetime import owning, scratch
from ._notebook import Shown
from ._pipeline.fields import FieldPipeline, build_phase_average, history_of
from ._pipeline.stages import Pipeline
from ._pipeline.sweeps import SweepPipeline
from ._proxies import AnalysisError, Columns, Proxy, information, length
from ._storage.folder import FILES, FORECAST, SWEEP_FILES, Files, field_files
from ._storage.meshes import mesh_ending_of, write_mesh
from ._storage.methods import methods_of
from ._storage.results import PathLike, write_picture, write_results
from ._storage.summary import field_summary_of, summary_of, sweep_summary_of


@dataclass(repr=False)
class Analysis(Pipeline, Shown):
    """A live pipeline from a series to its dynamics, which can be drawn and saved."""

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return summary_of(self)

    def _charts(self) -> Sequence[str]:
        return [name for name in overview.usual_for(self) if name in overview.VECTORS][:4]

    def methods(self) -> str:
        """What methods.md holds: a paragraph for a paper on what was run, and its references."""
        return methods_of(self.summary())

    def show(self, panels: Optional[Sequence[str]] = None, color_by: str = "pattern",
             highlight: Sequence[str] = ()) -> Proxy:
        """Draws the overview, or only some `panels`, in a new layout, which it returns.

        `color_by` is "pattern" or "level". With `highlight`, all other patterns are grey.
        """
        with self._making():
            return overview.show(self, panels, color_by, highlight)

    def save_picture(self, path: PathLike, panels: Optional[Sequence[str]] = None,
                     color_by: str = "pattern", highlight: Sequence[str] = (),
                     scale: int = 1, width: Optional[float] = None) -> None:
        """Writes what show() draws as a PNG file, `scale` times as large as on a screen.

        A name that ends in .svg or .pdf gives vectors: the `panels`, or else the one that the
        file is named for, or else the map. With a `width` in millimetres, the figure is made for
        a page, with lettering of at least 7 points.
        """
        write_picture(path, lambda names: self.show(names, color_by, highlight), panels, scale,
                      width, overview.VECTORS)

    def save(self, folder: PathLike, color_by: str = "pattern", scale: int = 1,
             picture: bool = True, panels: Optional[Sequence[str]] = None,
             format: str = "png", width: Optional[float] = None) -> list[str]:
        """Writes the command's files, and returns their names. Once all are complete, they
        replace earlier results of the same recording. Those of another are moved to a folder within
        "earlier". It is an error if any other file is in the way.

        Without a `picture` nothing is drawn.
        The numbers behind the `panels` join the summary. A `format` of "svg" or "pdf" adds a file
        for each chart.
        """
        overview.work_out(self, panels)
        return write_results(
            folder, FILES, (self.partitions(), self.return_map()), self.summary(), self.proxies(),
            (lambda: self.show(panels, color_by)) if picture else None, scale, width, format,
            {FORECAST: self.forecast()} if self.forecaster else {})


@dataclass(repr=False)
class Sweep(SweepPipeline, Shown):
    """A live bifurcation diagram, which can be drawn and saved as an Analysis can."""

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return sweep_summary_of(self)

    def _charts(self) -> Sequence[str]:
        return ["diagram", "exponent"]

    def methods(self) -> str:
        """What methods.md holds: a paragraph for a paper on what was run, and its references."""
        return methods_of(self.summary())

    def show(self, panels: Optional[Sequence[str]] = None) -> Proxy:
        """Draws all panels, or only some, in a new layout, which it returns."""
        with self._making():
            return bifurcation.show(self.proxies(), panels)

    def save_picture(self, path: PathLike, panels: Optional[Sequence[str]] = None,
                     scale: int = 1, width: Optional[float] = None) -> None:
        """Writes what show() draws, as an Analysis does. The usual vector is the diagram."""
        write_picture(path, self.show, panels, scale, width, bifurcation.CHARTS)

    def save(self, folder: PathLike, scale: int = 1, picture: bool = True,
             panels: Optional[Sequence[str]] = None,
             format: str = "png", width: Optional[float] = None) -> list[str]:
        """Writes the command's files, as an Analysis does, and returns their names."""
        return write_results(
            folder, SWEEP_FILES, (self.diagram(), self.regimes()), self.summary(), self.proxies(),
            (lambda: self.show(panels)) if picture else None, scale, width, format)

    @owning
    def analysis(self, row: int) -> Analysis:
        """The whole analysis of the recording or window in this row of regimes()."""
        from ._entry import analyze  # That module makes objects of this one.
        source, options = self.slice_of(row)
        return analyze(source, **options)


@dataclass(repr=False)
class Field(FieldPipeline, Shown):
    """The live measures of a whole mesh, which can be drawn and saved as an Analysis can."""

    def show(self, panels: Optional[Sequence[str]] = None) -> Proxy:
        """Draws the usual panels, or others, in a new layout, which it returns. They may be maps,
        or any panels of the overview of the modes."""
        if set(chosen(panels, field.OWN, field.PANELS)) - set(field.OWN):
            self.whole()
        with self._making():
            return field.show(self, self._whole_roles(), panels)

    def save_picture(self, path: PathLike, panels: Optional[Sequence[str]] = None,
                     scale: int = 1, width: Optional[float] = None) -> None:
        """Writes what show() draws as a PNG file, `scale` times as large as on a screen."""
        write_picture(path, self.show, panels, scale, width)

    def whole(self) -> Analysis:
        """The analysis of the whole flow, whose channels are the leading modes."""
        from ._entry import analyze_modes  # That module makes objects of this one.
        if roles := self._whole_roles():
            return Analysis(**roles)
        with self._making():
            result = analyze_modes(self._flow())
        self.field.Regime = result.verdict
        return result

    def regime(self) -> Columns:
        """One row: what the whole flow does, and the evidence."""
        return self.whole().regime()

    def phase_average(self, section: Optional[Analysis] = None, crossings: bool = False,
                      period: Optional[float] = None) -> Proxy:
        """A PhaseAverageFilter, which gives the mean cycle of the flow, or else its `crossings`.
        The section is that of the modes, or of the analysis of a place. With a `period`, in the
        mesh's time, each cycle lasts so long."""
        returns = (section or self.whole()).returns
        with scratch(keep_on_success=True):
            return build_phase_average(self.field, returns if period is None or length(returns)
                                       else None, crossings, period)

    def summary(self) -> dict[str, Any]:
        """What summary.json holds."""
        return field_summary_of(self, Pipeline(**roles) if (roles := self._whole_roles()) else None)

    def methods(self) -> str:
        """What methods.md holds: a paragraph for a paper on what was run, and its references."""
        return methods_of(self.summary())

    def save(self, folder: PathLike, scale: int = 1, picture: bool = True,
             panels: Optional[Sequence[str]] = None, width: Optional[float] = None) -> list[str]:
        """Writes the command's files, as an Analysis does, and returns their names."""
        modes = self.modes()
        proxies = {**self._whole_roles(), **self.proxies()}
        return write_results(
            folder, self.files(), (lambda path: write_mesh(path, self.field), modes),
            self.summary(), proxies, (lambda: self.show(panels)) if picture else None, scale,
            width)

    def _charts(self) -> Sequence[str]:
        return []

    def files(self) -> Files:
        """The names of what save() writes."""
        return field_files(mesh_ending_of(self.field))

    @owning
    def analysis(self, at: Any = None) -> Analysis:
        """The whole analysis of one place, as for analyze. By default it is the clearest."""
        from ._entry import analyze  # That module makes objects of this one.
        if at is None and (at := self.clearest()) is None:
            raise AnalysisError("No point or cell has lasting dynamics. Choose one, or another "
                                "Signal.")
        made, name = self.field, information(self.field, "ChosenSignal")
        history = history_of(at, dict(self._following(), TimeRange=None, Signal=[
            "CELLS" if self._is_on_cells() else "POINTS", name]), None)
        return analyze(history, column=name, component=made.Component, order=made.Order,
                       stretch=list(made.TimeRange) if any(made.TimeRange) else None)
