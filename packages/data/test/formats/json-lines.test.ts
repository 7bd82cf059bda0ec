import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RecordGrid } from '../../src/formats/json-lines/record-grid.js';
import { readColumn, readColumns, readGroups, scanColumn } from '../../src/index.js';
import { bothWays } from './both-ways.js';

const KEYS = ['at', 'größe', 'x', '7'];
const words = (text: string) => text.split(' ');
const NUMBERS = words(
  '0 -0 -0.0 1.0 1.50 1.234 120 1e3 1E+21 1.5e-7 1e-7 0.000001 1e400 9007199254740993 -999 ' +
    '0.1234567890123456789 5e-324 null true false',
);
const STRINGS = [
  '',
  ' ',
  'a',
  ' b ',
  'Total',
  'max',
  '#7',
  '// c',
  'é😀',
  '1.50',
  '1,5',
  '5%',
  '$3',
]
  .concat(['2024-02-30', '03/04/2024', '2024-01-01T10:00:00.25+01:00', 'n/a', 'a,', '\x7f\u2028'])
  .map((text) => `"${text}"`);
const UNUSUAL = words('"a\\"b" "\\u0041" [1] {"x":2} {} NaN -Infinity "\ud800"');
const INVALID = words('01 1. .5 +1 1e - 1,5 0x1 tru nulll falsy "a "\t" "\\q" 1e+ --1');

const token = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...NUMBERS, ...STRINGS) },
  { weight: 2, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }).map(String) },
  fc.constantFrom(...UNUSUAL),
);
const lineOf = (tokens: string[], space = '', keys = KEYS) =>
  `{${keys.map((key, at) => `"${key}":${space}${tokens[at]}`).join(`,${space}`)}}`;

test('a regular line is valid JSON, and its values are those that JSON.parse finds', () => {
  const grid = new RecordGrid(KEYS);
  const tokens = fc.array(fc.oneof({ weight: 9, arbitrary: token }, fc.constantFrom(...INVALID)), {
    minLength: 4,
    maxLength: 4,
  });
  const edit = fc.tuple(fc.nat(80), fc.nat(1), fc.constantFrom('', ...'{}[]":,\\ \t\f.e-0x\x01'));
  let regular = 0;
  fc.assert(
    fc.property(
      tokens,
      fc.constantFrom('', ' '),
      fc.array(edit, { maxLength: 2 }),
      (values, space, edits) => {
        const line = edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
          lineOf(values, space),
        );
        if (!grid.load(`${line}\n`) || grid.regular[0] === 0) return;
        regular++;
        const found = KEYS.map((key, index) => {
          grid.locate(0, index);
          const text = grid.textBetween(grid.start, grid.end);
          return [key, grid.isString ? text : JSON.parse(text)];
        });
        expect(Object.fromEntries(found)).toEqual(JSON.parse(line));
      },
    ),
    { seed: 1, numRuns: 5000 },
  );
  expect(regular).toBeGreaterThan(500);
});

/** More than the first rows and the first piece of text, which the general reader always takes. */
const HEAD = 1100;
const STYLES: ((row: number) => string[])[] = [
  (row) => [
    `"${new Date(1.7e12 + 1500 * row).toISOString()}"`,
    `"name ${row % 3}"`,
    `${row}.25`,
    '1',
  ],
  (row) => [`"${'ab'[row % 2].repeat(30)}"`, '"one"', String((row * 7) % 90), String(row % 2)],
  (row) => [String(1.7e9 + row), `"${'a'.repeat(25)}"`, `"${row},5"`, `${row}.5`],
];
const READS = [
  (text, options) => readColumn(text, { column: 'x', ...options }),
  (text, options) => readColumns(text, { columns: ['x', '7'], keys: ['größe'], ...options }),
  (text, options) => readGroups(text, { column: 'x', by: 'größe', ...options }),
  (text, options) => readGroups(text, { column: 'x', by: '7', ...options }),
  async (text, options) => {
    const values: number[] = [];
    const onValues = (block: Float64Array) => values.push(...block);
    return { values, ...(await scanColumn(text, { column: 'x', onValues, ...options })) };
  },
] satisfies ((text: string, options: object) => Promise<unknown>)[];

test('plain lines give the values, warnings and errors of the general reader', async () => {
  const change = fc.oneof(
    {
      weight: 12,
      arbitrary: fc.tuple(fc.nat(3), token).map(
        ([at, put]) =>
          (tokens: string[]) =>
            lineOf(tokens.with(at, put), ' '),
      ),
    },
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        (tokens: string[]) => lineOf(tokens.toReversed(), '', KEYS.toReversed()),
        (tokens: string[]) => lineOf([...tokens, '3'], '', [...KEYS, 'x']),
        (tokens: string[]) => lineOf(tokens, '', KEYS.slice(0, 2)),
        (tokens: string[]) => `${lineOf(tokens)}\r${lineOf(tokens)}`,
        ...['', '# a remark', '5'].map((line) => () => line),
      ),
    },
    fc.constantFrom(...INVALID).map((put) => (tokens: string[]) => lineOf(tokens.with(3, put))),
  );
  const options = fc.record(
    {
      skipInvalid: fc.constant(true),
      dateOrder: fc.constant('ignore'),
      ordered: fc.constant(true),
      decimal: fc.constantFrom(undefined, undefined, 'point', 'comma'),
      missing: fc.constant(['-999', '120']),
      skipLines: fc.constant(2),
    },
    { requiredKeys: [] },
  );
  const changes = fc.array(fc.tuple(fc.nat(59), change), { maxLength: 8 });
  const [styles, reads] = [fc.constantFrom(...STYLES), fc.constantFrom(...READS)];
  let read = 0;
  await fc.assert(
    fc.asyncProperty(
      styles,
      changes,
      reads,
      options,
      fc.constantFrom('\n', '\r\n'),
      async (style, edits, reading, given, end) => {
        const lines = Array.from({ length: HEAD + 60 }, (_, row) => lineOf(style(row)));
        for (const [at, write] of edits) lines[HEAD + at] = write(style(HEAD + at));
        const [fast, general] = await bothWays((more) =>
          reading(lines.join(end), { ...given, ...more }),
        );
        expect(fast).toEqual(general);
        if (!fast.startsWith('refused')) read++;
      },
    ),
    { seed: 1, numRuns: 50 },
  );
  expect(read).toBeGreaterThan(20);
});
