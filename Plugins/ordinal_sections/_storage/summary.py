"""Writes and reads summary.json."""

import hashlib
import json
import math
import os
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Optional

from paraview import servermanager

from .._pipeline.fields import FieldPipeline
from .._pipeline.meshes import CLOCKS, mesh_reader
from .._pipeline.settings import FAULTS, NO_CONDITIONING, Made, Properties
from .._pipeline.stages import Pipeline, Stage, build
from .._pipeline.sweeps import SweepPipeline, build_sweep
from .._proxies import (AnalysisError, Columns, Progress, Proxy, create, field, information, length,
                        lines_of, plugin_version, run, signal_name, upstream)
from .folder import EACH_FILES, FILES, SUMMARY, SWEEP_FILES, Files, field_files

FORMAT = "ordinal-sections-summary"
SWEEP_FORMAT = "ordinal-sections-sweep"
FIELD_FORMAT = "ordinal-sections-field"
EACH_FORMAT = "ordinal-sections-each"
FORMAT_VERSION = 1
BEST_PARTITIONS = 24

# A summary may come from anyone, so it can name only these sources, none of which runs a script.
SOURCES = ("TimeSeriesReader", "DynamicalSystemSource", "CSVReader", "SweepReader")

# These of ParaView's are repeated with the reader that their files are given by default.
OTHER_READERS = ("NetCDFReader", "Xdmf3ReaderS")

FILE_PROPERTIES = ("FileName", "FileNames", "MoreFiles", "CaseFileName")


def _plain(value: Any) -> Any:
    """JSON has no NaN or infinity."""
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _rows(table: Columns, most: Optional[int] = None) -> list[dict[str, Any]]:
    lists = [_plain(column[:most].tolist()) for column in table.values()]
    return [dict(zip(table, row)) for row in zip(*lists)]


def _properties(proxy: Proxy) -> dict[str, Any]:
    """All that can be set, but for inputs."""
    values = {}
    for name in proxy.ListProperties():
        found = proxy.GetProperty(name)
        if isinstance(found, servermanager.ArraySelectionProperty):
            values[name] = [found.GetAssociation(), found.GetArrayName()]
        elif isinstance(found, servermanager.VectorProperty) and not found.GetInformationOnly():
            values[name] = _plain(found.GetData())
    return values


def _inputs(proxy: Proxy) -> list[str]:
    """The names of those that are connected."""
    return [name for name in proxy.ListProperties()
            if isinstance(found := proxy.GetProperty(name), servermanager.InputProperty)
            and len(found) > 0]


def _heading(kind: str) -> dict[str, Any]:
    return {"format": kind, "format_version": FORMAT_VERSION, "plugin_version": plugin_version()}


def _pipeline(proxies: Made) -> dict[str, Any]:
    return {name: {"proxy": proxy.GetXMLName(), "properties": _properties(proxy),
                   "inputs": _inputs(proxy)} for name, proxy in proxies.items()}


