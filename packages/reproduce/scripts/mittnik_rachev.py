"""The figures of src/mittnik-rachev/recomputed.ts. Each method takes all samples at once."""

import numpy as np
from scipy.special import factorial, gamma

from figures import finish, in_source, numbers, samples, share, simulated
from symmetric_stable import draw

SOURCE = "mittnik-rachev/recomputed.ts"
ALPHAS = (1.3, 1.5, 1.7, 1.9)
COUNTS = {10_000: 2000, 100_000: 500}
METHODS = ("Hill", "eq. 5", "eq. 6", "tied", "m = 2", "m = 3", "m = 4")
LEAST_ANSWERS = 10
np.seterr(all="ignore")


def bisect(is_on_near_side, near, far):
    for _ in range(55):
        middle = (near + far) / 2
        moves = is_on_near_side(middle)
        near, far = np.where(moves, middle, near), np.where(moves, far, middle)
    return (near + far) / 2


def hill(logs, k):
    return 1 / (logs[:, :k].mean(axis=1) - logs[:, k])


def two_powers(u, y):
    """The smaller exponent a of y = c1 exp(a u) + c2 exp((a + d) u) through four points."""
    h = np.diff(u, axis=0)
    slopes = np.diff(np.log(y), axis=0) / h
    rising, falling = (np.all(sign * np.diff(slopes, axis=0) > 0, axis=0) for sign in (1, -1))

    def gaps(a):
        steps = np.diff(y * np.exp(-a * u), axis=0)
        is_low = lambda d: np.expm1(d * h[1:]) / -np.expm1(-d * h[:-1]) < steps[1:] / steps[:-1]
        return *bisect(is_low, -700.0, 1000.0), steps[0]

    def is_near(a):
        first, second, _ = gaps(a)
        return first > np.maximum(second, 0)

    a = bisect(is_near, slopes[0], np.where(rising, 0, slopes[0] + 50))
    first, second, step = gaps(a)
    is_root = (abs(first - second) < 1e-5 * (1 + abs(first))) & (first > 1e-6) & (a > 1e-6)
    is_tail = y[0] > step / np.expm1(first * h[0])
    return np.where((rising | falling) & is_root & is_tail, a, np.nan)


def tied(u, y):
    """The largest root with the second exponent at 2a, through points 1, 2 and 4."""

    def sign(a):
        w2, w4 = np.exp(a * u[1]), np.exp(a * u[3])
        return np.sign((y[3] / w4 - y[1] / w2) / (w4 - w2) - (y[1] / w2 - y[0]) / (w2 - 1))

    first, rest = np.log(y[1] / y[0]) / u[1], np.log(y[3] / y[1]) / (u[3] - u[1])
    top = np.where(first > rest, first + 5 / u[1], first)
    grid = np.linspace(top, np.where(first > rest, first, np.minimum(first, rest / 2)), 201)
    changes = sign(grid[1:]) != sign(grid[:-1])
    at, each = changes.argmax(axis=0), np.arange(len(top))
    root = bisect(lambda a: sign(a) == sign(top), grid[at, each], grid[at + 1, each])
    return np.where(changes.any(axis=0), root, np.nan)


def series(u, y, terms):
    """Inverts a table of ln(t1/t4), as the first terms of Bergström's series give it."""
    alphas, i = np.linspace(1.999, 0.5, 1500), np.arange(terms, 0, -1)

    def span(a):
        coefficients = (
            2 / np.pi * (-1.0) ** (i + 1) * gamma(i * a) * np.sin(i * a * np.pi / 2) / factorial(i)
        )
        roots = (np.roots([*coefficients, -level]) for level in y[[0, 3], 0])
        first, last = (min(w.real for w in some if w.imag == 0 and w.real > 0) for some in roots)
        return np.log(last / first) / a

    return np.interp(u[3], [span(a) for a in alphas], alphas, left=np.nan, right=np.nan)


def answers(logs, n, k):
    ranks = k * np.array([1, 2, 3, 5])
    u, y = logs[:, k - 1] - logs[:, ranks - 1].T, (ranks[:, None] - 1) / n
    return (
        hill(logs, k),
        np.log(2) / u[1],
        two_powers(u, y),
        tied(u, y),
        *(series(u, y, m) for m in (2, 3, 4)),
    )


rng = np.random.default_rng(1)
table = dict(in_source(SOURCE, r"'(\d+ \d+ [\d.]+)': '(.*?)'"))
errors = in_source(SOURCE, r"series: \[(.*?)\],\s*hill: \[(.*?)\]")
for (n, count), (of_series, of_hill) in zip(COUNTS.items(), errors):
    for alpha, series_error, hill_error in zip(ALPHAS, numbers(of_series), numbers(of_hill)):
        draws = (np.sort(abs(draw(rng, alpha, n)))[::-1] for _ in range(samples(count)))
        logs = np.array([np.log(sizes[: n // 10]) for sizes in draws])
        for k in (n // 200, n // 50):
            found = dict(zip(METHODS, answers(logs, n, k)))
            for (method, values), entry in zip(
                found.items(), table[f"{n} {k} {alpha}"].split(" | ")
            ):
                label, solved = f"n {n}, k {k}, alpha {alpha}, {method}", values[~np.isnan(values)]
                percent, _, summary = entry.rpartition(":")
                if method not in METHODS[:2]:
                    share(f"{label}: percent", percent or "100", ~np.isnan(values), unit=100)
                if summary and len(solved) >= LEAST_ANSWERS:
                    median, spread = numbers(summary)
                    simulated(f"{label}: median", median, np.median, solved)
                    simulated(
                        f"{label}: IQR",
                        spread,
                        lambda x: np.ptp(np.quantile(x, [0.25, 0.75])),
                        solved,
                    )
        label = f"n {n}, alpha {alpha}: median error"
        simulated(
            f"{label}, m = 3",
            series_error,
            np.median,
            np.nan_to_num(abs(found["m = 3"] - alpha), nan=np.inf),
        )
        ks = [k for k in (10, 20, 50, 100, 200, 500, 1000, 2000, 5000) if k <= n / 20]
        misses = np.column_stack([abs(hill(logs, k) - alpha) for k in ks])
        simulated(f"{label}, Hill", hill_error, lambda rows: np.median(rows, axis=0).min(), misses)
finish()
