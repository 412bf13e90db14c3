"""Signals for tests and benchmarks, made without the plugin."""

import numpy as np


def flow(field, state, step, samples, parts=1, transient=3000):
    """Integrates three equations by fourth-order Runge-Kutta, in `parts` steps a sample."""
    h, rows = step / parts, []
    x, y, z = state
    for _ in range(transient + samples):
        rows.append((x, y, z))
        for _ in range(parts):
            a = field(x, y, z)
            b = field(x + h / 2 * a[0], y + h / 2 * a[1], z + h / 2 * a[2])
            c = field(x + h / 2 * b[0], y + h / 2 * b[1], z + h / 2 * b[2])
            d = field(x + h * c[0], y + h * c[1], z + h * c[2])
            x += h / 6 * (a[0] + 2 * b[0] + 2 * c[0] + d[0])
            y += h / 6 * (a[1] + 2 * b[1] + 2 * c[1] + d[1])
            z += h / 6 * (a[2] + 2 * b[2] + 2 * c[2] + d[2])
    return np.array(rows[transient:])


def chua(samples=100_000):
    def field(x, y, z):
        diode = -5 / 7 * x - 3 / 14 * (abs(x + 1) - abs(x - 1))
        return 15.6 * (y - x - diode), x - y + z, -28 * y
    return flow(field, (0.7, 0, 0), 0.02, samples)[:, 0]


def sprott(samples=100_000):
    """Sprott's simplest dissipative flow, x''' + 2.017 x'' - x'^2 + x = 0."""
    return flow(lambda x, y, z: (y, z, -2.017 * z + y * y - x), (-0.9, 0, 0.5), 0.1, samples,
                parts=2)[:, 0]


def duffing(samples=100_000):
    """A driven double well."""
    def field(x, y, t):
        return y, x - x**3 - 0.3 * y + 0.5 * float(np.cos(1.2 * t)), 1
    return flow(field, (0.1, 0, 0), 0.05, samples)[:, 0]


def with_noise(x, share, seed=0, memory=0.0):
    """Adds Gaussian noise, white or with lag-one correlation `memory`."""
    noise = np.random.default_rng(seed).normal(size=len(x))
    noise = np.convolve(noise, memory ** np.arange(200))[:len(x)]
    return x + share * x.std() * noise / noise.std()


def quantised(x, bits=8):
    step = np.ptp(x) / (2**bits - 1)
    return np.round((x - x.min()) / step) * step + x.min()


def f1(found, true, tolerance):
    """Pairs each event with at most one other, within `tolerance` samples."""
    i = j = hits = 0
    while i < len(found) and j < len(true):
        if abs(found[i] - true[j]) <= tolerance:
            i, j, hits = i + 1, j + 1, hits + 1
        elif found[i] < true[j]:
            i += 1
        else:
            j += 1
    return 2 * hits / max(len(found) + len(true), 1)
