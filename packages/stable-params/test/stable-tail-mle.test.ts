import { minimizeScalar } from '@paretian/numerics';
import { createExtremes, createTailSummary } from '@paretian/order-stats';
import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stableTailMle } from '../src/stable-tail-mle.js';
import { codesOf, draw, expectClose } from './support.js';

const CHI_SQUARE_95 = 3.841458820694124;

/** The censored likelihood by the exact law, which shares no code with the fit. */
function plainLikelihood(data, k, tail = 'absolute', n = data.length) {
  const turn = { absolute: Math.abs, upper: (x) => x, lower: (x) => -x }[tail];
  const z = Float64Array.from(data, turn).sort().reverse();
  const sides = tail === 'absolute' ? 2 : 1;
  return (alpha, scale) => {
    const law = stable({ alpha, scale });
    const seen = law.logpdf(z.subarray(0, k)).reduce((sum, term) => sum + term);
    return seen + (n - k) * Math.log1p(-sides * law.sf(z[k]));
  };
}

function highest(f, lower, upper) {
  const { x, value } = minimizeScalar((t) => -f(t), lower, upper, { absoluteTolerance: 1e-5 });
  return { x, value: -value };
}
const overScale = (plain, alpha) => highest((log) => plain(alpha, Math.exp(log)), -4, 4);

describe.each([
  [0.6, 'absolute'],
  [1.4, 'lower'],
  [1.85, 'absolute'],
  [2, 'absolute'],
])('against brute force at alpha %d, %s tail', (truth, tail) => {
  const data = draw({ alpha: truth, scale: 2 }, 400, 3);
  const plain = plainLikelihood(data, 40, tail);
  const { estimates, details } = stableTailMle.estimate(data, { tail });
  const { alpha, scale } = estimates;

  it('finds the maximum', () => {
    const best = highest((at) => overScale(plain, at).value, 0.3, 2);
    expectClose(alpha.value, best.x, 1e-4);
    expectClose(scale.value, Math.exp(overScale(plain, best.x).x), 1e-4);
    expectClose(details.logLikelihood, plain(alpha.value, scale.value), 1e-8);
    expect(details.logLikelihood).toBeGreaterThan(best.value - 1e-6);
  });

  it('ends its intervals where the profile has dropped by the chi-square quantile', () => {
    const alphas = [alpha.interval.lower, alpha.interval.upper].filter((end) => end < 2);
    const profiles = [
      ...alphas.map((end) => overScale(plain, end).value),
      ...[scale.interval.lower, scale.interval.upper].map((end) =>
        Math.max(highest((at) => plain(at, end), 0.3, 2).value, plain(2, end)),
      ),
    ];
    for (const value of profiles) {
      expectClose(2 * (details.logLikelihood - value), CHI_SQUARE_95, 1e-4);
    }
  });
});

