import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kAfterKey, kAt, shareAt } from '../src/analyse/k-scale.js';
import { commandOf } from '../src/analyse/command.js';
import { inPlainWords } from '../src/analyse/wording.js';
import { faultOf, readNumbers } from '../src/shared/entry.js';

test('the middle of the axis is the geometric mean, and beyond its ends k stays on it', () => {
  expect([-1, 0.5, 2].map((share) => kAt(share, [10, 1000]))).toEqual([10, 100, 1000]);
});

test('a pointer on the handle picks the same k again', () => {
  const range = [3, 100_000] as const;
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 100_000 }), (k) => kAt(shareAt(k, range), range) === k),
    { seed: 1 },
  );
});

test('keys move k within the axis, and other keys are left to the page', () => {
  const keys = ['ArrowLeft', 'PageUp', 'PageDown', 'Home', 'Tab'];
  expect(keys.map((key) => kAfterKey(100, key, false, [10, 120]))).toEqual([
    99,
    120,
    80,
    10,
    undefined,
  ]);
});

test('the command spells options as flags, and nothing else looks like one', () => {
  const request = {
    file: { name: '-a.csv' },
    task: 'analyze',
    reading: { skipInvalid: true, flatten: false },
    options: { center: -1, k: 50 },
  };
  expect(commandOf(request, false).join(' ')).toBe(
    'paretian analyze ./-a.csv --skip-invalid --center=-1 --k 50',
  );
});

const PROBABILITIES = { type: 'number', above: 0, below: 1, repeatable: true };

test.each([
  ['99.5', [0.995]],
  ['99.5 %', [0.995]],
  ['0,995', [0.995]],
  ['99,5%', [0.995]],
  ['99.9', [0.999]],
  ['95,99', [0.95, 0.99]],
  ['0.99,0.975', [0.99, 0.975]],
  ['0,99; 0,975', [0.99, 0.975]],
  ['99%, 99.5%', [0.99, 0.995]],
])('the probability %s is understood', (text, expected) => {
  expect(readNumbers(text, PROBABILITIES)).toEqual(expected);
  expect(faultOf(text, PROBABILITIES)).toBeUndefined();
});

test.each(['high', '5', '100', '0', '1', '0x1', ','])('the probability %s is refused', (text) => {
  expect(faultOf(text, PROBABILITIES)).toContain('such as 0.995');
});

test('a comma marks thousands or decimals in an amount, and parts the entries of a list', () => {
  const read = (text: string, repeatable = false) =>
    readNumbers(text, { type: 'number', repeatable });
  expect(['250,000', '0,125', '2,5'].map((text) => read(text))).toEqual([
    [250_000],
    [0.125],
    [2.5],
  ]);
  expect(read('10,100', true)).toEqual([10, 100]);
});

test('advice names the controls of the page, and is left out where there is none', () => {
  const advice = [
    { option: 'filter', value: 'garch', text: "For the next step, use the filter 'garch'." },
    { option: 'skipInvalid', value: true, text: 'Pass skipInvalid to go on.' },
    { option: 'censoredAt', text: 'Declare them as censored.' },
    { option: 'tied', value: true, text: 'Try a fit with tied.' },
  ];
  expect(inPlainWords({ message: 'Found.', advice }, 'analyze')).toBe(
    'Found. For the next step, use “Volatility filter: GARCH”. Use “Skip unreadable rows” to go on. ' +
      'Declare them as censored (“Censored at”).',
  );
});
