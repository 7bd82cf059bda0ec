import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatResult } from '../../src/index.js';

const bare = { estimator: 'mine', options: {}, estimates: { score: { value: 2.5 } }, warnings: [] };
const between = (lower, upper, confidence) => ({ lower, upper, confidence, method: 'normal' });

test('a bare result shows only what it has', () => {
  expect(formatResult(bare)).toBe('mine\n\n         Estimate\n  score     2.500');
});

test('a full result says what was estimated, from what and how', () => {
  const result = {
    estimator: 'mine',
    options: { k: 1200, inner: { name: 'other', options: { theta: 0.25 } } },
    n: 20000,
    k: 1200,
    threshold: 11.3748,
    estimates: {
      alpha: { value: 1.6804, standardError: 0.175, interval: between(1.39, Infinity, 0.9) },
    },
    warnings: [1, 2].map(() => ({ code: 'ties', message: 'Some values are tied.' })),
    details: { logLikelihood: -1166.03512, curve: [1, 2], kRule: { name: 'reiss-thomas' } },
  };
  const estimator = { summary: 'My own.', quantities: { alpha: { help: 'The index.', unit: 0 } } };
  expect(formatResult(result, { estimator, title: 'Claims' })).toBe(`\
mine: My own.

         Estimate  Std. error      90% interval
  alpha      1.68        0.17  1.39 to Infinity

  alpha  The index.

Data      Claims, 20,000 values
Extremes  k = 1,200 beyond the threshold 11.37, chosen by reiss-thomas
Options   k = 1200, inner = other (theta = 0.25)
Details   logLikelihood = -1,166.0351

Warnings
  - Some values are tied.`);
});

test('a risk says on which side the losses are', () => {
  const risk = (tail) =>
    formatResult({ ...bare, options: { tail }, estimates: { risk: { value: 1 } } });
  expect(risk('lower')).toMatch(/Losses +in the lower tail; a loss counts as positive/);
  expect(risk('upper')).toMatch(/Losses +in the upper tail\n/);
});

test('a risk gives its summary once, and the gamma of its tails', () => {
  const estimator = { summary: 'A risk.', quantities: { score: { help: 'A risk.', unit: 1 } } };
  const text = formatResult({ ...bare, details: { gamma: { lower: 0.31415 } } }, { estimator });
  expect(text.match(/A risk/g)).toHaveLength(1);
  expect(text).toContain('Gamma  0.314 in the lower tail');
});

test('pooled tails are both shown', () => {
  const tails = { upper: { k: 5, threshold: 2 }, lower: { k: 6, threshold: 3 } };
  expect(formatResult({ ...bare, tails }, { width: 100 })).toContain(
    'upper tail k = 5 beyond the threshold 2, lower tail k = 6 beyond the threshold 3',
  );
});

test('intervals of different confidence each carry their own', () => {
  const estimates = {
    a: { value: 2, interval: between(1, 3, 0.9) },
    b: { value: 2, interval: between(1, 3, 0.99) },
  };
  expect(formatResult({ ...bare, estimates })).toMatch(/to 3\.00 \(90%\)\n.*to 3\.00 \(99%\)$/);
});

test('no text of a result can bring a control character through', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii' }), (text) => {
      const result = {
        estimator: text,
        options: { [text]: text },
        estimates: { [text]: { value: 1 } },
        warnings: [{ code: text, message: text }],
        details: { [text]: text },
      };
      const estimator = { summary: text, quantities: { [text]: { help: text, unit: 0 } } };
      expect(formatResult(result, { estimator, title: text })).toMatch(/^[ -~\n]*$/);
    }),
  );
});
