import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import { isPartialDate } from '../cells/date.js';
import { isCounter, isTyped, kindOf } from '../cells/kind.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { capitalised, foldName, quote } from '../text.js';
import { isMarkedUnit, isUnitRow, namesEach } from './levels.js';
import { compare, type Outline } from './outline.js';
import { cellsAt, isComment, mayBeHashName } from './row-kinds.js';

const MAX_LEVELS = 6;
const YEAR = /^(?:19|20)\d\d$/;
const BAD_VALUE = /^#\S+[!?]$|^(?:unknown|missing|pending|tbd)$|(?:^|[\s<>~=])-?\d+[.,]\d+$/i;

/** A word that stands where a number should, and so names nothing. */
export const isBadValue = (cell: string): boolean => BAD_VALUE.test(cell);

/** The row of column names, if there is one, and the line where the data start. */
export function findHeader(
  outline: Outline,
  settings: Settings,
): { header?: Row; dataLine: number } {
  const { above, body, kinds } = outline;
  const rows = above.filter(
    (row) =>
      !isComment(row) ||
      (mayBeHashName(row) && row.cells.length === outline.width && compare(row, kinds).matches > 0),
  );
  const bodyLine = body.at(0)?.line ?? Infinity;
  const after = (header: Row) => ({ header, dataLine: header.line + 1 });
  if (settings.header === 'no') return { dataLine: rows.at(0)?.line ?? bodyLine };

  const candidates = rows
    .slice(afterSmallTable(rows, outline))
    .filter((row) => isHeading(row, outline));
  const header = bestOf(candidates, outline, settings.columnName);
  if (header && (header.cells.length >= outline.width - 1 || settings.header === 'yes')) {
    const level = numberedLevel(header, outline);
    const isData = ({ line }: Row) => line > (level ?? header).line;
    const below =
      rows.find((row) => isData(row) && !isSubheading(row, outline)) ?? body.find(isData);
    if (header.cells.length > 1 || outline.width === 1 || !isTitle(header, outline)) {
      return { header, dataLine: below?.line ?? bodyLine };
    }
  }

  const first = rows.find((row) => row.cells.length === outline.width && !isPadded(row, outline));
  const top = first ?? body.at(0);
  if (top && (settings.header === 'yes' || hasNumbersForNames(top, outline))) return after(top);
  if (first && compare(first, kinds).clashes > 0 && compare(first, kinds).matches > 0) {
    throw new ParetianError(
      'invalid-option',
      `${capitalised(settings.rowNoun)} ${first.line}, ${quote(first.text)}, may be column names or data.`,
      {
        advice: [
          pass('header', 'yes', 'if it holds names'),
          pass('header', 'no', 'if it holds data'),
        ],
      },
    );
  }
  return {
    header: commentedHeader(outline, settings.columnName),
    dataLine: first?.line ?? bodyLine,
  };
}

/** Where the header is sought. A station's position may stand above it, with a header of its own. */
function afterSmallTable(rows: readonly Row[], outline: Outline): number {
  const follows = (row: Row, at: number) =>
    at > 1 &&
    row.line > rows[at - 1].line + 1 &&
    rows[at - 1].cells.some((cell) => kindOf(cell) === 'number') &&
    row.cells.length === outline.width &&
    outline.width > 1 &&
    row.cells.every((cell) => kindOf(cell) === 'text' && !isBadValue(cell));
  return Math.max(0, rows.findLastIndex(follows));
}

/** Words above every column of numbers or dates. */
function isHeading(row: Row, { kinds, width }: Outline): boolean {
  if (width === 1) {
    const [cell] = row.cells;
    return /\p{L}|^[%\p{Sc}]$/u.test(cell) && kindOf(cell) === 'text' && !BAD_VALUE.test(cell);
  }
  if (!kinds.some(isTyped)) return row.cells.length === width;
  const { matches, clashes } = compare(row, kinds);
  if (matches > 0 || isPadded(row, { kinds, width })) return false;
  return clashes > 0 || row.cells.length === width - 1;
}

/** A title that a spreadsheet has filled out with empty cells. */
function isPadded({ cells }: Row, { kinds, width }: Pick<Outline, 'kinds' | 'width'>): boolean {
  if (width === 1 || cells.length < width || kindOf(cells[0]) !== 'text') return false;
  return cells.slice(1).every((cell) => cell === '') && kinds.slice(1).some(isTyped);
}

/** One cell above two columns is a title, unless it names the second as R does. */
function isTitle(row: Row, { body }: Outline): boolean {
  return row.line + 1 < body[0].line || (!row.text.startsWith('"') && row.text.includes(' '));
}

