"""Irregular signals without chaos, for headline.py.

These kinds were written after the rules of the verdict were fixed. Add new ones here, and do not
tune a rule on them.
"""

from itertools import product

import numpy as np

LENGTHS, SEEDS = (30_000, 3000, 1500), 3


def struck(times, sizes, shape, n):
    """The sum of one response to each of some events."""
    x = np.zeros(n)
    for at, size in zip(times[times < n], sizes):
        steps = np.arange(max(int(at) - 20, 0), min(int(at) + 200, n))
        x[steps] += size * shape(steps - at)
    return x


def stepped(step, state, n, random):
    values = []
    for k, kick in enumerate(random.standard_normal(n + 500)):
        state = step(k, kick, *state)
        values.append(state[0])
    return np.array(values[500:])


def bigeminy(n, random):
    """A heart that falls into runs of short and long beats at random."""
    in_run = np.cumsum(random.random(n) < 0.12) % 2
    early = in_run * (np.arange(n) % 2)
    intervals = 36 - 12 * early + 10 * np.roll(early, 1) + 0.4 * random.standard_normal(n)
    return struck(np.cumsum(intervals), 1 + 0.5 * early,
                  lambda t: np.exp(-(t / 2) ** 2) + 0.3 * np.exp(-((t - 10) / 4) ** 2), n)


def neuron(n, random):
    """A leaky integrator with a noisy input, which fires and resets."""
    return np.convolve(stepped(lambda _, e, v: (0 if v > 1 else 0.96 * v + 0.055 + 0.02 * e,),
                               (0,), n, random), np.hanning(6), "same")


def ringing(n, random):
    """A resonator that is struck at random times."""
    return struck(np.cumsum(20 + random.exponential(80, n)), np.ones(n),
                  lambda t: (t > 0) * np.exp(-t / 40) * np.sin(t / 4.5), n)


def stick_slip(n, random):
    """A load that builds up, and is released at a random height."""
    ends = np.cumsum(random.uniform(20, 45, n))
    since = np.arange(n) - np.r_[0, ends][np.searchsorted(ends, np.arange(n))]
    return np.convolve(since, np.hanning(8), "same")


def keyed(n, random):
    """A carrier whose sign is a random bit, two cycles long."""
    bits = np.repeat(random.choice([-1, 1], n), 60)[:n]
    return np.convolve(bits, np.hanning(30), "same") * np.sin(np.pi * np.arange(n) / 15)


def hopping(n, random):
    """A particle with inertia, which noise and a weak drive lift between two wells."""
    def step(k, e, x, v):
        v += 0.15 * (x - x**3 - 0.3 * v + 0.05 * np.cos(0.02 * k)) + 0.1 * e
        return x + 0.15 * v, v
    return stepped(step, (1, 0), n, random)


def slipping(n, random):
    """An oscillator that is barely locked to a drive, and slips a turn now and then."""
    lag = stepped(lambda _, e, a: (a + 0.028 - 0.03 * np.sin(a) + 0.03 * e,), (0,), n, random)
    return np.sin(0.2 * np.arange(n) + lag) + 0.6 * np.sin(0.2 * np.arange(n))


def prey(n, random):
    """A predator and its prey, whose cycles noise alone keeps going."""
    def step(_, e, x, y):
        x *= np.exp(0.22 * (1 - x / 12 - y) + 0.04 * e)
        return x, y * np.exp(0.22 * (x - 1))
    return stepped(step, (1, 1), n, random)


def bursts(n, random):
    """Bursts of two to six spikes, with a pause after each."""
    intervals = np.concatenate([[18] * count + [50] for count in random.integers(1, 6, n // 60)])
    return struck(np.cumsum(intervals), np.ones(n), lambda t: np.exp(-(t / 3) ** 2), n)


def strange(n, random):
    """A map with an irrational drive, whose attractor is strange but not chaotic."""
    start = random.random()
    return stepped(lambda k, _, x: (3 * np.tanh(x) * np.cos(np.pi * (start + (5**0.5 - 1) * k)),),
                   (0.5,), n // 10, random)


def fed_back(slope, lag, kick, n, random):
    x = [0.9] * lag
    for e in random.standard_normal(n + 2000):
        x.append(x[-1] + slope(x[-1], x[-lag]) + kick * e)
    return np.array(x[-n:])


def echo(n, random):
    """Smooth linear noise, most of which comes back after a delay."""
    x = fed_back(lambda x, past: -0.3 * x - 0.27 * past, random.integers(20, 90), 1, n, random)
    return np.convolve(x, np.hanning(random.integers(3, 14)), "same")


def delayed_cycle(n, random):
    """Mackey and Glass's equation with too short a delay for chaos, and a random input."""
    return fed_back(lambda x, past: 0.2 * past / (1 + past**10) - 0.1 * x, random.integers(8, 15),
                    10 ** random.uniform(-3, -2), n, random)


KINDS = (bigeminy, neuron, ringing, stick_slip, keyed, hopping, slipping, prey, bursts, strange,
         echo, delayed_cycle)


def records():
    """Each kind at each length and seed, with 1% noise."""
    for kind, n, seed in product(KINDS, LENGTHS, range(SEEDS)):
        random = np.random.default_rng([n, seed])
        x = kind(n, random)
        yield f"{kind.__name__}, {n}", x + 0.01 * x.std() * random.standard_normal(len(x))
