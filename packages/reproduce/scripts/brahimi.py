"""The figures of src/brahimi/fixed-k-recomputed.ts, and the true deviations of printed.ts."""

import re

import numpy as np
from scipy.special import binom

import two_term_fits
from figures import exact, finish, in_source, numbers, samples, share, simulated
from symmetric_stable import draw, half_line, sf, tail_constant

MODELS = ("empirical", "Weissman", "free", "tied")
ORDERS = np.arange(60)
np.seterr(all="ignore")


def true_deviation(alpha, r, log_end=25):
    x, weights = half_line(log_end)
    tail = sf(alpha, x)
    beyond = lambda p: (
        (tail_constant(alpha) / 2) ** p * np.exp(log_end * (1 - p * alpha)) / (p * alpha - 1)
    )
    return weights @ (tail**r + np.expm1(r * np.log1p(-tail))) + beyond(r) - r * beyond(1)


def spacing_sum(x, r, k):
    """The empirical deviation without the k values at each end."""
    s = np.arange(k, len(x) - k + 1) / len(x)
    return -np.diff(((1 - s) ** r + s**r) / 2) @ x[k : len(x) - k]


def power_integral(e, r, p):
    """The integral over (0, p) of (r/2) (t^(r-1) - (1-t)^(r-1)) (t/p)^e."""
    series = binom(r - 1, ORDERS) * (-p) ** ORDERS * p / (e + 1 + ORDERS)
    return r / 2 * (p**r / (r + e) - series.sum())


def tail_part(threshold, mean_log, fit, r, p):
    if fit is None or r * fit[0] <= mean_log:
        return np.nan
    first, second, w = fit[0] / mean_log, fit[1] / mean_log, fit[2]
    correction = (
        (1 - w) / first * w ** (-second / first) * power_integral((second - 1) / first - 1, r, p)
    )
    return threshold * w ** (1 / first) * (power_integral(-1 / first, r, p) + correction)


def log_excesses(ascending, k):
    return np.log(ascending[-k:] / ascending[-k - 1])


def deviations(x, k, fit, orders):
    total = np.array([spacing_sum(x, r, k) for r in orders])
    for side in (x, -x[::-1]):
        y = log_excesses(side, k)
        fitted = fit(y / y.mean())
        total += [tail_part(side[-k - 1], y.mean(), fitted, r, k / len(x)) for r in orders]
    return total


def weissman(_):
    """The two-term tail with no weight on its second term."""
    return 1.0, 2.0, 1.0


for alpha, r, written in in_source(
    "brahimi/printed.ts", r"alpha: ([\d.]+),\s*r: ([\d.]+),.*?recomputedTruth: '(.*?)'"
):
    exact(f"true deviation, alpha {alpha}, r {r}", written, true_deviation(float(alpha), float(r)))

rng = np.random.default_rng(1)
RUN = r"alpha: ([\d.]+),\s*n: (\d+),\s*weissmanK: (\d+),\s*lpyK: (\d+),(.*?)\n  },"
for alpha, *counts, body in in_source("brahimi/fixed-k-recomputed.ts", RUN):
    alpha, (n, weissman_k, lpy_k) = float(alpha), map(int, counts)
    rows = re.findall(r"r: ([\d.]+),\s*medianBias: \[(.*?)\],\s*noAnswer: \[(.*?)\]", body)
    orders = [float(row[0]) for row in rows]
    draws = np.sort(draw(rng, alpha, (samples(500), n)))
    fits = (weissman_k, weissman), (lpy_k, two_term_fits.free), (lpy_k, two_term_fits.tied)
    found = np.array(
        [
            [
                [spacing_sum(x, r, 0) for r in orders],
                *(deviations(x, k, fit, orders) for k, fit in fits),
            ]
            for x in draws
        ]
    )
    for written in re.findall(r"meanHill: '(.*?)'", body):
        hills = np.array([1 / log_excesses(x, weissman_k).mean() for x in draws])
        simulated(
            f"alpha {alpha}, n {n}, k {weissman_k}: mean of Hill's alpha", written, np.mean, hills
        )
    for r, (_, biases, missing), by_model in zip(orders, rows, found.T):
        errors = by_model - true_deviation(alpha, r)
        for model, bias, no_answer, values in zip(
            MODELS, numbers(biases), numbers(missing), errors
        ):
            label = f"alpha {alpha}, r {r}, n {n}, k {lpy_k}, {model}"
            simulated(f"{label}: bias", bias, np.median, values[~np.isnan(values)])
            if model != "empirical":
                share(f"{label}: no answer", f"{float(no_answer):.3f}", np.isnan(values))
finish()
