"""The picture of many recordings. It has no pipeline to follow, so Matplotlib draws it."""

import textwrap
from pathlib import Path
from typing import Any

import numpy as np

from .._proxies import AnalysisError, Columns
from .palette import INK, REGIMES
from .recording import COLORS, WORDS, short
from .vectors import FORMATS, STYLE, plain

MOST_NAMED = 60


def _exponents(axes: Any, table: Columns, kinds: list[str]) -> None:
    """A lane for each recording. Those of one behaviour are together, by their exponent."""
    ranks = np.array([[*kinds, ""].index(one) for one in table["Behaviour"]])
    order = np.lexsort((-np.nan_to_num(table["Exponent"]), ranks))
    count = len(order)
    for lane, row in enumerate(order):
        kind, value = table["Behaviour"][row], table["Exponent"][row]
        color = REGIMES[COLORS[kind]] if kind else INK
        if np.isfinite(value):
            axes.plot([table["Lower"][row], table["Upper"][row]], [lane] * 2, color=color, lw=1.5)
            axes.plot(value, lane, "o", color=color, ms=6 if count <= MOST_NAMED else 3,
                      mfc="white" if value and not table["Reliable"][row] else color)
        else:
            axes.axhspan(lane - 0.5, lane + 0.5, color=color, alpha=0.2 if kind else 0.06, lw=0)
        if count <= MOST_NAMED and not value > 0:
            axes.text(0.99, lane, WORDS.get(kind, kind) or "Not analysed", ha="right", va="center",
                      size=9, transform=axes.get_yaxis_transform())
    if count <= MOST_NAMED:
        axes.set_yticks(range(count), [plain(short(name)) for name in table["Name"][order]])
    else:
        lanes = ranks[order]
        axes.set_yticks([np.flatnonzero(lanes == rank).mean() for rank in np.unique(lanes)],
                        [WORDS.get(kind, kind) for kind in kinds]
                        + ["Not analysed"] * ("" in table["Behaviour"]))
    units = set(table["TimeUnit"][table["Fault"] == ""])
    unit = "unit of its own time" if len(units) > 1 else units.pop() or "unit of time"
    axes.axvline(0, color="0.7", lw=0.8, zorder=0)
    axes.set(ylim=(count - 0.5, -0.5), xlabel=plain(f"Largest Lyapunov exponent (per {unit})"),
             title="Exponents with 95% intervals\nAn open mark is rough, and a band has none")


def _plane(axes: Any, table: Columns, kinds: list[str]) -> None:
    for kind in kinds:
        rows = table["Behaviour"] == kind
        axes.plot(table["NormalizedPermutationEntropy"][rows], table["StatisticalComplexity"][rows],
                  "o", color=REGIMES[COLORS[kind]], alpha=0.8, label=WORDS.get(kind, kind))
    axes.set(xlabel="Normalised permutation entropy", ylabel="Statistical complexity",
             title="The complexity\u2013entropy plane", box_aspect=1, anchor="N",
             xlim=(0, 1.02), ylim=(0, max(0.4, 1.1 * np.nanmax(table["StatisticalComplexity"]))))
    axes.legend()


def save(table: Columns, headline: str, path: Path, scale: int) -> None:
    from matplotlib import style  # It takes half a second, which only a picture should cost.
    from matplotlib.figure import Figure
    if path.suffix[1:].lower() not in ("png", *FORMATS) or scale not in range(1, 7):
        raise AnalysisError(f'The picture is to be "{path.name}" at a scale of {scale}. End its '
                            "name in .png, .svg or .pdf, and give a scale from 1 to 6.")
    kinds = [kind for kind in sorted(COLORS, key="Chaotic".__ne__) if kind in table["Behaviour"]]
    height = max(1.6 + 0.2 * min(len(table["Name"]), MOST_NAMED), 5.5)
    with style.context(["default", STYLE]):
        figure = Figure(figsize=(12, height), layout="constrained")
        figure.suptitle(textwrap.fill(headline, 105), x=0.01, ha="left", weight="bold")
        left, right = figure.subplots(1, 2, width_ratios=(4, 3))
        _exponents(left, table, kinds)
        _plane(right, table, kinds)
        figure.savefig(path, dpi=100 * scale)
