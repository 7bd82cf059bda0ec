import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as laws from '@paretian/laws';
import { describe, expect, test } from 'vitest';
import { fitLaw } from '../src/index.js';

const folder = process.env.PARETIAN_DATA;
const sum = (values) => values.reduce((total, x) => total + x, 0);
const limitsOf = ({ boundaries }) =>
  Object.fromEntries(boundaries.map(({ parameter, limit }) => [parameter, limit]));

function column(file, name) {
  const [header, ...rows] = readFileSync(join(folder, file), 'utf8').trim().split('\n');
  const index = header.split(',').findIndex((title) => title.includes(name));
  return rows.map((row) => Number(row.split(',')[index]));
}

// The densities of R, actuar, fGarch, fBasics and evd, maximised to convergence. Each pair is an
// estimate and its standard error.
describe.skipIf(!folder)('on real data', () => {
  test.each([
    [
      'normal',
      'dem2gbp.csv',
      'return',
      -1311.09640525,
      { location: [-0.01642678678, 0.01058], scale: [0.4701253315, 0.007482] },
    ],
    [
      'student',
      'dem2gbp.csv',
      'return',
      -1150.216071236,
      {
        location: [0.003920145608, 0.008336],
        scale: [0.303496047, 0.009662],
        degreesOfFreedom: [2.98713468, 0.2449],
      },
    ],
    [
      'skewStudent',
      'dem2gbp.csv',
      'return',
      -1146.479299923,
      {
        location: [0.03741500894, 0.01497],
        scale: [0.3042364995, 0.009636],
        degreesOfFreedom: [3.047713918, 0.2537],
        xi: [0.9248775444, 0.02657],
      },
    ],
    [
      'nig',
      'dem2gbp.csv',
      'return',
      -1136.979526966,
      {
        alpha: [1.576074264, 0.1476],
        beta: [-0.2189295426, 0.07728],
        delta: [0.3480471433, 0.01973],
        mu: [0.03239308962, 0.01287],
      },
    ],
    [
      'lognormal',
      'danishClaims.csv',
      'loss',
      -4057.897463192,
      { mu: [0.7869500897, 0.01539], sigma: [0.7165545067, 0.01088] },
    ],
    [
      'weibull',
      'danishClaims.csv',
      'loss',
      -4803.621353455,
      { shape: [0.9585204711, 0.01222], scale: [3.290748989, 0.07847] },
    ],
    [
      'gamma',
      'danishClaims.csv',
      'loss',
      -4767.09568447,
      { shape: [1.297608328, 0.03549], scale: [2.608713464, 0.08666] },
    ],
    [
      'lomax',
      'danishClaims.csv',
      'loss',
      -4622.833203246,
      { shape: [5.368926678, 0.4818], scale: [13.84131796, 1.43] },
    ],
    [
      'gev',
      'portpirie.csv',
      'level',
      4.339058473679,
      {
        location: [3.874749855, 0.02793],
        scale: [0.1980439571, 0.02025],
        shape: [-0.05010953152, 0.09826],
      },
    ],
  ])('%s on %s has the maximum of R', (name, file, title, logLikelihood, expected) => {
    const fit = fitLaw(laws[`${name}Family`], column(file, title), { interval: 'normal' });
    expect(fit.logLikelihood).toBeCloseTo(logLikelihood, 6);
    for (const [key, { value, standardError }] of Object.entries(fit.estimates())) {
      expect(value / expected[key][0], key).toBeCloseTo(1, 6);
      expect(standardError / expected[key][1], key).toBeCloseTo(1, 2);
    }
  });

  test('the shape at Port Pirie has its profile interval', () => {
    const { interval } = fitLaw(laws.gevFamily, column('portpirie.csv', 'level')).estimates().shape;
    expect(interval.lower / -0.2181571176).toBeCloseTo(1, 6);
    expect(interval.upper / 0.1704055556).toBeCloseTo(1, 6);
  });
});

describe.each([
  ['weibull', { shape: 0.7, scale: 2 }],
  ['gamma', { shape: 3, scale: 2 }],
  ['lomax', { shape: 2, scale: 2 }],
  ['gev', { shape: 0.3, scale: 2, location: 1 }],
  ['skewStudent', { degreesOfFreedom: 3, xi: 0.7, scale: 2, location: 1 }],
  ['nig', { beta: -3, alpha: 5, delta: 0.3, mu: 1 }],
])('%s', (name, truth) => {
  const family = laws[`${name}Family`];
  const data = family.create(truth).sample(300, { seed: 3 });

  test('has the estimates and intervals of the search by differences', () => {
    const expected = fitLaw({ ...family, derivatives: undefined }, data).estimates();
    for (const [key, { value, interval }] of Object.entries(fitLaw(family, data).estimates())) {
      expect(value / expected[key].value).toBeCloseTo(1, 5);
      expect(interval.lower / expected[key].interval.lower).toBeCloseTo(1, 4);
      expect(interval.upper / expected[key].interval.upper).toBeCloseTo(1, 4);
    }
  });

  test.each([1e-200, 1e-9, 1e12, 1e200])('is the same fit in a unit of %d', (unit) => {
    const { law } = fitLaw(
      family,
      data.map((x) => x * unit),
    );
    for (const [key, value] of Object.entries(fitLaw(family, data).law.parameters)) {
      expect(law.parameters[key] / unit ** (family.parameters[key].unit ?? 0) / value).toBeCloseTo(
        1,
        5,
      );
    }
  });

  test('loses half a chi-square quantile when a parameter is fixed at an end of its interval', () => {
    const fit = fitLaw(family, data);
    for (const [key, { interval }] of Object.entries(fit.estimates())) {
      const held = fitLaw(family, data, { fixed: { [key]: interval.lower } });
      expect(fit.logLikelihood - held.logLikelihood, key).toBeCloseTo(1.920729, 3);
    }
  });
});

describe('without an interior maximum', () => {
  const even = Array.from({ length: 100 }, (_, i) => (i + 0.5) / 100);
  const ofNormal = -50 * (1 + Math.log((2 * Math.PI * (1 - 1e-4)) / 12));
  const skewed = even.map((p) => Math.log(p) ** 2);

  test.each([
    ['lomax', { shape: Infinity, scale: Infinity }, -100 * (1 + Math.log(0.5))],
    ['student', { degreesOfFreedom: Infinity }, ofNormal],
    ['nig', { alpha: Infinity, delta: Infinity }, ofNormal],
  ])('%s reaches its light-tailed limit', (name, limits, logLikelihood) => {
    const fit = fitLaw(laws[`${name}Family`], even);
    expect(limitsOf(fit)).toEqual(limits);
    expect(fit.logLikelihood).toBeCloseTo(logLikelihood, 4);
  });

  test('GEV stops at a shape of -1, where it is an exponential law below the largest value', () => {
    const fit = fitLaw(
      laws.gevFamily,
      skewed.map((x) => -x),
    );
    expect(fit.boundaries).toEqual([{ parameter: 'shape', limit: -1, attained: true }]);
    expect(fit.logLikelihood).toBeCloseTo(-100 * (1 + Math.log(sum(skewed) / 100 - skewed[99])), 8);
  });

  test('NIG and the skewed Student law become one-sided', () => {
    expect(limitsOf(fitLaw(laws.nigFamily, skewed))).toEqual({
      alpha: Infinity,
      beta: Infinity,
      delta: 0,
    });
    expect(limitsOf(fitLaw(laws.skewStudentFamily, skewed))).toEqual({ xi: Infinity, scale: 0 });
  });
});
