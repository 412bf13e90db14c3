"""Times the analysis of a field for docs/speed.md: pvpython Testing/Benchmarks/field.py"""

import time

import numpy as np
from paraview import simple as pv

from common import heading, memory, reset_peak, row

from meshes import image, in_time
from ordinal_sections import analyze_field
from support import clear, simulated

POINTS = 1_000_000
X = simulated("x", NumberOfSamples=POINTS + 1200, TimeStep=0.03)


def measure(analysis, steps):
    """The input costs next to nothing: each step is a view of one array, a sample further on."""
    source = in_time(np.arange(steps), lambda k: image(X[k:k + POINTS], (1000, 1000, 1)))
    reset_peak()
    before, start = memory("VmRSS"), time.perf_counter()
    analysis(source)
    figures = time.perf_counter() - start, (memory("VmHWM") - before) / POINTS
    clear()
    return figures


def running(kind, **properties):
    return lambda source: getattr(pv, kind)(Input=source, **properties).UpdatePipeline()


heading("What", "Steps", "Seconds", "Over Temporal Statistics", "Bytes a point")
for count in (300, 1200):
    reference, _ = measure(running("TemporalStatistics"), count)
    row("Temporal Statistics", count, reference, 1, "")
    parts = {"Modes": running("FlowModesFilter"),
             "Modes, one thread": running("FlowModesFilter", Threads=1),
             "Field alone": running("OrdinalFieldFilter")}
    for name, job in {"analyze_field": analyze_field, **(parts if count == 300 else {})}.items():
        seconds, size = measure(job, count)
        row(name, count, seconds, seconds / reference, round(size))
