import { ParetianError } from '@paretian/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readColumn } from '../src/index.js';
import { expectRefusal, inChunks, valuesOf } from './helpers.js';

const habits = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '|'),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE'),
  dateStyle: fc.constantFrom('short', 'medium'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\r\r\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  titles: fc.subarray(['Claims, gross; 2020', '# exported by hand', '']),
  header: fc.boolean(),
  quoteAll: fc.boolean(),
  newestFirst: fc.boolean(),
  total: fc.boolean(),
  chunkSize: fc.integer({ min: 1, max: 200 }),
});

test('a table gives the same values however it is saved', async () => {
  const amounts = fc.array(
    fc.integer().map((cents) => cents / 100),
    { minLength: 3, maxLength: 15 },
  );
  await fc.assert(
    fc.asyncProperty(amounts, habits, async (values, habit) => {
      const number = new Intl.NumberFormat(habit.locale, { minimumFractionDigits: 2 });
      const date = new Intl.DateTimeFormat(habit.locale, {
        dateStyle: habit.dateStyle,
        timeZone: 'UTC',
      });
      const rows = values.map((value, day) => [
        date.format(Date.UTC(1999, 11, 25 + day)),
        number.format(value),
      ]);
      if (habit.newestFirst) rows.reverse();
      if (habit.total) rows.push(['Total', number.format(values.reduce((a, b) => a + b))]);
      if (habit.header) rows.unshift(['date', 'loss']);
      const write = (cell) =>
        habit.quoteAll || cell.includes(habit.separator) ? `"${cell}"` : cell;
      const titles = habit.header ? habit.titles : [];
      const lines = [...titles, ...rows.map((cells) => cells.map(write).join(habit.separator))];
      const bytes = Buffer.from(`\ufeff${lines.join(habit.lineEnd)}`, habit.encoding);
      expect(await valuesOf(inChunks(bytes, habit.chunkSize))).toEqual(values);
    }),
    { numRuns: 300 },
  );
});

test('any text gives finite numbers or an error of ours, and no terminal escape', async () => {
  const unit = fc.constantFrom(
    ...'1207,,;.\t\n\n\n "#-%x',
    'NA',
    'Total',
    '2020-01-02',
    '1/2/03',
    '\x1b[2J',
    '\u009b',
    '\u00a0',
  );
  const options = fc.record(
    {
      column: fc.constantFrom('x', '1', '2', '\x1b'),
      header: fc.constantFrom('yes', 'no'),
      delimiter: fc.constantFrom('comma', 'space', 'none'),
      skipInvalid: fc.boolean(),
      rowNames: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit, maxLength: 40, size: 'max' }),
      fc.option(options, { nil: {}, freq: 2 }),
      async (text, given) => {
        const outcome = await readColumn(text, given).catch((error) => error);
        if (outcome instanceof Error) {
          if (!(outcome instanceof ParetianError)) throw outcome;
          expect(outcome.message).not.toMatch(/\p{Cc}|undefined|NaN|Infinity/u);
        } else {
          expect(outcome.values.length > 0 && outcome.values.every(Number.isFinite)).toBe(true);
          expect(outcome.name + outcome.warnings.map(({ message }) => message)).not.toMatch(
            /\p{Cc}|undefined|Infinity/u,
          );
        }
      },
    ),
    { numRuns: 2000 },
  );
});

test('refuses a wrong call', async () => {
  await expectRefusal(
    readColumn('1', { decimal: 'coma' }),
    'invalid-option',
    'Did you mean "comma"?',
  );
  await expectRefusal(readColumn('1', { column: 0 }), 'invalid-option', 'a position from 1');
  await expectRefusal(
    readColumn('1', { column: '1', flatten: true }),
    'invalid-option',
    'The option flatten',
  );
  await expectRefusal(readColumn([1, 2]), 'invalid-option', 'Uint8Array');
});

test('a number is a position, even where a heading spells it', async () => {
  const text = 'paid,3,2\n1.5,2.5,3.5\n4.5,5.5,6.5\n';
  const valuesOf = async (column) => [
    ...(await readColumn(text, { column, header: 'yes' })).values,
  ];
  expect(await valuesOf(2)).toEqual([2.5, 5.5]);
  expect(await valuesOf('2')).toEqual([3.5, 6.5]);
  await expectRefusal(valuesOf(4), 'invalid-option', 'from 1 to 3');
});
