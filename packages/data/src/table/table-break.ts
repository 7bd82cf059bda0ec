import { isTyped, kindOf } from '../cells/kind.js';
import { parseQuantity } from '../cells/quantity.js';
import type { Row } from '../input/rows.js';
import { foldName } from '../text.js';
import { isBadValue } from './header.js';
import { filledWidth, isTotalLabel } from './row-kinds.js';

/** A year, a month or a day in digits alone. */
const PERIOD = /^(?:1[6-9]|20)\d\d(?:\d\d){0,2}$/;
const EXCUSE =
  /^(?:closed|holiday|error|err|fail(?:ed|ure)?|time ?out|timed out|offline|invalid|void|no data|nil)$/i;

/** What stands between two rows of data. */
export interface Interruption {
  /** The titles and header of the table so far. */
  top: readonly Row[];
  last: Row;
  /** The rows in between, without blank ones and comments. */
  text: readonly Row[];
  followsBlank: boolean;
  next: Row;
}

export function isValue(cell: string): boolean {
  return isTyped(kindOf(cell)) || parseQuantity(cell) !== undefined;
}

/** A row's words, the same on each page of a report. */
export function wording({ cells }: Row): string {
  return foldName(cells.join(' ')).replace(/\bpage \d+/, '');
}

/** The first row of another table, its header included, if one starts here. */
export function startOfNext({
  top,
  last,
  text,
  followsBlank,
  next,
}: Interruption): Row | undefined {
  if (text.length === 0) return undefined;
  const names = top.at(-1)?.cells ?? [];
  const repeatsNames = ({ cells }: Row) => names.length > 1 && cells.join() === names.join();
  const heading = text.findLast((row) => namesValues(row, next) || repeatsNames(row));
  const known = new Set(top.map(wording));
  const isTitle = (row: Row) =>
    row !== heading &&
    !known.has(wording(row)) &&
    !isTotalLabel(row.cells[0]) &&
    (filledWidth(row) === 1
      ? kindOf(row.cells[0]) !== 'missing'
      : followsBlank && row.cells.some(isWord));
  const hasTitle = text.some(isTitle);
  const changesPeriod = isOtherPeriod(last.cells[0], next.cells[0]);
  const changesWidth = next.cells.length !== last.cells.length;
  if (!heading) {
    const hasYearsForNames = next.cells[0] !== '' && next.cells[0] === names[0];
    const changesShape = changesPeriod || changesWidth || hasYearsForNames;
    return hasTitle &&
      followsBlank &&
      changesShape &&
      text.some(({ cells }) => isWord(cells[0])) &&
      filledWidth(next) > 1
      ? next
      : undefined;
  }
  const isUpperLevel = (row: Row) =>
    row.line === heading.line - 1 &&
    row.cells.length === heading.cells.length &&
    filledWidth(row) > 1 &&
    !row.cells.some(isValue);
  const start = text.find(isUpperLevel) ?? heading;
  // Files joined end to end, and the pages of a report, repeat their header.
  if (known.has(wording(heading))) return hasTitle || changesPeriod ? start : undefined;

  const words = heading.cells.filter(Boolean);
  const sharesName = words.some((word) => names.includes(word));
  const repeats = start === heading && new Set(words).size < words.length;
  const isBadRow = repeats || words.some((word) => isBadValue(word) || EXCUSE.test(word));
  if (isBadRow && !sharesName && !changesWidth) return undefined;
  const isPlainlyNew =
    words.length > 1 && (hasTitle || sharesName || changesWidth || changesPeriod);
  return followsBlank || isPlainlyNew ? start : undefined;
}

function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && kindOf(cell) === 'text';
}

/** As from the months 199012 to the years 1927. */
function isOtherPeriod(before: string, after: string): boolean {
  if (!PERIOD.test(after) || after.length === before.length) return false;
  return PERIOD.test(before) || (kindOf(before) === 'date' && after.length < 8);
}

/** Whether a row has a word above each value of `next`, but perhaps the first. */
function namesValues({ cells }: Row, next: Row): boolean {
  const shift = next.cells.length - cells.length;
  if (shift !== 0 && (shift !== 1 || cells.length === 1)) return false;
  const isNamed = (cell: string, index: number) =>
    (index === 0 && next.cells.length > 1) || !isValue(cell) || isWord(cells[index - shift]);
  return cells.some(isWord) && next.cells.every(isNamed);
}
