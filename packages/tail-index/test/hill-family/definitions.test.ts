import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  correctedHill,
  generalizedHill,
  hill,
  kernel,
  moment,
  trimmedHill,
} from '../../src/index.js';
import { draw, expectNear, sumTo } from './support.js';

const pareto = (n: number, seed: number) => draw((u) => u ** -0.5, n, seed).sort((a, b) => b - a);

/** The i-th largest value, counted from 1 as in the formulas. */
type Largest = (i: number) => number;

function agrees(
  estimate: (data: number[], k: number) => { estimates: { gamma: { value: number } } },
  definition: (x: Largest, k: number) => number,
): void {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 4, max: 78 }), (seed, k) => {
      const data = pareto(80, seed);
      expectNear(
        estimate(data, k).estimates.gamma.value,
        definition((i) => data[i - 1], k),
        1e-9,
      );
    }),
  );
}

const logMoment = (x: Largest, k: number, order: number) =>
  sumTo(k, (i) => Math.log(x(i) / x(k + 1)) ** order) / k;

describe('moment', () => {
  it('equals its definition', () => {
    agrees(
      (data, k) => moment.estimate(data, { k }),
      (x, k) => logMoment(x, k, 1) + 1 - 0.5 / (1 - logMoment(x, k, 1) ** 2 / logMoment(x, k, 2)),
    );
  });
});

describe('generalizedHill', () => {
  it('equals its definition', () => {
    const score = (x: Largest, j: number) => x(j + 1) * logMoment(x, j, 1);
    agrees(
      (data, k) => generalizedHill.estimate(data, { k }),
      (x, k) => sumTo(k, (j) => Math.log(score(x, j) / score(x, k + 1))) / k,
    );
  });

  it('names a tie at the top as the cause of having no answer', () => {
    expect(() => generalizedHill.estimate([1, 2, 3, 4, 9, 9], { k: 3 })).toThrow(
      /two most extreme/,
    );
  });
});

describe('trimmedHill', () => {
  it.each([0, 1, 3])('equals its definition with %i trimmed', (trim) => {
    agrees(
      (data, k) => trimmedHill.estimate(data, { k, trim }),
      (x, k) => sumTo(k, (i) => Math.log(x(Math.max(i, trim + 1)) / x(k + 1))) / (k - trim),
    );
  });

  it('ignores how large the trimmed values are', () => {
    const data = pareto(100, 1);
    const fit = (values: number[]) => trimmedHill.estimate(values, { k: 30, trim: 2 }).estimates;
    expect(fit([1e300, 1e200, ...data.slice(2)])).toEqual(fit(data));
  });

  it('has the exponential interval when one value is left', () => {
    const { gamma } = trimmedHill.estimate([1, 2, 50], { k: 2, trim: 1 }).estimates;
    expectNear(gamma.interval?.lower, (2 * Math.LN2) / -Math.log(0.025));
    expectNear(gamma.interval?.upper, (2 * Math.LN2) / -Math.log(0.975));
  });

  it('refuses to trim all k values', () => {
    expect(() => trimmedHill.estimate(pareto(50, 1), { k: 5, trim: 5 })).toThrow(/leaves none/);
  });
});

describe.each([
  { weights: 'biweight', height: 15 / 8, degree: 2 },
  { weights: 'triweight', height: 35 / 16, degree: 3 },
] as const)('kernel with $weights weights', ({ weights, height, degree }) => {
  const weight = (u: number) => height * (1 - u * u) ** degree;
  const slope = (u: number) => -2 * u * degree * height * (1 - u * u) ** (degree - 1);
  const overSpacings = (x: Largest, k: number, f: (u: number) => number) =>
    sumTo(k, (i) => f(i / (k + 1)) * Math.log(x(i) / x(i + 1)));

  it('equals the definition of the general variant', () => {
    agrees(
      (data, k) => kernel.estimate(data, { k, weights }),
      (x, k) =>
        overSpacings(x, k, (u) => u * weight(u)) -
        1 +
        overSpacings(x, k, (u) => 1.6 * u ** 0.6 * weight(u) + u ** 1.6 * slope(u)) /
          overSpacings(x, k, (u) => u ** 0.6 * weight(u)),
    );
  });

  it('equals the definition of the positive variant', () => {
    agrees(
      (data, k) => kernel.estimate(data, { k, weights, variant: 'positive' }),
      (x, k) =>
        (overSpacings(x, k, (u) => u * weight(u)) * (k + 1)) / sumTo(k, (i) => weight(i / (k + 1))),
    );
  });

  it('holds its own value in a narrow interval', () => {
    const { gamma } = kernel.estimate(pareto(100, 1), { weights, confidence: 0.01 }).estimates;
    expect(gamma.interval?.lower).toBe(gamma.value);
    expect(gamma.interval?.upper).toBeGreaterThan(gamma.value);
  });
});

describe('correctedHill', () => {
  it('is Hill, standard error included, with beta pinned at 0', () => {
    const data = pareto(200, 1);
    const { gamma } = correctedHill.estimate(data, { k: 50, rho: -1, beta: 0 }).estimates;
    const plain = hill.estimate(data, { k: 50 }).estimates.gamma;
    expect(gamma.value).toBe(plain.value);
    expectNear(gamma.standardError, plain.standardError!, 1e-14);
    expectNear(gamma.interval?.upper, plain.value * Math.exp(1.959963984540054 / Math.sqrt(50)));
  });

  it("removes most of Hill's bias on the quantiles of a Burr law", () => {
    const data = Array.from({ length: 2000 }, (_, i) => Math.sqrt(2000 / (i + 0.5) - 1));
    const bias = (gamma: { value: number }) => Math.abs(gamma.value - 0.5);
    expect(bias(correctedHill.estimate(data, { k: 400 }).estimates.gamma)).toBeLessThan(
      bias(hill.estimate(data, { k: 400 }).estimates.gamma) / 2,
    );
  });

  it.each([-1e-300, -1e300])('names a rho of %d as the cause of having no beta', (rho) => {
    expect(() => correctedHill.estimate(pareto(100, 1), { rho })).toThrow(
      `rho (${rho}) is extreme`,
    );
  });

  it('refuses beta without rho, and a correction that takes all of gamma', () => {
    const data = pareto(100, 1);
    expect(() => correctedHill.estimate(data, { beta: 1 })).toThrow(/Pin rho/);
    expect(() => correctedHill.estimate(data, { rho: -1, beta: 99 })).toThrow(
      /correction for bias/,
    );
  });
});
