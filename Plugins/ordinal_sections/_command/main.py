"""The ordinal-sections command."""

import argparse
import os
import shutil
import signal
import subprocess
import sys
import traceback
from pathlib import Path
from typing import Any, NoReturn, Optional

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from .._drawing import bifurcation, field, overview
from .._drawing.layouts import SCENES, chosen
from .._drawing.screen import display_answers
from .._each import Comparison, compare, job_of, row_of
from .._entry import analyze, analyze_field, sweep
from .._lifetime import stop_tidying
from .._pipeline import workers
from .._pipeline.meshes import has_reader, mesh_source_of
from .._pipeline.paths import paths_of
from .._pipeline.sources import reader
from .._pipeline.sweeps import sweep_reader
from .._pipeline.trials import runs_of, trials_reader
from .._proxies import AnalysisError, Proxy, create, information
from .._repeat import Result, repeat
from .._result import Analysis, Field, Sweep
from .._storage.earlier import Earlier, earlier_in
from .._storage.folder import (EACH_FILES, FILES, FORECAST, SWEEP_FILES, discard_unfinished,
                               field_files)
from .._storage.meshes import mesh_ending_of
from .._storage.summary import files_in, inputs_of, opened, recording_in, recording_of
from .options import ANALYSIS, FIELD, READER, SWEEP, SYSTEMS, parse
from .report import ProgressLine, report, report_each, report_field, report_sweep

LONG_FILE = 10_000_000  # Bytes.


def parameters_of(options: argparse.Namespace) -> Any:
    """The path of a table, or else the numbers."""
    given = options.parameters
    return given[0] if given and len(given) == 1 and os.path.isfile(given[0]) else given


def source_of(options: argparse.Namespace) -> Proxy:
    if options.system:
        return create("DynamicalSystemSource", SYSTEMS[options.system],
                      System=SYSTEMS[options.system])
    if options.is_field:
        return mesh_source_of(options.files, options.column, options.time_step,
                              options.time_repair is None, options.attributes is None)
    files = options.files
    if options.is_many:
        files = paths_of(files[0] if len(files) == 1 else files, options.inside)
    settings = {name: getattr(options, option) for option, name in READER.items()}
    if options.trials:
        return trials_reader(runs_of(files), **settings)
    if not options.is_many:
        return reader(files[0], **settings)
    return sweep_reader(files, parameters_of(options), ParameterName=options.parameter_name,
                        **settings)


def job_in(options: argparse.Namespace) -> workers.Job:
    given = {name: value for name in (*ANALYSIS, *READER)
             if (value := getattr(options, name)) is not None}
    return job_of(options.files[0] if len(options.files) == 1 else options.files, options.inside,
                  {name: given[name] for name in given if name in ANALYSIS},
                  {READER[name]: given[name] for name in given if name in READER})


def check_folder(options: argparse.Namespace, source: Optional[Proxy],
                 job: Optional[workers.Job]) -> Earlier:
    """Raises, before any work is done, if the results could not be written without a loss."""
    if job:
        files = EACH_FILES
        inputs = recording = [str(Path(path).resolve()) for path in job["paths"]]
    elif source is None:
        with opened(options.repeat) as summary:
            files = files_in(summary)
            inputs = recording = recording_in(summary, Path(options.repeat).absolute().parent)
    else:
        files = (field_files(mesh_ending_of(source)) if options.is_field
                 else SWEEP_FILES if options.is_sweep else FILES)
        table = parameters_of(options)
        recording = recording_of(source)
        inputs = inputs_of(source) + ([table] if isinstance(table, str) else [])
    charts = []
    if files in (FILES, SWEEP_FILES):
        drawing, usual = ((overview, overview.OVERVIEW) if files == FILES
                          else (bifurcation, bifurcation.PANELS))
        charts = [f"{name}.{options.format}"
                  for name in chosen(options.panels, usual, drawing.PANELS)
                  if name in (*drawing.CHARTS, *SCENES) and options.format != "png"]
    elif files != EACH_FILES:
        chosen(options.panels, field.OWN, field.PANELS)
    more = charts + [FORECAST] * bool(options.forecast or "forecast" in (options.panels or ()))
    return earlier_in(options.out, files.names(options.picture) + more, recording, inputs)


