import type { ReadOptions } from 'paretian';
import { writeDates } from './dates.js';
import type { Dice } from './dice.js';
import { numberWriter } from './numbers.js';

/** A file, and the values that its writer meant, oldest first. */
export interface KnownTable {
  text: string;
  options: ReadOptions;
  expected: number[];
}

const NAMES = ['loss', 'Paid amount', 'Schaden (€)', 'return', 'size_bytes', 'x'];
const LABELS = ['fire', 'Smith, J.', 'Zürich', 'motor; hull', 'the "big" one', 'A-17', 'a|b'];
const TITLES = ['Claims', 'Claims 2024', 'Large losses, by date', 'Exported 2024-03-01', 'Table 3'];
const COMMENTS = ['# made by export.py', '# checked, 2 rows changed', '// version 1.5'];
const REMARKS = ['Source: own records', 'All amounts before tax', 'Figures as of 31 March 2024'];
const MISSING = ['', 'NA', 'N/A', '#N/A', 'NaN', 'null'];

/** Known values in a table of a random dialect. */
export function knownTable(dice: Dice): KnownTable {
  const count = dice.chance(0.01) ? dice.between(990, 4000) : dice.between(3, dice.pick([8, 40]));
  const mark = dice.pick(['.', '.', ','] as const);
  const name = dice.pick(NAMES);
  const nextNumber = numberWriter(dice, mark);
  const missing = dice.chance(0.2) ? dice.pick(MISSING) : undefined;
  const numbers = Array.from({ length: count }, (_, index) =>
    missing !== undefined && index > 1 && dice.chance(0.15) ? undefined : nextNumber(),
  );

  const target = { name, cells: numbers.map((number) => number?.text ?? missing ?? '') };
  const columns = [target];
  const add = (heading: string, cell: (index: number) => string, mayFollow: boolean) => {
    const column = { name: heading, cells: numbers.map((_, index) => cell(index)) };
    columns.splice(mayFollow ? dice.between(0, columns.length) : 0, 0, column);
  };
  const hasRival = dice.chance(0.3);
  const nextRival = numberWriter(dice, mark);
  if (hasRival) add('reserve', () => nextRival().text, true);
  if (dice.chance(0.3)) add('kind', () => dice.pick(LABELS), true);
  const order = numbers.map((_, index) => index);
  if (dice.chance(0.5)) {
    const dates = writeDates(dice, count);
    add(dice.pick(['date', 'Datum', 'Trade Date']), (index) => dates[index], dice.chance(0.2));
    if (dice.chance(0.4)) order.reverse();
    else if (dice.chance(0.2)) dice.shuffle(order);
  }
  if (dice.chance(0.15)) add('id', (index) => String(order.indexOf(index) + 1), false);

  const position = columns.indexOf(target);
  const hasHeader = dice.chance(0.85);
  const expected = numbers.flatMap((number) => number?.value ?? []);
  const rows = order.map((index) => columns.map(({ cells }) => cells[index]));
  if (hasHeader) rows.unshift(columns.map((column) => column.name));
  if (position > 0 && dice.chance(0.2)) {
    const total = columns.map(() => '');
    total[0] = dice.pick(['Total', 'Summe', 'Grand total', 'TOTAL:']);
    total[position] = expected
      .reduce((sum, value) => sum + value)
      .toFixed(4)
      .replace('.', mark);
    rows.push(total);
  }
  const column = hasHeader ? name : String(position + 1);
  return {
    text: layOut(dice, rows, hasHeader),
    options: hasRival || dice.chance(0.3) ? { column } : {},
    expected,
  };
}

/** Rows as text, with what people and programs put around them. */
function layOut(dice: Dice, rows: readonly string[][], hasHeader: boolean): string {
  const width = rows[0].length;
  const delimiter = dice.pick([',', ',', ';', ';', '\t', '|', ' ']);
  const quotesAll = dice.chance(0.1);
  const quoted = (cell: string) =>
    quotesAll ||
    cell.includes('"') ||
    (width > 1 && (cell.includes(delimiter) || (cell === '' && delimiter === ' ')))
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const separator = dice.chance(0.1) ? `${delimiter} ` : delimiter;
  const lineOf = (cells: readonly string[]) => cells.map(quoted).join(separator);
  const isPadded = delimiter !== ' ' && dice.chance(0.5);
  const aside = (text: string) =>
    isPadded ? lineOf([text, ...Array<string>(width - 1).fill('')]) : text;

  const lines = rows.map(lineOf);
  if (dice.chance(0.1)) lines.splice(dice.between(0, lines.length), 0, dice.pick(COMMENTS));
  if (hasHeader && dice.chance(0.2)) {
    lines.unshift(aside(dice.pick(TITLES)), ...(dice.chance(0.6) ? [aside('')] : []));
  }
  if (dice.chance(0.1)) lines.push(aside(''), aside(dice.pick(REMARKS)));
  if (width > 1 && delimiter !== ' ' && dice.chance(0.03)) lines.unshift(`sep=${delimiter}`);
  const end = dice.pick(['\n', '\n', '\r\n', '\r\n', '\r']);
  return lines.join(end) + (dice.chance(0.8) ? end : '');
}
