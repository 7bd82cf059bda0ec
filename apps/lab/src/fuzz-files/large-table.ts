import type { ReadOptions } from 'paretian';
import type { Dice } from './dice.js';

type Cells = (row: number) => string;

const START = Date.UTC(2023, 11, 25);
/** The general reader takes the first 1,000 lines, and the rest of their block of 65,536 bytes. */
const LEAST_ROWS = 2200;
const LEAST_LENGTH = 140_000;

const ODD_CELLS = [
  ...['', '', 'NA', 'null', '.', '-', '-999', '-999.0', '0', '-0', '+5', '.5', '5.', ',5', '007'],
  ...['1,5', '1.5', '1.234', '1,234', '"1,234.5"', '250', '5%', '$3', '3 €', '(2)', '12ms', 'inf'],
  ...[
    '1e999',
    '1e-400',
    '1E5',
    '1e',
    '4.9e-324',
    '9007199254740993',
    `0.${'3'.repeat(40)}`,
    '1e+5',
  ],
  ...[
    ' 7 ',
    '\t7',
    '"8"',
    '" 8 "',
    ' "8"',
    '"8" ',
    '""',
    '""""',
    '"""a"""',
    '"a""b"',
    '"a"b',
    'a"b',
  ],
  ...['"a', 'a"', 'a""', '"a\nb"', '"a\r\n\r\nb"', '"a,b;c"', '"a  b"', 'a  b', '\r', '\v', '\x1a'],
  ...[
    'Total',
    'MAX',
    'sum 1',
    '#1',
    '# a',
    '//',
    '#N/A',
    'x',
    'time',
    'name',
    'é',
    '\u00a0',
    '\ufeff',
  ],
  ...['\u00a05', '😀', '\ud800', '1/2/24', '13/01/2024', '2024-13-01', '2024-02-31', '0012-01-01'],
  ...['2024-01-01T25:61', '2024-01-01 10:00 PM', '1999-01-01', '20240101', 'Mar-08', '9:30'],
];
const ODD_LINES = [
  ...['', '', ' ', ',,,', '---', '# note', 'Source: our own, 2024', 'Total', 'Total,5,5,5', '5'],
  ...['\nday,y\n1,2\n3,4', '\nTable 2\nfirst,second,third', '1,2,3,4,5,6,7,8', '"', '(9 rows)'],
];
const OPTIONS: ReadOptions[] = [
  { missing: -999 },
  { missing: ['0', 'x'] },
  { decimal: 'comma' },
  { decimal: 'point' },
  { totals: 'keep' },
  { totals: 'drop' },
  { dateOrder: 'ignore' },
  { dateOrder: 'day-first' },
  { dateOrder: 'sort' },
  { ordered: true },
  { ordered: true },
  { where: 'name=b' },
  { where: ['count=1', 'count=2'] },
  { from: '2024-01-02' },
  { beside: { numbers: ['count'], text: ['name'] } },
];

