import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stableMle } from '../src/index.js';
import {
  bruteForce,
  codesOf,
  draw,
  expectClose,
  logLikelihood,
  NAMES,
  valuesOf,
} from './support.js';

const S0 = { parameterization: 'S0' };
const LAW = { alpha: 1.5, beta: 0.3, scale: 2, location: 1 };

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((i) => i / 1000);
const laws = fc.record({
  alpha: fc.oneof(between(0.4, 2), fc.constantFrom(0.999, 1, 1.001, 2)),
  beta: fc.oneof(between(-1, 1), fc.constantFrom(-1, 0, 1)),
  scale: between(0.1, 10),
  location: between(-5, 5),
});
const samples = fc
  .tuple(laws, fc.integer({ min: 60, max: 400 }), fc.nat())
  .map(([law, n, seed]) => ({ law, data: draw(law, n, seed) }));

describe('the maximum', () => {
  it.each([
    [{}, 'S0', []],
    [{ alpha: 1, beta: 0.5 }, 'S0', []],
    [{ alpha: 0.6, beta: -0.4 }, 'S0', []],
    [{ alpha: 1.3, beta: 1 }, 'S0', ['beta']],
    [{}, 'S0', ['location']],
    [{}, 'S1', ['location']],
    [{}, 'S1', ['alpha', 'scale']],
    [{ alpha: 1, beta: -0.5 }, 'S1', ['alpha', 'location']],
  ])('is that of a brute-force search: %o in %s, pinning %j', (shape, parameterization, pinned) => {
    const law = { ...LAW, ...shape, parameterization };
    const data = draw(law, 120);
    const pins = Object.fromEntries(pinned.map((name) => [name, law[name]]));
    const fit = stableMle.estimate(data, { ...pins, parameterization });
    const plain = bruteForce(
      data,
      law,
      NAMES.filter((name) => !pinned.includes(name)),
    );
    expect(fit.details.logLikelihood).toBeGreaterThan(plain.value - 1e-7);
    for (const name of NAMES) {
      const { value, standardError } = fit.estimates[name];
      if (pinned.includes(name)) expect(fit.estimates[name]).toEqual({ value: law[name] });
      else expect(Math.abs(value - plain.law[name])).toBeLessThan(0.02 * standardError);
    }
  });

  it('is exact, and no lower than at the true law, whatever is pinned', () => {
    fc.assert(
      fc.property(samples, fc.subarray(NAMES), ({ law, data }, pinned) => {
        const pins = Object.fromEntries(pinned.map((name) => [name, law[name]]));
        const { details } = stableMle.estimate(data, { ...pins, ...S0 });
        expectClose(details.logLikelihood, logLikelihood(details.s0, data), 1e-7);
        expect(details.logLikelihood).toBeGreaterThan(logLikelihood(law, data) - 1e-5);
      }),
      { numRuns: 40 },
    );
  });

  it('is exact on a large sample', () => {
    const data = draw(LAW, 100_000);
    const { details } = stableMle.estimate(data);
    expectClose(details.logLikelihood, logLikelihood(details.s0, data), 1e-10);
  });

  it.each([0.9929, 1.0006])('is found far from a pinned S1 location at alpha %f', (alpha) => {
    const law = { ...LAW, alpha, beta: -1, parameterization: 'S1' };
    const data = draw(law, 15);
    const { details } = stableMle.estimate(data, { location: law.location });
    expect(details.logLikelihood).toBeGreaterThan(logLikelihood(law, data));
  });

  it('covers one of two modes, where that beats the normal law over both', () => {
    const normal = draw({ alpha: 2, beta: 0, scale: 0.7 }, 200);
    const data = normal.map((x, i) => x + (i % 9 < 5 ? 10 : -10));
    const rival = stableMle.estimate(data, { alpha: 0.7, beta: -1 }).details.logLikelihood;
    expect(rival).toBeGreaterThan(stableMle.estimate(data, { alpha: 2 }).details.logLikelihood);
    expect(stableMle.estimate(data).details.logLikelihood).toBeGreaterThan(rival);
  });
});

