"""The accuracy of the Lyapunov exponent and the orbits, with every choice automatic.

pvpython Testing/Benchmarks/dynamics.py [SEEDS]
"""

import sys

import numpy as np
from common import heading, pv, row

import systems
from support import arrays, clear, series

SEEDS = range(1, 1 + int(sys.argv[1] if len(sys.argv) > 1 else 10))
DURATIONS = np.array([0.779326, 1.542138, 2.305907, 3.023584])


def return_map(source, column, sections="Clearest"):
    kind = "POINTS" if source.GetXMLName() == "DynamicalSystemSource" else "ROWS"
    cleaned = pv.NoiseReductionFilter(Input=source, Signal=[kind, column], OnlyWhereItHelps=1)
    parts = pv.OrdinalPartitionFilter(Input=cleaned, NoiseHandling="Automatic")
    return pv.FirstReturnMapFilter(Input=parts, Sections=sections, Crossing="Interpolated")


def measure(name, column, truth, **settings):
    results, errors = [], []
    for seed in SEEDS:
        source = pv.DynamicalSystemSource(Seed=seed, TransientSamples=20_000, **settings)
        returns = return_map(source, column)
        table = arrays(pv.LyapunovExponentFilter(Input=returns, Series=returns.Input))
        results.append([table[key][0] for key in ("Exponent", "Lower", "Upper", "Reliable")])
        found = arrays(pv.PeriodicOrbitFilter(Input=returns))["Duration"]
        errors.append(np.abs(np.append(found, 0)[:, None] / DURATIONS - 1).min(axis=0))
        clear()
    value, lower, upper, reliable = np.array(results).T
    known, covered = value[np.isfinite(value)], (lower <= truth) & (truth <= upper)
    row(name, f"{known.mean():.3g} ({known.min():.3g} to {known.max():.3g})" if len(known)
        else "none",
        f"{int(reliable.sum())}", f"{covered.sum()}", f"{(covered & (reliable > 0)).sum()}",
        f"{np.mean(np.array(errors) < 0.001):.0%}, {np.mean(np.array(errors) < 0.01):.0%}"
        if column == "z" else "")


heading("Signal", "Exponent (range)", f"Reliable, of {len(SEEDS)}", "Interval covers",
        "Both", "Orbits within 0.1%, 1%")
measure("Lorenz z", "z", 0.906)
measure("Lorenz x", "x", 0.906)
measure("Lorenz y", "y", 0.906)
measure("Mackey–Glass (true: 0.072)", "x", 0.072, System="MackeyGlass")
TRUTH = systems.rossler_exponent(400_000)
measure(f"Rössler x, Δt 0.1 (true: {TRUTH:.4f})", "x", TRUTH, System="Rossler", TimeStep=0.1)
for noise in (0.001, 0.01, 0.02, 0.05, 0.1):
    measure(f"Lorenz z, {100 * noise:g}% noise", "z", 0.906, Noise=noise)
measure("Rössler x, Δt 0.1, 2% noise", "x", TRUTH, System="Rossler", TimeStep=0.1, Noise=0.02)
for samples in (30_000, 10_000, 5000):
    measure(f"Lorenz z, {samples:,} samples", "z", 0.906, NumberOfSamples=samples)

heading("Signal", "Sections tried", "Called reliable", "Called periodic")
counts = {}
for seed in SEEDS:
    for name, x in systems.not_chaotic(seed).items():
        returns = return_map(series(x=x), "x", "All")
        table = arrays(pv.LyapunovExponentFilter(Input=returns, Series=returns.Input))
        counts[name] = counts.get(name, 0) + np.array([
            len(table["Reason"]), table["Reliable"].sum(),
            sum("a few points" in reason for reason in table["Reason"])])
        clear()
for name, count in counts.items():
    row(name.capitalize(), *count)
