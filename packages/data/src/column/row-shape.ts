import { kindOf } from '../cells/kind.js';
import { parseQuantity } from '../cells/quantity.js';
import { DELIMITERS, type Row } from '../input/rows.js';
import { filledWidth } from '../table/row-kinds.js';
import type { Table } from '../table/table.js';
import { capitalised, counted, foldName, quote, type RowNoun } from '../text.js';

const WORDS = /\p{L}:? \p{L}/u;
const ERROR_OR_FORMULA = /^(?:#\S+[!?]$|=)/;

/** Why a row's cells cannot be trusted to stand under their headings, if they cannot. */
export function misfit(row: Row, table: Table, rowNoun: RowNoun): string | undefined {
  const { columns, leastWidth, usualWidth, delimiter } = table;
  const { length } = row.cells;
  const width = columns.length;
  if (length >= leastWidth && length <= width) return undefined;
  // An empty cell at the end is harmless, unless it may be the last column's, pushed along.
  const isPadded =
    length === usualWidth ||
    (leastWidth === width && usualWidth === width && columns[width - 1].sample.every(Boolean));
  if (length > width && filledWidth(row) <= width && isPadded) return undefined;

  const cause = length > width ? ` A cell that holds a ${delimiter} needs quotes.` : '';
  return `${capitalised(rowNoun)} ${row.line}, ${quote(row.text)}, has ${counted(length, 'cell')} where the table has ${Math.max(width, usualWidth)}.${cause}`;
}

/** Whether a stray quote has joined lines that are each a row, with a number at `index`. */
export function swallowsRows(
  { text }: Row,
  { delimiter, usualWidth }: Table,
  index: number,
): boolean {
  if (!text.includes('\n')) return false;
  const rows = text.split('\n').filter((line) => {
    const cells = line.replaceAll('"', '').split(DELIMITERS[delimiter]);
    return cells.length === usualWidth && kindOf(cells.at(index)?.trim() ?? '') === 'number';
  });
  return rows.length > 1;
}

/** The header again, as in files joined end to end. */
export function repeatsHeader({ text }: Row, { header }: Table): boolean {
  return header !== undefined && foldName(text) === foldName(header.text);
}

/** Words that may be a remark under the table, rather than a row with a bad value. */
export function isRemark({ cells, text }: Row, { columns }: Table, afterBlank: boolean): boolean {
  if (kindOf(cells[0]) !== 'text' || !/\p{L}/u.test(text)) return false;
  if (ERROR_OR_FORMULA.test(cells[0])) return false;
  const hasQuantity = columns.some(
    ({ index, sample }) =>
      parseQuantity(cells.at(index) ?? '') && sample.slice(0, 10).some(parseQuantity),
  );
  if (hasQuantity) return false;
  if (columns.length === 1) return afterBlank || /^\P{N}*\p{L}:? \p{L}|^\(\d+ rows\)$/u.test(text);
  if (cells.slice(1).every((cell) => cell === ''))
    return columns[0].kind !== 'text' || cells.length === 1;
  // A sentence with commas in it can put a year under the numbers.
  const isSentence =
    cells.length > columns.length && cells.filter((cell) => kindOf(cell) === 'text').length > 1;
  if (isSentence && columns[0].kind !== 'text' && WORDS.test(cells[0])) return true;
  const hasNumber = columns.some(
    ({ kind, index }) => kind === 'number' && kindOf(cells.at(index) ?? '') === 'number',
  );
  return (
    !hasNumber && (afterBlank || columns[0].kind !== 'text' || cells.length !== columns.length)
  );
}