/** The row that has the column asked for; else the one with most names, and of those the last. */
function bestOf(
  rows: readonly Row[],
  outline: Outline,
  column: string | undefined,
): Row | undefined {
  const names = ({ cells }: Row) =>
    new Set(cells.filter((cell) => cell !== '' && !isMarkedUnit(cell))).size;
  const named = rows.filter((row) => hasName(row, column));
  const isUnits = (row: Row, at: number) =>
    at > 0 && rows[at - 1].line === row.line - 1 && isUnitRow(row);
  const headings = rows.filter((row, at) => !isUnits(row, at));
  const ranked = (named.length > 0 ? named : headings).toSorted((a, b) => names(a) - names(b));
  // Directly under a full header, "Smith,unknown" or "5 kg" is a row with a bad value.
  const isUnderHeader = (row: Row) =>
    (outline.width > 1 || /^[-<>~]?\d/.test(row.cells[0])) &&
    !isSubheading(row, outline) &&
    ranked.some((other) => other.line === row.line - 1 && names(other) >= names(row));
  return ranked.findLast((row) => !isUnderHeader(row));
}

/** A row of units or tickers. With one column of numbers, other text may well be a bad value. */
function isSubheading(row: Row, outline: Outline): boolean {
  const { matches, clashes } = compare(row, outline.kinds);
  // A ratio has the unit 1.
  if (clashes > matches && isUnitRow(row)) return true;
  if (matches > 0 || clashes === 0) return false;
  return outline.kinds.filter(isTyped).length > 1 || row.cells.some(isMarkedUnit);
}

/** Years as names, or the 0, 1, 2 that pandas gives to columns. */
function hasNumbersForNames(row: Row, { kinds, body }: Outline): boolean {
  const { cells } = row;
  const below = body.filter(({ line }) => line > row.line);
  if (cells[0] === '' && cells[1] === '0' && isCounter(cellsAt(below, 0))) return true;
  // Above "Dec-99", "Jan-00" is no name.
  const isName = (cell: string) => kindOf(cell) === 'text' && !isPartialDate(cell);
  if (kinds.some((kind, index) => kind === 'date' && isName(cells[index]))) return true;
  const isYears = ({ cells }: Row) => {
    const numbers = cells.filter((cell) => kindOf(cell) === 'number').map(Number);
    const isYear = (year: number, index: number) =>
      year >= 1900 && year <= 2100 && (index === 0 || Math.abs(year - numbers[index - 1]) === 1);
    return numbers.length >= 2 && numbers.every(isYear);
  };
  return kindOf(cells[0]) !== 'number' && isYears(row) && !below.some(isYears);
}

/** "# time loss", as NumPy writes it. A second such row may give the units. */
function commentedHeader(
  { above, kinds, width }: Outline,
  column: string | undefined,
): Row | undefined {
  const uncommented = (row: Row): Row | undefined => {
    if (!isComment(row)) return undefined;
    const [first, ...rest] = row.cells;
    const cells =
      row.cells.length > width && first === '#' ? rest : [first.replace(/^#\s*(?=.)/, ''), ...rest];
    const header = { ...row, cells };
    if (width === 1 && cells[0].includes(' ')) return undefined;
    return cells.length === width && compare(header, kinds).matches === 0 ? header : undefined;
  };
  const [lower, upper] = [above.at(-1), above.at(-2)].map((row) => row && uncommented(row));
  if (!lower || !upper || hasName(lower, column)) return lower;
  return hasName(upper, column) || isUnitRow(lower) ? upper : lower;
}

function hasName({ cells }: Row, name: string | undefined): boolean {
  return name !== undefined && cells.some((cell) => foldName(cell) === foldName(name));
}

/** The header with the rows of headings that touch it, from the top down. */
export function headerRows(header: Row, dataLine: number, outline: Outline): Row[] {
  const rows = [...outline.above, ...outline.body.slice(0, 1)].filter(
    (row) => row.line < dataLine && !isComment(row),
  );
  const stack = [header, ...rows.filter(({ line }) => line > header.line)];
  for (const row of rows.toReversed()) {
    const fits = row.cells.length >= outline.width - 1 && row.cells.length > 1;
    if (row.line === stack[0].line - 1 && fits && isHeading(row, outline)) stack.unshift(row);
  }
  return stack.slice(0, MAX_LEVELS);
}

/** Under headings that repeat, a row of years, or of tickers that are numbers beside a word in place of a date. */
function numberedLevel(header: Row, { above, body, kinds }: Outline): Row | undefined {
  const [row, next] = [...above, ...body.slice(0, 2)].filter(({ line }) => line > header.line) as (
    Row | undefined
  )[];
  if (row?.line !== header.line + 1 || namesEach(header, kinds)) return undefined;
  if (isTyped(kindOf(row.cells[0]))) return undefined;
  const holdsOnly = (pattern: RegExp, { cells }: Row) => {
    const numbers = cells.filter((cell) => kindOf(cell) === 'number');
    return numbers.length > 1 && numbers.every((cell) => pattern.test(cell));
  };
  const isTickers = kinds[0] === 'date' && holdsOnly(/^\d{3,}$/, row);
  return isTickers || (holdsOnly(YEAR, row) && next && !holdsOnly(YEAR, next)) ? row : undefined;
}
