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


def rossler_exponent(duration=20_000, h=0.04):
    """The largest exponent of Rossler (0.2, 0.2, 9), from its tangent equations on 200 orbits."""
    def field(s):
        x, y, z, u, v, w = s
        return np.array([-y - z, x + 0.2 * y, 0.2 + (x - 9) * z,
                         -v - w, u + 0.2 * v, z * u + (x - 9) * w])

    orbits, settling = 200, int(200 / h)
    state = np.random.default_rng(0).uniform(0.1, 1, (6, orbits))
    state[0] *= 10
    logs = []
    for _ in range(settling + int(duration / orbits / h)):
        a = field(state)
        b = field(state + h / 2 * a)
        c = field(state + h / 2 * b)
        state = state + h / 6 * (a + 2 * b + 2 * c + field(state + h * c))
        size = np.linalg.norm(state[3:], axis=0)
        state[3:] /= size
        logs.append(np.log(size).mean())
    return float(np.mean(logs[settling:]) / h)


def not_chaotic(seed, samples=100_000):
    """Signals that must never be called reliably chaotic."""
    random = np.random.default_rng(seed)
    t = np.arange(samples) * random.uniform(0.05, 0.3)
    noise = random.normal(size=samples)
    torus = np.sin(t) + random.uniform(0.1, 0.9) * np.sin(random.uniform(0.1, 2.5) * t)
    return {
        "white noise": noise,
        "smoothed noise": np.convolve(noise, np.hanning(random.integers(10, 60)), "same"),
        "narrow-band noise": np.convolve(noise, np.hanning(2000) * np.sin(t[:2000]), "same"),
        "sine": np.sin(t),
        "noisy sine": with_noise(np.sin(t), 0.05, seed),
        "torus": torus,
        "beats": np.sin(t) + 0.5 * np.sin(random.uniform(1.005, 1.05) * t),
        "noisy torus": with_noise(torus, 0.01, seed),
    }


def chen(samples=100_000):
    return flow(lambda x, y, z: (35 * (y - x), -7 * x - x * z + 28 * y, x * y - 3 * z),
                (-3, 2, 20), 0.005, samples)[:, 2]


def van_der_pol(samples=100_000):
    """Driven as Shaw did, in the velocity."""
    def field(x, y, t):
        return 0.7 * y + 10 * x * (0.1 - y * y), -x + 0.25 * float(np.sin(1.57 * t)), 1
    return flow(field, (0.1, 0.1, 0), 0.05, samples, parts=2)[:, 1]
