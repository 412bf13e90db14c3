"""The ordinal-sections command."""

import argparse
import os
import signal
import sys
import traceback
from pathlib import Path
from typing import NoReturn

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from ordinal_sections import Analysis, AnalysisError, analyze
from ordinal_sections._pipeline import create, information

SYSTEMS = {"lorenz": "Lorenz", "rossler": "Rossler", "mackey-glass": "MackeyGlass"}
ROWS_PRINTED = 24


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise AnalysisError(f"{message}. See --help.")


def parse(words: list[str]) -> argparse.Namespace:
    parser = Parser(
        prog="ordinal-sections", allow_abbrev=False,
        description="Ranks the ordinal Poincare sections of a signal and draws a return map.",
    )
    source = parser.add_mutually_exclusive_group(required=True)
    source.add_argument("file", nargs="?", metavar="FILE", help="a recording, as delimited text")
    source.add_argument("--system", choices=SYSTEMS, type=str.lower, help="simulate instead")
    add = parser.add_argument
    add("--column", metavar="NAME", help="the signal (default: the first that is not a time)")
    add("--order", type=int, default=4, metavar="M", help="values in a window, 2 to 18 (4)")
    add("--delay", type=int, default=0, metavar="N", help="samples between them (automatic)")
    add("--stride", type=int, default=1, metavar="N", help="samples between windows (1)")
    add("--pattern", help="the section to map, such as 4,3,2,1 (default: that of rank 1)")
    add("--delimiter", choices=["comma", "semicolon", "tab", "spaces"], default="automatic",
        type=str.lower, help="what separates the fields of FILE (default: detected)")
    add("--missing", type=float, action="append", metavar="VALUE",
        help="a number that stands for a missing sample; may be repeated")
    add("--out", type=Path, default=Path("ordinal-sections-results"), metavar="DIR",
        help="the folder for overview.png, partitions.csv and return_map.csv, which replace "
             "earlier ones (%(default)s)")
    return parser.parse_args(words)


def report(result: Analysis, order: int) -> None:
    criterion = information(result.partition, "DelayCriterion")
    print(f'Signal "{information(result.partition, "ChosenSignal")}", order {order}, '
          f'delay {information(result.partition, "ChosenDelay")}'
          + (f" (automatic: {criterion})" if criterion else ""))
    table = result.partitions()
    width = max(len("Pattern"), len(table["Pattern"][0]))
    print(f"\nRank  {'Pattern':{width}}  Level   Windows  Entrances    h_wt     h_w")
    names = ("EntropyRank", "Pattern", "EntropyLevel", "Occurrences", "Entrances",
             "WeightedTransitionEntropy", "WeightedEntropy")
    for row in zip(*(table[name][:ROWS_PRINTED] for name in names)):
        print("{:4}  {:{width}}  {:5}  {:8}  {:9}  {:6.4f}  {:6.4f}".format(*row, width=width))
    if len(table["Pattern"]) > ROWS_PRINTED:
        print(f"and {len(table['Pattern']) - ROWS_PRINTED} more, in partitions.csv")


def main(words: list[str]) -> None:
    options = parse(words)
    if options.system:
        source = create("DynamicalSystemSource", System=SYSTEMS[options.system])
    else:
        for name in ("partitions.csv", "return_map.csv", "overview.png"):
            if (options.out / name).resolve() == Path(options.file).resolve():
                raise AnalysisError(f"The results would replace {options.file}. Change --out.")
        source = create("TimeSeriesReader", FileName=options.file, MissingValues=options.missing,
                        Delimiter=options.delimiter.title())
    result = analyze(source, column=options.column, order=options.order, delay=options.delay,
                     stride=options.stride, pattern=options.pattern)
    for warning in result.warnings():
        print(f"ordinal-sections: warning: {warning}", file=sys.stderr)
    result.save(options.out)
    report(result, options.order)
    print(f"\nWrote overview.png, partitions.csv and return_map.csv to {options.out}")


def launch() -> NoReturn:
    """Runs main on the launcher's arguments."""
    # pvpython's own streams write to ParaView's log, which would repeat each Status at length.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    vtkOutputWindow.SetInstance(vtkStringOutputWindow())
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    count = int(os.environ["ORDINAL_SECTIONS_ARGUMENTS"])
    code = 1
    try:
        main([os.environ[f"ORDINAL_SECTIONS_ARGUMENT_{k}"] for k in range(count)])
        code = 0
    except SystemExit:  # After --help.
        code = 0
    except AnalysisError as fault:
        print(f"ordinal-sections: {fault}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    sys.stdout.flush()
    # An ordinary exit with a live render view crashes pvpython.
    os._exit(code)


if __name__ == "__main__":
    launch()
