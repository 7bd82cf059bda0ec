import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage } from '../../src/index.js';

test('escapes and marks of direction are spelled out, and line breaks become spaces', () => {
  expect(formatMessage('a\x1b[2J\x9b\u202eb\r\nc é')).toBe('a\\u001b[2J\\u009b\\u202eb c é');
});

test('no text can bring a control character through', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii' }), (text) => {
      expect(formatMessage(text, { width: Infinity })).toMatch(/^[ -~]*$/);
    }),
  );
});

test('wrapping keeps every word, within the width', () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,20}$/), { minLength: 1, size: 'medium' });
  fc.assert(
    fc.property(words, fc.integer({ min: 40, max: 100 }), (given, width) => {
      const text = formatMessage(given.join(' '), { width });
      expect(text.split(/\s+/)).toEqual(given);
      for (const line of text.split('\n')) expect(line.length).toBeLessThanOrEqual(width);
    }),
  );
});

test('an equation is not broken', () => {
  const start = 'x'.repeat(37);
  expect(formatMessage(`${start} k = 5`, { width: 40 })).toBe(`${start}\n  k = 5`);
});

test.each([10, NaN])('the width %d is refused', (width) => {
  expect(() => formatMessage('a', { width })).toThrow(/at least 40 columns/);
});
