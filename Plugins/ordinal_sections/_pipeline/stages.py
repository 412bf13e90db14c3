"""The one description of the pipeline, which analyze, repeat, the summary and the views follow."""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from typing import Any, NamedTuple, Optional

import numpy as np
from paraview import servermanager, simple

from .._lifetime import Owner
from .._proxies import field as field_of
from .._proxies import (AnalysisError, Columns, Progress, Proxy, arrays_of, columns, create,
                        information, length, lines_of, nearest, run, signal_name, upstream)
from . import settings
from .settings import Made, Options, Properties


class Stage(NamedTuple):
    """One filter of the pipeline."""

    role: str  # Its field in Pipeline, and its key in summary.json.
    is_required: bool
    kind: str
    name: str  # In the pipeline browser.
    task: str  # In reports of progress.
    settings: Callable[[Options, Made], Properties]
    inputs: dict[str, str]  # The role that feeds each input property, or else what would feed it.
    kept_if: Optional[str]  # A property of information without which it has done nothing.


def _stage(kind: str, name: str, task: str, chosen: Callable[[Options, Made], Properties],
           kept_if: Optional[str] = None, **inputs: str) -> dict[str, Any]:
    return dict(kind=kind, name=name, task=task, settings=chosen, inputs=inputs, kept_if=kept_if)


