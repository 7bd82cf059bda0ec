"""Prints each figure beside the one in the source, and fails if the two are too far apart."""

import re
import sys
from pathlib import Path

import numpy as np

# The one argument of every script: a factor on its numbers of samples.
SCALE = float(sys.argv[1]) if len(sys.argv) > 1 else 1.0
# Of some 500 simulated figures, chance alone would put one or two beyond three standard errors.
TOLERANCE = 4
RESAMPLES = 60

_resampler = np.random.default_rng(0)
_gaps = []


def samples(count):
    return round(count * SCALE)


def in_source(path, pattern):
    found = re.findall(pattern, (Path(__file__).parent.parent / "src" / path).read_text(), re.S)
    if not found:
        sys.exit(f"Nothing in src/{path} matches {pattern}")
    return found


def numbers(text):
    """As they are written, such as -0.125(3), which has the standard error 0.003."""
    return re.findall(r"-?\d+(?:\.\d+)?(?:\(\d+\))?", text)


def exact(label, written, value):
    _show(label, written, value, 0.0)


def share(label, written, hits, unit=1):
    pooled = (np.mean(hits) + SCALE**-1 * float(written.split("(")[0]) / unit) / (1 + SCALE**-1)
    _show(label, written, unit * np.mean(hits), unit * np.sqrt(pooled * (1 - pooled) / len(hits)))


def simulated(label, written, statistic, rows):
    """A statistic of rows, one for each sample, with its bootstrap error."""
    picks = (_resampler.integers(len(rows), size=len(rows)) for _ in range(RESAMPLES))
    _show(label, written, statistic(rows), np.nanstd([statistic(rows[pick]) for pick in picks]))


def _show(label, written, value, error):
    digits, _, written_error = written.rstrip(")").partition("(")
    last_digit = 10.0 ** -len(digits.partition(".")[2])
    their_error = int(written_error) * last_digit if written_error else error * np.sqrt(SCALE)
    excess = np.maximum(0, abs(value - float(digits)) - last_digit / 2)
    with np.errstate(divide="ignore"):
        gap = 0 if excess == 0 else excess / np.hypot(error, their_error)
    _gaps.append(gap)
    mark = "" if gap <= TOLERANCE else "  DIFFERS"
    print(f"{label:58}{value:12.7g} ± {error:<8.2g}{written:>12}{gap:6.1f}{mark}")


def finish():
    gaps = np.array(_gaps)
    counts = (f"{np.sum(gaps <= limit)} within {limit}" for limit in (2, 3, TOLERANCE))
    print(f"{len(gaps)} figures: {', '.join(counts)} standard errors, after rounding.")
    sys.exit(0 if np.all(gaps <= TOLERANCE) else 1)
