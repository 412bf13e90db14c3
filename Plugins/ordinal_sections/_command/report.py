"""What the command prints."""

import sys

from .._drawing.recording import described
from .._each import Comparison
from .._proxies import arrays_of, given_time, information, lines_of, signal_name
from .._result import Analysis, Field, Sweep

NAMES_PRINTED, RANKS_PRINTED, ORBITS_PRINTED, ROWS_PRINTED = 12, 6, 8, 24


class ProgressLine:
    """Shows progress on a terminal. In a log it writes a line a task, and only for long work."""

    def __init__(self, is_long: bool) -> None:
        self.is_long = is_long
        self.task = ""

    def __call__(self, task: str, share: float) -> None:
        if sys.stderr.isatty():
            print(f"\r{task}: {share:.0%}\033[K" if task else "\r\033[K", end="", file=sys.stderr,
                  flush=True)
        elif self.is_long and task and task != self.task:
            print(f"{task}...", file=sys.stderr, flush=True)
        self.task = task


def reading(result: Analysis) -> list[str]:
    """Where the time of a file came from, and which of its columns were not taken."""
    if not information(result.series, "Detected"):
        return []
    given = given_time(result.partition)
    times = [f'Time from "{given}"'] if given else lines_of((result.series, "TimeFact"))
    if information(result.partition, "TimeUnit") == "event":
        return times
    names = sorted(arrays_of(result.series))
    joined = lines_of((result.series, "TrialsFact"))
    known = (signal_name(result.partition), "Time", "Trial" if joined else "",
             *information(result.partition, "ChosenChannels").split("\n"))
    others = [f'"{name}"' for name in names if name not in known
              and f'"{name}"' not in "".join(times)]
    lines = times or ["No time was found, so it is counted in samples (see --time, --time-step)"]
    runs, stepped = (information(result.series, name) for name in ("HeldRuns", "SteppedColumn"))
    if runs == "Settings" or stepped:
        lines.append("The file holds a sweep, and --sweep gives its bifurcation diagram")
    if others and not result.surveyor:
        more = f" and {len(others) - NAMES_PRINTED} more" if len(others) > NAMES_PRINTED else ""
        lines.append(f"Not taken: {', '.join(others[:NAMES_PRINTED])}{more} (see --column)")
    return joined + lines


def choices(result: Analysis) -> None:
    partition = result.partition
    criterion = information(partition, "DelayCriterion")
    print(f'Signal "{signal_name(partition)}", order {partition.Order}, '
          f'delay {information(partition, "ChosenDelay")}'
          + (f" (automatic: {criterion})" if criterion else ""))
    for line in reading(result):
        print(line)
    print(information(result.verdict or partition, "Profile"))
    if information(partition, "ChosenSeriesKind") == "Map":
        print("No flow shows between the samples, so they are neither smoothed nor interpolated "
              "(see --kind)")
    if noise := information(partition, "EstimatedNoise"):
        width = information(partition, "ChosenSmoothingLength")
        print(f"{'Remaining noise' if result.is_cleaned() else 'Noise'} {noise:.2g}: "
              + (f"smoothed over {width} samples, " if width > 1 else "")
              + f"hysteresis {information(partition, 'ChosenHysteresis'):.2g}")
    if criterion := information(result.attractor, "DimensionCriterion"):
        print(f"Embedding dimension {information(result.attractor, 'ChosenDimension')} "
              f"(automatic: {criterion})")


def _print_rows(heading: str, rows: list[str]) -> None:
    if len(rows) > 1:
        print("", heading, *rows[:ROWS_PRINTED], sep="\n")
    if len(rows) > ROWS_PRINTED:
        print(f"and {len(rows) - ROWS_PRINTED} more, in summary.json")


def whole_recording(result: Analysis) -> None:
    """Its channels or runs, and its episodes, where it has several."""
    if result.surveyor:
        table = result.survey()
        width = max(map(len, table["Name"]))
        _print_rows("The survey (see --column):", [
            f"  {name:{width}}  {described(role, behaviour)}{'  (used)' * used}"
            for name, role, behaviour, used in zip(*(
                table[name] for name in ("Name", "Role", "Behaviour", "Used")))])
    table = result.episodes()
    _print_rows("The episodes (see --stretch):", [
        f"  {start:12.6g} to {end:<12.6g}  {described('Run', behaviour)}{'  (judged)' * judged}"
        for start, end, behaviour, judged in zip(*(
            table.get(name, ()) for name in ("Start", "End", "Behaviour", "Judged")))])


