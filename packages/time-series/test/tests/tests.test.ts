import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jarqueBera, ljungBox, runsTest, shapiroWilk } from '../../src/index.js';
import r from '../fixtures/r-tests.json' with { type: 'json' };

const forms = ['values', 'squares', 'ranks', 'absolute-ranks'].map((of) => ljungBox.with({ of }));
const all = [...forms, runsTest, jarqueBera, shapiroWilk];
const codes = (result) => result.warnings.map(({ code }) => code);

function expectResult({ estimates }, [statistic, pValue]) {
  expect(Math.abs(estimates.statistic.value / statistic - 1)).toBeLessThan(1e-12);
  expect(Math.abs(estimates.pValue.value - pValue)).toBeLessThanOrEqual(1e-9 * pValue);
}

for (const estimator of all) {
  const form = estimator.preset.of ?? '';

  test.each([2 ** -1070, 2 ** 1008])(`${estimator.name} ${form} is the same in unit %s`, (unit) => {
    const scaled = r.clustered.map((value) => value * unit);
    expect(estimator.estimate(scaled).estimates).toEqual(estimator.estimate(r.clustered).estimates);
  });
}

test.each(r.ljungBox)('ljung-box matches R on $of at $lags lags', ({ expected, ...options }) => {
  expectResult(ljungBox.estimate(r.clustered, options), expected);
});

test.each(r.shapiroWilk)('shapiro-wilk matches R on $n $series values', (row) => {
  expectResult(shapiroWilk.estimate(r[row.series].slice(0, row.n)), row.expected);
});

test.each(r.jarqueBera)('jarque-bera matches R on $n $series values', (row) => {
  expectResult(jarqueBera.estimate(r[row.series].slice(0, row.n)), row.expected);
});

test('the runs statistic has mean 0 and variance 1 over all orders, the median left out', () => {
  const statistics = [];
  for (let pattern = 0; pattern < 256; pattern++) {
    const signs = Array.from({ length: 8 }, (_, i) => ((pattern >> i) & 1 ? 1 : -1));
    if (signs.filter((sign) => sign > 0).length !== 3) continue;
    statistics.push(runsTest.estimate(signs.toSpliced(3, 0, 0, 0, 0)).estimates.statistic.value);
  }
  expect(statistics.reduce((sum, z) => sum + z, 0) / 56).toBeCloseTo(0, 13);
  expect(statistics.reduce((sum, z) => sum + z * z, 0) / 56).toBeCloseTo(1, 13);
});

test('the rank forms equal the test on ranks counted one by one', () => {
  const midranks = (xs) =>
    xs.map((x) => xs.filter((y) => y < x).length + xs.filter((y) => y === x).length / 2);
  const value = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.constant(-0));
  const property = fc.property(fc.array(value, { minLength: 5, maxLength: 60 }), (xs) => {
    fc.pre(new Set(xs).size > 2);
    const sorted = xs.toSorted((a, b) => a - b);
    const median = (sorted[(xs.length - 1) >> 1] + sorted[xs.length >> 1]) / 2;
    const plain = { ranks: xs, 'absolute-ranks': xs.map((x) => Math.abs(x - median)) };
    for (const [of, series] of Object.entries(plain)) {
      const expected = ljungBox.estimate(midranks(series)).estimates.statistic.value;
      expect(ljungBox.estimate(xs, { of }).estimates.statistic.value).toBeCloseTo(expected, 10);
    }
  });
  fc.assert(property, { seed: 1 });
});

test.each([1, -1])('ranks tell apart values that differ in their last bits, near %d', (level) => {
  const close = r.clustered.map((value) => level + value * Number.EPSILON);
  for (const form of forms.slice(2)) {
    expect(form.estimate(close).estimates).toEqual(form.estimate(r.clustered).estimates);
  }
});

test('a long alternating series has the autocorrelations ±(n − h)/n', () => {
  const n = 10_000;
  const series = Array.from({ length: n }, (_, t) => 1e15 + (t % 2));
  const { autocorrelations } = ljungBox.estimate(series, { lags: 2 }).details;
  expect(autocorrelations).toEqual([-(n - 1) / n, (n - 2) / n]);
  expect(() => ljungBox.estimate(series, { of: 'absolute-ranks' })).toThrow(/all equal/);
  expect(() => shapiroWilk.estimate(series)).toThrow(/up to 5000 values/);
});

test('warns where the p-value is rough', () => {
  const rough = ['unreliable-p-value'];
  expect(codes(ljungBox.estimate(r.clustered, { of: 'squares' }))).toEqual(rough);
  expect(codes(ljungBox.estimate(r.clustered, { of: 'absolute-ranks' }))).toEqual([]);
  expect(codes(ljungBox.estimate(r.normal))).toEqual([]);
  expect(codes(runsTest.estimate(r.normal.slice(0, 12)))).toEqual(rough);
  expect(codes(jarqueBera.estimate(r.normal.slice(0, 30)))).toEqual(rough);
});

test('refuses what has no answer', () => {
  expect(() => ljungBox.estimate(r.normal, { lags: 400 })).toThrow(/from 1 to 399/);
  expect(() => ljungBox.estimate(r.normal, { fittedParameters: 10 })).toThrow(/lags above 10/);
  expect(() => runsTest.estimate([0, 1, 1, 1, 2])).toThrow(/cannot vary/);
});

// From tseries::runs.test(factor(x)) in R.
test.each([
  ['the median is the greater', (bit) => bit],
  ['the median is the lesser', (bit) => 7 - 9 * bit],
  ['the median is the least of many', (bit, t) => (bit ? 0 : t + 1)],
])('the runs test has two sides where %s', (_, valueOf) => {
  const bits = Array.from('0010111001011000101101001110101101', Number);
  expectResult(runsTest.estimate(bits.map(valueOf)), [1.4188130401164307, 0.1559535299169203]);
});