def result_of(options: argparse.Namespace, source: Optional[Proxy],
              progress: ProgressLine) -> Result:
    if source is None:
        return repeat(options.repeat, progress)
    names = FIELD if options.is_field else SWEEP if options.is_sweep else ANALYSIS
    given = {name: value for name in names if (value := getattr(options, name)) is not None}
    if options.is_field:
        for name in ("time_step", "attributes"):  # The source has them.
            given.pop(name, None)
        return analyze_field(source, progress=progress, **given)
    if options.is_sweep and not options.is_many:
        given.update(parameters=parameters_of(options), parameter_name=options.parameter_name)
    if options.is_sweep:
        return sweep(source, progress=progress, **given)
    try:
        return analyze(source, progress=progress, **given)
    except AnalysisError as fault:
        if options.files and information(source, "Status") and has_reader(options.files[0]):
            raise AnalysisError(f"{fault} If it is a simulation, add --field.") from fault
        raise


def open_in_paraview(state: Path) -> None:
    environment = workers.own_environment()
    plugins = Path(__file__).resolve().parents[3]
    folders = [str(folder) for folder in sorted(plugins.glob("OrdinalSections*/"))]
    environment["PV_PLUGIN_PATH"] = os.pathsep.join(
        folders + environment.get("PV_PLUGIN_PATH", "").split(os.pathsep)).rstrip(os.pathsep)
    subprocess.Popen(["paraview", f"--state={state.absolute()}"], env=environment,
                     stdin=subprocess.DEVNULL, start_new_session=True)


def tell(result: Result) -> None:
    """Prints what was found, so that nobody waits for the picture to learn it."""
    for warning in result.warnings():
        print(f"ordinal-sections: warning: {warning}", file=sys.stderr)
    if isinstance(result, Comparison):
        report_each(result)
    elif isinstance(result, Field):
        report_field(result)
    elif isinstance(result, Sweep):
        report_sweep(result)
    else:
        report(result)
    sys.stdout.flush()


def save(result: Result, options: argparse.Namespace) -> list[str]:
    drawing = (options.scale, options.picture, options.panels)
    if isinstance(result, Analysis):
        return result.save(options.out, options.color_by, *drawing, options.format, options.width)
    if isinstance(result, Comparison):
        return result.save(options.out, options.scale, options.picture, options.format)
    if isinstance(result, Sweep):
        return result.save(options.out, *drawing, options.format, options.width)
    return result.save(options.out, *drawing, options.width)


def main(words: list[str]) -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    options = parse(words)
    signal.signal(signal.SIGPIPE, signal.SIG_IGN)
    if options.gui and not (display_answers() and shutil.which("paraview")):
        raise AnalysisError("--gui needs a display, and paraview on the PATH. Leave it out, and "
                            "open analysis.pvsm where there is one.")
    size = sum(os.path.getsize(file) for file in options.files if os.path.isfile(file))
    progress = ProgressLine(options.is_many or options.is_sweep or options.is_field
                            or size > LONG_FILE)
    source = None if options.repeat or options.each else source_of(options)
    job = job_in(options) if options.each else None
    earlier = check_folder(options, source, job)
    try:
        result = compare(job, progress) if job else result_of(options, source, progress)
        if isinstance(result, Analysis):
            if options.forecast:
                result.forecast(options.forecast)
            overview.work_out(result, options.panels)
        progress("", 1)
        stop_tidying()
        try:
            tell(result)
        except BrokenPipeError:  # Whoever has stopped listening still wants the files.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        progress("Drawing and writing" if options.picture else "Writing", 0)
        written = save(result, options)
    finally:
        progress("", 1)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    if earlier.aside:
        print(f"ordinal-sections: warning: {earlier.notice()}", file=sys.stderr)
    print(f"\nWrote {', '.join(written)} to {options.out}")
    if options.gui and not isinstance(result, Comparison):
        open_in_paraview(options.out / "analysis.pvsm")


def stop(number: int, _: Any) -> NoReturn:
    """An exception would be lost in a progress callback, which is where Python next runs."""
    discard_unfinished()
    os.write(2, b"\nordinal-sections: interrupted\n")
    os._exit(128 + number)


def launch() -> NoReturn:
    """Runs main on the launcher's arguments."""
    # pvpython's own streams write to ParaView's log, which would repeat each Status at length.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    vtkOutputWindow.SetInstance(vtkStringOutputWindow())
    signal.signal(signal.SIGINT, stop)
    signal.signal(signal.SIGTERM, stop)
    count = int(os.environ["ORDINAL_SECTIONS_ARGUMENTS"])
    code = 1
    try:
        if workers.FOLDER in os.environ:
            workers.work(Path(os.environ[workers.FOLDER]), row_of)
        else:
            main([os.environ[f"ORDINAL_SECTIONS_ARGUMENT_{k}"] for k in range(count)])
        code = 0
    except SystemExit:  # After --help or --version.
        code = 0
    except AnalysisError as fault:
        print(f"ordinal-sections: {fault}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    sys.stdout.flush()
    # An ordinary exit with a live render view crashes pvpython.
    os._exit(code)
