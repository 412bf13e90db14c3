"""The command line of ordinal-sections."""

import argparse
from pathlib import Path
from typing import NoReturn, Union

from .._drawing.field import OWN
from .._drawing.overview import PANELS
from .._drawing.sizes import require_width
from .._drawing.vectors import FORMATS
from .._pipeline.meshes import are_meshes, files_of
from .._pipeline.paths import is_many
from .._pipeline.settings import (COORDINATES, DIRECTIONS, DISPLAY_LIMIT, KINDS, SECTIONS,
                                  require_one_time)
from .._proxies import AnalysisError, plugin_version
from .._storage.folder import FILES, SWEEP_FILES

SYSTEMS = {"lorenz": "Lorenz", "rossler": "Rossler", "mackey-glass": "MackeyGlass"}

# The options that go to analyze, and those that go to the reader, with their properties.
ANALYSIS = ("column", "component", "time", "order", "delay", "stride", "pattern", "sections",
            "plain", "dimension", "embedding_delay", "maximum_period", "display_limit", "kind",
            "threshold", "threshold_column", "direction", "conditioning", "noise_reduction",
            "stretch", "resample", "cycle", "angle", "trials", "columns", "events", "coordinate",
            "drive", "drive_phase", "quantity", "unit")
# Those that go to sweep.
SWEEP_ONLY = ("parameters", "parameter_name", "window", "step", "maximum_crossings", "inside",
              "parameter_column")
SWEEP = ("window", "step", "maximum_crossings", "column", "component", "time", "order", "pattern",
         "sections", "plain", "kind", "conditioning", "noise_reduction", "stretch", "resample",
         "cycle", "angle", "parameter_column", "columns")
# Those that go to analyze_field.
FIELD_ONLY = ("cells", "modes", "keep_start_up")
FIELD = (*FIELD_ONLY, "column", "component", "order", "delay", "stretch", "time_step",
         "time_repair", "attributes")
READER = {"delimiter": "Delimiter", "decimal": "DecimalMark", "header": "Header",
          "encoding": "Encoding", "skip_lines": "SkipLines", "dates": "DateOrder",
          "missing": "MissingValues", "group": "Group", "time_step": "TimeStep",
          "time_repair": "RepairTime", "samples_along": "SamplesAlong",
          "attributes": "ApplyAttributes", "missing_detection": "DetectMissingValues"}


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise AnalysisError(f"{message}. See --help.")


def _number_or_name(word: str) -> Union[float, str]:
    try:
        return float(word)
    except ValueError:
        return word


