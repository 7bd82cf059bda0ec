import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createObservations } from '@paretian/core';
import { lognormal, pareto } from '@paretian/laws';
import { createRandom, hurwitzZeta } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { discretePowerLaw, powerLawTest } from '../src/index.js';
import { drawReplicate } from '../src/power-law/draw.js';
import { frequenciesOf } from '../src/power-law/frequencies.js';

const within = (found: number, expected: number, tolerance: number) => {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(tolerance);
};
const whole = (n: number, seed: number) =>
  pareto({ alpha: 1.5 }).sample(n, { seed }).map(Math.floor);
const sum = (terms: number[]) => terms.reduce((total, term) => total + term, 0);

describe('discretePowerLaw', () => {
  it('maximises the likelihood at the xMin of least distance over all whole numbers', () => {
    const check = (seed: number) => {
      const data = [...whole(120, seed)];
      const { estimates, details } = discretePowerLaw.estimate(data);
      const candidates = [...new Set(data)].sort((a, b) => a - b).slice(0, -2);
      const distances = candidates.map((xMin) => {
        const tail = data.filter((x) => x >= xMin);
        const s = discretePowerLaw.estimate(data, { xMin }).estimates.exponent.value;
        const likelihood = (at: number) =>
          sum(tail.map((x) => Math.log(x ** -at / hurwitzZeta(at, xMin))));
        expect(likelihood(s)).toBeGreaterThan(Math.max(likelihood(s - 1e-5), likelihood(s + 1e-5)));
        let [cdf, widest] = [0, 0];
        for (let x = xMin; x <= Math.max(...tail); x++) {
          cdf += x ** -s / hurwitzZeta(s, xMin);
          widest = Math.max(
            widest,
            Math.abs(cdf - tail.filter((y) => y <= x).length / tail.length),
          );
        }
        return widest;
      });
      within(details.distance, Math.min(...distances), 1e-12);
      expect(estimates.xMin.value).toBe(candidates[distances.indexOf(Math.min(...distances))]);
    };
    fc.assert(fc.property(fc.nat(1000), check), { seed: 1, numRuns: 4 });
  });

  it('gives a table the answer of its expansion, and takes one too large to expand', () => {
    const data = whole(500, 1);
    const values = [...new Set(data)];
    const counts = values.map((x) => data.filter((y) => y === x).length);
    const table = createObservations({ values, counts });
    expect(discretePowerLaw.estimate(table)).toEqual(discretePowerLaw.estimate(data));
    const options = { resamples: 20 };
    expect(powerLawTest.estimate(table, options)).toEqual(powerLawTest.estimate(data, options));
    const vast = createObservations({ values, counts: counts.map((count) => count * 1e9) });
    const alpha = discretePowerLaw.estimate(data).estimates.alpha.value;
    within(discretePowerLaw.estimate(vast).estimates.alpha.value, alpha, 1e-9);
  });

  it('ends the interval for a given xMin where the likelihood has fallen by 1.92', () => {
    const data = [...whole(300, 1)];
    const { estimates, details } = discretePowerLaw.estimate(data, { xMin: 1 });
    const { lower, upper } = estimates.exponent.interval!;
    expect(lower).toBeLessThan(upper);
    for (const s of [lower, upper]) {
      const likelihood = sum(data.map((x) => Math.log(x ** -s / hurwitzZeta(s, 1))));
      within(details.logLikelihood - likelihood, 1.920729, 1e-6);
    }
  });

  it('names the values that are not whole numbers', () => {
    expect(() => discretePowerLaw.estimate([1, 2.5, 3, -1, 0])).toThrow(
      expect.objectContaining({ code: 'invalid-data', indices: [1, 3] }),
    );
  });

  it('doubts geometric counts', () => {
    const random = createRandom(1);
    const data = Array.from({ length: 3000 }, () => Math.floor(4 * random.exponential()));
    expect(discretePowerLaw.estimate(data).warnings[0].code).toBe('doubtful-power-law');
  });
});

