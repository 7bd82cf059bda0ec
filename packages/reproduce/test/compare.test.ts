import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare } from '../src/compare.js';
import { formatFindings, formatMeasured } from '../src/text.js';

const cell = (printed, value, standardError, rest = {}) =>
  compare({ row: 'alpha 1.5', column: 'mean', printed, ours: { value, standardError }, ...rest });

describe('compare', () => {
  it.each([
    ['0.9', 0.94, 0, 'agrees'],
    ['0.90', 0.94, 0, 'disagrees'],
    ['0.90', 0.934, 0.01, 'agrees'],
    ['0.90', 0.936, 0.01, 'disagrees'],
    ['0.85 to 0.89', 0.87, 0, 'agrees'],
    ['-1,200', -1200.4, 0, 'agrees'],
    [undefined, 1, 0, 'no reference'],
    ['1', NaN, 0, 'cannot be recomputed'],
  ])('finds for %s and %d ± %d: %s', (printed, value, error, status) => {
    expect(cell(printed, value, error).status).toBe(status);
  });

  it('allows for the error of a paper with fewer replications', () => {
    // Errors of 0.01 and 0.01 √8 make 0.03.
    const paperError = { ours: 8000, paper: 1000 };
    expect(cell('1.000', 1.09, 0.01, { paperError }).status).toBe('agrees');
    expect(cell('1.000', 1.091, 0.01, { paperError }).status).toBe('disagrees');
  });

  it('judges the recomputed value apart from the printed one', () => {
    expect(cell('0.60', 0.35, 0.003, { recomputed: '0.341(4)' })).toMatchObject({
      status: 'disagrees',
      reason: expect.stringContaining('No cause is known'),
      recomputed: { value: 0.341, standardError: 0.004 },
      matchesRecomputed: true,
    });
    expect(cell('0.36', 0.36, 0.003, { recomputed: '0.341(4)' }).matchesRecomputed).toBe(false);
  });

  it('lets an exact value agree with any rounding of itself', () => {
    const value = fc.double({ min: -1e6, max: 1e6, noNaN: true });
    fc.assert(
      fc.property(
        value,
        fc.nat(6),
        (x, digits) => cell(x.toFixed(digits), x, 1e-9).status === 'agrees',
      ),
    );
  });
});

describe('tables as text', () => {
  it.each([
    [0.7624, 0.004, '0.762(4)'],
    [1.644, 0.014, '1.644(14)'],
    [-0.0001, 0.004, '0.000(4)'],
    [2228.4, 310, '2228(310)'],
    [0.033981, undefined, '0.03398'],
  ])('writes %d ± %d as %s', (value, standardError, text) => {
    expect(formatMeasured({ value, standardError })).toBe(text);
  });

  const cells = [
    cell('0.60', 0.35, 0.003, { recomputed: '0.340', reason: 'A typo.' }),
    cell('2.0', 2, 0.05, { column: 'length' }),
  ];
  const text = (layout) =>
    formatFindings(
      { citation: 'Paper', tables: [{ title: 'Table 1', layout, cells }] },
      { width: 80 },
    );

  it('gives each cell a line, and each reason a footnote', () => {
    expect(text('list')).toContain(
      [
        '                     Printed  Ours      Recomputed  Status',
        '  alpha 1.5  mean    0.60     0.350(3)  0.340 (!)   disagrees [1]',
        '             length  2.0      2.00(5)               agrees',
        '',
        '  [1] A typo.',
      ].join('\n'),
    );
    expect(text('list')).toContain('agrees 1, disagrees 1');
  });

  it('keeps to a narrow width', () => {
    const lines = formatFindings(
      { citation: 'Paper', tables: [{ title: 'Table 1', cells }] },
      { width: 60 },
    ).split('\n');
    expect(lines).toContain('  alpha 1.5');
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(60);
  });

  it('loses nothing in a grid', () => {
    expect(text('grid')).toMatch(
      /printed +0.60 +2.0\n +ours +0.350\(3\) +2.00\(5\)\n +recomputed +0.340 \(!\)\n +status +disagrees \[1\] +agrees/,
    );
  });
});

it('judges a share near 1 by the error that it would have at the printed value', () => {
  // 78 or more of 80 happen 0.5% of the time at 0.89: within three standard errors.
  const ours = { value: 78 / 80, standardError: Math.sqrt((78 * 2) / 80 ** 3) };
  const cell = { row: 'a', column: 'coverage', ours, shareOf: 80 };
  expect(compare({ ...cell, printed: '0.89', recomputed: '0.890(3)' })).toMatchObject({
    status: 'agrees',
    matchesRecomputed: true,
  });
  expect(compare({ ...cell, printed: '0.80' }).status).toBe('disagrees');
});
