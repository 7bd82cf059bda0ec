import type { ReadOptions } from 'paretian';
import type { Dice } from './dice.js';
import { knownTable } from './known-table.js';

/** The pieces that the reader's patterns look for. */
const TOKENS = [
  ...Array.from('019,.;|\t \n\r"\'#-+()[]{}:/=_%$€eETa\u00a0\u200b\ufeff１年'),
  ...['""', ',,', '\n\n', '\r\n', '//', ',000', '.000', ' 000', '1,', '1 ', '1.5', '1\n', '1e999'],
  ...['a ', 'a,', 'a\n', 'a1\n', '#a', '#1,2\n', '#\n', '"\n', 'NA', 'inf', 'null', 'NaN', 'sep='],
  ...[
    'Total',
    'Total,1\n',
    'Total (',
    'date',
    '_id',
    'Jan',
    'Jan ',
    '12:30',
    '2024-01-31',
    '01/02/03',
  ],
  ...[
    '31/02/2024',
    '99/99/99',
    '0000-01-01',
    '{"a":',
    '[1,',
    '{"a":1}\n',
    '```',
    '<',
    '\\',
    '"\\',
    '\u0301\u0323',
  ],
];
const JSON_FILES = [
  '[{"date":"2024-01-03","loss":1.5},{"date":"2024-01-02","loss":"2,5"}]',
  '{"loss":1.5,"claim":{"paid":2}}\n{"loss":null,"claim":{"paid":3}}\n',
  '{"columns":["a"],"index":[0,1],"data":[[1.5],[NaN]]}',
];
const SHORT_FILES = ['', 'x\n1\n2\n', 'a,b\n1,2\n3,4\n', '[NaN,1]'];
const OPTIONS: ReadOptions[] = [
  { skipInvalid: true },
  { flatten: true },
  { rowNames: true },
  { header: 'yes' },
  { header: 'no' },
  { column: '1' },
  { column: '2' },
  { decimal: 'comma' },
  { decimal: 'point' },
  { delimiter: 'space' },
  { delimiter: 'comma' },
  { delimiter: 'none' },
  { totals: 'drop' },
  { dateOrder: 'year-first' },
  { dateOrder: 'month-first' },
  { skipLines: 2 },
];

const tokens = (dice: Dice, most: number) =>
  Array.from({ length: dice.between(1, most) }, () => dice.pick(TOKENS)).join('');

const validText = (dice: Dice) =>
  dice.chance(0.1) ? dice.pick(JSON_FILES) : knownTable(dice).text;

/** None, one or two options, whether or not they suit the file. */
export function anyOptions(dice: Dice): ReadOptions {
  const some = () => (dice.chance(0.4) ? dice.pick(OPTIONS) : {});
  return { ...some(), ...some() };
}

/** A valid file with parts cut, copied or replaced; or tokens in no order. */
export function damagedText(dice: Dice): string {
  if (dice.chance(0.3)) return tokens(dice, dice.pick([4, 12, 60]));
  let text = validText(dice);
  for (let edits = dice.between(1, 6); edits > 0; edits--) {
    const from = dice.between(0, text.length);
    const to = from + dice.between(0, dice.pick([0, 1, 20, text.length]));
    const insert = dice.pick(['', tokens(dice, 3), text.slice(from, to).repeat(2)]);
    text = text.slice(0, from) + insert + text.slice(to);
  }
  return text;
}

/** Overwrites a few bytes, or all. */
export function damageBytes(dice: Dice, bytes: Uint8Array): Uint8Array {
  const share = dice.pick([0.005, 0.05, 1]);
  return Uint8Array.from(bytes, (byte) => (dice.chance(share) ? dice.between(0, 255) : byte));
}

/** A file in which one or two short runs repeat to any length, as makes patterns backtrack. */
export function stretchedText(dice: Dice): (length: number) => string {
  const text = dice.pick([validText(dice).slice(0, 400), ...SHORT_FILES]);
  const lineStarts = [0, ...Array.from(text.matchAll(/[\r\n]/g), ({ index }) => index + 1)];
  const at = dice.pick([0, dice.pick(lineStarts), dice.between(0, text.length)]);
  const edge = () => dice.pick(['', '\n', tokens(dice, 2)]);
  const [before, between, after] = [edge(), edge(), edge()];
  const runs = Array.from({ length: dice.between(1, 2) }, () => tokens(dice, dice.pick([1, 3])));
  return (length) => {
    const long = runs.map((run) => run.repeat(Math.ceil(length / runs.length / run.length)));
    return text.slice(0, at) + before + long.join(between) + after + text.slice(at);
  };
}
