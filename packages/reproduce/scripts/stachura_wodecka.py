"""The figures in src/stachura-wodecka: 200,000 samples of each alpha and n, all at once."""

import numpy as np
from scipy.special import digamma, polygamma

from figures import finish, in_source, numbers, samples, share, simulated
from symmetric_stable import draw, tail_constant

ESTIMATORS = ("Hill", "Pickands", "Berred", "psi", "l")
# The paper's Table 2. Psi and l share their k.
PRINTED_K = {50: (5, 10, 8, 10), 80: (6, 13, 10, 13), 110: (7, 15, 12, 14)}
SCALE_COUNT = 5
np.seterr(all="ignore")


def scale(threshold, gamma, k, n):
    return np.where(gamma > 0.5, threshold * (k / n / tail_constant(1 / gamma)) ** gamma, np.nan)


def berred(sizes, k):
    """The last k-th record, Berred's gamma, and the number of records."""
    each, largest = np.arange(len(sizes)), sizes[:, :k].copy()
    records, count = np.zeros_like(sizes), np.ones(len(sizes), int)
    records[:, 0] = largest.min(axis=1)
    for values in sizes.T[k:]:
        new = np.flatnonzero(values > records[each, count - 1])
        largest[new, largest[new].argmin(axis=1)] = values[new]
        records[new, count[new]] = largest[new].min(axis=1)
        count[new] += 1
    last, middle, first = (records[each, count - 1 - back] for back in (0, k, 2 * k))
    return last, np.where(count > 2 * k, np.log((last - middle) / (middle - first)), np.nan), count


def inverse_digamma(y):
    x = np.exp(y) + 0.5
    for _ in range(4):
        x -= (digamma(x) - y) / polygamma(1, x)
    return x


def berred_scale(sizes, k):
    return scale(*berred(sizes, k)[:2], k, sizes.shape[1])


def scales(sizes):
    """A column for each of ESTIMATORS, with NaN where it has no answer."""
    n, top = sizes.shape[1], np.sort(sizes)[:, ::-1].T
    h, p, b, k = PRINTED_K[n]
    hill = np.log(top[:h] / top[h]).mean(axis=0)
    pickands = np.log2((top[p - 1] - top[2 * p - 1]) / (top[2 * p - 1] - top[4 * p - 1]))
    last, gamma, count = berred(sizes, k)
    by_psi = inverse_digamma(np.arange(n + 1) / k + digamma(k))[count] - 1
    known = scale(top[h], hill, h, n), scale(top[p], pickands, p, n), berred_scale(sizes, b)
    return np.column_stack(
        [*known, scale(last, gamma, k, by_psi), scale(last, gamma, k, k * np.exp(count / k) - 1)]
    )


def eta(values):
    lower, median, upper = np.quantile(values[~np.isnan(values)], [0.25, 0.5, 0.75])
    return abs(median - 1) + (upper - lower) / 2


rng = np.random.default_rng(1)
draw_sizes = lambda alpha, n: abs(draw(rng, alpha, (samples(200_000), n)))
listed = lambda name: numbers(
    in_source("stachura-wodecka/eta-tables.ts", name + r" = \[(.*?)\]")[0]
)

example = draw_sizes(1.9, 50)
for first, second, written in in_source(
    "stachura-wodecka/nearness-tables.ts", r"'(\d+),(\d+)': '(.*?)'"
):
    lead = abs(berred_scale(example, int(second)) - 1) - abs(berred_scale(example, int(first)) - 1)
    share(f"Table 1, k {first} against {second}", written, lead[~np.isnan(lead)] > 0)

found = scales(example)
columns = zip(
    ESTIMATORS,
    found.T,
    *map(listed, ("RECOMPUTED_ETA", "RECOMPUTED_ETA_ERROR", "RECOMPUTED_REJECTED")),
)
for name, values, written, error, rejected in columns:
    simulated(f"Table 3, {name}: eta", f"{written}({round(1000 * float(error))})", eta, values)
    share(f"Table 3, {name}: no answer", rejected, np.isnan(values))
[written] = in_source("stachura-wodecka/eta-tables.ts", r"recomputed: '(.*?)'")
simulated(
    "Table 3, psi minus l", written, lambda rows: eta(rows[:, 0]) - eta(rows[:, 1]), found[:, 3:]
)

for alpha, sums in in_source("stachura-wodecka/eta-tables.ts", r"'alpha ([\d.]+)': \[(.*?)\]"):
    by_estimator = np.array([scales(draw_sizes(float(alpha), n)) for n in PRINTED_K]).T
    for name, written, rows in zip(ESTIMATORS, numbers(sums), by_estimator):
        simulated(
            f"Table 6, alpha {alpha}, {name}",
            written,
            lambda some: SCALE_COUNT * sum(map(eta, some.T)),
            rows,
        )
finish()
