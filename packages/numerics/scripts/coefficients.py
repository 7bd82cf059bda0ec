"""Derives the polynomials of the special functions and the Kronrod rule with mpmath.

Usage: python3 scripts/coefficients.py > src/coefficients.generated.ts
"""
from mpmath import mp, mpf
import mpmath as m

mp.dps = 50
HALF = mpf(1) / 2


def shortened(powers, basis, tolerance):
    """Each coefficient with the fewest digits that move the polynomial by less than the tolerance.

    A coefficient is rounded by adding a multiple of the Chebyshev polynomial of its degree, so the
    lower ones make up for nearly all of the change.
    """
    for degree, chebyshev in reversed(list(enumerate(basis))):
        for digits in range(1, 18):
            multiple = (float(m.nstr(powers[degree], digits)) - powers[degree]) / chebyshev[degree]
            if abs(multiple) < tolerance:
                break
        powers = [p + multiple * t for p, t in zip(powers, chebyshev)]
    return powers


def fit(f, lower, upper, count=48, short=False):
    """The Chebyshev series of f, cut at 2e-17 of its smallest value, in powers of the argument.

    `short` is for the tables that reach small browser bundles, where digits do not compress.
    """
    angles = [m.pi * (i + HALF) / count for i in range(count)]
    middle, radius = (mpf(lower) + upper) / 2, (mpf(upper) - lower) / 2
    values = [f(middle + radius * m.cos(angle)) for angle in angles]
    series = [2 * m.fdot(values, [m.cos(j * a) for a in angles]) / count for j in range(count)]
    series[0] /= 2
    while abs(series[-1]) < 2e-17 * min(map(abs, values)):
        series.pop()
    assert len(series) < count - 4
    powers = [mpf(0)] * len(series)
    previous, current = None, [mpf(1)] + powers[1:]
    basis = []
    for c in series:
        basis.append(current)
        powers = [p + c * t for p, t in zip(powers, current)]
        scaled = [(s - middle * t) / radius for s, t in zip([0] + current, current)]
        following = [2 * s - t for s, t in zip(scaled, previous)] if previous else scaled
        previous, current = current, following
    return shortened(powers, basis, 1e-18 * min(map(abs, values))) if short else powers


def listed(values):
    return '[' + ', '.join(repr(float(v)) for v in values) + ']'


def emit(name, comment, values):
    print(f'\n/** {comment} */\nexport const {name}: readonly number[] = {listed(values)};')


def quantile_ratio(w):
    """x / (2p - 1) at the normal quantile x of the p with -log(4p(1 - p)) = w."""
    gap = m.sqrt(-m.expm1(-w))
    log_p = -w - m.log(2 * (1 + gap))
    return m.findroot(lambda x: m.log(m.ncdf(-x)) - log_p, m.sqrt(2 * w) * 0.9) / gap


def scaled_erfc(t):
    x = 4 * (1 + t) / (1 - t)
    return (1 + 2 * x) * m.exp(x * x) * m.erfc(x)


def temme(rows=6, terms=17):
    """Taylor series of Temme's c_k(eta), where eta^2 / 2 = mu - log(1 + mu) (DLMF 8.12)."""
    size = terms + 2 * rows + 2
    mu = [mpf(0), mpf(1)]  # from mu mu' = eta (1 + mu)
    for n in range(2, size + 2):
        mu.append(mu[n - 1] / (n + 1) - sum(mu[i] * mu[n + 1 - i] for i in range(2, n)) / 2)
    inverse = [mpf(1)]  # eta / mu
    for n in range(1, size):
        inverse.append(-sum(mu[i + 1] * inverse[n - i] for i in range(1, n + 1)))
    first = row = inverse[1:]
    for k in range(rows):
        yield row[: terms - 2 * k]
        row = [(n + 2) * row[n + 2] - row[1] * first[n] for n in range(len(row) - 2)]


