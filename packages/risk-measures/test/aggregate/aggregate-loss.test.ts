import type { Law } from '@paretian/core';
import { gammaLaw, lognormal, normal, pareto } from '@paretian/laws';
import { erfc, logGamma, regularizedGammaQ } from '@paretian/numerics';
import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { aggregateLoss, dualPower, proportionalHazard, riskOf } from '../../src/index.js';
import { countMasses, equallyLikely, panjer } from './oracles.js';

const LEVELS = [0.5, 0.95, 0.995, 0.9999];
const exponential = gammaLaw({ shape: 1, scale: 1 });

function expectClose(found: number, expected: number, tolerance = 1e-5) {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance * expected);
}

/** The true quantile lies within the tolerance of `found`, by the true survival function. */
function expectQuantile(found: number, p: number, sf: (x: number) => number, tolerance = 1e-5) {
  expect(sf(found * (1 + tolerance))).toBeLessThanOrEqual(1 - p);
  if (found > 0) expect(sf(found * (1 - tolerance))).toBeGreaterThan(1 - p);
}

/** A sum of n gamma losses is gamma, so the total is a mixture over n. */
function gammaTotal(shape: number, scale: number, rate: number, varianceToMean: number) {
  const masses = countMasses(rate, varianceToMean);
  const mix = (f: (a: number) => number) =>
    masses.reduce((sum, [n, p]) => sum + p * f(n * shape), 0);
  const density = (a: number, z: number) => Math.exp((a - 1) * Math.log(z) - z - logGamma(a));
  const above = (a: number, z: number) => regularizedGammaQ(z, a);
  return {
    sf: (x: number) => mix((a) => above(a, x / scale)),
    pdf: (x: number) => mix((a) => density(a, x / scale)) / scale,
    excess: (x: number) =>
      mix((a) => a * scale * above(a + 1, x / scale) - x * above(a, x / scale)),
  };
}

function checkGamma(
  shape: number,
  scale: number,
  rate: number,
  varianceToMean: number,
  relativeTolerance = 1e-5,
) {
  const risk = riskOf(
    aggregateLoss(gammaLaw({ shape, scale }), { rate, varianceToMean, relativeTolerance }),
  );
  const exact = gammaTotal(shape, scale, rate, varianceToMean);
  for (const p of rate > 1e4 ? [0.5, 0.9999] : LEVELS) {
    const q = risk.valueAtRisk(p);
    expectQuantile(q, p, exact.sf, relativeTolerance);
    expectClose(risk.expectedShortfall(p), q + exact.excess(q) / (1 - p), relativeTolerance);
  }
}

describe('closed forms', () => {
  test.each([0.1, 1, 45, 1000, 100_000])('gamma losses at rate %d, in any unit', (rate) => {
    checkGamma(1, 1, rate, 1);
    checkGamma(0.2, 1e-7, rate, 3);
    if (rate < 1e4) checkGamma(50, 3e8, rate, 1);
  });

  test('any gamma losses, counts and tolerance', () => {
    const logUniform = (from: number, to: number) =>
      fc.integer({ min: 0, max: 1e6 }).map((i) => from * (to / from) ** (i / 1e6));
    const cases = [
      logUniform(0.1, 200),
      logUniform(1e-9, 1e9),
      logUniform(0.1, 3000),
      fc.constantFrom(1, 1.5, 8),
      fc.constantFrom(1e-5, 1e-5, 1e-3, 1e-2),
    ] as const;
    fc.assert(fc.property(...cases, checkGamma), { seed: 1, numRuns: 15 });
  });

  test.each([0.1, 30, 100_000])(
    'Lévy losses at rate %d have quantiles and no shortfall',
    (rate) => {
      const risk = riskOf(aggregateLoss(stable({ alpha: 0.5, beta: 1 }), { rate }));
      const masses = countMasses(rate, 1);
      const sf = (x: number) =>
        masses.reduce((sum, [n, p]) => sum + p * (1 - erfc(n / Math.sqrt(2 * x))), 0);
      for (const p of LEVELS) expectQuantile(risk.valueAtRisk(p), p, sf);
      expect(risk.expectedShortfall(0.99)).toBe(Infinity);
    },
  );

  test('probabilities, densities and layers of the total', () => {
    const total = aggregateLoss(exponential, { rate: 3 });
    const exact = gammaTotal(1, 1, 3, 1);
    expectClose(total.cdf(0), Math.exp(-3), 1e-12);
    for (const x of [0.01, 2, 15]) {
      expectClose(total.sf(x), exact.sf(x));
      expectClose(total.pdf(x), exact.pdf(x), 1e-3);
      for (const limit of [4, 1e15]) {
        expectClose(
          riskOf(total).layerPremium({ retention: x, limit }),
          exact.excess(x) - exact.excess(x + limit),
        );
      }
    }
  });

  test('a remote layer of a heavy total is that of single losses', () => {
    const risk = riskOf(aggregateLoss(pareto({ alpha: 1.5 }), { rate: 10 }));
    expectClose(risk.layerPremium({ retention: 1e10 }), 10 * 2e-5);
    expectClose(risk.exceedanceProbability(1e10), 1e-14);
  });
});

