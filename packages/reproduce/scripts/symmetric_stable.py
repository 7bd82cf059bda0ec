"""The standard symmetric stable law, for 1 < alpha < 2."""

import numpy as np
from scipy.special import expit, gamma


def draw(rng, alpha, shape):
    """By Chambers, Mallows and Stuck."""
    angle = rng.uniform(-np.pi / 2, np.pi / 2, shape)
    ratio = np.cos((1 - alpha) * angle) / rng.standard_exponential(shape)
    return np.sin(alpha * angle) / np.cos(angle) ** (1 / alpha) * ratio ** (1 / alpha - 1)


def tail_constant(alpha):
    """C of P(|X| > x) ~ C x^-alpha."""
    return 2 / np.pi * gamma(alpha) * np.sin(np.pi * alpha / 2)


def _zolotarev(alpha, x):
    """The exponent of Zolotarev's integrand, and trapezoid weights in the logit of its angle."""
    power = alpha / (alpha - 1)
    step = 0.2 / power
    # The far tail is decided near the angle pi/2, so the longer end of the grid goes there.
    logit = np.arange(-35, 90, step)
    angle, cosine = np.pi / 2 * expit(logit), np.sin(np.pi / 2 * expit(-logit))
    log_v = power * np.log(cosine / np.sin(alpha * angle)) + np.log(
        np.cos((alpha - 1) * angle) / cosine
    )
    exponent = np.exp(np.minimum(power * np.log(x)[..., None] + log_v, 7))
    return exponent, step / 2 * expit(logit) * expit(-logit)


def sf(alpha, x):
    exponent, weights = _zolotarev(alpha, x)
    return np.exp(-exponent) @ weights


def pdf(alpha, x):
    exponent, weights = _zolotarev(alpha, x)
    return (exponent * np.exp(-exponent)) @ weights * alpha / (alpha - 1) / x


def half_line(log_end):
    """Gauss-Legendre nodes and weights on (0, e^log_end), with a panel's edge at 1."""
    nodes, weights = np.polynomial.legendre.leggauss(12)
    nodes, weights = (nodes + 1) / 2, weights / 2
    edges = np.r_[0:3:0.5, 3 : log_end + 1]
    widths = np.diff(edges)[:, None]
    beyond = np.exp(edges[:-1, None] + widths * nodes)
    return np.r_[nodes, beyond.ravel()], np.r_[weights, (beyond * widths * weights).ravel()]