def kronrod():
    """The nodes >= 0 of the 21-point rule, its weights, and those of the 10-point Gauss rule."""
    legendre = m.taylor(lambda x: m.legendre(10, x), 0, 10)
    moment = lambda n: sum(c * 2 / (n + j + 1) for j, c in enumerate(legendre) if j % 2 == 0)
    odd = range(1, 11, 2)
    # The new nodes are the roots of Stieltjes's polynomial, orthogonal to P10(x) x^k for k <= 10.
    stieltjes = m.lu_solve([[moment(k + j) for j in odd] for k in odd], [-moment(k + 11) for k in odd])
    roots = lambda even: sorted(m.sqrt(r) for r in m.polyroots(even[::-1], 200, extraprec=200))
    gauss = roots(legendre[::2])
    nodes = sorted([mpf(0)] + gauss + roots(list(stieltjes) + [1]))

    def weights(xs):
        powers = range(0, 2 * len(xs), 2)
        system = [[(2 if x else 1) * x**k for x in xs] for k in powers]
        return dict(zip(xs, m.lu_solve(system, [mpf(2) / (k + 1) for k in powers])))

    return nodes, weights(nodes).values(), [weights(gauss).get(x, 0) for x in nodes]


print('// Written by scripts/coefficients.py. Coefficients ascend; fits are cut Chebyshev series.')
emit('LOG_GAMMA_NEAR_ONE', 'Fit of log Γ(1 + t) / t on |t| ≤ 1/2.',
     fit(lambda t: m.loggamma(1 + t) / t, -HALF, HALF))
emit('LOG_GAMMA_NEAR_TWO', 'Fit of log Γ(2 + t) / t on |t| ≤ 1/2.',
     fit(lambda t: m.loggamma(2 + t) / t, -HALF, HALF))
bernoulli = [(2 * k, m.bernoulli(2 * k)) for k in range(1, 10)]
emit('STIRLING_SERIES', 'B₂ₖ / (2k (2k − 1)) for k = 1, 2, …, with B the Bernoulli numbers.',
     [b / (n * (n - 1)) for n, b in bernoulli])
emit('DIGAMMA_SERIES', 'B₂ₖ / 2k for k = 1, 2, ….', [b / n for n, b in bernoulli])
emit('TRIGAMMA_SERIES', 'B₂ₖ for k = 1, 2, ….', [b for n, b in bernoulli])
root = m.findroot(m.digamma, 1.46)
emit('DIGAMMA_ROOT', 'The positive root of ψ, as the sum of two doubles.', [root, root - float(root)])
emit('DIGAMMA_NEAR_ROOT', 'Fit of ψ(x) / (x − root) in t = x − 3/2, on |t| ≤ 1/2.',
     fit(lambda t: m.digamma(t + 1.5) / (t + 1.5 - root), -HALF, HALF))
emit('ERF_NEAR_ZERO', 'Fit of erf(x) / x in t = x², on |x| ≤ 1/2.',
     fit(lambda t: m.erf(m.sqrt(t)) / m.sqrt(t), 0, 0.25))
emit('SCALED_ERFC', 'Fit of (1 + 2x) exp(x²) erfc(x) in t = (x − 4) / (x + 4), on x ≥ 0.',
     fit(scaled_erfc, -1, 1))
emit('NORMAL_QUANTILE_BODY', 'Fit of Φ⁻¹(p) / (2p − 1) in t = w − 2, on w = −log(4p(1 − p)) ≤ 4.',
     fit(lambda t: quantile_ratio(t + 2), -2, 2, short=True))
emit('NORMAL_QUANTILE_TAIL', 'Fit of Φ⁻¹(p) / ((2p − 1) √w) in t = log(w / 16), on 4 ≤ w ≤ 64.',
     fit(lambda t: quantile_ratio(16 * m.exp(t)) / (4 * m.exp(t / 2)), -m.log(4), m.log(4),
         short=True))
emit('NORMAL_QUANTILE_FAR_TAIL', 'The same in t = log(w / 256), on 64 ≤ w ≤ 745.',
     fit(lambda t: quantile_ratio(256 * m.exp(t)) / (16 * m.exp(t / 2)), -m.log(4), 1.07,
         short=True))
print('\n/** Taylor series in η of the terms c₀ … c₅ of Temme\'s expansion of Q(a, x) (DLMF 8.12). */')
print('export const TEMME_SERIES: readonly (readonly number[])[] = [')
for row in temme():
    print(f'  {listed(row)},')
print('];')
nodes, kronrod_weights, gauss_weights = kronrod()
emit('KRONROD_NODES', 'The nodes ≥ 0 of the 21-point Gauss-Kronrod rule on [−1, 1].', nodes)
emit('KRONROD_WEIGHTS', 'Its weights.', kronrod_weights)
emit('EMBEDDED_GAUSS_WEIGHTS', 'The weights of the 10-point Gauss rule, on the same nodes.', gauss_weights)