def summary_of(result: Pipeline) -> dict[str, Any]:
    partitions = result.partitions()
    return {
        **_heading(FORMAT),
        "findings": result.findings(),
        "regime": next(iter(_rows(result.regime())), {}),
        "warnings": result.warnings(),
        "chosen": {
            "samples": length(result.series),
            "signal": signal_name(result.partition),
            "order": result.partition.Order,
            "delay": information(result.partition, "ChosenDelay"),
            "delay_criterion": information(result.partition, "DelayCriterion"),
            "noise": information(result.cleaned if result.is_cleaned() else result.partition,
                                 "EstimatedNoise"),
            "smoothing_length": max(information(result.partition, "ChosenSmoothingLength"), 1),
            "hysteresis": information(result.partition, "ChosenHysteresis"),
            "dimension": information(result.attractor, "ChosenDimension"),
            "dimension_criterion": information(result.attractor, "DimensionCriterion"),
            "embedding_delay": information(result.attractor, "ChosenDelay"),
            "drawn_every": int(field(result.attractor, "EmbeddingStep")),
        },
        "preparation": lines_of(*((proxy, "Summary") for proxy in (
            result.surveyor, result.conditioned, result.cleaned) if proxy)),
        "map": {"coordinate": information(result.returns, "CoordinateLabel") or "",
                "drive_period": field(result.returns, "DrivePeriod") or None},
        "channels": information(result.partition, "ChosenChannels").split("\n"),
        "survey": _rows(result.survey()) if result.surveyor else [],
        "episodes": _rows(result.episodes()),
        "profile": result.profile(),
        "series_kind": information(result.partition, "ChosenSeriesKind"),
        "time_unit": information(result.partition, "TimeUnit") or "",
        "partitions_seen": len(partitions["Pattern"]),
        "best_partitions": _rows(partitions, BEST_PARTITIONS),
        "measures": next(iter(_rows(result.measures())), {}),
        "sections": _rows(result.sections()),
        "lyapunov": _rows(result.exponents()),
        "spectrum": _rows(result.lyapunov_spectrum()) if result.spectrum else [],
        "spectrum_measures": _rows(result.spectrum_measures())[0] if result.spectrum else {},
        "dimensions": _rows(result.dimensions())[0] if result.correlation else {},
        "recurrence": _rows(result.recurrence_measures())[0] if result.recurrence else {},
        "orbits": _rows(result.periodic_orbits()),
        "pipeline": _pipeline(result.proxies()),
    }


def sweep_summary_of(result: SweepPipeline) -> dict[str, Any]:
    chosen = {"signal": "ChosenSignal", "section": "ChosenSection", "parameter": "ParameterName"}
    return {
        **_heading(SWEEP_FORMAT),
        "findings": result.findings(),
        "warnings": result.warnings(),
        "chosen": {key: information(result.bifurcation, name) for key, name in chosen.items()},
        "time_unit": information(result.bifurcation, "TimeUnit") or "",
        "changes": _rows(result.changes()),
        "regimes": _rows(result.regimes()),
        "pipeline": _pipeline(result.proxies()),
    }


def each_summary_of(table: Columns, findings: list[str], warnings: list[str],
                    job: dict[str, Any]) -> dict[str, Any]:
    return {**_heading(EACH_FORMAT), "findings": findings, "warnings": warnings,
            "recordings": _rows(table), "job": job,
            "recording": list(map(os.path.realpath, job["paths"]))}


def recorded_job(path: Any) -> Optional[dict[str, Any]]:
    """That of many recordings; None for any other summary."""
    with opened(path) as summary:
        if summary["format"] != EACH_FORMAT:
            return None
        job = summary["job"]
        return dict(names=list(job["names"]), paths=_found(job["paths"], Path(path).parent),
                    options=dict(job["options"]), reading=dict(job["reading"]))


def file_names_of(source: Proxy, keys: Collection[str] = FILE_PROPERTIES) -> list[str]:
    """The files that hold its data."""
    lists = [one.SMProxy.GetProperty(key) for one in upstream(source) for key in keys]
    names = [one.GetElement(k) for one in lists if one for k in range(one.GetNumberOfElements())]
    return [name for name in names if name]


def inputs_of(source: Proxy) -> list[str]:
    """All the files that are read for it."""
    return file_names_of(source, (*FILE_PROPERTIES, "ParameterFile"))


def _name_of_made(kind: str, facts: Any) -> str:
    return f"{kind}-{hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:8]}"


def recording_of(source: Proxy) -> list[str]:
    """What tells it from another: its files, or else a name after the source that makes it."""
    if files := file_names_of(source):
        return [os.path.realpath(name) for name in files]
    root = upstream(source)[-1]
    facts = _properties(root)
    if information(root, "Status") is None:  # Only our own sources are fixed by their properties.
        data = root.GetDataInformation().DataInformation
        facts["ranges"] = [arrays.GetArrayInformation(k).GetComponentRange(0)
                           for arrays in (data.GetRowDataInformation(),
                                          data.GetPointDataInformation())
                           for k in range(arrays.GetNumberOfArrays())]
    return [_name_of_made(root.GetXMLName(), facts)]


