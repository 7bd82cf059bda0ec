import type { ReadOptions } from 'paretian';
import type { Dice } from './dice.js';

const KEYS = ['time', 'name', 'count', '7', 'größe', 'a.b', 'a rather long heading'];
const TEXTS = [
  '',
  ' ',
  'Total',
  'min',
  '#7',
  '//',
  '1,5',
  '1.234',
  '5%',
  '€3',
  'n/a',
  '01/02/2024',
];
const TOKENS = [
  ...'0 -0 1.0 1.234 120 -999 1e21 1.5e-7 1e-7 1e400 5e-324 null true false NaN'.split(' '),
  ...'01 1. .5 +1 1e [1] {"b":2} "\\u0041" "a\\"b" "\\q" "\t" "😀" "\ud800"'.split(' '),
  ...TEXTS.map((text) => `"${text}"`),
];
const STRAYS = ['', ...Array.from('{}[]":,\\ \t\r\n.e-0#\x01\x7f\ufeff\u2028')];

type Column = (row: number, dice: Dice) => string;

const NUMBERS: Column[] = [
  (_, dice) => String(dice.between(-99, 99)),
  (_, dice) => (dice.between(0, 1e6) / 1000).toFixed(3),
  (_, dice) => String((dice.between(-1e9, 1e9) / 7) * 10 ** dice.between(-20, 15)),
  (_, dice) => `"${dice.between(0, 999)},${dice.between(0, 99)}"`,
];
const OTHERS: Column[] = [
  ...NUMBERS,
  (row) => `"${new Date(1.7e12 + 40_250 * row).toISOString()}"`,
  (row) => `"${new Date(1.7e12 - 8.64e7 * row).toISOString().slice(0, 10)}"`,
  (row) => String(1.7e9 + row),
  (_, dice) => dice.pick(['"AMS"', '"Zürich"', '" LON"']),
  (_, dice) => dice.pick(['true', 'false', 'null']),
];

/** Plain JSON Lines, with odd values and damage below the rows that the general reader always takes. */
export function largeJsonLines(dice: Dice): {
  text: string;
  options: ReadOptions;
  names: string[];
} {
  const all = [...KEYS];
  dice.shuffle(all);
  const keys = ['x', ...all.slice(0, dice.between(0, 3))];
  dice.shuffle(keys);
  const columns = keys.map((key) => dice.pick(key === 'x' ? NUMBERS : OTHERS));
  const [space, end] = [dice.pick(['', ' ']), dice.pick(['\n', '\r\n'])];
  const oddShare = dice.pick([0.005, 0.02, 0.3]);
  let text = '';
  for (let row = 0, left = dice.between(1, 200); left > 0; row++) {
    const isOdd = row > 1000 && text.length > 135_000 && left-- > 0 && dice.chance(oddShare);
    const tokens = columns.map((write) => write(row, dice));
    const change = isOdd && dice.pick(['value', 'value', 'value', 'order', 'twice', 'stray']);
    if (change === 'value') tokens[dice.between(0, keys.length - 1)] = dice.pick(TOKENS);
    const fields = keys.map((key, at) => `"${key}":${space}${tokens[at]}`);
    if (change === 'order') dice.shuffle(fields);
    if (change === 'twice') fields.push('"x":3');
    const line = `{${fields.join(`,${space}`)}}`;
    const at = change === 'stray' ? dice.between(0, line.length) : -1;
    text +=
      at < 0 ? line : line.slice(0, at) + dice.pick(STRAYS) + line.slice(at + dice.between(0, 1));
    text += end;
  }
  const options: ReadOptions = {
    skipInvalid: dice.chance(0.7),
    ...(dice.chance(0.4) && { dateOrder: 'ignore' }),
    ...(dice.chance(0.3) && { ordered: true }),
    ...(dice.chance(0.15) && { decimal: dice.pick(['point', 'comma'] as const) }),
    ...(dice.chance(0.15) && { missing: ['-999', '12'] }),
  };
  return { text, options, names: keys };
}
