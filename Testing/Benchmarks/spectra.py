"""Scores and times the Lyapunov spectrum: pvpython Testing/Benchmarks/spectra.py [PEER ...]

PEER is a command that is timed on the same states, with their text file as its last argument.
"""

import subprocess
import sys
import tempfile
from collections import Counter

import numpy as np
from common import best_of, heading, row
from paraview import simple as pv

import flows
from support import arrays, clear, series, simulated

COLUMNS = ("Two right", "Three right", "Reliable", "Misleading")


def spectrum_of(source, **properties):
    return arrays(pv.LyapunovSpectrumFilter(Input=source, AllChannels=1, **properties))


def score(states, step, truth):
    table = spectrum_of(series(Time=step * np.arange(len(states)), state=states))
    clear()
    found, lower, upper, reliable = (np.r_[table[name], 0, 0][:3]
                                     for name in ("Exponent", "Lower", "Upper", "Reliable"))
    near = abs(found - truth) <= np.maximum(0.2 * abs(truth), 0.1 * truth[0])
    right = near & (reliable > 0)
    misleading = (reliable > 0) & ~near & ((truth < lower) | (truth > upper))
    return dict(zip(COLUMNS, map(int, (right[:2].all(), right.all(), reliable.sum(),
                                       misleading.sum()))))


scores = {noise: Counter() for noise in (0, 0.01)}
for name in flows.FLOWS:
    states, step, truth = flows.record(name)
    for noise, count in scores.items():
        errors = noise * states.std(0) * np.random.default_rng(1).standard_normal(states.shape)
        count.update(score(states + errors, step, truth[:3]))
heading(f"Noise on {len(flows.FLOWS)} flows", *COLUMNS)
for noise, count in scores.items():
    row(f"{noise:.0%}", *(count[column] for column in COLUMNS))

heading("States of Lorenz", "Seconds on one thread", "On all", "The peer")
for samples in (9000, 90_000, 9_000_000):
    states = np.transpose([simulated(name, NumberOfSamples=samples, TimeStep=0.032)
                           for name in "xyz"])
    source, peer = series(state=states), ""
    if len(sys.argv) > 1 and samples == 9000:
        with tempfile.NamedTemporaryFile() as file:
            np.savetxt(file.name, states)
            peer = best_of(3, lambda: subprocess.run([*sys.argv[1:], file.name], check=True,
                                                     capture_output=True))
    row(f"{samples:,}", *(best_of(3, lambda: spectrum_of(source, Threads=threads))
                          for threads in (1, 0)), peer)
    clear()
