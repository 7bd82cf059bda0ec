import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatStudy } from '../../src/index.js';

function resultOf(label) {
  const row = {
    ...{ law: 'pareto', size: 1000, estimator: label, quantity: 'gamma', truth: 0.5, answered: 9 },
    bias: { value: -0.012345, standardError: 0.0021 },
    meanSquaredError: { value: 2.5, note: 'Not finite.' },
    noAnswer: { value: 0 },
  };
  return { replications: 9, seed: 1, rankBy: 'eta', rows: [row], pitman: [], rankings: [] };
}

test('a table rounds to the standard error, and numbers its notes', () => {
  expect(formatStudy(resultOf('hill')).split('\n').slice(2)).toEqual([
    'pareto, n = 1,000: gamma (true: 0.5000)',
    '  Estimator              Bias        MSE  No answer',
    '  hill       -0.0123 (0.0021)  2.500 [1]          0',
    '',
    '[1] Not finite.',
  ]);
});

test('CSV keeps every digit and sign, and defuses formulas', () => {
  expect(formatStudy(resultOf('=A1,"b";@c'), { format: 'csv' }).split('\n')[1]).toBe(
    `pareto,1000,"'=A1,""b"";'@c",gamma,0.5,bias,,-0.012345,0.0021,`,
  );
});

test('a label adds no markup to Markdown', () => {
  expect(formatStudy(resultOf('a|<b>'), { format: 'markdown' })).toContain(
    '| a\\|\\<b\\> | -0.0123 (0.0021) |',
  );
});

test('no label brings a control character or a line of its own', () => {
  const unit = fc.constantFrom('\x1b', '\x9b', '\n', '\r', '\u202e', 'a');
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 4 }),
      fc.constantFrom('table', 'csv', 'markdown'),
      (label, format) => {
        const lines = (text) => formatStudy(resultOf(text), { format }).split('\n');
        expect(lines(label).join('')).toMatch(/^[ -~]*$/);
        expect(lines(label)).toHaveLength(lines('a').length);
      },
    ),
  );
});

test('each option is used or refused', () => {
  const result = resultOf('a');
  expect(formatStudy(result, { color: true })).toContain('\x1b[1m');
  expect(() => formatStudy(result, { format: 'csv', title: 'A' })).toThrow('csv has no title');
  expect(() => formatStudy(result, { format: 'markdown', width: 60 })).toThrow('has no width');
});
