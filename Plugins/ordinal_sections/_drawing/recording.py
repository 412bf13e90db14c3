"""The charts of a whole recording: its channels or runs, and its episodes."""

import numpy as np

from .._proxies import Proxy, columns, fetch, port
from . import marks, ticks
from .marks import Pen
from .palette import GREY, INK, PALETTE, REGIMES
from .sizes import SMALL, is_in_gui, room

LONGEST_NAME, MOST_LANES = 26, 16
# As a legend spells them, by the name in a table.
WORDS = {"Quasiperiodic": "Quasi-periodic", "NoisyCycle": "Noisy cycle", "Steady": "At rest",
         "NotSurveyed": "Not surveyed", "Apart": "Unrelated"}
COLORS = {"Periodic": "Period 1", "Quasiperiodic": "Quasi-periodic", "NoisyCycle": "Noisy cycle",
          **{name: name for name in ("Chaotic", "Stochastic", "Undecided", "Steady", "Decaying",
                                     "Growing", "Changing")}}
JUDGED_ROLES = ("Response", "Apart", "Run")


def described(role: str, behaviour: str) -> str:
    """A row of a survey in a few words."""
    parts = [role] * (role != "Run") + [behaviour] * bool(behaviour and role in JUDGED_ROLES)
    return ", ".join(WORDS.get(part, part).lower() for part in parts)


def short(name: str) -> str:
    """Channels and runs are told apart by how their names end."""
    half = LONGEST_NAME // 2
    return name if len(name) <= LONGEST_NAME else f"{name[:half - 3]}...{name[-half:]}"


def _titles(view: Proxy, title: str, across: str) -> tuple[str, str]:
    """A low view in the GUI has no room for them, and its title bar names it."""
    return ("", "") if is_in_gui(view) and room(view, SMALL)[1] < 12 else (title, across)


def survey(view: Proxy, source: Proxy) -> None:
    rows = columns(source, 1)
    shown = list(dict.fromkeys(columns(source, 2)["Row"]))
    labels = [part for lane, row in enumerate(shown) for part in (str(-lane), marks.literal(
        f"{short(rows['Name'][row])}: {described(rows['Role'][row], rows['Behaviour'][row])}"))]
    has_runs = "Run" in rows["Role"]
    title = "Runs" if has_runs else "Channels"
    if len(shown) == MOST_LANES < len(rows["Name"]):
        title += f", {len(shown)} of {len(rows['Name'])} rows"
    title, across = _titles(view, f"{title}: those in blue are analysed",
                            "Each from start to end" if has_runs else "A stretch from the middle")
    marks.label(view, title, across, "",
                ShowLegend=0, ShowLeftAxisGrid=0, ShowBottomAxisGrid=0, LeftAxisUseCustomLabels=1,
                LeftAxisLabels=labels, BottomAxisUseCustomLabels=1, BottomAxisLabels=["0", " "],
                **ticks.limits([0, 1], "BottomAxis"),
                **ticks.limits([0.5 - len(shown), 0.5], "LeftAxis"))
    marks.plot(view, port(source, 2), {"Others": Pen([0.55] * 3, width=1),
                                       "Used": Pen(PALETTE[0])}, hidden=("X", "Row"))


def episodes(view: Proxy, source: Proxy, name: str) -> None:
    rows, points = columns(source, 3), columns(source, 4)
    pens = {kind: Pen(REGIMES[color], label=WORDS.get(kind, kind) * (kind in rows["Behaviour"]))
            for kind, color in COLORS.items()}
    is_all = bool(rows["Judged"].all())
    pens["Judged"] = Pen(GREY if is_all else INK, label="Judged" * (not is_all), width=4)
    unit = fetch(source, 4).GetFieldData().GetAbstractArray("TimeLabel").GetValue(0)
    ends = [float(rows["Start"][0]), float(rows["End"][-1])]
    values = np.concatenate([points[kind] for kind in COLORS])
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    heights = [low - 0.2 * (high - low), high + 0.05 * (high - low)] if low < high else []
    title, across = _titles(view, "Episodes", unit)
    marks.label(view, title, across, name, ShowLegend=1, LegendLocation="Right",
                **ticks.limits(ends if ends[0] < ends[1] else [], "BottomAxis"),
                **ticks.limits(heights, "LeftAxis"), **ticks.spacing(points["X"]),
                **ticks.notation(values, "LeftAxisLabel"))
    marks.plot(view, port(source, 4), pens)
