"""Chaos that neighbours do not resolve, with its true exponent from a second trajectory."""

import numpy as np

APART = 1e-8


def followed(advance, start, samples, transient=300):
    """The states, and the exponent in a sample. `advance` moves two trajectories, a column each."""
    pair = np.c_[start, start + APART * np.cos(np.arange(len(start)))]
    rows, logs = [], []
    for _ in range(transient + samples):
        pair = advance(pair)
        growth = np.linalg.norm(pair[:, 1] - pair[:, 0]) / APART
        pair[:, 1] = pair[:, 0] + (pair[:, 1] - pair[:, 0]) / growth
        rows.append(pair[:, 0].copy())
        logs.append(np.log(growth))
    return np.array(rows[transient:]), np.mean(logs[transient:])


def flow(slopes, start, step, samples, parts=4, seen=slice(None)):
    def advance(s, h=step / parts):
        for _ in range(parts):
            a = slopes(s)
            b = slopes(s + h / 2 * a)
            c = slopes(s + h / 2 * b)
            s = s + h / 6 * (a + 2 * (b + c) + slopes(s + h * c))
        return s
    states, rate = followed(advance, np.array(start, float), samples)
    return states[:, seen], step, rate / step, np.nan


def iterated(rule, start, samples=3000, seen=slice(None)):
    states, rate = followed(lambda s: np.array(rule(s)), np.array(start, float), samples)
    return states[:, seen], 1, rate, np.nan


def delay(slope, lag, step, samples=8000, parts=8):
    """By Heun's method. The state is the history over one delay."""
    size = round(lag / step * parts)
    h = lag / size

    def advance(past):
        x = np.r_[past, past[:parts]]
        for k in range(parts):
            now = x[size + k]
            first = slope(now, x[k])
            x[size + k + 1] = now + h / 2 * (first + slope(now + h * first, x[k + 1]))
        return x[parts:]
    states, rate = followed(advance, 0.9 + 0.2 * np.sin(np.arange(size + 1) / 7), samples, 1500)
    return states[:, -1:], h * parts, rate / (h * parts), lag


def lorenz96(count, force, step):
    return flow(lambda x: (np.roll(x, -1, 0) - np.roll(x, 2, 0)) * np.roll(x, 1, 0) - x + force,
                np.sin(np.arange(count) ** 2), step, 6000)


def strobed(force, pace, start=(1, 0, 0)):
    """A driven oscillator, once a period of its drive."""
    return flow(lambda s: np.array([s[1], force(s[0], s[1], np.cos(pace * s[2])), 1 + 0 * s[2]]),
                start, 2 * np.pi / pace, 2000, 50, slice(2))


def rosslers(s):
    x, y, z = s[:2], s[2:4], s[4:]
    pace = np.array([[0.97], [1.03]])
    return np.r_[-pace * y - z + 0.01 * (x[::-1] - x), pace * x + 0.2 * y, 0.2 + z * (x - 5.7)]


SYSTEMS = {
    "Mackey-Glass, 45": lambda: delay(lambda x, y: 0.2 * y / (1 + y**10) - 0.1 * x, 45, 1.3),
    "Mackey-Glass, 200": lambda: delay(lambda x, y: 0.2 * y / (1 + y**10) - 0.1 * x, 200, 3),
    "Ikeda, gain 8": lambda: delay(lambda x, y: 8 * np.sin(y) - x, 3, 0.06),
    "Ikeda, delay 20": lambda: delay(lambda x, y: 2.5 * np.cos(y + 0.6) - x, 20, 0.3),
    "Sine delay": lambda: delay(lambda x, y: np.sin(y) - 0.02 * x, 8, 0.35),
    "Blowflies": lambda: delay(lambda x, y: 30 * y * np.exp(-y) - x, 8, 0.2),
    "Tent delay": lambda: delay(lambda x, y: 1 - 1.95 * abs(y) - x, 12, 0.25),
    "Delayed gain": lambda: delay(lambda x, y: 3 * np.sin(y) * (1 + 0.2 * x) - x + 1, 6, 0.15),
    "Lorenz-96, 6": lambda: lorenz96(6, 10, 0.03),
    "Lorenz-96, 20": lambda: lorenz96(20, 8, 0.04),
    "Lorenz-96, 40": lambda: lorenz96(40, 8, 0.05),
    "Two Rosslers": lambda: flow(rosslers, (1, 2, 0, 3, 0, 0), 0.2, 7000),
    "Labyrinth, 7": lambda: flow(lambda x: np.sin(np.roll(x, 1, 0)) - 0.18 * x,
                                 np.sin(np.arange(7) ** 2), 0.5, 6000),
    "Strobed double well": lambda: strobed(lambda x, v, c: x - x**3 - 0.25 * v + 0.4 * c, 1),
    "Strobed, lightly damped": lambda: strobed(lambda x, v, c: x - x**3 - 0.15 * v + 0.3 * c, 1),
    "Strobed Ueda": lambda: strobed(lambda x, v, c: -x**3 - 0.05 * v + 7.5 * c, 1),
    "Logistic, 3.8282": lambda: iterated(lambda x: 3.8282 * x * (1 - x), [0.3]),
    "Logistic, 3.7381": lambda: iterated(lambda x: 3.7381 * x * (1 - x), [0.3], 6000),
    "Ring of 16 maps": lambda: iterated(
        lambda x: 0.8 * (1 - 1.9 * x * x) + 0.2 * np.roll(1 - 1.9 * x * x, 1, 0),
        np.sin(np.arange(16) ** 2)),
}
