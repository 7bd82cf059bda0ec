"""The figures in src/dumouchel. Only Table 1 is simulated."""

from fractions import Fraction

import numpy as np
from scipy import stats
from scipy.interpolate import CubicSpline
from scipy.optimize import minimize, minimize_scalar

from figures import exact, finish, in_source, numbers, samples, share
from symmetric_stable import half_line, pdf, sf

X, WEIGHTS = half_line(22)


def all_exact(label, written, values):
    for text, (column, value) in zip(numbers(written), values.items(), strict=True):
        exact(f"{label}: {column}", text, value)


def stable_isf(alpha):
    log_x = np.linspace(-1, 9, 300)
    spline = CubicSpline(-np.log(sf(alpha, np.exp(log_x))), log_x)
    return lambda p: np.exp(spline(-np.log(p)))


def log_density(alpha, log_scale):
    return np.log(pdf(alpha, X / np.exp(log_scale))) - log_scale


def alpha_error(alpha, h=1e-5):
    """From the Fisher information of one value for alpha and ln scale."""
    scores = np.array(
        [log_density(alpha + a, c) - log_density(alpha - a, -c) for a, c in h * np.eye(2)]
    ) / (2 * h)
    return np.sqrt(np.linalg.inv(2 * WEIGHTS * pdf(alpha, X) * scores @ scores.T)[0, 0])


def tail_shape(isf, points=1000):
    """The generalized Pareto fit to quantiles of the upper tenth, by its profile in gamma/scale."""
    z = isf(0.1 * (np.arange(points) + 0.5) / points) - isf(0.1)
    z /= z.max()
    gamma = lambda v: np.log1p(np.expm1(v) * z).mean()
    loss = lambda v: np.log(gamma(v) / np.expm1(v)) + gamma(v) + 1
    start = min((v for v in np.arange(-19.95, 30, 0.1) if gamma(v) >= -1), key=loss)
    best = minimize_scalar(loss, bounds=(start - 0.1, start + 0.1), options={"xatol": 1e-10})
    # The corner, gamma = -1 with the largest excess as the scale, has the loss 0.
    return gamma(best.x) if best.fun < 0 and gamma(best.x) >= -1 else -1


def normal_boundary():
    """A sample leaves the normal law if the score of alpha at 2 is negative."""
    t, grid = np.exp(np.arange(-12, 2, 0.01)), np.linspace(0, 12, 6001)
    slope = np.cos(np.outer(grid, t)) @ (-0.01 / np.pi * t**3 * np.log(t) * np.exp(-(t**2)))
    score = slope / stats.norm.pdf(grid, scale=np.sqrt(2))
    leaves = lambda x: score[np.rint(x / grid[1]).astype(int)].sum() < 0
    rng = np.random.default_rng(1)
    rows = in_source("dumouchel/normal-boundary.ts", r"{ n: ([\d_]+),.*?recomputed: \[(.*?)\]")
    for (n, written), count in zip(rows, (200_000, 50_000, 20_000), strict=True):
        draws = (abs(rng.normal(0, np.sqrt(2), int(n))) for _ in range(samples(count)))
        hits = np.array([(leaves(x), leaves(x / np.sqrt(x @ x / len(x) / 2))) for x in draws])
        for column, text, some in zip(("known", "unknown"), numbers(written), hits.T):
            share(f"Table 1, n {n}: {column} scale", text, some)


def closest_stable():
    mass = stats.norm.sf(1)
    for label, written in in_source(
        "dumouchel/closest-stable.ts", r"label: '(.*?)'.*?recomputed: \[(.*?)\]"
    ):
        tail = stats.genpareto(float(Fraction(label)), 1, mass / stats.norm.pdf(1))
        target = WEIGHTS * np.where(X < 1, stats.norm.pdf(X), mass * tail.pdf(X))
        loss, options = lambda p: -target @ log_density(*p), {"xatol": 1e-6, "fatol": 1e-13}
        fit = minimize(
            loss, [1.6, -0.4], method="Nelder-Mead", bounds=[(1.2, 1.95), (-1, 0)], options=options
        )
        alpha, scale = fit.x[0], np.exp(fit.x[1])
        values = {
            "alpha": alpha,
            "standard error": alpha_error(alpha) / np.sqrt(1000),
            "scale": scale,
        }
        for p in (0.005, 0.001):
            values |= {
                f"Pareto {1 - p}": tail.isf(p / mass),
                f"stable {1 - p}": scale * stable_isf(alpha)(p),
            }
        all_exact(f"Table 2, gamma {label}", written, values)


def tail_shapes():
    laws = {"uniform": stats.uniform, "triangular": stats.triang(0.5), "normal": stats.norm}
    laws |= {"exponential": stats.expon, "lognormal": stats.lognorm(1), "Cauchy": stats.cauchy}
    laws |= {"Student 5": stats.t(5), "Student 2": stats.t(2)}
    shapes = {row: tail_shape(law.isf) for row, law in laws.items()}
    shapes |= {f"stable {alpha}": tail_shape(stable_isf(alpha)) for alpha in (1.5, 1.7, 1.9)}
    shapes["normal, 10,000 quantiles"] = tail_shape(stats.norm.isf, 10_000)
    for row, written in in_source(
        "dumouchel/tail-shapes.ts", r"row: '(.*?)'.*?recomputed: '(.*?)'"
    ):
        exact(f"Table 3, {row}", written, shapes[row])


def treasury_bills():
    z = stats.norm.ppf(0.95)
    for row, given, written in in_source(
        "dumouchel/treasury-bills.ts", r"row: '(.*?)'(.*?)printed.*?recomputed: \[(.*?)\]"
    ):
        gamma, scale, alpha, error = map(float, numbers(given))
        of_gamma = (1 + gamma) / np.sqrt(60)
        values = {
            "error of gamma": of_gamma,
            "error of scale": scale * np.sqrt(2 * (1 + gamma) / 60),
        }
        values |= {
            "bound on 1/gamma": 1 / (gamma + z * of_gamma),
            "bound on alpha": alpha + z * error,
        }
        all_exact(f"Table 4, {row}", written, values)


def efficiency(alpha=1.5):
    whole, tails = alpha_error(alpha), alpha * (alpha + 1) / np.sqrt(0.2)
    written = " ".join(in_source("dumouchel/efficiency.ts", r"'([\d.]+)'\],"))
    all_exact(
        "Efficiency",
        written,
        {"stable fit": whole, "tail fit": tails, "ratio": (whole / tails) ** 2},
    )


for table in (normal_boundary, closest_stable, tail_shapes, treasury_bills, efficiency):
    table()
finish()
