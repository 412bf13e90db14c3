"""The exponents, delays and forecasts of chaos that neighbours do not resolve.

pvpython Testing/Benchmarks/laws.py
"""

import time

import numpy as np
from common import heading, row

from large_systems import SYSTEMS
from ordinal_sections import analyze
from support import clear

NOISES, STEPS = (0, 0.02), 400


def cells(states, step, exponent, noise):
    """The verdict or the exponent, the delay, the seconds, and how long the forecast holds."""
    seen = states + noise * states.std(0) * np.random.default_rng(1).standard_normal(states.shape)
    start = time.perf_counter()
    result = analyze(seen[:-STEPS], time_step=step, columns="all" if seen.shape[1] > 1 else None)
    seconds = time.perf_counter() - start
    regime, found = result.regime(), result.exponents()
    ratios = [found[name][0] / exponent for name in ("Exponent", "Lower", "Upper")]
    errors = abs(result.forecast(STEPS)["Forecast"] - states[-STEPS:, 0]) / states[:, 0].std()
    clear()
    return ("{:.2f} ({:.2f} to {:.2f})".format(*ratios) if regime["Regime"][0] == "Chaotic"
            else regime["Regime"][0], f"{regime['FeedbackDelay'][0]:.4g}", f"{seconds:.1f}",
            f"{np.r_[errors > 0.4, True].argmax() * step * exponent:.1f}")


heading("System", "Its delay", *(f"{name}, {noise:.0%} noise" for noise in NOISES for name in (
    "Exponent over the truth", "Delay", "Seconds", "Lyapunov times forecast")))
for name, make in SYSTEMS.items():
    states, step, exponent, lag = make()
    row(name, lag, *(cell for noise in NOISES for cell in cells(states, step, exponent, noise)))
