import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate, parseTime } from '../../src/cells/date.js';
import { parseNumber } from '../../src/cells/number.js';
import { PlainNumbers } from '../../src/cells/plain-number.js';
import { readIsoDate, readTime } from '../../src/cells/plain-time.js';

/** Between digits, which a reader that overruns its cell would take in. */
const placed = (text) => [Buffer.from(`7${text}777`), 1, 1 + text.length] as const;

function plain(text) {
  const numbers = new PlainNumbers(1);
  numbers.read(...placed(text), 0);
  return numbers.has(0)
    ? { point: numbers.point[0], comma: numbers.comma[0], unit: '' }
    : undefined;
}

test('a number in bytes is what its text is, or is left to the text', () => {
  const texts = fc.oneof(
    fc.stringMatching(/^[-+]?\d{0,4}[.,]?\d{0,4}([eE][-+]?\d{0,3})?$/),
    fc.stringMatching(/^-?\d{1,18}[.,]\d{1,18}(e-?\d{1,3})?$/),
    fc.stringMatching(/^[-+.,eE0-9 ]{0,7}$/),
  );
  fc.assert(
    fc.property(texts, (text) => {
      const cell = plain(text);
      if (cell) expect(cell).toEqual(parseNumber(text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('doubles written with 17 or 19 digits come back from the bytes alone', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-200, max: 1e15, noNaN: true }), (value) => {
      for (const text of [String(value), value.toPrecision(17), value.toExponential(18)]) {
        expect(plain(text)?.point).toBe(value);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('numbers at and beside a tie are never rounded the wrong way', () => {
  const odd = fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n - 1n }).map((half) => 2n * half + 1n);
  fc.assert(
    fc.property(odd, fc.nat(18), fc.bigInt({ min: -1n, max: 1n }), (tie, halvings, nudge) => {
      const text = `${tie * 5n ** BigInt(halvings) + nudge}e-${halvings}`;
      expect([undefined, Number(text)]).toContain(plain(text)?.point);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('an ISO date or time in bytes is what its text is, or is left to the text', () => {
  const times = fc.stringMatching(
    /^[0-2]\d:[0-6]\d(:[0-6]\d(\.\d{0,10})?)?(Z|[-+][01]\d(:?[03]0)?|:| PM)?$/,
  );
  const days = fc.stringMatching(/^[0-2]\d{3}-[01]\d-[0-3]\d$/);
  let read = 0;
  fc.assert(
    fc.property(days, fc.constantFrom('T', ' ', '-', undefined), times, (day, gap, time) => {
      const date = { year: 0, month: 0, day: 0, open: false, seconds: 0, offset: 0 };
      if (readTime(...placed(time), date)) expect(date.seconds).toBe(parseTime(time));
      const text = gap ? day + gap + time : day;
      if (!readIsoDate(...placed(text), date)) return;
      const { offset = 0, ...expected } = parseDate(text) ?? {};
      expect(date).toEqual({ ...expected, offset: offset + 0 });
      read++;
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(read).toBeGreaterThan(500);
});
