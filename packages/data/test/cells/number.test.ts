import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../../src/cells/number.js';

test.each([
  ['1.5', 1.5, NaN],
  ['1,5', NaN, 1.5],
  ['1,234', 1234, 1.234],
  ['1.234', 1.234, 1234],
  ['0,123', NaN, 0.123],
  ['1234,567', NaN, 1234.567],
  ['1,234,567.5', 1234567.5, NaN],
  ['12,34,567', 1234567, NaN],
  ['1.234.567', NaN, 1234567],
  ['1\u202f234,5\u00a0€', NaN, 1234.5],
  ['CHF 1’234.50', 1234.5, NaN],
  ['−7', -7, -7],
  ['7-', -7, -7],
  ['($1,234.50)', -1234.5, NaN],
  ['$ (5)', -5, -5],
  ['-$5', -5, -5],
  ['+.5', 0.5, NaN],
  ['1.1%', 0.011, NaN],
  ['1,5E-03', NaN, 0.0015],
  ['1.234e5', 123400, NaN],
  ['2.5D+02', 250, NaN],
  ['1.234,5 EUR', NaN, 1234.5],
  ['１２．５', 12.5, NaN],
  ['="12"', 12, 12],
])('%s is %d with a decimal point and %d with a comma', (text, point, comma) => {
  expect(parseNumber(text)).toMatchObject({ point, comma });
});

test.each([
  '',
  '-',
  '.',
  '$',
  '0x1F',
  '1_000',
  '5_',
  '5²',
  '5k',
  '<5',
  '1-2',
  '--5',
  '(-5)',
  '(5',
  '1,2,3',
  '1.2.3',
  '12 34',
  '1,234 567',
  '1e',
  '$5%',
  '1/2',
  '12:30',
])('"%s" is not a number', (text) => expect(parseNumber(text)).toBeUndefined());

test('every double is read back exactly, with either mark', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseNumber(String(value)).point).toBe(value + 0);
      expect(parseNumber(String(value).replace('.', ',')).comma).toBe(value + 0);
    }),
  );
});

test('amounts are read as Intl formats them', () => {
  const formats = [
    ['en-US', 'USD', 'point'],
    ['en-IN', 'INR', 'point'],
    ['de-CH', 'CHF', 'point'],
    ['de-DE', 'EUR', 'comma'],
    ['fr-FR', 'EUR', 'comma'],
    ['sv-SE', 'SEK', 'comma'],
    ['pt-BR', 'BRL', 'comma'],
  ].map(([locale, currency, mark]) => ({
    mark,
    format: new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencySign: 'accounting',
    }),
  }));
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(...formats), (cents, { format, mark }) => {
      expect(parseNumber(format.format(cents / 100))[mark]).toBe(cents / 100);
    }),
  );
});
