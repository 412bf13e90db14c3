"""Signals of each regime but chaos, at about 30 samples a cycle, made without the plugin."""

import numpy as np
from scipy.signal import lfilter

from systems import flow


def rossler(c, samples, step=0.2):
    """It has period 1, 2, 4 and 3 at c = 2.5, 3.5, 4 and 5.3, and chaotic bands at 4.3."""
    return flow(lambda x, y, z: (-y - z, x + 0.2 * y, 0.2 + z * (x - c)), (1, 1, 1), step, samples,
                parts=2, transient=round(1500 / step))[:, 0]


def shouldered(phase):
    """A cycle with a second, lesser peak."""
    return np.cos(phase) + 0.45 * np.cos(2 * phase + 2.6)


def _start(samples, seed):
    random = np.random.default_rng(seed)
    return random, np.arange(samples) * random.uniform(0.18, 0.24)


def cycles(samples, seed=0):
    """By name, each with its period."""
    random, phase = _start(samples, seed)
    jitter = np.cumsum(0.015 * random.normal(size=samples))
    gain = 1 + 0.05 * np.sin(np.linspace(0, random.uniform(4, 9), samples))
    relaxation = flow(lambda x, y, z: (y, 2 * (1 - x * x) * y - x, 0), (2, 0, 0), 0.25, samples,
                      parts=5, transient=200)[:, 0]
    return {
        **{f"Rössler {c}": (rossler(c, samples), period)
           for c, period in ((2.5, 1), (3.5, 2), (4, 4), (5.3, 3))},
        "relaxation": (relaxation, 1),
        "pulses": (np.exp(6 * np.cos(phase)), 1),
        "jitter": (shouldered(phase + jitter), 1),
        "wandering gain": (gain * (np.sin(phase) + 0.3 * np.sin(phase / 2)), 2),
    }


def tori(samples, seed=0):
    """By name. The second frequency is the first over the square root of 7."""
    random, first = _start(samples, seed)
    second = first / 7**0.5
    wander = np.cumsum(0.003 * random.normal(size=(2, samples)), axis=1)
    return {
        "sum": np.sin(first) + 0.5 * np.sin(second),
        "weak second": np.sin(first) + 0.12 * np.sin(second),
        "modulated size": np.sin(first) * (1 + 0.5 * np.sin(second)),
        "modulated phase": np.sin(first + 0.6 * np.sin(second)),
        "warped": np.exp(np.sin(first) + 0.6 * np.sin(second)),
        "wandering": np.sin(first + wander[0]) + 0.6 * np.sin(second + wander[1]),
    }


def noises(samples, seed=0):
    """By name."""
    random, phase = _start(samples, seed)

    def filtered(*poles):
        x = lfilter([1], np.poly(poles).real, random.normal(size=samples + 3000))[3000:]
        return (x - x.mean()) / x.std()

    def pair(radius, harmonic=1):
        return radius * np.exp(np.array([1j, -1j]) * harmonic * phase[1])

    return {
        "white": filtered(0),
        "red": filtered(0.95),
        "walk": filtered(1),
        "smooth": filtered(*[0.8] * 5),
        "resonance": filtered(*pair(0.97)),
        "sharp resonance": filtered(*pair(0.995)),
        "two resonances": filtered(*pair(0.99)) + filtered(*pair(0.99, 0.4)),
        "cubed resonance": filtered(*pair(0.98))**3,
    }
