"""The method as plainly as it can be written: sort each window, and count in dictionaries."""

from collections import Counter
from math import factorial, isfinite, log2

import numpy as np


def chronological(window):
    return tuple(sorted(range(len(window)), key=lambda k: (window[k], k)))


def partition_id(positions):
    heights = [positions.index(k) for k in range(len(positions))]
    unused = sorted(heights)
    code = 0
    for height in heights:
        code += unused.index(height) * factorial(len(unused) - 1)
        unused.remove(height)
    return code


def ids(x, order, delay, stride=1):
    result = [-1] * len(x)
    for i in range(0, len(x) - (order - 1) * delay, stride):
        window = x[i:i + (order - 1) * delay + 1:delay]
        if all(isfinite(value) for value in window):
            result[i] = partition_id(chronological(window))
    return result


def entrances(ids, stride):
    return [
        int(i >= stride and -1 not in (ids[i], ids[i - stride]) and ids[i] != ids[i - stride])
        for i in range(len(ids))
    ]


def entropies(x, partition_ids, marks, sub_order, sub_delay):
    """id -> (windows, entrances, h, h_w, h_wt)"""
    members = {}
    for i, partition in enumerate(partition_ids):
        if partition >= 0:
            members.setdefault(partition, []).append(i)
    windows, all_entrances = sum(map(len, members.values())), sum(marks)
    result = {}
    for partition, samples in members.items():
        left = [p for p in ids([x[i] for i in samples], sub_order, sub_delay) if p >= 0][:-1]
        shares = [count / len(left) for count in Counter(left).values()]
        entered = sum(marks[i] for i in samples)
        weights = (1, len(samples) / windows, entered / max(all_entrances, 1))
        result[partition] = (
            len(samples), entered,
            *(-sum(k * p * log2(k * p) for p in shares if k > 0) for k in weights),
        )
    return result


def returns(x, partition_ids, marks, stride, iterate):
    """id -> [(sample, value, next value, samples until then)]"""
    result, visits = {}, {}
    for i in range(0, len(x), stride):
        if partition_ids[i] < 0:
            visits = {}
        elif marks[i]:
            seen = visits.setdefault(partition_ids[i], [])
            seen.append(i)
            if len(seen) > iterate:
                start = seen[-1 - iterate]
                result.setdefault(partition_ids[i], []).append((start, x[start], x[i], i - start))
    return result


def scatter(values, nexts):
    errors = []
    for k, value in enumerate(values):
        distances = np.abs(values - value)
        distances[k] = np.inf
        errors.append(np.median(nexts[np.argpartition(distances, 3)[:4]]) - nexts[k])
    return float(np.abs(errors).mean() / np.abs(nexts - np.median(nexts)).mean())
