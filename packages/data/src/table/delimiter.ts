import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import { isCounter, kindOf } from '../cells/kind.js';
import { parseNumber, type DecimalMark } from '../cells/number.js';
import { parseQuantity } from '../cells/quantity.js';
import { DELIMITERS, RowSplitter, type Delimiter, type Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { foldName, quote } from '../text.js';
import { isMarkedUnit } from './levels.js';
import { outlineOf, type Outline } from './outline.js';
import { cellsAt, isComment } from './row-kinds.js';

/** From the least likely to occur inside a cell to the most. */
const CANDIDATES = ['tab', 'semicolon', 'pipe', 'comma', 'space'] as const;
const MAX_LINES = 200;
const MAX_LINE_SEEN = 20_000;

interface Trial extends Outline {
  delimiter: Delimiter;
}

/** The delimiter that Excel's first line, such as `sep=;`, declares. */
export function declaredDelimiter(line: string): Delimiter | undefined {
  const character = /^"?sep=(.)"?[\s,;]*$/i.exec(line)?.[1];
  return CANDIDATES.find((name) => DELIMITERS[name] === character);
}

/** Splits the first lines at each candidate, and takes the one that gives the best table. */
export function detectDelimiter(
  head: readonly string[],
  firstLine: number,
  settings: Settings,
): Delimiter {
  const start = Math.max(
    0,
    head.findIndex((line) => /^[^#]*\d/.test(line.slice(0, MAX_LINE_SEEN))),
  );
  const lines = head.slice(0, start + MAX_LINES).map((line) => line.slice(0, MAX_LINE_SEEN));
  const split = (delimiter: Delimiter) => new RowSplitter(delimiter, firstLine).split(lines);
  const all = CANDIDATES.filter((name) =>
    lines.some((line) => line.includes(DELIMITERS[name])),
  ).map((delimiter): Trial => ({ delimiter, ...outlineOf(split(delimiter)) }));
  const annotated = all.find(hasOptionalNotes);
  if (annotated) return annotated.delimiter;
  const trials = all.filter(({ width }) => width > 1);
  const unsplit = outlineOf(split('none'));
  const numeric = trials.filter(({ kinds }) => kinds.includes('number'));
  const mostRows = Math.max(...numeric.map(countRegularRows));
  const best = numeric
    // Spaces in names and numbers can make a few rows look like a table.
    .filter((trial) => trial.delimiter !== 'space' || countRegularRows(trial) >= mostRows / 2)
    .sort((a, b) => merit(b) - merit(a) || rowsUnderHeader(b) - rowsUnderHeader(a))
    .at(0);

  // "10.4 ms" and "1,200ms" are one cell each, unless a header names two.
  const isQuantities =
    unsplit.kinds[0] === 'number' &&
    unsplit.body.filter(({ cells }) => parseQuantity(cells[0])).length > unsplit.body.length / 2;
  if (isQuantities)
    return best &&
      hasMatchingHeader(best) &&
      !best.above.some(({ cells }) => isMarkedUnit(cells.at(-1) ?? ''))
      ? best.delimiter
      : 'none';
  if (unsplit.kinds[0] !== 'number') {
    // "5 kg" under one name is a bad value, not two columns.
    if (
      best?.delimiter === 'space' &&
      best.kinds.join() === 'number,text' &&
      best.above.at(-1)?.cells.length === 1
    )
      return 'none';
    if (best?.delimiter === 'comma') checkSpaced(best, trials);
    return (best ?? trials.find(({ delimiter }) => delimiter !== 'space'))?.delimiter ?? 'none';
  }
  if (!best) return 'none';
  const inNumbers = best.delimiter === 'comma' || best.delimiter === 'space';
  return inNumbers ? columnOrTable(unsplit, best, settings) : best.delimiter;
}

/** Numbers of which only some have words behind them, under a header that names both. */
function hasOptionalNotes({ delimiter, kinds, above, body }: Trial): boolean {
  if (delimiter === 'space' || kinds[0] !== 'number') return false;
  const names = above.findLast((row) => !isComment(row))?.cells.length ?? 0;
  const longer = body.filter(({ cells }) => cells.length > 1);
  const isNoted = ({ cells }: Row) => cells.length <= names && !/^\d/.test(cells[1]);
  const hasBareNumber = body.some(
    ({ cells }) => cells.length === 1 && kindOf(cells[0]) === 'number',
  );
  return hasBareNumber && longer.length > 0 && longer.every(isNoted);
}

function countRegularRows({ body, width }: Outline): number {
  return body.filter(({ cells }) => cells.length === width).length;
}

/** First, leaving no text in the rows; then, splitting the header as it does the rows. */
function merit(trial: Trial): number {
  return (trial.kinds.includes('text') ? 0 : 2) + (hasMatchingHeader(trial) ? 1 : 0);
}

/** A wrong delimiter can make a header of the first row of data, and so has fewer rows under it. */
function rowsUnderHeader(trial: Trial): number {
  return hasMatchingHeader(trial) ? countRegularRows(trial) : 0;
}

function hasMatchingHeader({ above, width }: Outline): boolean {
  const row = above.findLast((row) => !isComment(row));
  // "(49,23 kr)" falls into two pieces of text, but names nothing.
  return row?.cells.length === width && !parseNumber(row.text.trim());
}

/** Without a header, "fire 707,84" is a name and 707.84, or "fire 707" and 84. */
function checkSpaced(byComma: Trial, trials: readonly Trial[]): void {
  const bySpace = trials.find(({ delimiter }) => delimiter === 'space');
  if (!bySpace || hasMatchingHeader(byComma)) return;
  const commasAreInNumbers = ({ cells, text }: Row) =>
    cells.every((cell) => !cell.includes(',') || parseNumber(cell) || text.includes(`"${cell}"`));
  const doubtful = bySpace.body.find(({ text }) => /\d,\d/.test(text));
  if (!doubtful || !bySpace.body.every(commasAreInNumbers)) return;
  if (byComma.kinds.includes('date') && !bySpace.kinds.includes('date')) return;
  throw new ParetianError(
    'invalid-option',
    `Line ${doubtful.line}, ${quote(doubtful.text)}, may be split at its commas or at its spaces.`,
    {
      advice: [
        pass('delimiter', 'comma', 'for the first'),
        pass('delimiter', 'space', 'for the second'),
      ],
    },
  );
}

/** A line such as "1,5" or "1 234" is one number or two. */
function columnOrTable(
  unsplit: Outline,
  table: Trial,
  { decimal, columnName: column }: Settings,
): Delimiter {
  const { delimiter, body, width } = table;
  const isOneNumber = (row: Row) => parseNumber(row.text.trim()) !== undefined;
  const isNumbers = (row: Row) => row.cells.every((cell) => kindOf(cell) !== 'text');
  const doubtful = body.filter((row) => row.cells.length > 1 && isOneNumber(row));
  const isRagged = body.some((row) => row.cells.length !== width && isOneNumber(row));

  const names = hasMatchingHeader(table)
    ? table.above.flatMap(({ cells }) => cells.map(foldName))
    : [];
  const isUnderMark = (mark: DecimalMark) =>
    doubtful.every(({ text }) => !Number.isNaN(parseNumber(text.trim())?.[mark]));

  if (column !== undefined && names.includes(foldName(column))) return delimiter;
  if (decimal && delimiter === 'comma' && doubtful.length > 0 && isUnderMark(decimal)) {
    if (decimal === 'comma' || names.length === 0) return 'none';
  }
  if (!doubtful.some(isNumbers)) return doubtful.length > 0 || isRagged ? 'none' : delimiter;
  // "Loss, EUR" above "1,5" may well be one name.
  const isOneName = delimiter === 'comma' && table.above.at(-1)?.text.includes(', ') === true;
  if (hasMatchingHeader(table) && !isRagged && !isOneName) return delimiter;
  if (body.length === 1 && width > 2) return delimiter;
  if (body.some((row) => row.cells.length > 1 && isNumbers(row) && !isOneNumber(row)))
    return delimiter;
  // Nobody writes a whole number as -0 or 05.
  if (doubtful.some(({ cells }) => cells[0] === '-0' || /^0\d/.test(cells[1]))) return 'none';
  const hasOneName = unsplit.above.some((row) => !isComment(row)) && !hasMatchingHeader(table);
  if (hasOneName && !isCounter(cellsAt(body, 0))) return 'none';
  if (delimiter === 'space' && isRagged) return 'none';

  const [{ line, text }] = doubtful;
  const twoWays = delimiter === 'comma' && isUnderMark('point') && isUnderMark('comma');
  const asOne = twoWays
    ? [
        pass('decimal', 'point', 'if it is one with a decimal point'),
        pass('decimal', 'comma', 'if it is one with a decimal comma'),
      ]
    : [pass('delimiter', 'none', 'if it is one')];
  throw new ParetianError(
    'invalid-option',
    `Line ${line}, ${quote(text)}, may be one number or several.`,
    { advice: [...asOne, pass('delimiter', delimiter, 'if the file has columns')] },
  );
}
