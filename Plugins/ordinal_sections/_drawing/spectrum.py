"""The chart of a Lyapunov spectrum."""

import numpy as np

from .._proxies import Columns, Proxy, columns, information, port
from . import marks, ticks
from .marks import Pen
from .palette import GREY, INK, PALETTE


def _title(rows: Columns, measures: Columns) -> str:
    if not np.isfinite(rows["Exponent"]).any():
        return "Lyapunov spectrum\nThe data supports no exponent"
    dimension = measures["KaplanYorkeDimension"][0]
    kinds = [kind.lower() for kind in ("Hyperchaotic", "Conservative") if measures[kind][0]]
    return (", ".join(["Lyapunov spectrum", *kinds]) + "\n"
            + (f"Kaplan-Yorke dimension {dimension:.2f}" if np.isfinite(dimension)
               else "as far as the data supports it"))


def _shown(value: float, upper: float) -> str:
    """To the second digit of its margin."""
    decimals = 1 - int(np.floor(np.log10(upper - value))) if upper > value else 0
    return f"{round(value, decimals) + 0.0:.4g}"


def chart(view: Proxy, source: Proxy) -> None:
    """Each exponent with its interval. Its value is written under it, since the contraction often
    dwarfs the others."""
    rows = columns(source, 0)
    unit = information(source, "TimeUnit") or "unit of time"
    ends = np.r_[0, rows["Lower"], rows["Upper"]]
    low, high = float(np.nanmin(ends)), float(np.nanmax(ends))
    room = 0.08 * (high - low) or 1
    labels = [part for rank, row in enumerate(zip(rows["Exponent"], rows["Upper"]), 1)
              if np.isfinite(row[0]) for part in (str(rank), _shown(*row))]
    has_rough = bool((np.isfinite(rows["Exponent"]) & (rows["Reliable"] == 0)).any())
    marks.label(view, _title(rows, columns(source, 1)), "Exponents, with 95% intervals",
                f"Nats per {unit}", ShowLegend=int(has_rough), LegendLocation="BottomLeft",
                BottomAxisUseCustomLabels=1, BottomAxisLabels=labels,
                **ticks.limits([0.5, len(rows["Exponent"]) + 0.5], "BottomAxis"),
                **ticks.limits([low - room, high + room], "LeftAxis"))
    marks.plot(view, port(source, 2), {
        "Zero": Pen(GREY), "Interval": Pen(INK), "Reliable": Pen(PALETTE[0], 11, label="Reliable"),
        "Rough": Pen(PALETTE[1], 12, 5, "Rough")})