describe('a change of unit or sign', () => {
  it('moves the estimates and their errors with it', () => {
    fc.assert(
      fc.property(samples, fc.constantFrom(1e-290, 0.005, 1e9, 1e280), ({ data }, unit) => {
        const fit = stableMle.estimate(data, S0);
        const scaled = stableMle.estimate(
          data.map((x) => x * unit),
          S0,
        );
        const [before, after] = [valuesOf(fit), valuesOf(scaled)];
        expect(after.alpha).toBeCloseTo(before.alpha, 5);
        expect(after.beta).toBeCloseTo(before.beta, 5);
        expectClose(after.scale / unit, before.scale, 1e-5);
        expect((after.location / unit - before.location) / before.scale).toBeCloseTo(0, 5);
        expectClose(
          scaled.estimates.scale.standardError / unit,
          fit.estimates.scale.standardError,
          1e-3,
        );
      }),
      { numRuns: 15 },
    );
  });

  it.each([1e-300, 1e300])('works with pins in a unit of %d', (unit) => {
    const data = draw(LAW, 300);
    const fit = stableMle.estimate(data, { location: 1 });
    const scaled = stableMle.estimate(
      data.map((x) => x * unit),
      { location: unit },
    );
    expectClose(scaled.estimates.alpha.value, fit.estimates.alpha.value, 1e-8);
    expectClose(
      scaled.details.logLikelihood,
      fit.details.logLikelihood - 300 * Math.log(unit),
      1e-12,
    );
  });

  it('mirrors beta and the location exactly', () => {
    fc.assert(
      fc.property(samples, ({ data }) => {
        const { alpha, beta, scale, location } = valuesOf(stableMle.estimate(data));
        const mirrored = valuesOf(stableMle.estimate(data.map((x) => -x)));
        expect(mirrored).toEqual({ alpha, beta: 0 - beta, scale, location: 0 - location });
      }),
      { numRuns: 15 },
    );
  });
});

describe('awkward data', () => {
  const normal = draw({ alpha: 2, beta: 0 }, 500);
  const grid = Array.from({ length: 500 }, (_, i) => (i + 0.5) / 500);

  it.each([
    ['ten values', draw(LAW, 10)],
    ['a small alpha', draw({ alpha: 0.3, beta: 0.5 }, 500)],
    ['one huge outlier', normal.with(0, 1e15)],
    ['one-sided Pareto values', grid.map((p) => p ** -0.7)],
    ['uniform values', grid],
    ['values with an atom', draw(LAW, 500).fill(0, 0, 60)],
  ])('fits %s at a true maximum', (_, data) => {
    const { s0, logLikelihood: value } = stableMle.estimate(data).details;
    expect(Math.abs(bruteForce(data, s0, NAMES).value - value)).toBeLessThan(1e-5);
  });

  it('warns of some ties, and refuses a column that is mostly zeros', () => {
    const withZeros = (count) => normal.map((x, i) => (i < count ? 0 : x));
    expect(codesOf(stableMle.estimate(withZeros(40)))).toContain('ties');
    expect(() => stableMle.estimate(withZeros(300))).toThrow(/300 of the 500 values equal 0/);
  });

  it('says so when the likelihood is higher on the floor of alpha', () => {
    const data = [-2.1, -1.3, -0.7, 0.1, 0.100001, 0.100002, 0.6, 1.1, 1.6, 2.4];
    const fit = stableMle.estimate(data);
    const spike = { alpha: 0.2, beta: 0, scale: 0.05, location: 0.100001 };
    expect(logLikelihood(spike, data)).toBeGreaterThan(fit.details.logLikelihood);
    expect(codesOf(fit)).toContain('local-maximum');
  });

  it.each([
    ['nine values', draw(LAW, 9), {}, /10/],
    ['constant data', Array(20).fill(3), {}, /3/],
    ['NaN', normal.with(3, NaN), {}, /NaN/],
    ['an alpha out of range', normal, { alpha: 0.1 }, /0\.2/],
    ['data heavier than any alpha searched', draw({ alpha: 0.1, beta: 0 }, 300), {}, /still rises/],
    [
      'pins that leave data outside the support',
      normal,
      { alpha: 0.5, beta: 1, location: 0 },
      /support/,
    ],
  ])('refuses %s', (_, data, options, message) => {
    expect(() => stableMle.estimate(data, options)).toThrow(
      expect.objectContaining({ name: 'ParetianError', message: expect.stringMatching(message) }),
    );
  });
});

// The Bollerslev-Ghysels returns may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('DEM/GBP returns', () => {
  it('match a fit made by optimising the density of libstable', () => {
    const text = readFileSync(join(process.env.PARETIAN_DATA, 'dem2gbp.csv'), 'utf8');
    const { details } = stableMle.estimate(text.trim().split('\n').slice(1).map(Number));
    const expected = { alpha: 1.5777878, beta: -0.2218446, scale: 0.2475413, location: 0.0176036 };
    for (const name of NAMES) expectClose(details.s0[name], expected[name], 1e-3);
    expectClose(details.logLikelihood, -1166.0351463, 1e-8);
  });
});
