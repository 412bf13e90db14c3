"""First return maps from one measured signal, by ordinal Poincare sections, in pvpython."""

from ._analysis import Analysis
from ._analyze import analyze, repeat
from ._gui import analyze_active, present_active
from ._pipeline import AnalysisError, load_plugin
from ._redraw import redraw
from ._selection import follow_selection

__all__ = ["Analysis", "AnalysisError", "analyze", "analyze_active", "follow_selection",
           "load_plugin", "present_active", "redraw", "repeat"]
