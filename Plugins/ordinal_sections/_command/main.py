"""The ordinal-sections command."""

import argparse
import os
import shutil
import signal
import subprocess
import sys
import traceback
from pathlib import Path
from typing import Any, NoReturn

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from .._drawing.screen import display_answers
from .._entry import analyze, repeat
from .._pipeline.sources import reader
from .._proxies import AnalysisError, create
from .._result import FILES, PICTURE, Analysis
from .._storage.folder import discard_unfinished
from .options import ANALYSIS, READER, SYSTEMS, parse
from .report import ProgressLine, report

LONG_FILE = 10_000_000  # Bytes.


def analysis_of(options: argparse.Namespace, progress: ProgressLine) -> Analysis:
    if options.repeat:
        return repeat(options.repeat, progress)
    if options.system:
        source = create("DynamicalSystemSource", SYSTEMS[options.system],
                        System=SYSTEMS[options.system])
    else:
        if any((options.out / name).resolve() == Path(options.file).resolve() for name in FILES):
            raise AnalysisError(f"The results would replace {options.file}. Change --out.")
        settings = {name: getattr(options, option) for option, name in READER.items()}
        source = reader(options.file, **settings)
    given = {name: value for name in ANALYSIS if (value := getattr(options, name)) is not None}
    return analyze(source, progress=progress, **given)


def open_in_paraview(state: Path) -> None:
    # pvpython has started MPI, whose variables would make ParaView take itself for part of that.
    environment = {key: value for key, value in os.environ.items()
                   if not key.startswith(("OMPI_", "PMIX_", "ORDINAL_SECTIONS_"))}
    plugins = Path(__file__).resolve().parents[3]
    folders = [str(folder) for folder in sorted(plugins.glob("OrdinalSections*/"))]
    environment["PV_PLUGIN_PATH"] = os.pathsep.join(
        folders + environment.get("PV_PLUGIN_PATH", "").split(os.pathsep)).rstrip(os.pathsep)
    subprocess.Popen(["paraview", f"--state={state.absolute()}"], env=environment,
                     stdin=subprocess.DEVNULL, start_new_session=True)


def main(words: list[str]) -> None:
    options = parse(words)
    if options.gui and not (display_answers() and shutil.which("paraview")):
        raise AnalysisError("--gui needs a display, and paraview on the PATH. Leave it out, and "
                            "open analysis.pvsm where there is one.")
    is_file = options.file is not None and os.path.isfile(options.file)
    progress = ProgressLine(is_file and os.path.getsize(options.file) > LONG_FILE)
    try:
        result = analysis_of(options, progress)
        progress("Drawing and writing" if options.picture else "Writing", 0)
        result.save(options.out, options.color_by, options.scale, options.picture)
    finally:
        progress("", 1)
    for warning in result.warnings():
        print(f"ordinal-sections: warning: {warning}", file=sys.stderr)
    report(result)
    written = [name for name in FILES if options.picture or name != PICTURE]
    print(f"\nWrote {', '.join(written)} to {options.out}")
    if options.gui:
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
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGINT, stop)
    signal.signal(signal.SIGTERM, stop)
    count = int(os.environ["ORDINAL_SECTIONS_ARGUMENTS"])
    code = 1
    try:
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