def field_summary_of(result: FieldPipeline, whole: Optional[Pipeline]) -> dict[str, Any]:
    made, source = result.field, result.source
    is_timed = source.GetXMLName() == "TemporalShiftScale"
    series = next(one for one in upstream(source) if one.GetXMLName() not in CLOCKS)
    return {
        **_heading(FIELD_FORMAT),
        "findings": result.findings(),
        "regime": _rows(whole.regime())[0] if whole else {},
        "lyapunov": _rows(whole.exponents()) if whole else [],
        "spectrum": _rows(whole.lyapunov_spectrum()) if whole and whole.spectrum else [],
        "warnings": result.warnings(),
        "chosen": {"signal": information(made, "ChosenSignal"), "component": made.Component,
                   "cells": bool(information(made, "IsOnCells")), "order": made.Order,
                   "delay": information(made, "ChosenDelay")},
        "clearest": result.clearest(),
        "files": file_names_of(source),
        "time_step": source.Scale if is_timed else None,
        "pipeline": _pipeline({**result.proxies(), "series": series}),
    }


def read_summary(path: Any) -> Optional[dict[str, Any]]:
    """None unless it is ours."""
    try:
        summary = json.loads(Path(path).read_bytes())
    except (OSError, ValueError):
        return None
    is_ours = isinstance(summary, dict) and summary.get("format") in (
        FORMAT, SWEEP_FORMAT, FIELD_FORMAT, EACH_FORMAT)
    return summary if is_ours else None


def files_in(summary: dict[str, Any], names: Collection[str] = ()) -> Files:
    """Those of its format. A mesh has the ending that it has there, or else among `names`."""
    if summary["format"] != FIELD_FORMAT:
        return {FORMAT: FILES, SWEEP_FORMAT: SWEEP_FILES}.get(summary["format"], EACH_FILES)
    meshes = [name for name in (*_texts(summary.get("written")), *names)
              if re.fullmatch(r"field\.vt.", name)]
    return field_files(meshes[0][-4:] if meshes else ".vtu")


def _texts(value: Any) -> list[str]:
    """Those in a part of a summary, which may be damaged."""
    items = value if isinstance(value, (list, dict)) else [value]
    return [item for item in items if isinstance(item, str) and item and item.isprintable()]


def written_in(summary: dict[str, Any], names: Collection[str]) -> dict[str, Optional[str]]:
    """Itself and the files that were written with it, with their digests where it gives those.
    One without that list has the files of its format, and any charts."""
    written = summary.get("written")
    if not isinstance(written, dict):
        charts = [name for name in _texts(summary.get("charts"))
                  if re.fullmatch(r"[a-z_]+\.(svg|pdf)", name)]
        files = files_in(summary, names)
        written = dict.fromkeys([*files.names(summary.get("picture") is not False), *charts])
        written.pop(files.methods, None)
    names = [name for name in _texts(written) if os.path.basename(name) == name]
    return {name: written.get(name) for name in (SUMMARY, *names)}


def recording_in(summary: dict[str, Any], folder: Path) -> list[str]:
    """As recording_of() gives it. A summary that does not state it has it in its pipeline."""
    try:
        series = summary.get("pipeline", {}).get("series")
        names = _texts(summary.get("recording") or summary.get("files")) or [
            name for key in FILE_PROPERTIES for name in _texts(series["properties"].get(key))
        ] or [_name_of_made(series["proxy"], series["properties"])]
    except (AttributeError, KeyError, TypeError):
        return []
    return [os.path.realpath(_found(name, folder)) if os.sep in name else name for name in names]


def _found(name: Any, folder: Path) -> Any:
    """A file that is gone from its place may have come along with the summary."""
    if isinstance(name, list):
        return [_found(one, folder) for one in name]
    is_gone = isinstance(name, str) and name and not os.path.exists(name)
    return str(beside) if is_gone and (beside := folder / os.path.basename(name)).exists() else name