def parse(words: list[str]) -> argparse.Namespace:
    parser = Parser(
        prog="ordinal-sections", allow_abbrev=False, usage="%(prog)s FILE [FILE ...] [options]",
        description="Says whether one measured signal is periodic, quasi-periodic, chaotic or "
                    "noise. It gives its first return map, by ordinal Poincare sections, its "
                    f"Lyapunov exponent and its periodic orbits, and writes {', '.join(FILES)}. "
                    "Several files, a folder, --sweep or --window give a bifurcation diagram, in "
                    f"{', '.join(SWEEP_FILES[:3])}. With --trials, several files give one result, "
                    "and with --each a table that compares them."
                    " A simulation gives the verdict on its whole flow and a map of each place's "
                    "behaviour, in field.png, the mesh field.vt* and modes.csv.",
        epilog="Example: ordinal-sections scope.csv --column CH2 --out results --gui")
    parser.add_argument("--version", action="version", version=f"%(prog)s {plugin_version()}")
    source = parser.add_argument_group("source, one of").add_mutually_exclusive_group(required=True)
    source.add_argument("files", nargs="*", default=[], metavar="FILE",
                        help="a recording: text, .gz, .xlsx, .npy, .npz, .mat, HDF5, SPICE raw, "
                             "WAV, EDF or BDF; or a simulation: .pvd, .foam, Exodus, a NetCDF grid "
                             "or a numbered series of meshes")
    source.add_argument("--system", choices=SYSTEMS, type=str.lower, help="simulate this system")
    source.add_argument("--repeat", metavar="SUMMARY", help="run again what a summary.json records")

    add = parser.add_argument_group("analysis").add_argument
    add("--column", metavar="NAME",
        help="the signal (default: the clearest response, from a survey of all columns)")
    add("--columns", nargs="+", metavar="NAME",
        help="several channels, or all, as one system's state, the first being the signal; "
             "adds the Lyapunov spectrum")
    add("--component", type=int, metavar="K", help="of a vector signal, from 0")
    add("--time", metavar="NAME", help="the column of time (default: detected)")
    add("--order", type=int, metavar="M",
        help="values in a window, 2 to 18; they shape the map, and not the exponent (default: 4)")
    add("--delay", type=int, metavar="N", help="samples between them (default: automatic)")
    add("--stride", type=int, metavar="N", help="samples between windows (default: 1)")
    add("--pattern", help="the section to map, such as 4,3,2,1")
    add("--sections", choices=(*SECTIONS, "extrema"), type=str.lower,
        help="or else these; rank and level are the first, and extrema is for a diagram "
             "(default: clearest)")
    add("--threshold", type=float, metavar="LEVEL", help="or else where a column passes this level")
    add("--threshold-column", metavar="NAME", help="such as another variable (default: the signal)")
    add("--direction", choices=DIRECTIONS, type=str.lower, help="of passing (default: rising)")
    add("--drive", type=_number_or_name, metavar="NAME|PERIOD",
        help="or else at one phase of the periodic force that this column records, or that has "
             "this period; 0 if there is none (default: recognised)")
    add("--drive-phase", type=float, metavar="SHARE", help="of its cycle, 0 to 1 (default: 0)")
    add("--coordinate", choices=COORDINATES, type=str.lower,
        help="on the axes of the map (default: automatic for the clearest section, or else value)")
    add("--kind", choices=KINDS, type=str.lower,
        help="a map, such as beat intervals, is not smoothed or interpolated (default: recognised)")
    add("--cycle", type=float, metavar="N", help="the samples in a cycle (default: recognised)")
    add("--plain", action="store_true", default=None,
        help="the paper's method: no cleaning or interpolation, and the section of rank 1")
    add("--dimension", type=int, metavar="M",
        help="of the attractor as it is drawn; the exponent finds its own (default: automatic)")
    add("--embedding-delay", type=int, metavar="N", help="its delay (default: half a window)")
    add("--maximum-period", type=int, metavar="P",
        help="the longest unstable orbit sought, or 0 for no orbits (default: 4)")
    add("--forecast", type=int, metavar="N",
        help="continue the record by N samples, with a 90%% band, in forecast.csv and the picture")

    add = parser.add_argument_group("many recordings that are no sweep").add_argument
    add("--each", action="store_true", default=None,
        help="analyse each FILE by itself, and compare them in recordings.csv and recordings.png")

    add = parser.add_argument_group("a bifurcation diagram").add_argument
    add("--sweep", action="store_true", default=None,
        help="of the runs in one FILE, such as its columns or its steps")
    add("--parameter-column", metavar="NAME",
        help="a column that records the parameter, in steps or as a ramp")
    add("--inside", metavar="NAME",
        help="where each setting has a folder, the file to take from it (default: its probes)")
    add("--parameters", nargs="+", metavar="P",
        help="a number for each FILE, or a table of names and numbers (default: from the names)")
    add("--parameter-name", metavar="NAME", help="for the axis")
    add("--window", type=int, metavar="N", help="go along one record in windows of N samples")
    add("--step", type=int, metavar="N", help="samples between them (default: half a window)")
    add("--maximum-crossings", type=int, metavar="N",
        help="of each recording or window, or 0 for all (default: the last 1000)")

    add = parser.add_argument_group("a simulation, whose array is --column").add_argument
    add("--field", action="store_true", default=None,
        help="open FILE with ParaView's own readers (default: by its ending)")
    add("--cells", action="store_true", default=None,
        help="take the array on the cells (default: on the points, if they have it)")
    add("--modes", type=int, metavar="N",
        help="the most modes to find (default: 6, or up to 40 where the state needs them)")
    add("--keep-start-up", action="store_true", default=None, help="do not leave out a start-up")

    add = parser.add_argument_group("before the analysis").add_argument
    add("--trials", action="store_true", default=None,
        help="join the FILEs, or the runs in one, as repeated runs of one system (default: only "
             "those of one file that are named as runs are and look alike)")
    add("--no-trials", dest="trials", action="store_false", default=None,
        help="read one run of a file that holds several")
    add("--stretch", type=float, nargs=2, metavar=("FROM", "TO"), help="the times to use")
    add("--resample", action="store_true", default=None,
        help="make the steps of time equal (default: only where that is safe)")
    add("--angle", type=float, metavar="PERIOD",
        help="the signal wraps with this period, such as 360; 0 if it does not "
             "(default: recognised)")
    add("--events", action="store_true", default=None,
        help="the signal is the times of events, or a train of them; analyse their intervals "
             "(default: recognised)")
    add("--no-events", dest="events", action="store_false", default=None,
        help="take such a signal as it is")
    add("--no-conditioning", dest="conditioning", action="store_false", default=None,
        help="leave drift, hum, spikes, gaps, uneven times and all other faults as they are")
    add("--no-noise-reduction", dest="noise_reduction", action="store_false", default=None,
        help="do not clean the signal by comparing nearest neighbours")

    add = parser.add_argument_group("reading FILE, where detection needs help").add_argument
    add("--delimiter", choices=["Comma", "Semicolon", "Tab", "Spaces", "Bar"], type=str.title)
    add("--decimal", choices=["Point", "Comma"], type=str.title, help="the decimal mark")
    add("--header", choices=["Present", "Absent"], type=str.title, help="a row of column names")
    add("--encoding", metavar="NAME", help="such as UTF-8 or WINDOWS-1251")
    add("--skip-lines", type=int, metavar="N", help="lines to pass over at the top")
    add("--dates", choices=["DayFirst", "MonthFirst"], help="the order in a date like 01/02/2024")
    add("--missing", type=float, action="append", metavar="VALUE",
        help="a number that stands for a missing sample; may be repeated")
    add("--no-missing-detection", dest="missing_detection", action="store_const", const=0,
        help="keep a number such as -9999, though it stands far from all others")
    add("--group", metavar="NAME",
        help="a series of the group to read, where their rates or runs differ; or a sheet")
    add("--samples-along", choices=["Columns", "Rows"], type=str.title,
        help="of a matrix (default: along its time, or else its longer side)")
    add("--no-attributes", dest="attributes", action="store_const", const=0,
        help="read the numbers of HDF5 and NetCDF as stored, without their scale, fill values "
             "and valid range")
    add("--time-step", type=float, metavar="DT", help="the time between samples")
    add("--no-time-repair", dest="time_repair", action="store_const", const=0,
        help="keep the rows as saved, though time repeats, goes back or is rounded, and "
             "keep rows of totals")

    add = parser.add_argument_group("results").add_argument
    add("--out", type=Path, default=Path("ordinal-sections-results"), metavar="DIR",
        help="the folder; earlier results in it are replaced, or moved to DIR/earlier if they are "
             "of another recording (default: %(default)s)")
    add("--no-picture", dest="picture", action="store_false",
        help="write the numbers and a state without views, which needs no display")
    add("--panels", nargs="+", metavar="NAME",
        help=f"draw these and not the overview; of one recording: {', '.join(PANELS)}; and of a "
             f"simulation also {', '.join(OWN[1:])}")
    add("--format", choices=["png", *FORMATS], type=str.lower, default="png",
        help="svg and pdf add a file for each chart, such as map.svg (default: png)")
    add("--color-by", choices=["pattern", "level"], default="pattern", help="(default: pattern)")
    add("--scale", type=int, choices=range(1, 7), default=1, metavar="N",
        help="enlarges the picture 1 to 6 times; 3 suits print")
    add("--width", type=float, metavar="MM",
        help="of the figures on a page, such as 86, with lettering of at least 7 points")
    add("--quantity", metavar="NAME", help="what the axes call the signal")
    add("--unit", help="its unit, for the axes")
    add("--display-limit", type=int, metavar="N",
        help=f"the most points of the attractor that are drawn (default: {DISPLAY_LIMIT})")
    add("--gui", action="store_true", help="then open the analysis in ParaView")

    options = parser.parse_args(words)
    if options.columns and len(options.columns) == 1:
        options.columns = "all" if options.columns == ["all"] else options.columns[0].split(",")
    options.panels = options.panels and ",".join(options.panels).split(",")
    options.is_many = len(options.files) > 1 or any(map(is_many, options.files))
    options.is_field = bool(options.files) and not options.each and (
        options.field or not (options.trials or options.sweep or options.inside)
        and are_meshes(files_of(options.files), options.column or next(iter(options.columns or ()),
                                                                       None)))
    options.is_sweep = not (options.is_field or options.each) and (
        (options.is_many and not options.trials) or options.window is not None
        or bool(options.sweep or options.parameter_column))
    unused = [] if options.files else [*READER, "each"]
    unused += ["forecast"] if options.is_field or options.is_sweep else []
    if options.system:
        unused += ["trials"]
    unused += [] if options.is_field else ["field", *FIELD_ONLY]
    if options.is_field:
        unused += [name for name in (*ANALYSIS, *SWEEP_ONLY, *READER) if name not in FIELD]
    elif options.repeat:
        unused += [*ANALYSIS, *SWEEP_ONLY, "sweep"]
    elif options.each:
        unused += [name for name in SWEEP_ONLY if name != "inside"]
        unused += ["sweep", "forecast", "panels", "width", "quantity", "unit"]
        unused += ["gui"] * options.gui
    elif not options.is_sweep:
        unused += SWEEP_ONLY
    else:
        unused += [name for name in ANALYSIS if name not in SWEEP]
        unused += ["window", "step"] if options.is_many else ["inside"]
        if not options.is_many and (options.window is not None or options.parameter_column):
            unused += ["parameters", "parameter_name"]
    for name in unused:
        if getattr(options, name) is not None:
            parser.error(f"--{name.replace('_', '-')} has no effect on this source")
    if options.forecast is not None and options.forecast < 1:
        parser.error("--forecast takes the number of samples, from 1")
    require_one_time(options.time, options.time_step)
    if options.panels and not options.picture and (options.is_sweep or options.is_field):
        parser.error("--panels has no effect on this source with --no-picture")
    if (options.is_sweep or options.is_field) and options.color_by != "pattern":
        parser.error("--color-by has no effect on a "
                     + ("simulation" if options.is_field else "bifurcation diagram"))
    if options.is_field and options.format != "png":
        parser.error("--format has no effect on a simulation, whose maps are no charts")
    if not options.picture and (options.scale != 1 or options.color_by != "pattern"
                                or options.format != "png" or options.width is not None):
        parser.error("--format, --width, --scale and --color-by have no effect with --no-picture")
    require_width(options.width)
    return options
