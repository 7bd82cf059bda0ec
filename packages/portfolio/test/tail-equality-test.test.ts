import { createColumns } from '@paretian/core';
import { normal, student } from '@paretian/laws';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tailEqualityTest } from '../src/index.js';

const draw = (degreesOfFreedom, n, seed) => student({ degreesOfFreedom }).sample(n, { seed });
const ofSeries = (a, b, options?) =>
  tailEqualityTest.estimate(createColumns({ columns: { a, b } }), options);
function ofGroups(a, b, options?) {
  const keys = { group: [...Array.from(a, () => 'a'), ...Array.from(b, () => 'b')] };
  return tailEqualityTest.estimate(createColumns({ columns: { x: [...a, ...b] }, keys }), options);
}

test('finds the ratio of two exact power laws, from the same share of each', () => {
  // The i-th log spacing of these values is 1/(alpha i), which is its mean on a Pareto tail.
  function ideal(alpha, n) {
    let log = 0;
    return Array.from({ length: n }, (_, i) => Math.exp((log += 1 / (alpha * (n - i)))));
  }
  const { estimates, details } = ofGroups(ideal(2, 1000), ideal(5, 3000), { center: 0, k: 100 });
  expect(estimates.alphaRatio.value).toBeCloseTo(0.4, 12);
  expect(details.samples.map(({ k }) => k)).toEqual([100, 300]);
  // The biweight estimate has the variance 10/7 gamma²/k.
  const error = Math.sqrt((10 / 7) * (1 / 100 + 1 / 300));
  expect(estimates.alphaRatio.standardError / 0.4 / error).toBeCloseTo(1, 1);
  expect(details.verdict.text).toMatch(/"a" has a heavier tail than "b"/);
});

test('no unit, origin or order of the two changes the p-value', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 1, max: 1000 }),
      fc.integer({ min: -1000, max: 1000 }),
      (seed, scale, shift) => {
        const [a, b] = [draw(3, 400, seed), draw(3, 400, seed + 1)];
        const moved = (values) => values.map((value) => shift + scale * value);
        for (const compare of [ofSeries, ofGroups]) {
          expect(compare(moved(b), a).estimates.pValue.value).toBeCloseTo(
            compare(a, b).estimates.pValue.value,
            8,
          );
        }
        expect(ofSeries(a, moved(a)).estimates.pValue.value).toBe(1);
      },
    ),
    { seed: 1, numRuns: 10 },
  );
});

test('two tails are the series against its negative', () => {
  const values = draw(3, 3000, 1).map((x) => (x > 1 ? x * x : x));
  const { estimates, details } = tailEqualityTest.estimate(values);
  expect(estimates).toEqual(
    ofSeries(
      values,
      values.map((x) => -x),
    ).estimates,
  );
  expect(details.verdict.text).toMatch(/the upper tail is heavier/);
});

test('the statistic has a variance near 1 on series that are nearly the same', () => {
  const squares = Array.from({ length: 200 }, (_, seed) => {
    const [a, noise] = [draw(3, 500, seed), normal().sample(500, { seed: -1 - seed })];
    const b = a.map((value, t) => value + 0.2 * noise[t]);
    return ofSeries(a, b, { dependence: 'none' }).estimates.statistic.value ** 2;
  });
  expect(Math.abs(squares.reduce((sum, x) => sum + x) / 200 - 1)).toBeLessThan(0.3);
});

test('rows that repeat raise the error', () => {
  const base = draw(3, 500, 1);
  const values = Float64Array.from({ length: 4000 }, (_, t) => base[t >> 3] + 1e-9 * t);
  const [found, claimed] = ['auto', 'none'].map(
    (dependence) =>
      tailEqualityTest.estimate(values, { dependence }).estimates.alphaRatio.standardError,
  );
  expect(found / claimed).toBeGreaterThan(2);
});

test('names what it cannot compare', () => {
  const a = draw(3, 200, 1);
  const three = createColumns({ columns: { a, b: a, c: a } });
  expect(() => tailEqualityTest.estimate(three)).toThrow(/two columns, but was given 3/);
  expect(() => ofGroups(a, a.slice(0, 10))).toThrow(/Too few values of "b"/);
  expect(() =>
    ofSeries(
      a,
      a.map(() => 1),
    ),
  ).toThrow(/Too few values of "b"/);
  expect(() =>
    ofSeries(
      a,
      a.map((x) => Math.min(x, 0.5)),
    ),
  ).toThrow(/"b" are all equal/);
  expect(() => ofSeries(a, a, { k: 150 })).toThrow(/at most 99/);
});