describe('the fit', () => {
  it('is exact, no lower than at the truth, and inside its intervals', () => {
    const cases = fc.record({
      alpha: fc.integer({ min: 50, max: 200 }).map((i) => i / 100),
      k: fc.integer({ min: 15, max: 299 }),
      seed: fc.nat(),
    });
    fc.assert(
      fc.property(cases, ({ alpha, k, seed }) => {
        const data = draw({ alpha }, 300, seed);
        const plain = plainLikelihood(data, k);
        const { estimates, details } = stableTailMle.estimate(data, { k });
        const exact = plain(estimates.alpha.value, estimates.scale.value);
        expectClose(details.logLikelihood, exact, 1e-7);
        expect(exact).toBeGreaterThan(plain(alpha, 1) - 1e-6);
        for (const { value, interval } of Object.values(estimates)) {
          expect(interval.lower).toBeLessThan(value);
          expect(interval.upper).toBeGreaterThanOrEqual(value);
        }
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it('has standard errors that match a narrow profile interval', () => {
    const confidence = 0.0796556745540579; // ±0.1 standard errors
    const { estimates } = stableTailMle.estimate(draw({ alpha: 1.5 }, 3000), { confidence });
    for (const { standardError, interval } of Object.values(estimates)) {
      expectClose(interval.upper - interval.lower, 0.2 * standardError, 1e-3);
    }
  });

  it('takes a tenth of n, and gives the same from a summary', () => {
    const data = draw({ alpha: 1.7 }, 2000);
    const fit = stableTailMle.estimate(data);
    expect(fit.k).toBe(200);
    const summary = createTailSummary({ size: 250 }).push(data);
    expect(stableTailMle.estimate(summary, { k: 200 }).estimates).toEqual(fit.estimates);
  });

  it('keeps its digits on the extremes of a trillion values', () => {
    const n = 1e12;
    const ranks = Array.from({ length: 101 }, (_, i) => (i + 0.5) / n);
    const largest = stable({ alpha: 1.5 }).isf(ranks);
    const fit = stableTailMle.estimate(createExtremes({ largest, n }), { tail: 'upper' });
    const { alpha, scale } = fit.estimates;
    expectClose(alpha.value, 1.5, 0.01);
    const plain = plainLikelihood(largest, 100, 'upper', n);
    expectClose(fit.details.logLikelihood, plain(alpha.value, scale.value), 1e-10);
  });

  it('covers the truth in about 95% of samples', () => {
    const hits = { alpha: 0, scale: 0 };
    for (let seed = 0; seed < 150; seed++) {
      const truth = { alpha: [1.1, 1.5, 1.9][seed % 3], scale: 1 };
      const { estimates } = stableTailMle.estimate(draw(truth, 3000, seed));
      for (const [name, { interval }] of Object.entries(estimates)) {
        if (interval.lower <= truth[name] && truth[name] <= interval.upper) hits[name]++;
      }
    }
    for (const count of Object.values(hits)) expectClose(count / 150, 0.95, 0.05);
  });
});

describe('the edges', () => {
  const normal = draw({ alpha: 2 }, 3000, 3);

  it('reports alpha = 2 with intervals and no standard errors', () => {
    const fit = stableTailMle.estimate(normal);
    const { alpha, scale } = fit.estimates;
    expect([alpha.value, alpha.interval.upper]).toEqual([2, 2]);
    expect([alpha.standardError, scale.standardError]).toEqual([undefined, undefined]);
    expect(codesOf(fit)).toEqual(['alpha-on-boundary']);
  });

  it.each([30, 1e30])('rules out the normal law for one value at %d', (outlier) => {
    const data = normal.with(0, outlier);
    const { estimates, details } = stableTailMle.estimate(data);
    expect(estimates.alpha.interval.upper).toBeLessThan(2);
    const exact = plainLikelihood(data, 300)(estimates.alpha.value, estimates.scale.value);
    expectClose(details.logLikelihood, exact, 1e-8);
  });

  it('takes a threshold next to the center', () => {
    const data = draw({ alpha: 1.5 }, 200);
    const [near, nearer] = [1e-6, 1e-200].map(
      (least) => stableTailMle.estimate(data.with(0, least).with(1, 0), { k: 198 }).estimates,
    );
    expectClose(nearer.alpha.value, near.alpha.value, 1e-6);
    expectClose(nearer.scale.interval.upper, near.scale.interval.upper, 1e-5);
  });

  it('shrinks its intervals to the estimate as the confidence vanishes', () => {
    const { estimates } = stableTailMle.estimate(normal, { confidence: 1e-9 });
    for (const { value, interval } of Object.values(estimates)) {
      expectClose(interval.lower, value, 1e-6);
      expectClose(interval.upper, value, 1e-6);
    }
  });

  it('refuses a normal tail so deep that the least gap to alpha = 2 matters', () => {
    const n = 1e13;
    const largest = stable({ alpha: 2 }).isf(Array.from({ length: 101 }, (_, i) => (i + 0.5) / n));
    const estimate = () =>
      stableTailMle.estimate(createExtremes({ largest, n }), { tail: 'upper' });
    expect(estimate).toThrow(/within 1e-8 of 2/);
  });

  it('leaves the intervals open where they meet the floor of the search', () => {
    const extremes = createExtremes({ largest: [2000, 50, 5, 1], n: 100 });
    const fit = stableTailMle.estimate(extremes, { tail: 'upper' });
    expect([fit.estimates.alpha.interval.lower, fit.estimates.scale.interval.lower]).toEqual([
      0, 0,
    ]);
    expect(codesOf(fit)).toEqual(['open-interval']);
  });

  it.each([
    [[1e40, 1e25, 1e10, 1, 0.5], /still rises at alpha = 0.2/],
    [[5, -5, 5, 5, 1], /all lie 5 from the center/],
  ])('has no answer on %j', (data, message) => {
    expect(() => stableTailMle.estimate(data, { k: 3 })).toThrow(message);
  });
});
