"""The charts that a paper needs beside the map: the power spectrum, the divergence of nearest
neighbours, the slopes behind the correlation dimension, the recurrence plot, and the forecast."""

import numpy as np

from .._proxies import Proxy, columns, fetch, field, information, nearest, port
from . import marks, ticks
from .marks import Pen
from .palette import GREY, INK, PALETTE

BLUES = [GREY, [0.55, 0.75, 0.9], [0.2, 0.53, 0.78], [0.03, 0.2, 0.45]]


def _named(source: Proxy) -> Proxy:
    """The filter that knows the user's names for the signal and its time."""
    return nearest("OrdinalPartitionFilter", source) or source


def _times(source: Proxy) -> str:
    name = marks.time_name(_named(source))
    return "Samples" if name == "Sample" else name


def _highest_frequency(source: Proxy) -> float:
    """Most of a finely sampled signal's spectrum is only its floor, and is left off."""
    table = columns(source, 0)
    frequency, density = table["Frequency"], table["Power"]
    cycle = np.nan_to_num(field(source, "CycleFrequency"))
    if not 0 < cycle < frequency[-1]:
        return float(frequency[-1])
    held = frequency[np.searchsorted(np.cumsum(density), 0.9 * density.sum())]
    lines = columns(source, 1)["Frequency"][:5]
    return float(min(max(6 * cycle, min(2 * held, 30 * cycle), *1.15 * lines), frequency[-1]))


def power(view: Proxy, source: Proxy) -> None:
    points = columns(source, 2)
    unit = information(source, "TimeUnit") or "unit of time"
    title, ends, decades = "Power spectrum", [], []
    if len(points["X"]):
        ends = [0, _highest_frequency(source)]
        is_shown = points["X"] <= ends[1]
        levels = np.r_[points["Power"][is_shown], points["Removed"][is_shown], points["NoiseFloor"]]
        high = float(np.nanmax(levels))
        # Below twelve decades there is only rounding.
        low = max(float(np.nanmin(levels)), high - 12)
        decades = [low - 0.05 * (high - low) - 0.1, high + 0.22 * (high - low) + 0.1]
    else:
        title += ": the signal does not oscillate"
    marks.label(view, title, "Frequency (Hz)" if unit == "s" else f"Frequency (per {unit})",
                f"Power density of {marks.quantity_name(_named(source))}",
                ShowLegend=1, LegendLocation="TopRight",
                **ticks.limits(ends, "BottomAxis"), **ticks.limits(decades, "LeftAxis"),
                **ticks.powers_of_ten(decades, "LeftAxis"), **ticks.spacing(ends))
    has_removed = bool(np.isfinite(points["Removed"]).any())
    pens = {"Cycle": Pen(PALETTE[1], label="Mean cycle"),
            "Removed": Pen(PALETTE[4], label="As recorded"),
            "Power": Pen(PALETTE[0], label="As analysed" * has_removed),
            "NoiseFloor": Pen(INK, label="Noise floor", is_dashed=True),
            "Lines": Pen(PALETTE[3], 9, 5, "Lines")}
    marks.plot(view, port(source, 2), {
        key: pen if np.isfinite(points[key]).any() else pen._replace(label="")
        for key, pen in pens.items()})


def divergence(view: Proxy, source: Proxy) -> None:
    curve = columns(source, 0)
    is_drawn = np.isfinite(curve["ExponentLine"])
    slope = ""
    if is_drawn.sum() > 1:
        rate = np.diff(curve["ExponentLine"][is_drawn])[0] / np.diff(curve["Time"][is_drawn])[0]
        slope = f"Slope {float(f'{rate:.3g}'):,g}, the exponent"
    logs = np.r_[curve["LogDistance"], curve["ExponentLine"][is_drawn]]
    # Left to itself, the chart would blow the ripple on a flat curve up.
    ends = [logs.min() - 0.3, max(logs.max() + 0.3, logs.min() + 3)] if len(logs) else []
    title = "Divergence of nearest neighbours" + ("" if len(logs) else ": too few are near")
    marks.label(view, title, f"{_times(source)} since they met",
                "Mean ln(distance / standard deviation)", ShowLegend=int(bool(slope)),
                LegendLocation="BottomRight", HideTimeMarker=1, **ticks.limits(ends, "LeftAxis"),
                **ticks.spacing(curve["Time"]))
    marks.plot(view, source, {"LogDistance": Pen(PALETTE[0], label="Nearest neighbours", width=2.5),
                              "ExponentLine": Pen(PALETTE[3], label=slope, is_dashed=True)},
               "Time", ["Time"])


