"""Fits of w a exp(-a z) + (1 - w) b exp(-b z) to log excesses z of mean 1. Each gives (a, b, w)."""

import numpy as np
from scipy.ndimage import maximum_filter

A_GRID = np.r_[
    0.1:0.85:0.1, 0.85, 0.9, 0.94, 0.97, 0.99, 0.998, 1.002, 1.01, 1.03, 1.07, 1.15, 1.3, 1.5
]
B_GRID = 1 + np.geomspace(0.01, 1000, 24)
HILL_LIKELIHOOD = -1


def _exponential(z, rate):
    rate = np.asarray(rate)[..., None]
    return rate * np.exp(-rate * z)


def _likelihood(z, a, b, w):
    w = np.asarray(w)[..., None]
    return np.log(w * _exponential(z, a) + (1 - w) * _exponential(z, b)).mean(axis=-1)


def _is_admissible(a, b, w):
    return (b > a) & (b > 1) & (w > 0) & (w <= b / (b - a))


def _climb(z, a, b, w):
    """Newton's method in (ln a, ln b, w). It gives None unless it ends at a local maximum."""
    height = _likelihood(z, a, b, w)
    for _ in range(100):
        first, second = _exponential(z, a), _exponential(z, b)
        density = w * first + (1 - w) * second
        first, second, in_a, in_b = first / density, second / density, 1 - a * z, 1 - b * z
        scores = np.array([w * first * in_a, (1 - w) * second * in_b, first - second])
        aw, bw = first @ in_a, -second @ in_b
        aa, bb = w * first @ (in_a**2 - a * z), (1 - w) * second @ (in_b**2 - b * z)
        curvatures, axes = np.linalg.eigh(
            [[aa, 0, aw], [0, bb, bw], [aw, bw, 0]] - scores @ scores.T
        )
        step = axes @ (axes.T @ scores.sum(axis=1) / abs(curvatures))
        if abs(step).max() < 1e-7:
            return (a, b, w) if curvatures.max() < 0 else None
        step *= min(1, 0.5 / abs(step).max())
        for _ in range(40):
            trial = a * np.exp(step[0]), b * np.exp(step[1]), w + step[2]
            reached = _likelihood(z, *trial)
            if reached >= height - 1e-15:
                break
            step /= 2
        (a, b, w), height = trial, reached
        if not (1.02 * a <= b <= 3000 and w <= 20 and w * a + (1 - w) * b >= -a / 2):
            return None
    return None


def free(z):
    """Peng and Qi's fit: the highest interior maximum reached from the peaks of a grid, or None."""
    a, b = A_GRID[:, None], B_GRID
    w = a * (b - 1) / (b - a)
    heights = np.where(_is_admissible(a, b, w), _likelihood(z, a, b, w), -np.inf)
    peaks = np.argwhere(np.isfinite(heights) & (heights == maximum_filter(heights, size=3)))
    ends = (_climb(z, A_GRID[i], B_GRID[j], w[i, j]) for i, j in peaks)
    fits = [
        fit
        for fit in ends
        if fit and _is_admissible(*fit) and _likelihood(z, *fit) > HILL_LIKELIHOOD
    ]
    return max(fits, key=lambda fit: _likelihood(z, *fit), default=None)


def tied(z):
    """With b = 2a and 1/2 <= w <= 2: scans a ever finer, and bisects the score of w."""
    a = np.linspace(0.48, 2, 39)
    for _ in range(3):
        second = _exponential(z, 2 * a)
        difference = _exponential(z, a) - second
        w = np.full(len(a), 1.25)
        for step in 0.375 / 2 ** np.arange(14):
            w += step * np.sign((difference / (second + w[:, None] * difference)).sum(axis=1))
        best = np.argmax(_likelihood(z, a, 2 * a, w))
        fit = a[best], 2 * a[best], w[best]
        a = np.linspace(a[max(best - 1, 0)], a[min(best + 1, len(a) - 1)], 11)
    return fit