@contextmanager
def opened(path: Any) -> Iterator[dict[str, Any]]:
    summary = read_summary(path)
    if summary is None:
        raise AnalysisError(f'"{path}" is no summary.json of ordinal-sections. Check the path.')
    try:
        if summary["format_version"] > FORMAT_VERSION:
            raise AnalysisError(f'"{path}" is of a later format. Upgrade OrdinalSections.')
        yield summary
    except (KeyError, TypeError, ValueError) as fault:
        raise AnalysisError(f'"{path}" is damaged ({fault!r}). Use an intact copy.') from fault


def _not_rebuilt(kind: str) -> AnalysisError:
    return AnalysisError(f"The series came from a {kind}, which a summary cannot rebuild. "
                         "Open analysis.pvsm instead.")


def recorded_field(path: Any) -> Optional[tuple[Proxy, dict[str, Any], dict[str, Any]]]:
    """The mesh, and the properties of its modes and its field. None for any other summary."""
    with opened(path) as summary:
        if summary["format"] != FIELD_FORMAT:
            return None
        pipeline = summary["pipeline"]
        kind, settings = pipeline["series"]["proxy"], pipeline["series"]["properties"]
        if kind == "OscillatorFieldSource":
            source = create(kind, **settings)
        elif not summary["files"] or pipeline["series"]["inputs"]:
            raise _not_rebuilt(kind)
        else:
            source = mesh_reader(_found(summary["files"], Path(path).absolute().parent),
                                 summary["chosen"]["signal"], summary["time_step"],
                                 pipeline["field"]["properties"].get("RepairTime", True))
            reader = upstream(source)[-1]
            if reader.GetXMLName() != kind and kind not in OTHER_READERS:
                raise _not_rebuilt(kind)
            for name, value in _properties(reader).items():
                if settings.get(name, value) != value and "File" not in name:
                    setattr(reader, name, settings[name])
        return (source, dict(pipeline["flow"]["properties"], Input=source),
                dict(pipeline["field"]["properties"], Input=source))


def _recorded_in(pipeline: dict[str, Any], role: str) -> dict[str, Any]:
    """The properties of a filter, as today's filter takes them. Fast is no longer one, and
    conditioning that was off stays off for the faults that the summary does not know of."""
    recorded = {key: value for key, value in pipeline[role]["properties"].items() if key != "Fast"}
    is_off = {recorded[fault] for fault in FAULTS if fault in recorded} == {"Ignore"}
    return {**(NO_CONDITIONING if is_off else {}), **recorded}


def rebuild(path: Any, progress: Optional[Progress]) -> dict[str, Proxy]:
    """The proxies that a summary records, by field of Analysis or of Sweep."""
    with opened(path) as summary:
        pipeline = summary["pipeline"]
        kind, settings = pipeline["series"]["proxy"], dict(pipeline["series"]["properties"])
        if kind not in SOURCES:
            raise _not_rebuilt(kind)
        for key in {"FileName", "FileNames", "MoreFiles", "ParameterFile"} & set(settings):
            settings[key] = _found(settings[key], Path(path).absolute().parent)
        series = run(create(kind, **settings), progress, "Reading")
        if summary["format"] == SWEEP_FORMAT:
            return build_sweep(series, _recorded_in(pipeline, "bifurcation"), progress)

        def recorded(stage: Stage, made: Made) -> Properties:
            if not (stage.is_required or stage.role in pipeline):
                return None
            properties = _recorded_in(pipeline, stage.role)
            connected = pipeline[stage.role].get("inputs") or [
                key for key, role in stage.inputs.items() if key == "Input" or role in made]
            return {**{key: value for key, value in properties.items() if key not in stage.inputs},
                    **{key: None for key in stage.inputs if key not in connected}}

        return build(series, recorded, progress, named_by_role=True)