def ranking(result: Analysis) -> None:
    """The best patterns, and the one that was mapped wherever it ranks."""
    table = result.partitions()
    mapped = set(result.sections().get("Pattern", [])[:1])
    shown = [k for k, pattern in enumerate(table["Pattern"])
             if k < RANKS_PRINTED or pattern in mapped]
    width = max(len("Pattern"), len(table["Pattern"][0]))
    print(f"\nRank  {'Pattern':{width}}  Level   Windows  Entrances    h_wt     h_w")
    names = ("EntropyRank", "Pattern", "EntropyLevel", "Occurrences", "Entrances",
             "WeightedTransitionEntropy", "WeightedEntropy")
    for row in zip(*(table[name][shown] for name in names)):
        print("{:4}  {:{width}}  {:5}  {:8}  {:9}  {:6.4f}  {:6.4f}".format(*row, width=width)
              + ("  (mapped)" if row[1] in mapped else ""))
    if len(table["Pattern"]) > len(shown):
        print(f"and {len(table['Pattern']) - len(shown)} more, in partitions.csv")


def orbits(result: Analysis) -> None:
    table = result.periodic_orbits()
    count = len(table.get("Period", ()))
    if count:
        width = max(len("Section"), *map(len, table["Pattern"]))
        print(f"\n{'Section':{width}}  Period  Name      Duration  Multiplier  95% interval")
        names = ("Pattern", "Period", "Itinerary", "Duration", "Multiplier", "MultiplierLower",
                 "MultiplierUpper")
        for *row, lower, upper in zip(*(table[name][:ORBITS_PRINTED] for name in names)):
            print("{:{width}}  {:6}  {:6}  {:10.6g}  {:10.3g}".format(*row, width=width)
                  + f"  {lower:.3g} to {upper:.3g}" * bool(lower < upper))
    if count > ORBITS_PRINTED:
        print(f"and {count - ORBITS_PRINTED} more, in summary.json")


def report(result: Analysis) -> None:
    """What was found comes first, then how, and then the tops of the tables."""
    findings = result.findings()
    if result.verdict:
        print(findings.pop(0), end="\n\n")
    print(*findings, sep="\n")
    best = {name: column[0] for name, column in result.exponents().items()}
    if best.get("Method") == "Returns":
        print("The exponent is from smooth maps of up to {Cycles} returns to several sections."
              .format(**best))
    elif best.get("Method") == "Model":
        print("The exponent is from a model of the whole motion: dimension {Dimension}, {Cycles} "
              "cycles.".format(**best))
    elif best.get("Reliable") or best.get("Method") == "States" and best["Lower"] > 0:
        print("The exponent is from " + (
            "the slopes of the map: {Cycles} returns" if best["Method"] == "Curve" else
            "the states: dimension {Dimension}, windows of about {Window} samples, {Cycles} cycles"
        ).format(**best) + f", {best['Neighbours']} neighbours a fit.")
    print()
    choices(result)
    whole_recording(result)
    ranking(result)
    orbits(result)


def report_field(result: Field) -> None:
    headline, *findings = result.findings()
    print(headline, "", *findings, sep="\n")
    made = result.field
    places = "cells" if information(made, "IsOnCells") else "points"
    print(f'The map is of "{information(made, "ChosenSignal")}" on the {places}, component '
          f"{made.Component} (see --column, --cells, --component).")


def report_each(table: Comparison) -> None:
    print(*table.findings())
    width = max(map(len, table["Name"]))
    _print_rows("The recordings, with any largest Lyapunov exponent:", [
        f"  {name:{width}}  {described('Run', kind) or 'not analysed':14}".rstrip()
        + f"  {value:.3g} ({lower:.3g} to {upper:.3g})" * (kind == "Chaotic")
        for name, kind, value, lower, upper in zip(*(
            table[name] for name in ("Name", "Behaviour", "Exponent", "Lower", "Upper")))])


def report_sweep(result: Sweep) -> None:
    counts, _, *choices = result.findings()
    print(counts, "", *(f"  {spell}" for spell in lines_of((result.bifurcation, "Spells"))),
          "", *(line for line in choices if line != information(result.bifurcation, "Pairing")),
          sep="\n")
    signal, section = (information(result.bifurcation, f"Chosen{name}")
                       for name in ("Signal", "Section"))
    print(f'The diagram has the {"entrances to " * ("," in section)}{section} of "{signal}".')
    if information(result.bifurcation, "Pairing"):
        table = result.regimes()
        print(f"\n{'Parameter':>14}  Recording")
        for parameter, name in zip(table["Parameter"], table["Name"]):
            print(f"{parameter:14.12g}  {name}")