describe('atoms', () => {
  test.each([
    [[1, 2, 2, 7, 40], 1, 0.1, 1, 1e-5],
    [[1, 2, 2, 7, 40], 0.01, 20, 4, 1e-5],
    [[3], 0.1, 600, 1, 1e-5],
    [[1009, 3571, 7919, 20_011, 50_021], Math.PI, 2, 1, 1e-3],
  ])(
    '%j times %d at rate %d match a recursion',
    (values, unit, rate, varianceToMean, relativeTolerance) => {
      const law = equallyLikely(values.map((value) => value * unit));
      const risk = riskOf(aggregateLoss(law, { rate, varianceToMean, relativeTolerance }));
      const masses = panjer(
        values,
        rate,
        varianceToMean,
        Math.ceil(Math.max(...values) * (2 * rate + 15)),
      );
      for (const p of LEVELS) {
        let below = 0;
        const q = masses.findIndex((mass) => (below += mass) >= p);
        const excess = masses.reduce((sum, mass, n) => sum + mass * Math.max(n - q, 0), 0);
        expectClose(risk.valueAtRisk(p), unit * q, relativeTolerance);
        expectClose(risk.expectedShortfall(p), unit * (q + excess / (1 - p)), relativeTolerance);
      }
    },
  );

  test('losses of one size at a high rate total a multiple of the count', () => {
    const masses = countMasses(1e5, 1);
    const sf = (x: number) => masses.reduce((sum, [n, p]) => sum + (0.3 * n > x ? p : 0), 0);
    const total = aggregateLoss(equallyLikely([0.3]), { rate: 1e5 });
    for (const p of LEVELS) expectQuantile(total.quantile(p), p, sf);
  });
});

describe('layers', () => {
  test('a layer that is hardly ever reached keeps its digits', () => {
    const total = aggregateLoss(pareto({ alpha: 2 }), { rate: 1, retention: 1e4, part: 'ceded' });
    const premium = riskOf(total).layerPremium({ retention: 1e4, limit: 1e9 });
    expectClose(premium, 1 / 2e4 - 1 / (1e9 + 2e4));
  });

  test('exponential excesses are exponential losses at a lower rate', () => {
    const total = aggregateLoss(exponential, { rate: 50, retention: 2, part: 'ceded' });
    const { sf } = gammaTotal(1, 1, 50 * Math.exp(-2), 1);
    for (const p of LEVELS) expectQuantile(total.quantile(p), p, sf);
  });

  test.each([
    ['ceded', [2, 5, 5]],
    ['net', [1, 3, 3, 3, 35]],
  ] as const)('the %s part is the total of the payments', (part, payments) => {
    const total = aggregateLoss(equallyLikely([1, 3, 5, 8, 40]), {
      rate: 5,
      retention: 3,
      limit: 5,
      part,
    });
    const masses = panjer([...payments], payments.length, 1, 30);
    expectClose(
      total.cdf(29),
      masses.reduce((sum, mass) => sum + mass),
      1e-8,
    );
  });

  test('a quantile on a full limit is that limit, and the parts add up to the gross mean', () => {
    const law = lognormal({ mu: 0, sigma: 2 });
    const layer = { rate: 0.1, retention: 3.3, limit: 7.1 };
    const [ceded, net] = (['ceded', 'net'] as const).map((part) =>
      aggregateLoss(law, { ...layer, part }),
    );
    expectClose(ceded.quantile(0.999), 7.1, 1e-12);
    expectClose(ceded.quantile(0.99995), 14.2, 1e-12);
    expectClose(ceded.mean() + net.mean(), 0.1 * Math.exp(2), 1e-8);
  });
});

test('draws follow the law, and a seed repeats them', () => {
  const total = aggregateLoss(exponential, { rate: 2 });
  const draws = total.sample(2000, { seed: 1 });
  const { sf } = gammaTotal(1, 1, 2, 1);
  for (const x of [0, 1, 5]) {
    expect(Math.abs(draws.filter((draw) => draw > x).length / 2000 - sf(x))).toBeLessThan(0.03);
  }
  expect(total.sample(5, { seed: 1 })).toEqual(draws.slice(0, 5));
});

test('a distortion is integrated, unless it rests on probabilities that are lost', () => {
  const risk = riskOf(aggregateLoss(exponential, { rate: 0.1 }));
  expectClose(risk.distortion(dualPower(1)), 0.1);
  expect(() => risk.distortion(proportionalHazard(0.2))).toThrow(/does not resolve/);
});

test('with no losses, or none in the layer, the total is 0', () => {
  const none = aggregateLoss(exponential, { rate: 0 });
  const unreached = aggregateLoss(equallyLikely([1]), { rate: 5, retention: 2, part: 'ceded' });
  for (const total of [none, unreached]) expect(riskOf(total).expectedShortfall(0.99)).toBe(0);
});

test('bad input and unreachable figures are refused', () => {
  expect(() => aggregateLoss(normal({}), { rate: 1 })).toThrow(/not negative/);
  expect(() => aggregateLoss({} as Law, { rate: 1 })).toThrow(/needs a law/);
  expect(() => aggregateLoss(exponential, { rate: -1 })).toThrow(/rate/);
  expect(() => aggregateLoss(exponential, { rate: 1, retention: 2 })).toThrow(/"part"/);
  expect(() => aggregateLoss(exponential, { rate: 1, part: 'net' })).toThrow(/retention/);
  expect(() => aggregateLoss(exponential, { rate: 1 }).isf(1e-14)).toThrow(/lost in rounding/);
});
