import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findRoot, normalQuantile, regularizedBeta } from '@paretian/numerics';
import { describe, expect, it } from 'vitest';
import { gpd, tailShapeOf } from '../../src/index.js';
import { expectRelative, fitExcesses, readFixture } from './support.js';

describe('gpd on 1000 stable values', () => {
  const held = readFixture('two-term-tails.json') as { largest: number[]; smallest: number[] };
  const data = {
    form: 'extremes',
    n: 1000,
    largest: held.largest,
    smallest: held.smallest,
  } as const;

  // From a separate Python implementation, which agrees with evd::fpot to 2e-6.
  it.each([
    [
      'upper',
      0.49950797067611286,
      1.5604992442024384,
      -194.451376907431,
      0.14995079706761127,
      0.2702420643661467,
    ],
    [
      'lower',
      0.7109158186436637,
      1.1184674054739467,
      -182.28751788831858,
      0.17109158186436638,
      0.20689626519082496,
    ],
    [
      'pooled',
      0.5922107578361051,
      1.3443037420739783,
      -377.6173945940364,
      0.11258630239440817,
      0.16962805583629376,
    ],
  ] as const)('matches the %s fit', (tail, gamma, scale, logLikelihood, gammaError, scaleError) => {
    const { estimates, details, k } = gpd.estimate(data, { tail, interval: 'normal' });
    expect(k).toBe(100);
    expectRelative(estimates.gamma.value, gamma, 1e-10);
    expectRelative(estimates.alpha?.value, 1 / gamma, 1e-10);
    expectRelative(estimates.scale.value, scale, 1e-10);
    expectRelative(estimates.gamma.standardError, gammaError, 1e-10);
    expectRelative(estimates.scale.interval?.upper, scale + 1.959963984540054 * scaleError, 1e-10);
    expectRelative(details.logLikelihood, logLikelihood, 1e-13);
    expectRelative(details.alphaLowerBound, 1 / (gamma + 1.6448536269514722 * gammaError), 1e-10);
    const cross = (-scale * (1 + gamma)) / (tail === 'pooled' ? 200 : 100);
    [gammaError ** 2, cross, cross, scaleError ** 2].forEach((entry, i) => {
      expectRelative(details.covariance?.flat()[i], entry, 1e-10);
    });
  });
});

describe('profile intervals', () => {
  type Case = Record<'excesses' | 'gamma' | 'scale', number[]> & { gammaBound: number };
  const cases = readFixture('gpd-profile.json') as Case[];
  const isUniform = ({ gamma }: Case) => gamma[0] === -1;

  it.each(cases.filter(isUniform))('are left out where brute force ends at -1, case %#', (each) => {
    const uniform = { gamma: { value: -1 }, scale: { value: Math.max(...each.excesses) } };
    expect(fitExcesses(each.excesses).estimates).toEqual(uniform);
  });

  it.each(cases.filter((each) => !isUniform(each)))('match brute force, case %#', (expected) => {
    const { estimates, details } = fitExcesses(expected.excesses);
    for (const name of ['gamma', 'scale'] as const) {
      const { value, interval } = estimates[name];
      expectRelative(value, expected[name][0], 1e-5);
      expectRelative(interval?.lower, expected[name][1], 1e-7);
      expectRelative(interval?.upper, expected[name][2], 1e-7);
    }
    if (expected.gammaBound <= 0) expect(details.alphaLowerBound).toBe(Infinity);
    else expectRelative(details.alphaLowerBound, 1 / expected.gammaBound, 1e-7);
  });
});

// The losses may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('gpd on the Danish fire losses', () => {
  it.each([
    [109, 0.47665, 7.237076],
    [500, 0.663941, 2.294892],
  ])('matches evd::fpot at k = %i', (k, gamma, scale) => {
    const text = readFileSync(join(process.env.PARETIAN_DATA!, 'danishClaims.csv'), 'utf8');
    const losses = text
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',')[1]));
    const { estimates } = gpd.estimate(losses, { k });
    expectRelative(estimates.gamma.value, gamma, 1e-4);
    expectRelative(estimates.scale.value, scale, 1e-4);
  });
});

describe('tailShapeOf', () => {
  const student5 = (p: number) =>
    findRoot((t) => regularizedBeta(5 / (5 + t * t), 2.5, 0.5) / 2 - (1 - p), 0, 100);

  // DuMouchel's Table 3, recomputed in Python to seven places with 1000 and 10,000 points.
  it.each<[string, (p: number) => number, number, number]>([
    ['uniform', (p) => p, -1, -1],
    ['triangular', (p) => 1 - Math.sqrt(2 * (1 - p)), -0.5048268, -0.5010273],
    ['normal', (p) => normalQuantile(p), -0.150785, -0.1446639],
    ['exponential', (p) => -Math.log1p(-p), -0.0025356, -0.0003274],
    ['Student 5', student5, 0.0989706, 0.1017841],
    ['lognormal', (p) => Math.exp(normalQuantile(p)), 0.2593831, 0.2607084],
    ['Student 2', (p) => (2 * p - 1) / Math.sqrt(2 * p * (1 - p)), 0.4518594, 0.4533729],
    ['Cauchy', (p) => Math.tan(Math.PI * (p - 0.5)), 0.9876443, 0.9889015],
  ])('gives the %s law its shape', (_, quantile, coarse, fine) => {
    expect(tailShapeOf({ quantile })).toBeCloseTo(coarse, 6);
    expect(tailShapeOf({ quantile }, { points: 10_000 })).toBeCloseTo(fine, 6);
  });

  it('reads the lower and the pooled tails', () => {
    expect(tailShapeOf({ quantile: Math.log }, { tail: 'lower' })).toBeCloseTo(-0.0025356, 6);
    expect(tailShapeOf({ quantile: normalQuantile }, { tail: 'pooled' })).toBeCloseTo(-0.150785, 6);
  });

  it('names what is wrong with a law or an option', () => {
    expect(() => tailShapeOf([1, 2] as never)).toThrow(/For data, use gpd/);
    expect(() => tailShapeOf({ quantile: () => NaN })).toThrow(/finite and in order/);
    expect(() => tailShapeOf({ quantile: (p) => -p })).toThrow(/finite and in order/);
    expect(() => tailShapeOf({ quantile: Math.log }, { tail: 'pooled', fraction: 0.6 })).toThrow(
      /overlap/,
    );
  });
});
