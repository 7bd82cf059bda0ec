"""The figures of src/meraghni-soltane/recomputed.ts: 10,000 samples of 3,000 values an alpha."""

import re

import numpy as np

from figures import finish, in_source, samples, simulated
from symmetric_stable import draw, tail_constant

N, K_MIN, K_MAX, Z = 3000, 60, 300, 1.959963984540054
RANKS = np.arange(1, K_MAX + 1)
CANDIDATES = np.arange(K_MIN, K_MAX + 1)
INSIDE = RANKS <= CANDIDATES[:, None]
WEIGHTS = INSIDE * RANKS**0.3 / CANDIDATES[:, None]


def hill_path(descending):
    logs = np.log(descending[: K_MAX + 1])
    return 1 / (np.cumsum(logs[:-1]) / RANKS - logs[1:])


def reiss_thomas(path):
    prefixes, rows = np.sort(np.where(INSIDE, path, np.inf)), np.arange(len(CANDIDATES))
    medians = (prefixes[rows, (CANDIDATES - 1) // 2] + prefixes[rows, CANDIDATES // 2]) / 2
    return CANDIDATES[np.argmin((WEIGHTS * abs(path - medians[:, None])).sum(axis=1))]


def peng_mean(x, k, alpha):
    """As printed: the lower tail's threshold is X(k), not X(k + 1)."""
    left, right = 1 / np.mean(np.log(x[:k] / x[k - 1])), hill_path(x[::-1])[k - 1]
    if min(left, right) <= 1 or not 1 < alpha < 2:
        return [np.nan] * 3
    mean = (x[k:-k].sum() + k * (x[k - 1] * left / (left - 1) + x[-k] * right / (right - 1))) / N
    tau = -2 * np.sqrt(k / N) * x[k - 1] / np.sqrt(2 - alpha)
    tails = (2 * alpha**2 - 2 * alpha + 1) / (2 * (alpha - 1) ** 4) + 1 / (alpha - 1)
    half = Z * np.sqrt(1 + (2 - alpha) * tails) * tau / np.sqrt(N)
    return mean, mean - half, mean + half


def scale(threshold, k, alpha):
    if alpha >= 2:
        return [np.nan] * 3
    value = threshold * (k / N / tail_constant(alpha)) ** (1 / alpha)
    return value * np.exp(np.array([0, -1, 1]) * Z * np.log(N / k) / (alpha * np.sqrt(k)))


def estimates(x):
    """Alpha, the location and the scale, each with the ends of its interval."""
    sizes = np.sort(abs(x))[::-1]
    path = hill_path(sizes)
    k = reiss_thomas(path)
    alpha = path[k - 1]
    index = alpha / (1 + np.array([0, 1, -1]) * Z / np.sqrt(k))
    return index, peng_mean(np.sort(x), k, alpha), scale(sizes[k], k, alpha)


COLUMNS = {
    "mean": lambda rows, truth: rows[:, 0].mean(),
    "mse": lambda rows, truth: np.mean((rows[:, 0] - truth) ** 2),
    "lower": lambda rows, truth: rows[:, 1].mean(),
    "upper": lambda rows, truth: rows[:, 2].mean(),
    "coverage": lambda rows, truth: np.mean((rows[:, 1] <= truth) & (truth <= rows[:, 2])),
    "median length": lambda rows, truth: np.median(rows[:, 2] - rows[:, 1]),
}

rng = np.random.default_rng(1)
runs = {
    alpha: np.array([estimates(draw(rng, alpha, N)) for _ in range(samples(10_000))])
    for alpha in (1.1, 1.2, 1.3, 1.5, 1.8)
}
tables = in_source("meraghni-soltane/recomputed.ts", r"const RECOMPUTED_(\w+)(.*?)\n};")
for quantity, table in tables:
    position = ["ALPHA", "LOCATION", "SCALE"].index(quantity)
    for alpha, entries in re.findall(r"([\d.]+): {(.*?)}", table, re.S):
        rows, truth = runs[float(alpha)][:, position], (float(alpha), 0, 1)[position]
        for column, value, error in re.findall(r"(\w[\w ]*)'?: \[([\d.]+), ([\d.]+)\]", entries):
            decimals = len(error) - 2
            written = f"{float(value):.{decimals}f}({round(float(error) * 10**decimals)})"
            label, defined = (
                f"{quantity.lower()}, alpha {alpha}: {column}",
                rows[~np.isnan(rows[:, 0])],
            )
            simulated(label, written, lambda some: COLUMNS[column](some, truth), defined)
finish()
