"""Chaotic flows with all their variables and their true spectra."""

import numpy as np

FLOWS = {
    "Sprott C": (lambda x, y, z: (y * z, x - y, 1 - x * x), (0.1, 0.2, 0.3), 0.17),
    "Sprott D": (lambda x, y, z: (-y, x + z, x * z + 3 * y * y), (0.05, 0.05, 0.05), 0.15),
    "Sprott E": (lambda x, y, z: (y * z, x * x - y, 1 - 4 * x), (0.05, 0.05, 0.05), 0.2),
    "Sprott I": (lambda x, y, z: (-0.2 * y, x + z, x + y * y - z), (0.05, 0.05, 0.05), 0.4),
    "Sprott L": (lambda x, y, z: (y + 3.9 * z, 0.9 * x * x - y, 1 - x), (0.05, 0.05, 0.05), 0.12),
    "Sprott M": (lambda x, y, z: (-z, -x * x - y, 1.7 + 1.7 * x + y), (0.05, 0.05, 0.05), 0.15),
    "Sprott O": (lambda x, y, z: (y, x - z, x + x * z + 2.7 * y), (0.05, 0.05, 0.05), 0.16),
    "Sprott P": (lambda x, y, z: (2.7 * y + z, y * y - x, x + y), (0.05, 0.05, 0.05), 0.14),
    "Thomas": (lambda x, y, z: (np.sin(y) - 0.18 * x, np.sin(z) - 0.18 * y, np.sin(x) - 0.18 * z),
               (0.1, 0, 0), 0.5),
    "Aizawa": (lambda x, y, z: ((z - 0.7) * x - 3.5 * y, 3.5 * x + (z - 0.7) * y,
                                0.6 + 0.95 * z - z**3 / 3 - (x * x + y * y) * (1 + 0.25 * z)
                                + 0.1 * z * x**3), (0.1, 0, 0), 0.06),
    "Newton-Leipnik": (lambda x, y, z: (y - 0.4 * x + 10 * y * z, 5 * x * z - x - 0.4 * y,
                                        0.175 * z - 5 * x * y), (0.349, 0, -0.16), 0.15),
    "Genesio-Tesi": (lambda x, y, z: (y, z, x * x - x - 1.1 * y - 0.44 * z), (0.1, 0.1, 0.1), 0.2),
    "Vallis": (lambda x, y, z: (102 * y - 3 * x, x * z - y, 1 - z - x * y), (1, 0.1, 0.1), 0.04),
    "Lu": (lambda x, y, z: (36 * (y - x), 20 * y - x * z, x * y - 3 * z), (1, 1, 20), 0.02),
    "Wang-Sun": (lambda x, y, z: (0.2 * x + y * z, -0.01 * x - 0.4 * y - x * z, -z - x * y),
                 (0.5, 0.1, 0.1), 0.3),
    "Sakarya": (lambda x, y, z: (y - x + y * z, 0.4 * x * z - x - y, z - 0.3 * x * y), (1, -1, 1),
                0.05),
    "Rabinovich-Fabrikant": (lambda x, y, z: (y * (z - 1 + x * x) + 0.87 * x,
                                              x * (3 * z + 1 - x * x) + 0.87 * y,
                                              -2 * z * (1.1 + x * y)), (-1, 0, 0.5), 0.07),
    "Hastings-Powell": (lambda x, y, z: (x * (1 - x) - 5 * x * y / (1 + 3 * x),
                                         y * (5 * x / (1 + 3 * x) - 0.1 * z / (1 + 2 * y) - 0.4),
                                         z * (0.1 * y / (1 + 2 * y) - 0.01)), (0.8, 0.2, 8), 1),
    "Colpitts": (lambda x, y, z: (6.2723 * y, -0.0797 * (x + z) - 0.6898 * y,
                                  6.2723 * (y + 1 - np.exp(-x))), (0.1, 0.1, 0.1), 0.25),
    "Yu-Wang": (lambda x, y, z: (10 * (y - x), 40 * x - 2 * x * z, np.exp(x * y) - 2.5 * z),
                (2.2, 2.4, 28), 0.015),
    "Hyper Chen": (lambda x, y, z, w: (35 * (y - x) + w, 7 * x - x * z + 12 * y, x * y - 3 * z,
                                       y * z + 0.5 * w), (1, 1, 1, 1), 0.025),
    "Hyper Lu": (lambda x, y, z, w: (36 * (y - x) + w, 20 * y - x * z, x * y - 3 * z,
                                     x * z + 1.3 * w), (1, 1, 1, 1), 0.02),
    "Hyper Cai": (lambda x, y, z, w: (27.5 * (y - x), 3 * x + 19.3 * y - x * z + w, y * y - 2.9 * z,
                                      -3.3 * x), (1, 1, 1, 1), 0.02),
    "Hyper Jha": (lambda x, y, z, w: (10 * (y - x) + w, 28 * x - y - x * z, x * y - 8 / 3 * z,
                                      1.3 * w - x * z), (1, 1, 1, 1), 0.02),
    "Hyper Bao": (lambda x, y, z, w: (36 * (y - x) + w, 20 * y - x * z, x * y - 3 * z,
                                      21 * x + 0.1 * y * z), (1, 1, 1, 1), 0.02),
    "Qi": (lambda x, y, z, w: (45 * (y - x) + y * z * w, 10 * (x + y) - x * z * w, x * y * w - z,
                               x * y * z - 10 * w), (1, 1, 1, 1), 0.012),
    "Hindmarsh-Rose": (lambda x, y, z: (y - x**3 + 3 * x * x - z + 3.25, 1 - 5 * x * x - y,
                                        0.006 * (4 * (x + 1.6) - z)), (-1, -5, 3), 0.5),
    "Spiky Rossler": (lambda x, y, z: (-y - z, x + 0.1 * y, 0.1 + z * (x - 14)), (1, 1, 0), 0.2),
    "Linz-Sprott": (lambda x, y, z: (y, z, abs(x) - 1 - y - 0.6 * z), (0, 0, 0), 0.2),
    "Diode jerk": (lambda x, y, z: (y, z, -z - x - 1e-3 * np.expm1(y / 0.2)), (0.1, 0, 0), 0.2),
    "Tanh jerk": (lambda x, y, z: (y, z, 2 * np.tanh(3 * x) - 1.2 * x - y - 0.6 * z), (0.1, 0, 0),
                  0.2),
    "Sine jerk": (lambda x, y, z: (y, z, np.sin(x) - 0.05 * x - y - 0.2 * z), (0.1, 0.5, 0), 0.25),
    "Hopfield": (lambda x, y, z: (2 * np.tanh(x) - 1.2 * np.tanh(y) - x,
                                  2 * np.tanh(x) + 1.71 * np.tanh(y) + 1.15 * np.tanh(z) - y,
                                  1.1 * np.tanh(z) - 4.75 * np.tanh(x) - z), (0.1, 0.1, 0.1), 0.25),
}


def record(name, samples=9000, transient=1000, parts=4):
    """The states, their step of time, and the spectrum from neighbours along the same record."""
    slopes, start, step = FLOWS[name]
    apart, h = 1e-7, step / parts
    states = np.c_[start, np.add(np.c_[list(start)], apart * np.eye(len(start)))]
    rows, logs = [], []
    for _ in range(transient + samples):
        for _ in range(parts):
            a = np.array(slopes(*states))
            b = np.array(slopes(*states + h / 2 * a))
            c = np.array(slopes(*states + h / 2 * b))
            states = states + h / 6 * (a + 2 * (b + c) + np.array(slopes(*states + h * c)))
        frame, growth = np.linalg.qr((states[:, 1:] - states[:, :1]) / apart)
        states[:, 1:] = states[:, :1] + apart * frame
        rows.append(states[:, 0].copy())
        logs.append(np.log(np.abs(np.diag(growth))))
    return np.array(rows[transient:]), step, -np.sort(-np.mean(logs[transient:], axis=0)) / step
