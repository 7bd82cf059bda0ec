import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPortfolio, parseWeights } from '../src/index.js';

const days = (...numbers: number[]) => numbers.map((day) => new Date(Date.UTC(2024, 0, day)));
const prices = { a: [100, 125, 100], b: [64, 64, 80] };
const weights = { a: 0.5, b: 0.5 };
const SIMPLE = { weights, transform: 'simple-returns' } as const;

test('simple returns are combined, and the log is taken of the result', () => {
  const { values } = createPortfolio(prices, {
    weights: { a: 1.5, b: -0.5 },
    transform: 'log-returns',
  });
  expect(Math.exp(values[0])).toBeCloseTo(1.375, 14);
  expect(Math.exp(values[1])).toBeCloseTo(1 - 0.3 - 0.125, 14);
});

test('holdings are aligned before returns are taken, whatever the order of their dates', () => {
  const a = { values: [100, 500, 125, 250], times: days(1, 2, 3, 4) };
  const b = { values: [7, 80, NaN, 64], times: days(9, 3, 4, 1) };
  const { values, times, summary, warnings } = createPortfolio({ a, b }, SIMPLE);
  expect([...values]).toEqual([0.25]);
  expect([...(times ?? [])]).toEqual(days(3).map(Number));
  expect(summary.holdings).toEqual([
    { name: 'a', weight: 0.5, missing: 1, dropped: 2 },
    { name: 'b', weight: 0.5, missing: 2, dropped: 1 },
  ]);
  expect(warnings[0].message).toMatch(
    /Dropped 3 of 5 dates.*"b" lacks 2, "a" lacks 1.*1 step longer/,
  );
});

test('amounts give a profit in money, and units held give one from differences', () => {
  const money = createPortfolio(prices, { ...SIMPLE, weights: { a: 1000, b: -400 } });
  expect([...money.values]).toEqual([250, -300]);
  expect(money.summary.description).toMatch(/sum to 600 \(1,400 gross\).*money/);
  const units = createPortfolio(prices, { weights: { a: 2, b: -1 }, transform: 'differences' });
  expect([...units.values]).toEqual([50, -66]);
});

test.each([
  ['percent', (r: number) => 100 * r],
  ['log', Math.log1p],
  ['log-percent', (r: number) => 100 * Math.log1p(r)],
] as const)('returns given as %s become simple fractions', (returnsAs, write) => {
  const given = { a: [0.25, -0.2].map(write), b: [-0.05, 0.1].map(write) };
  const { values } = createPortfolio(given, { weights, returnsAs });
  expect(values[0]).toBeCloseTo(0.1, 14);
  expect(values[1]).toBeCloseTo(-0.05, 14);
});

test('undeclared percentages draw a warning, and are refused for amounts of money', () => {
  const percent = { a: [1.2, -2.5, 0.4], b: [0.3, -0.6, 1] };
  expect(createPortfolio(percent, { weights }).warnings[0].code).toBe('percent-returns');
  expect(() => createPortfolio(percent, { weights: { a: 1e6 } })).toThrow(/100 times too large/);
});

test('small prices are not taken for returns, but the returns of cash are', () => {
  const cash = Array.from({ length: 30 }, (_, t) => 0.0001 + 1e-7 * t);
  expect(() => createPortfolio({ a: cash, b: cash }, { weights })).toThrow(/seem to be prices/);
  const b = cash.map((_, t) => 0.01 * Math.sin(t));
  expect(createPortfolio({ a: cash, b }, { weights }).warnings).toEqual([]);
});

test.each([
  [prices, { weights }, /"a", "b" are never negative/],
  [{ alpha: [1, 2] }, { ...SIMPLE, weights: { alhpa: 1 } }, /Did you mean "alpha"/],
  [{ ...prices, b: [64, 0, 80] }, SIMPLE, /"b" is 0 at index 1/],
  [{ ...prices, b: [64, 80] }, SIMPLE, /3 and 2 values/],
  [{ ...prices, b: [64, Infinity, 1] }, SIMPLE, /finite numbers/],
  [prices, { ...SIMPLE, weights: { a: 0 } }, /other than 0/],
  [prices, { ...SIMPLE, returnsAs: 'log' }, /only one/],
  [prices, { weights: { a: 6 }, transform: 'log-returns' }, /loses 120% at index 2/],
  [prices, { weights: { a: 600 }, transform: 'log-returns' }, /amounts of money/],
  [
    { a: { values: [1, 2], times: days(1, 1) } },
    { ...SIMPLE, weights: 'equal' },
    /two values for 2024-01-01/,
  ],
  [
    { a: { values: [1, 2], times: days(1, 2) }, b: { values: [1, 2], times: days(3, 4) } },
    SIMPLE,
    /share no date: "a" has 2 dates from 2024-01-01/,
  ],
] as const)('bad input %# is refused', (holdings, options, message) => {
  expect(() => createPortfolio(holdings, options)).toThrow(message);
});

test('weights are read as people type them', () => {
  expect([...parseWeights('EURUSD=X=-0.5, 7203 = 150%,')]).toEqual([
    ['EURUSD=X', -0.5],
    ['7203', 1.5],
  ]);
  expect(() => parseWeights('A=0,6,B=0,4')).toThrow(/Cannot read the holding "6"/);
  expect(() => parseWeights('A=1,A=2')).toThrow(/named twice/);
});

test('a portfolio grows as a book that is rebalanced at every step', () => {
  const path = fc.array(fc.double({ min: 90, max: 110, noNaN: true }), {
    minLength: 6,
    maxLength: 6,
  });
  fc.assert(
    fc.property(path, path, fc.double({ min: -1, max: 2, noNaN: true }), (a, b, share) => {
      let wealth = 1;
      for (let t = 1; t < a.length; t++) {
        const units = [(share * wealth) / a[t - 1], ((1 - share) * wealth) / b[t - 1]];
        wealth = units[0] * a[t] + units[1] * b[t];
      }
      const { values } = createPortfolio(
        { a, b },
        { weights: { a: share, b: 1 - share }, transform: 'log-returns' },
      );
      expect(Math.exp(values.reduce((sum, value) => sum + value)) / wealth).toBeCloseTo(1, 12);
    }),
  );
});
