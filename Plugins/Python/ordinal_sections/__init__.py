"""First return maps from one measured signal, by ordinal Poincaré sections, in pvpython."""

from ._analysis import Analysis, analyze
from ._pipeline import AnalysisError

__all__ = ["Analysis", "AnalysisError", "analyze"]