@dataclass(repr=False)
class Pipeline(Owner):
    """The live proxies of an analysis, and the numbers that they give.
    Those that may be None are left out when there is nothing for them to do."""

    series: Proxy
    partition: Proxy = field(metadata=_stage(
        "OrdinalPartitionFilter", "Partitions", "Finding partitions", settings.partition,
        Input="cleaned"))
    entropy: Proxy = field(metadata=_stage(
        "PartitionEntropyFilter", "Entropies", "Ranking sections", settings.entropy,
        Input="partition"))
    returns: Proxy = field(metadata=_stage(
        "FirstReturnMapFilter", "Return map", "Mapping returns", settings.returns,
        Input="entropy"))
    attractor: Proxy = field(metadata=_stage(
        "DelayEmbeddingFilter", "Attractor", "Embedding", settings.attractor, Input="entropy"))
    network: Optional[Proxy] = field(default=None, metadata=_stage(
        "OrdinalNetworkFilter", "Level network", "Counting transitions", settings.network,
        Input="entropy"))
    lyapunov: Optional[Proxy] = field(default=None, metadata=_stage(
        "LyapunovExponentFilter", "Lyapunov exponent", "Measuring stretching",
        settings.with_returns, Input="returns", Series="entropy"))
    orbits: Optional[Proxy] = field(default=None, metadata=_stage(
        "PeriodicOrbitFilter", "Periodic orbits", "Finding orbits", settings.orbits,
        Input="returns", Attractor="attractor", Regime="verdict", Series="entropy"))
    symbolic: Optional[Proxy] = field(default=None, metadata=_stage(
        "SymbolicDynamicsFilter", "Symbols", "Reading symbols", settings.with_returns, "HasFound",
        Input="returns", Regime="verdict"))
    conditioned: Optional[Proxy] = field(default=None, metadata=_stage(
        "SignalConditioningFilter", "Conditioning", "Conditioning", settings.conditioned,
        "Findings", Input="surveyor"))
    cleaned: Optional[Proxy] = field(default=None, metadata=_stage(
        "NoiseReductionFilter", "Noise reduction", "Reducing noise", settings.cleaned,
        "ChosenPasses", Input="conditioned"))
    verdict: Optional[Proxy] = field(default=None, metadata=_stage(
        "RegimeFilter", "Regime", "Judging the regime", settings.verdict, Input="entropy",
        Exponents="lyapunov"))
    spectrum: Optional[Proxy] = field(default=None, metadata=_stage(
        "LyapunovSpectrumFilter", "Lyapunov spectrum", "Modelling the motion", settings.spectrum,
        Input="entropy", Exponents="lyapunov"))
    power: Optional[Proxy] = field(default=None, metadata=_stage(
        "PowerSpectrumFilter", "Power spectrum", "Transforming", settings.when_asked,
        Input="entropy"))
    parting: Optional[Proxy] = field(default=None, metadata=_stage(
        "DivergenceFilter", "Divergence", "Following neighbours", settings.when_asked,
        Input="entropy", Exponents="lyapunov"))
    correlation: Optional[Proxy] = field(default=None, metadata=_stage(
        "CorrelationDimensionFilter", "Correlation dimension", "Counting pairs",
        settings.when_asked, Input="entropy", Exponents="lyapunov"))
    recurrence: Optional[Proxy] = field(default=None, metadata=_stage(
        "RecurrenceFilter", "Recurrence plot", "Comparing states", settings.when_asked,
        Input="entropy"))
    forecaster: Optional[Proxy] = field(default=None, metadata=_stage(
        "ForecastFilter", "Forecast", "Forecasting", settings.when_asked, Input="entropy",
        Exponents="lyapunov"))
    surveyor: Optional[Proxy] = field(default=None, metadata=_stage(
        "SurveyFilter", "Survey", "Surveying channels", settings.surveyor, "Rows", Input="series"))

    def proxies(self) -> dict[str, Proxy]:
        """The proxies that exist, by field, each after its inputs."""
        roles = ["series", *(stage.role for stage in STAGES)]
        return {role: proxy for role in roles if (proxy := getattr(self, role)) is not None}

    def is_cleaned(self) -> bool:
        """Whether any noise was removed."""
        return bool(self.cleaned and information(self.cleaned, "ChosenPasses"))

    def partitions(self) -> Columns:
        """The partitions seen, best first, as NumPy arrays by column name."""
        return columns(self.entropy, 1)

    def samples(self) -> Columns:
        """The series, with each sample's partition, entrance, rank and level."""
        return columns(self.entropy, 0)

    def sections(self) -> Columns:
        """The sections that are mapped, with their scatter."""
        return columns(self.returns, 1)

    def section_states(self) -> Columns:
        """The crossings as points of the section, with their coordinates in PC1, PC2 and PC3, and
        each channel under its own name."""
        return columns(self.returns, 2)

    def return_map(self) -> Columns:
        """The returns, with the Pattern of each."""
        sections = self.sections()
        return {"Pattern": sections["Pattern"].repeat(sections["Returns"]),
                **columns(self.returns, 0)}

    def measures(self) -> Columns:
        """Permutation entropy and the other measures of the whole series, and the topological
        entropy of the map, which is NaN unless that is a curve."""
        of_map = columns(self.symbolic, 1) if self.symbolic else {
            **{"TopologicalEntropy" + end: np.full(1, np.nan) for end in ("", "Lower", "Upper")},
            "Laps": np.zeros(1, np.int32)}
        return {**columns(self.network, 2), **of_map} if self.network else {}

    def symbols(self) -> Columns:
        """The returns, each with the Symbol of its lap. That is empty unless the map is a curve."""
        return columns(self._unlisted("symbolic", MaximumReturns=0), 0) if length(
            self.returns) else {}

    def exponents(self) -> Columns:
        """The Lyapunov exponent from each section, the best estimate first."""
        return columns(self.lyapunov, 0) if self.lyapunov else {}

    def lyapunov_spectrum(self) -> Columns:
        """The exponents that the data supports, the largest first. For one signal they are worked
        out when first asked for, and then join the findings."""
        return columns(self.asked_for("spectrum"), 0)

    def spectrum_measures(self) -> Columns:
        """One row: the Kaplan-Yorke dimension, the sum of the positive exponents, and whether the
        system is shown to be hyperchaotic or conservative."""
        return columns(self.asked_for("spectrum"), 1)

    def power_spectrum(self) -> Columns:
        """The Power at each Frequency. This and the next four are worked out when first asked for,
        and then join the findings."""
        return columns(self.asked_for("power"), 0)

    def divergence(self) -> Columns:
        """The mean LogDistance of the nearest neighbours at each Time after they met."""
        return columns(self.asked_for("parting"), 0)

    def dimensions(self) -> Columns:
        """One row: the correlation dimension with its interval, and the Kaplan-Yorke dimension,
        which is NaN unless the Lyapunov spectrum gives one."""
        row = columns(self.asked_for("correlation"), 0)
        spectrum = self.spectrum or self._unlisted("spectrum")
        return {**row, "KaplanYorkeDimension": columns(spectrum, 1)["KaplanYorkeDimension"]}

    def correlation_sums(self) -> Columns:
        """The sums and their local slopes at each Radius, for four lengths of window."""
        return columns(self.asked_for("correlation"), 1)

    def recurrence_measures(self) -> Columns:
        """One row: the rate, the determinism and the laminarity of the recurrence plot."""
        return columns(self.asked_for("recurrence"), 1)

    def forecast(self, steps: Optional[int] = None) -> Columns:
        """The Forecast at each Time of so many later samples, and the band from Lower to Upper that
        nine in ten of the recorded values will lie in. It then joins the findings and the files.
        Without `steps`, it keeps those given before, or takes about ten Lyapunov times."""
        if steps is not None and not (isinstance(steps, (int, np.integer)) and steps > 0):
            raise AnalysisError(f"steps is {steps!r}. Give the number of samples to forecast.")
        given = {} if steps is None else {"Steps": int(min(steps, 2**31 - 1))}
        return columns(self.asked_for("forecaster", **given), 0)

    def forecast_check(self) -> Columns:
        """The same for the record's own end, by a model that has not seen it, beside what was
        Recorded."""
        return columns(self.asked_for("forecaster"), 1)

    def recipe_of(self, role: str) -> tuple[str, str, dict[str, Optional[Proxy]]]:
        """The kind, the name and the inputs of a filter that is made only when it is asked for."""
        stage = _BY_ROLE[role]
        inputs = {key: getattr(self, one) for key, one in stage.inputs.items()}
        return stage.kind, stage.name, inputs

    def _unlisted(self, role: str, **properties: Any) -> Proxy:
        """A filter of that stage which does not join the pipeline."""
        kind, _, inputs = self.recipe_of(role)
        return getattr(servermanager.filters, kind)(
            **{key: proxy for key, proxy in inputs.items() if proxy}, **properties)

    def asked_for(self, role: str, **properties: Any) -> Proxy:
        """The filter of such a stage, made if need be. One that fails is left as it was."""
        if not (made := getattr(self, role)):
            kind, name, inputs = self.recipe_of(role)
            with self._making():
                setattr(self, role, run(create(kind, name, **inputs, **properties)))
            return getattr(self, role)
        before = {key: getattr(made, key) for key in properties}
        try:
            simple.SetProperties(made, **properties)
            return run(made)
        except AnalysisError:
            simple.SetProperties(made, **before)
            raise

    def regime(self) -> Columns:
        """One row: what the signal is, and the evidence."""
        return columns(self.verdict, 0) if self.verdict else {}

    def episodes(self) -> Columns:
        """A row for each stretch of one behaviour. Those that are Judged are behind the verdict."""
        return columns(self.verdict, 3) if self.verdict else {}

    def survey(self) -> Columns:
        """A row for each channel or run, with its Role and its own verdict. Where the signal was
        named, they are worked out when asked for."""
        made = self.surveyor or servermanager.filters.SurveyFilter(**self.survey_recipe())
        return columns(made, 1)

    def survey_recipe(self) -> dict[str, Any]:
        """The properties of a survey that keeps to the signal and the channels of this analysis."""
        first = self.conditioned or self.cleaned or self.partition
        names = ("Component", "TimeArray", "AllChannels", "SeriesKind", "Cycle", "Stretch")
        recipe = {name: first.GetProperty(name).GetData() for name in names
                  if first.SMProxy.GetProperty(name)}
        name = signal_name(self.partition)
        name = name if name in arrays_of(self.series) else first.Signal.GetArrayName()
        return dict(recipe, Input=self.series, Channels=list(first.Channels),
                    Signal=settings.selection_of(name, self.series))

    def profile(self) -> dict[str, Any]:
        """What the signal was taken for: its kind, the samples in a cycle, the usable samples,
        and the stretches that they lie in. The cycle of a driven system is the drive's."""
        judge = run(self.verdict or self.partition)
        of_drive = 0 if field_of(judge, "OrdinalGivenCycle") else field_of(
            run(self.returns), "DriveCycle")
        cycle = of_drive or field_of(judge, "OrdinalCycle")
        return {"kind": information(judge, "ChosenSeriesKind"),
                "cycle": cycle if cycle > 0 else None,
                "samples": int(field_of(judge, "OrdinalUsableSamples")),
                "stretches": int(field_of(judge, "OrdinalStretches"))}

    def periodic_orbits(self) -> Columns:
        """The periodic orbits on each section."""
        return columns(self.orbits, 0) if self.orbits else {}

    def findings(self) -> list[str]:
        """A line each on the regime, the map, the exponent, the orbits, the symbols, the cleaning,
        the spectrum and the channels."""
        channels = lines_of((self.verdict, "ChannelsSummary")) if self.verdict else []
        return self._texts("Summary") + channels + settings.no_check(self.idle_settings())

    def idle_settings(self) -> list[str]:
        """The settings that were changed, and that do not reach the exponent. It has states of its
        own, unless it is from the curve of the map."""
        if not self.lyapunov:
            return []
        parts, drawn = self.partition, self.attractor
        dimension, delay = settings.usual_embedding(self.proxies())
        of_map = [name for name, is_changed in (
            ("the order", parts.Order != settings.ORDER), ("the delay", parts.Delay != 0),
            ("the stride", parts.Stride != 1)) if is_changed]
        if of_map and "Curve" in self.exponents()["Method"][:1]:
            of_map = []
        return of_map + [name for name, is_changed in (
            ("the embedding dimension", drawn.Dimension != dimension),
            ("the embedding delay", drawn.Delay != delay)) if is_changed]

    def warnings(self) -> list[str]:
        """What the reader and the filters warned about."""
        return self._texts("Warnings")

    def _texts(self, name: str) -> list[str]:
        proxies = (self.verdict, *(getattr(self, one.name) for one in fields(self)))
        return lines_of(*((proxy, name) for proxy in proxies if proxy))