def correlation(view: Proxy, source: Proxy) -> None:
    row = {name: column[0] for name, column in columns(source, 0).items()}
    points = columns(source, 2)
    has_value = bool(np.isfinite(row["CorrelationDimension"]))
    title = ("{} dimension {CorrelationDimension:.2f} ({Lower:.2f} to {Upper:.2f})".format(
        "Correlation" if row["Reliable"] else "Rough correlation", **row) if has_value
        else "No correlation dimension:\n"
        + fetch(source, 0).GetFieldData().GetAbstractArray("Cause").GetValue(0))
    sums = fetch(source, 1).GetFieldData().GetArray("Windows")
    windows = [sums.GetValue(k) for k in range(len(BLUES))] if sums else []
    unit = "values" if windows and windows[0] >= 1 else "cycles"
    pens = {f"Slope{k}": Pen(color, label=f"{window:g} {unit.rstrip('s' * (window == 1))}", width=2)
            for k, (color, window) in enumerate(zip(BLUES, windows), 1)}
    slopes = np.concatenate([[], *(points[name] for name in pens)])
    top = 2 * row["CorrelationDimension"] + 1 if has_value else np.nanmax(slopes, initial=0) + 1
    ends = [float(points["X"].min()) - 0.1, 0.5] if len(points["X"]) else []
    marks.label(view, title, "Radius / standard deviation", "Local slope of the correlation sum",
                ShowLegend=1, LegendLocation="TopRight", **ticks.limits([0, top], "LeftAxis"),
                **ticks.limits(ends, "BottomAxis"), **ticks.powers_of_ten(ends, "BottomAxis"))
    marks.plot(view, port(source, 2),
               {**pens, "Plateau": Pen(PALETTE[3], label="Plateau" * has_value, width=3.5)})


def recurrence(view: Proxy, source: Proxy) -> None:
    row = {name: column[0] for name, column in columns(source, 1).items()}
    times = columns(source, 2)["Time"]
    title = "Recurrence plot" + (
        "\nrate {RecurrenceRate:.1%}, determinism {Determinism:.2f}, laminarity {Laminarity:.2f}"
        .format(**row) if row["RecurrenceRate"] > 0 else ": no state recurs")
    name = f"{_times(source)} from the start"
    ends = [0, float(times[-1])] if len(times) > 1 else []
    marks.label(view, title, name, name, ShowLegend=0, ShowBottomAxisGrid=0, ShowLeftAxisGrid=0,
                **ticks.limits(ends, "BottomAxis", "LeftAxis"), **ticks.spacing(ends))
    size = float(np.clip(500 / max(len(times), 1), 1, 8))
    marks.plot(view, port(source, 3), {"Recurs": Pen(INK, size, 3)})


def forecast(view: Proxy, source: Proxy) -> None:
    points = columns(source, 2)
    levels = np.r_[points["Recorded"], points["Band"], points["CheckBand"]]
    low, high = np.nanmin(levels), np.nanmax(levels)
    ends = [float(points["X"].min()), float(points["X"].max())]
    marks.label(view, "Forecast of the record's own end, and beyond it",
                marks.time_name(_named(source)),
                marks.with_unit(marks.quantity_name(_named(source)), source), ShowLegend=1,
                LegendLocation="Right", HideTimeMarker=1, **ticks.spacing(ends),
                **ticks.limits(ends, "BottomAxis"),
                **ticks.limits([low - 0.05 * (high - low), high + 0.05 * (high - low)], "LeftAxis"))
    pale = [0.98, 0.85, 0.78]
    marks.plot(view, port(source, 2), {
        "Band": Pen(pale, label="90% band", width=2), "CheckBand": Pen(pale, width=2),
        "Recorded": Pen(PALETTE[0], label="Recorded", width=2.5),
        "Forecast": Pen(PALETTE[3], label="Forecast"), "Check": Pen(PALETTE[3]),
        "End": Pen(INK, label="Record's end", width=1),
        "Trusted": Pen(INK, label="Trusted to" * bool(np.isfinite(points["Trusted"]).any()),
                       width=1, is_dashed=True)})


OF_FILTER = {"PowerSpectrumFilter": power, "DivergenceFilter": divergence,
             "CorrelationDimensionFilter": correlation, "RecurrenceFilter": recurrence,
             "ForecastFilter": forecast}
