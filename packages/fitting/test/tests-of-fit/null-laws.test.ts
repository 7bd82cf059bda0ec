import { normal, normalFamily } from '@paretian/laws';
import { chiSquareSf } from '@paretian/numerics';
import fc from 'fast-check';
import { test } from 'vitest';
import { fitHypothesis } from '../../src/index.js';
import { driftsOf } from '../../src/tests-of-fit/drifts.js';
import {
  fittedAndersonDarlingSf,
  givenAndersonDarlingSf,
} from '../../src/tests-of-fit/null-laws/anderson-darling-law.js';
import { eigenvalues } from '../../src/tests-of-fit/null-laws/eigenvalues.js';
import { fittedKolmogorovSf } from '../../src/tests-of-fit/null-laws/fitted-kolmogorov-law.js';
import { kolmogorovSf } from '../../src/tests-of-fit/null-laws/kolmogorov-law.js';
import { weightedChiSquareSf } from '../../src/tests-of-fit/null-laws/weighted-chi-square.js';
import { expectClose } from '../support.js';

const normalDrifts = () => driftsOf(fitHypothesis(normalFamily, normal().sample(50, { seed: 1 })));

test('one weighted term is a chi-square law, in both tails', () => {
  const ratio = fc.double({ min: -8, max: 5, noNaN: true });
  const property = fc.property(fc.integer({ min: 1, max: 2000 }), ratio, (df, logRatio) => {
    const x = df * Math.exp(logRatio / Math.sqrt(df));
    expectClose(weightedChiSquareSf(0.3 * x, [{ weight: 0.3, df }]), chiSquareSf(x, df), 1e-8);
  });
  fc.assert(property, { seed: 1 });
});

test.each([0.01, 3, 500])('two exponential terms have their closed form at %d', (x) => {
  const terms = [1, 0.5].map((weight) => ({ weight, df: 2 }));
  expectClose(weightedChiSquareSf(x, terms), 2 * Math.exp(-x / 2) - Math.exp(-x), 1e-8);
});

test('the eigenvalues of a path graph are cosines', () => {
  const indices = [0, 1, 2, 3, 4, 5];
  const values = eigenvalues(indices.map((i) => indices.map((j) => +(Math.abs(i - j) === 1))));
  for (const i of indices) expectClose(values[i], 2 * Math.cos(((i + 1) * Math.PI) / 7), 1e-12);
});

// goftest::pAD(x, lower.tail = FALSE, fast = FALSE)
test.each([
  [0.2, 0.990412547249794],
  [0.5, 0.746814373530345],
  [2.492, 0.0500221863596093],
  [8, 0.000113814155727865],
])('the limit of Anderson-Darling at %d is that of goftest', (x, expected) => {
  expectClose(givenAndersonDarlingSf(x, Infinity), expected, 1e-6);
});

// The published points for a normal law of unknown mean and variance, which have three digits.
test.each([
  [0.631, 0.1],
  [0.752, 0.05],
  [1.035, 0.01],
])('a fitted normal law has the Anderson-Darling point %d at %d', (x, level) => {
  expectClose(fittedAndersonDarlingSf(x, normalDrifts()), level, 0.01);
});

test('simulated paths with nothing fitted follow the law of Kolmogorov', () => {
  const settings = { replications: 5000, seed: 1 };
  for (const distance of [0.03]) {
    const simulated = fittedKolmogorovSf(distance, 1000, [], settings, {});
    expectClose(simulated, kolmogorovSf(distance, 1000), 0.06);
  }
});

test('the routes of the law of Kolmogorov meet', () => {
  for (const x of [0.3, 0.8, 1.4]) {
    const [exact, limit] = [3000, 3001].map((n) => kolmogorovSf(x / Math.sqrt(n), n));
    expectClose(limit, exact, 3e-4);
  }
  const edge = Math.sqrt(3.5 / 200);
  expectClose(kolmogorovSf(edge - 1e-12, 200), kolmogorovSf(edge + 1e-12, 200), 1e-8);
});
