"""First return maps from one measured signal, by ordinal Poincare sections, in pvpython."""

from ._analysis import Analysis
from ._analyze import analyze, repeat
from ._gui import analyze_active, follow_selection, present_active
from ._pipeline import AnalysisError, load_plugin

__all__ = ["Analysis", "AnalysisError", "analyze", "analyze_active", "follow_selection",
           "load_plugin", "present_active", "repeat"]