/** A table that is long enough to be read from its bytes, with oddities here and there. */
export function largeTable(dice: Dice): { text: string; names: string[]; options: ReadOptions } {
  const separator = dice.pick([',', ',', ',', ';', '\t', '|', ' ', '   ', ', ']);
  const mark = dice.chance(separator === ';' ? 0.8 : separator.includes(',') ? 0 : 0.2) ? ',' : '.';
  const number = numbers(dice);
  const makers: [string, Cells][][] = [
    times(dice, separator.trim() !== '' || separator === '\t'),
    [[dice.chance(0.9) ? 'name' : 'symbol', labels(dice)]],
    [['count', (row) => String((row * 7919) % 5)]],
  ];
  const parts = makers.filter(() => dice.chance(0.75));
  parts.push([['x', (row) => number(row).replace('.', mark)]]);
  if (dice.chance(0.5)) dice.shuffle(parts);
  const columns = parts.flat();
  const names = columns.map(([name]) => name);
  const quoted = names.map(() => dice.chance(0.15));
  const tail = dice.chance(0.07) ? separator : '';
  const oddity = dice.pick([0, 0.0005, 0.002, 0.02, 0.2]);
  const firstOdd = dice.pick([0, 1200, 1200, 1200]);
  // A few kinds in each file, so that one which stops the reading does not hide the others.
  const oddCells = Array.from({ length: dice.between(1, 4) }, () => dice.pick(ODD_CELLS));
  const header = names.join(separator);
  const oddLine = dice.chance(0.2) ? header : dice.pick(ODD_LINES).replaceAll(',', separator);
  const lineOddity = dice.pick([0, 0, oddity / 2]);
  const lines = [header];
  for (let row = 0, length = 0; row < LEAST_ROWS || length < LEAST_LENGTH; row++) {
    const cells = columns.map(([, cell], at) => (quoted[at] ? `"${cell(row)}"` : cell(row)));
    if (row >= firstOdd && dice.chance(oddity)) {
      cells[dice.between(0, cells.length - 1)] = dice.pick(oddCells);
    }
    const line = cells.join(separator) + tail;
    length += line.length + 1;
    lines.push(line);
    if (row >= firstOdd && dice.chance(lineOddity)) lines.push(oddLine);
  }
  if (dice.chance(0.2)) lines.push(oddLine);
  if (dice.chance(0.8)) lines.push('');
  const options: ReadOptions = { skipInvalid: dice.chance(0.6) };
  for (let count = dice.between(0, 2); count > 0; count--)
    Object.assign(options, dice.pick(OPTIONS));
  return { text: lines.join(dice.pick(['\n', '\n', '\n', '\r\n', '\r\n', '\r'])), names, options };
}

function numbers(dice: Dice): Cells {
  const size = 10 ** dice.pick([0, 0, 2, 3, -5, 15, dice.between(-300, 300)]);
  const draw = () => size * Math.tan(dice.between(1, 1e9));
  const decimals = dice.between(0, 8);
  return dice.pick<Cells>([
    () => String(draw()),
    () => draw().toFixed(decimals),
    () => draw().toExponential(3 * decimals),
    () => String(dice.between(0, 99)),
    () => (dice.between(1000, 999_999) / 1000).toFixed(3),
    (row) => (row < 1100 ? String(row % 90) : draw().toFixed(decimals % 4)),
  ]);
}

function labels(dice: Dice): Cells {
  return dice.pick<Cells>([
    () => dice.pick(['a', 'b', 'c']),
    () => dice.pick(['b', 'Zürich', 'two words', '年']),
    (row) => 'abc'[row % 3],
    (row) => (row < 1500 ? 'a' : 'b'),
    (row) => `id${row % 400}`,
  ]);
}

function times(dice: Dice, allowsSpaces: boolean): [string, Cells][] {
  const step = dice.pick([1, 1, 1, -1]) * dice.pick([250, 60_000, 3_600_007, 86_400_000]);
  const share = dice.pick([1, 1, 3]);
  const time = (row: number) => START + step * Math.floor(row / share);
  const iso = (row: number) => new Date(time(row)).toISOString();
  const gap = allowsSpaces ? ' ' : 'T';
  const zone = dice.pick(['', '+01:00', '-0530', '+00']);
  if (dice.chance(0.15)) {
    return [
      ['date', (row) => iso(row).slice(0, 10)],
      ['time', (row) => iso(row).slice(11, zone ? 19 : 23)],
    ];
  }
  const cells = dice.pick<Cells>([
    iso,
    (row) => iso(row).slice(0, 10),
    (row) => iso(row).slice(0, 19).replace('T', gap) + zone,
    (row) => iso(row).slice(0, 16),
    (row) => String(time(row) / 1000),
    (row) => `${time(row)}000123`,
    (row) => iso(row).replace(/(....)-(..)-(..).*/, '$3/$2/$1'),
    (row) => iso(row).replace(/(....)-(..)-(..).*/, '$1$2$3'),
  ]);
  return [['time', cells]];
}
