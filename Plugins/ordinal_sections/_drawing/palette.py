"""The colour of each pattern and level."""

import colorsys
from collections.abc import Sequence

import numpy as np

from .._proxies import AnalysisError, Columns

Color = list[float]

INK = [0.1, 0.1, 0.1]
GREY = [0.72, 0.72, 0.72]
MOST_COLORED = 200
DARK_COLORS = 6  # The first of the palette.


def _rgb(code: str) -> Color:
    return [byte / 255 for byte in bytes.fromhex(code)]


# The strong and then the light colours of Tableau 20, without its greys.
PALETTE = [_rgb(code) for code in (
    "1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 bcbd22 17becf "
    "aec7e8 ffbb78 98df8a ff9896 c5b0d5 c49c94 f7b6d2 dbdb8d 9edae5").split()]

# Dark and light: blue, yellow and red as in the paper, and purple for any level below.
LEVELS = [(_rgb(dark), _rgb(light)) for dark, light in (
    ("08306b", "8fc3e8"), ("d9a400", "ffe45c"), ("a50f15", "fc9272"), ("54278f", "bcbddc"))]

# Cool colours for what repeats, and warm ones for what does not.
REGIMES = {name: _rgb(code) for name, code in {
    "No oscillation": "777777", "Steady": "444444", "Decaying": "9fd3c7", "Growing": "e7a1d0",
    "Period 1": "08519c", "Period 2": "56b4e9", "Period 3": "009e73", "Period 4": "7b52ab",
    "Period 5 or more": "a6d854", "Quasi-periodic": "f0c419", "Chaotic": "d7301f",
    "Noisy cycle": "d9b38c", "Stochastic": "8c564b", "Changing": "dcdcb4",
    "Undecided": "b8b8b8"}.items()}

# By the code in a field's Behaviour.
BEHAVIOURS = {"Unknown": REGIMES["Undecided"], "Periodic": REGIMES["Period 1"],
              "Quasi-periodic": REGIMES["Quasi-periodic"], "Chaotic": REGIMES["Chaotic"],
              "Noise": REGIMES["Stochastic"], "Steady": REGIMES["Steady"],
              "Decaying": REGIMES["Decaying"], "Growing": REGIMES["Growing"]}


def of_level(level: int, lightness: float = 0.35) -> Color:
    dark, light = LEVELS[min(level, len(LEVELS)) - 1]
    return [a + lightness * (b - a) for a, b in zip(dark, light)]


def of_rank(index: int) -> Color:
    if index < len(PALETTE):
        return PALETTE[index]
    # Steps of the golden angle keep neighbours in rank far apart in hue.
    return list(colorsys.hls_to_rgb(index * 0.618034 % 1, 0.4 + 0.12 * (index % 3), 0.6))


def of_patterns(table: Columns, color_by: str, highlight: Sequence[str],
                mapped: Sequence[str] = ()) -> dict[str, Color]:
    """By pattern, best first, from the table of partitions. Those left out are to be grey.
    If just one is `mapped`, it has a dark colour."""
    if color_by not in ("pattern", "level"):
        raise AnalysisError(f'color_by is {color_by!r}. Set it to "pattern" or "level".')
    for pattern in highlight:
        if pattern not in table["Pattern"]:
            raise AnalysisError(f"{pattern!r} is to be highlighted, and never occurs. Give a list "
                                "of patterns as partitions() spells them.")
    levels = table["EntropyLevel"][:MOST_COLORED]
    colors = {}
    for index, (pattern, level) in enumerate(zip(table["Pattern"], levels)):
        peers = np.flatnonzero(levels == level)
        if pattern in highlight or not highlight:
            colors[str(pattern)] = of_rank(index) if color_by == "pattern" else of_level(
                int(level), float(index - peers[0]) / max(len(peers) - 1, 1))
    if len(mapped) == 1 and (own := str(mapped[0])) in colors:
        index = list(table["Pattern"]).index(own)
        if color_by == "level":
            colors[own] = of_level(int(levels[index]), 0)
        elif index >= DARK_COLORS:
            swapped = {name: colors[own] for name in colors if colors[name] == PALETTE[0]}
            colors.update({**swapped, own: PALETTE[0]})
    return colors