_BY_ROLE = {one.name: Stage(one.name, one.default is MISSING, **one.metadata)
            for one in fields(Pipeline) if one.metadata}


def _with_inputs(role: str) -> list[str]:
    inputs = _BY_ROLE[role].inputs.values() if role in _BY_ROLE else ()
    return [*(earlier for one in inputs for earlier in _with_inputs(one)), role]


STAGES = [_BY_ROLE[role] for role in dict.fromkeys(
    earlier for one in _BY_ROLE for earlier in _with_inputs(one)) if role in _BY_ROLE]


def roles_around(partition: Proxy) -> Made:
    """The oldest filter of each stage that feeds this partition filter or is fed by it; none unless
    all that are required are there."""
    kinds = {stage.kind: stage.role for stage in STAGES}
    later = [one for one in simple.GetSources().values() if one.GetXMLName() in kinds
             and nearest("OrdinalPartitionFilter", one) == partition]
    roles = {kinds[one.GetXMLName()]: one
             for one in sorted(later + upstream(partition), key=lambda one: -int(one.GetGlobalID()))
             if one.GetXMLName() in kinds}
    return roles if all(stage.role in roles for stage in STAGES if stage.is_required) else {}


def _feeding(role: str, made: Made) -> Proxy:
    return made[role] if role in made else _feeding(_BY_ROLE[role].inputs["Input"], made)


def build(series: Proxy, properties_of: Callable[[Stage, Made], Properties],
          progress: Optional[Progress], named_by_role: bool = False) -> Made:
    """Makes and runs, in turn, each stage that is given properties. An input that they give as
    None is left unconnected."""
    made = {"series": series}
    for stage in STAGES:
        if (properties := properties_of(stage, made)) is not None:
            inputs = {key: _feeding(role, made) for key, role in stage.inputs.items()
                      if key not in properties}
            name = stage.role.title() if named_by_role else stage.name
            proxy = create(stage.kind, name, **inputs, **properties)
            made[stage.role] = run(proxy, progress, stage.task)
            # The filters downstream do not repeat a warning, so its giver stays.
            if stage.kept_if and not (information(proxy, stage.kept_if)
                                      or information(proxy, "Warnings")):
                simple.Delete(made.pop(stage.role))
    return made
