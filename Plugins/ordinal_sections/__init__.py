"""What a recording's system is doing: its regime, first return map and Lyapunov exponent.

    result = analyze("scope.csv")    # or an array, a table of pandas, or a ParaView proxy
    print(result)
    result.save("results")

analyze_each compares many recordings, sweep gives a bifurcation diagram, and analyze_field takes a
simulation. Tables are dictionaries of NumPy arrays, which go into pandas.DataFrame as they are.
"""

from ._drawing.redraw import redraw
from ._drawing.selection import follow_selection
from ._each import Comparison, analyze_each
from ._entry import analyze, analyze_field, sweep
from ._proxies import AnalysisError, load_plugin
from ._repeat import repeat
from ._result import Analysis, Field, Sweep
from ._toolbar import analyze_active, present_active, sweep_active, tune_active

__all__ = ["Analysis", "AnalysisError", "Comparison", "Field", "Sweep", "analyze", "analyze_active",
           "analyze_each", "analyze_field", "follow_selection", "load_plugin", "present_active",
           "redraw", "repeat", "sweep", "sweep_active", "tune_active"]
