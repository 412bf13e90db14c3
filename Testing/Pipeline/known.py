"""Chaotic systems with their exponents, from a renormalised neighbour along the same record."""

from math import cos, dist, log, sin


def _stepper(field, step, parts):
    h = step / parts

    def moved(state, slope, share):
        return [value + share * change for value, change in zip(state, slope)]

    def advance(*state):
        for _ in range(parts):
            a = field(*state)
            b = field(*moved(state, a, h / 2))
            c = field(*moved(state, b, h / 2))
            d = field(*moved(state, c, h))
            state = moved(state, [p + 2 * (q + r) + s for p, q, r, s in zip(a, b, c, d)], h / 6)
        return state
    return advance


def _ikeda(x, y):
    turn = 0.4 - 6 / (1 + x * x + y * y)
    return 1 + 0.9 * (x * cos(turn) - y * sin(turn)), 0.9 * (x * sin(turn) + y * cos(turn))


def _food_chain(x, y, z):
    grazed, hunted = 5 * x * y / (1 + 3 * x), 0.1 * y * z / (1 + 2 * y)
    return x * (1 - x) - grazed, grazed - hunted - 0.4 * y, hunted - 0.01 * z


# The equations, the start, the time step, the steps of integration in it, and the variable seen.
FLOWS = {
    "Lorenz y": (lambda x, y, z: (10 * (y - x), x * (28 - z) - y, x * y - 8 / 3 * z),
                 (1, 1, 1), 0.03, 3, 1),
    "Rössler funnel": (lambda x, y, z: (-y - z, x + 0.3 * y, 0.4 + z * (x - 8.5)),
                       (1, 1, 1), 0.2, 4, 0),
    "Rössler bands": (lambda x, y, z: (-y - z, x + 0.2 * y, 0.2 + z * (x - 4.3)),
                      (1, 1, 1), 0.2, 2, 0),
    "Chua z": (lambda x, y, z: (15.6 * (y - 2 / 7 * x + 3 / 14 * (abs(x + 1) - abs(x - 1))),
                                x - y + z, -28 * y), (0.7, 0, 0), 0.05, 5, 2),
    "Chen z": (lambda x, y, z: (35 * (y - x), -7 * x - x * z + 28 * y, x * y - 3 * z),
               (-3, 2, 20), 0.015, 3, 2),
    "Colpitts": (lambda x, y, z: (y - 30 * max(-1 - z, 0), 0.8 - x - 0.8 * y - z, y - 0.08),
                 (0.1, 0.1, 0.1), 0.2, 8, 0),
    "Food chain": (_food_chain, (0.7, 0.2, 9), 1, 4, 1),
    "Duffing": (lambda x, y, t: (y, x - x**3 - 0.3 * y + 0.5 * cos(1.2 * t), 1),
                (0.1, 0, 0), 0.15, 2, 0),
    "Ueda": (lambda x, y, t: (y, -0.05 * y - x**3 + 7.5 * cos(t), 1), (2.5, 0, 0), 0.1, 3, 0),
    "Driven pendulum": (lambda x, y, t: (y, -0.5 * y - sin(x) + 1.5 * cos(2 / 3 * t), 1),
                        (0.1, 0.1, 0), 0.25, 2, 1),
    "Van der Pol": (lambda x, y, t: (0.7 * y + 10 * x * (0.1 - y * y), -x + 0.25 * sin(1.57 * t),
                                     1), (0.1, 0.1, 0), 0.15, 3, 1),
    "Hyperchaotic Rössler": (lambda x, y, z, w: (-y - z, x + 0.25 * y + w, 3 + x * z,
                                                 0.05 * w - 0.5 * z),
                             (-10, -6, 0, 10), 0.15, 15, 0),
}
MAPS = {
    "Logistic": (lambda x: (3.9 * x * (1 - x),), (0.3,)),
    "Hénon": (lambda x, y: (1 - 1.4 * x * x + y, 0.3 * x), (0, 0)),
    "Ikeda": (_ikeda, (0, 0)),
    "Bernoulli shift": (lambda x: ((1.9 * x + 0.05) % 1,), (0.3,)),
}


def record(name, samples, transient=1000):
    """The signal, its time step, and its exponent per unit of time."""
    if name in MAPS:
        (advance, state), step, seen = MAPS[name], 1, 0
    else:
        field, state, step, parts, seen = FLOWS[name]
        advance = _stepper(field, step, parts)
    apart = 1e-7
    neighbour, values, growth = [state[0] + apart, *state[1:]], [], []
    for _ in range(transient + samples):
        state, neighbour = advance(*state), advance(*neighbour)
        factor = dist(state, neighbour) / apart
        neighbour = [a + (b - a) / factor for a, b in zip(state, neighbour)]
        values.append(state[seen])
        growth.append(log(factor))
    return values[transient:], step, sum(growth[transient:]) / samples / step