describe('powerLawTest', () => {
  it.each([20, 1e6])('draws the exact discrete law in samples of %i', (n) => {
    const table = frequenciesOf(createObservations({ values: [1, 2], counts: [n / 2, n / 2] }));
    const law = { isDiscrete: true, xMin: 2, alpha: 1.5, first: 1, tailCount: n / 2, meanLog: 0 };
    const random = createRandom(1);
    const draws = Array.from({ length: n < 100 ? 5000 : 5 }, () =>
      drawReplicate(random, table, law),
    );
    for (const x of [1, 2, 3, 10]) {
      const chance = x === 1 ? 0.5 : (0.5 * x ** -2.5) / hurwitzZeta(2.5, 2);
      const expected = chance * n * draws.length;
      const found = sum(draws.map(({ values, counts }) => counts[values.indexOf(x)] ?? 0));
      within(found, expected, 4 * Math.sqrt(expected));
    }
  });

  it('finds the least continuous distance', () => {
    const data = [...lognormal().sample(300, { seed: 2 })].sort((a, b) => a - b);
    const distances = data.slice(0, -2).map((xMin, first) => {
      const logs = data.slice(first).map((x) => Math.log(x / xMin));
      const m = logs.length;
      const cdf = logs.map((y) => 1 - Math.exp((-y * m) / sum(logs)));
      return Math.max(...cdf.flatMap((p, i) => [p - i / m, (i + 1) / m - p]));
    });
    const { statistic } = powerLawTest.estimate(data, { resamples: 1 }).estimates;
    within(statistic.value, Math.min(...distances), 1e-12);
  });

  it('rejects a lognormal law from its median, and names it', () => {
    const data = lognormal().sample(3000, { seed: 1 });
    const { estimates, details } = powerLawTest.estimate(data, { xMin: 1, resamples: 50 });
    expect(estimates.pValue.value).toBe(0);
    expect(details.conclusion).toMatch(/is rejected.*favour a lognormal/);
  });

  it('fits the cut-off that matches the means of x and ln x', () => {
    const data = [...lognormal({ sigma: 1.5 }).sample(1000, { seed: 1 }).map(Math.ceil)];
    const { cutOff } = powerLawTest.estimate(data, { xMin: 1, resamples: 1 }).details.rivals;
    const { exponent, rate } = cutOff.parameters;
    const height = (x: number) => x ** -exponent * Math.exp(-rate * x);
    const support = Array.from({ length: 20_000 }, (_, i) => i + 1);
    const total = sum(support.map(height));
    within(cutOff.logLikelihood, sum(data.map((x) => Math.log(height(x) / total))), 1e-6);
    for (const term of [Math.log, Number]) {
      const fitted = sum(support.map((x) => term(x) * height(x))) / total;
      within((fitted * data.length) / sum(data.map((x) => term(x))), 1, 1e-4);
    }
  });
});

// The likelihoods were solved with mpmath at 30 digits, and the p-values come from 5,000 replicates
// of a separate C program. Each rival has its log-likelihood and Vuong's statistic.
const REFERENCES = [
  {
    file: 'nativeAmerican.csv',
    xMin: 20,
    tailCount: 275,
    exponent: 2.210052854,
    standardError: 0.07298,
    logLikelihood: -1266.841151829,
    distance: 0.03757122438,
    pValue: 0.2,
    lognormal: [-1266.182768067, -0.6725746346],
    exponential: [-1356.923305038, 2.693547277],
  },
  {
    file: 'usAmerican.csv',
    xMin: 4,
    tailCount: 423,
    exponent: 2.003261207,
    standardError: 0.04894,
    logLikelihood: -1378.743450507,
    distance: 0.03643962395,
    pValue: 0.0286,
    lognormal: [-1378.397240322, -0.4925892605],
    exponential: [-1648.976653411, 5.530899936],
  },
  {
    file: 'swissProt.csv',
    xMin: 47,
    tailCount: 585,
    exponent: 2.070996564,
    standardError: 0.04428,
    logLikelihood: -3337.223275688,
    distance: 0.01856660894,
    pValue: 0.7098,
    lognormal: [-3336.959190364, -0.4106301218],
    exponential: [-3709.45820168, 5.036667976],
  },
];

// PARETIAN_DATA names a folder with these data sets of poweRlaw.
describe.skipIf(!process.env.PARETIAN_DATA)('power laws on real counts', () => {
  it.each(REFERENCES)('matches the reference on $file', (expected) => {
    const text = readFileSync(join(process.env.PARETIAN_DATA!, expected.file), 'utf8');
    const data = text.trim().split('\n').slice(1).map(Number);
    const { estimates, details, k } = discretePowerLaw.estimate(data);
    expect([estimates.xMin.value, k]).toEqual([expected.xMin, expected.tailCount]);
    within(estimates.exponent.value / expected.exponent, 1, 1e-8);
    within(estimates.exponent.standardError! / expected.standardError, 1, 1e-3);
    within(details.logLikelihood, expected.logLikelihood, 1e-6);
    within(details.distance, expected.distance, 1e-8);
    const test = powerLawTest.estimate(data);
    const p = expected.pValue;
    within(test.estimates.pValue.value, p, 3 * Math.sqrt(p * (1 - p) * (1 / 1000 + 1 / 5000)));
    const { rivals } = test.details;
    within(rivals.lognormal.logLikelihood, expected.lognormal[0], 1e-5);
    within(rivals.lognormal.statistic, expected.lognormal[1], 0.01);
    within(rivals.exponential.logLikelihood, expected.exponential[0], 1e-6);
    within(rivals.exponential.statistic, expected.exponential[1], 1e-6);
  });
});
