import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readColumn, readColumns, readGroups, scanColumn, scanGroups } from '../../src/index.js';
import { RowSplitter } from '../../src/input/rows.js';

const GENERAL = { [Symbol.for('paretian.data.generalOnly')]: true };
const NAMES = ['time', 'name', 'x', 'count', 'note'];
/** The general reader takes whole blocks until it has 1,000 lines. Long rows keep that near 1,000. */
const NOTE = 'n'.repeat(40);
const ROWS = 1700;

const iso = (row) => new Date(Date.UTC(2024, 0, 1) + row * 3_600_250).toISOString();
const TIMES = {
  iso,
  day: (row) => iso(24 * row).slice(0, 10),
  zoned: (row) => `${iso(row).slice(0, 19).replace('T', ' ')}+01:00`,
  falling: (row) => iso(-row),
  epoch: (row) => String(1.7e9 + 60 * row),
  slashed: (row) => iso(row).replace(/(.{4})-(..)-(..)T(.{5}).*/, '$3/$2/$1 $4'),
};
const drawn = (row) => 100 * Math.sin(row * row + 1);
const NUMBERS = {
  long: (row) => String(drawn(row)),
  whole: (row) => drawn(row).toFixed(0),
  doubtful: (row) => (101 + drawn(row)).toFixed(3),
  scientific: (row) => drawn(row).toExponential(4),
};
const ODD_CELLS = [
  ...['', 'NA', '-999', '1,5', '1.5', '1.234', '250', '5%', '$3', '1e999', ' 7 ', '"8"', '-0', 'é'],
  ...['Total', '#1', 'x', '"a""b"', '"a', 'a"', '"a\nb"', '"a,b"', '9007199254740993', '1/2/24'],
];
const ODD_LINES = ['', '# note', 'Total,,5,,', 'Source: us', '---', '\nday,y\n1,2', '1,2,3,4,5,6'];

const files = fc.record({
  time: fc.constantFrom(...Object.keys(TIMES)),
  number: fc.constantFrom(...Object.keys(NUMBERS)),
  separator: fc.constantFrom(',', ';', '\t'),
  ending: fc.constantFrom('\n', '\r\n', '\r'),
  quoted: fc.boolean(),
  /** Which column comes first. */
  turn: fc.nat(2),
  cells: fc.array(fc.tuple(fc.nat(300), fc.nat(3), fc.constantFrom(...ODD_CELLS)), {
    maxLength: 4,
  }),
  lines: fc.array(fc.tuple(fc.nat(300), fc.constantFrom(...ODD_LINES, NAMES.join())), {
    maxLength: 2,
  }),
});

function textOf({ time, number, separator, ending, quoted, turn, cells, lines }) {
  const rows = Array.from({ length: ROWS }, (_, row) => [
    TIMES[time](row),
    (quoted ? '"_"' : '_').replace('_', ['north', 'süd', 'far west'][row % 3]),
    NUMBERS[number](row).replace('.', separator === ';' ? ',' : '.'),
    String(row % 7),
    NOTE,
  ]);
  for (const [fromEnd, column, cell] of cells) rows[ROWS - 1 - fromEnd][column] = cell;
  const all = [NAMES, ...rows].map((row) =>
    [...row.slice(turn), ...row.slice(0, turn)].join(separator),
  );
  for (const [fromEnd, line] of lines) {
    all.splice(all.length - fromEnd, 0, line.replaceAll(',', separator));
  }
  return all.join(ending);
}

const READINGS = {
  column: (source, options) => readColumn(source, { ...options, column: 'x' }),
  ordered: (source, options) => readColumn(source, { ...options, column: 'x', ordered: true }),
  where: (source, options) => readColumn(source, { ...options, column: 'x', where: 'name=süd' }),
  by: (source, options) => readGroups(source, { ...options, column: 'x', by: 'name' }),
  months: (source, options) => readGroups(source, { ...options, column: 'x', by: 'month' }),
  columns: (source, options) =>
    readColumns(source, { ...options, columns: ['x', 'count'], keys: ['name'] }),
  async scan(source, options) {
    const blocks: Float64Array[] = [];
    const onValues = (values) => blocks.push(values.slice());
    return { ...(await scanColumn(source, { ...options, column: 'x', onValues })), blocks };
  },
  async scanBy(source, options) {
    const blocks: unknown[] = [];
    const onValues = (values, key) => blocks.push(key, values.slice());
    const scanned = await scanGroups(source, { ...options, column: 'x', by: 'name', onValues });
    return { ...scanned, blocks };
  },
};

/** As text, since that is compared far faster. */
const outcomeOf = async (reading) =>
  JSON.stringify(await reading.catch((error) => error), (_, value) => {
    if (value instanceof Error) return String(value);
    return ArrayBuffer.isView(value) ? Buffer.from(value.slice().buffer).toString('hex') : value;
  });

afterEach(() => vi.restoreAllMocks());

test('plain rows give exactly what the general reader gives', async () => {
  const options = fc.record(
    { skipInvalid: fc.boolean(), missing: fc.constant(-999) },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(
      files,
      fc.constantFrom(...Object.keys(READINGS)),
      options,
      async (file, way, given) => {
        const text = textOf(file);
        const general = await outcomeOf(READINGS[way](text, { ...given, ...GENERAL }));
        expect(await outcomeOf(READINGS[way](text, given))).toBe(general);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
}, 60_000);

const USUAL = { time: 'iso', number: 'long', separator: ',', ending: '\n', quoted: false, turn: 0 };

test.each([
  ['commas', {}, (text) => text],
  ['CRLF and quotes, as a Blob', { ending: '\r\n', quoted: true }, (text) => new Blob([text])],
  ['decimal commas, gzipped', { separator: ';', turn: 1 }, (text) => gzipSync(text)],
  ['UTF-16', { time: 'epoch' }, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a file with %s leaves the general reader after its head', async (_, form, encode) => {
  const split = vi.spyOn(RowSplitter.prototype, 'split');
  const cells = [
    [50, 2, 'NA'],
    [100, 1, '"two\nlines"'],
  ];
  const text = textOf({ ...USUAL, ...form, cells, lines: [] });
  const { values, lines } = await readColumn(encode(text), { column: 'x' });
  const rows = Array.from({ length: ROWS }, (_, row) => row).filter((row) => row !== ROWS - 51);
  expect([...values]).toEqual(rows.map(drawn));
  expect([...lines]).toEqual(rows.map((row) => row + (row > ROWS - 101 ? 3 : 2)));
  // Others split the head, to find the delimiter.
  const { calls, contexts } = split.mock;
  const [, ...below] = calls.filter((_, at) => contexts[at] === contexts.at(-1));
  expect(below.flat(2).length).toBeLessThan(10);
});
