import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber, roundEstimate } from '../src/index.js';
import { formatPercent } from '../src/numbers.js';

const numberIn = (text) => Number(text.replaceAll(',', ''));
const between = (lower, upper) => ({ lower, upper, confidence: 0.95, method: 'normal' });

test.each([
  [1.48027, 0.02391, '1.480', '0.024'],
  [1.23456, 0.0996, '1.23', '0.10'],
  [9.9996, 0.05, '10.000', '0.050'],
  [-0.000004, 0.021, '0.000', '0.021'],
  [2474811, 63950, '2,475,000', '64,000'],
  [620, 45000, '1,000', '45,000'],
  [-420, 45000, '0', '45,000'],
  [1e9 + 0.12345, 0.011, '1,000,000,000.123', '0.011'],
  [2.47481e-301, 6.395e-303, '2.475e-301', '6.4e-303'],
  [-2.47481e299, 6.395e297, '-2.475e299', '6.4e297'],
  [1 / 3, 1e-40, '0.333333333333333', '1.0e-40'],
  [0, 0.25, '0.00', '0.25'],
  [1.23456, 0, '1.235', '0'],
  [1.23456, Infinity, '1.235', 'Infinity'],
  [Infinity, 0.5, 'Infinity', '0.5000'],
])('%d with the error %d is shown as %s and %s', (value, standardError, ...texts) => {
  expect(Object.values(roundEstimate({ value, standardError }))).toEqual(texts);
});

test.each([
  [1, 0.99674, 1, ['1.0000', '0.9967', '1.0000']],
  [3.14159, 1.0472, Infinity, ['3.1', '1.0', 'Infinity']],
  [5.4321, 3.21, 54321, ['5.4', '3.2', '54,300']],
  [5.4321, 3.21, 5.4321e200, ['5.4', '3.2', '5.43e200']],
  [2.71828, -Infinity, Infinity, ['2.718', '-Infinity', 'Infinity']],
])('%d between %d and %d takes its digits from the interval', (value, lower, upper, texts) => {
  expect(Object.values(roundEstimate({ value, interval: between(lower, upper) }))).toEqual(texts);
});

test.each([
  [0, '0'],
  [1234567, '1,234,567'],
  [1234567.8, '1,235,000'],
  [0.0351207, '0.03512'],
  [0.99996, '1.000'],
  [-1.23456e-7, '-1.235e-7'],
  [5e-324, '4.941e-324'],
  [Number.MAX_VALUE, '1.798e308'],
  [-Infinity, '-Infinity'],
])('%d with no known error is shown as %s', (x, text) => {
  expect(formatNumber(x)).toBe(text);
});

test('a percentage is exact', () => {
  const percentages = [0.99, 0.07, 0.575, 0.999999999].map(formatPercent);
  expect(percentages).toEqual(['99%', '7%', '57.5%', '99.9999999%']);
});

test('in any unit, rounding moves a number by at most a twentieth of its error', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      within(-10, 10),
      within(-9, 3),
      fc.integer({ min: -295, max: 300 }),
      (x, e, power) => {
        const value = x * 10 ** power;
        const standardError = 10 ** (e + power);
        const [lower, upper] = [value - 2 * standardError, value + 2 * standardError];
        const rounded = roundEstimate({ value, standardError, interval: between(lower, upper) });
        for (const [part, exact] of Object.entries({ value, standardError, lower, upper })) {
          expect(Math.abs(numberIn(rounded[part]) - exact) / standardError).toBeLessThan(0.0503);
          expect(rounded[part]).not.toMatch(/^-[0.]+$/);
        }
      },
    ),
    { numRuns: 1000 },
  );
});

test('any doubles at all give short numbers', () => {
  const double = fc.double({ noNaN: true });
  fc.assert(
    fc.property(double, double, double, double, (value, error, lower, upper) => {
      const estimate = { value, standardError: Math.abs(error), interval: between(lower, upper) };
      for (const text of Object.values(roundEstimate(estimate))) {
        expect(numberIn(text)).not.toBeNaN();
        expect(text.length).toBeLessThan(25);
      }
    }),
    { numRuns: 1000 },
  );
});
