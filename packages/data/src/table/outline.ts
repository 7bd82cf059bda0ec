import { isPartialDate } from '../cells/date.js';
import { commonKind, isTyped, kindOf, type Kind } from '../cells/kind.js';
import { parseQuantity } from '../cells/quantity.js';
import { unitOf } from '../cells/units.js';
import type { Row } from '../input/rows.js';
import { cellsAt, isBlank, isComment, mayBeHashName } from './row-kinds.js';

const MAX_PREAMBLE = 50;
const UNIT_SAMPLE = 200;

/** What the first rows of a file show of the table in it. */
export interface Outline {
  /** The usual number of cells in a row. */
  width: number;
  kinds: Kind[];
  /** Titles and headers: the rows before the first that holds what its columns usually do. */
  above: Row[];
  /** That row and those after it, without blank rows and comments. */
  body: Row[];
  /** Whether rows that start with # are data, as under a column of "#1", "#2". */
  hashIsData: boolean;
}

export function outlineOf(rows: readonly Row[]): Outline {
  const filled = rows.filter((row) => !isBlank(row));
  const plain = outlineOfFilled(filled);
  const sample = filled.slice(0, UNIT_SAMPLE);
  const hasUnit = plain.kinds.map((_, index) => unitOf(cellsAt(sample, index))?.isConvertible);
  if (!hasUnit.includes(true) || plain.kinds.some((kind, at) => isTyped(kind) && !hasUnit[at]))
    return plain;

  // Only cells such as "10.4ms" show where the data start. Elsewhere "3M" may well be a name.
  const originals = new Map(filled.map((row) => [row.line, row]));
  const restore = (some: Row[]) => some.map((row) => originals.get(row.line) ?? row);
  const bare = (cell: string, at: number) => (hasUnit[at] && parseQuantity(cell) ? '0' : cell);
  const outline = outlineOfFilled(filled.map((row) => ({ ...row, cells: row.cells.map(bare) })));
  return { ...outline, above: restore(outline.above), body: restore(outline.body) };
}

function outlineOfFilled(filled: readonly Row[]): Outline {
  const hasNumber = (row: Row) => row.cells.some((cell) => kindOf(cell) === 'number');
  const uncommented = filled.filter((row) => !isComment(row));
  const hashed =
    uncommented.length === filled.length
      ? []
      : filled.filter((row) => mayBeHashName(row) && isComment(row) && hasNumber(row));
  const hashIsData = hashed.length > 0 && hashed.length > uncommented.filter(hasNumber).length;
  const content = hashIsData
    ? filled.filter((row) => !isComment(row) || mayBeHashName(row))
    : uncommented;

  const numeric = content.filter(hasNumber);
  const width = commonWidth(numeric.length > 0 ? numeric : content);
  const regular = content.filter(({ cells }) => cells.length === width);
  const firstTyped = regular.findIndex(({ cells }) => cells.map(kindOf).some(isTyped));
  const sample = regular.slice(firstTyped < 0 ? 1 : firstTyped);
  const kinds = Array.from({ length: width }, (_, index) => commonKind(cellsAt(sample, index)));

  const start = content.slice(preambleLength(content, kinds)).find((row) => {
    const { matches, clashes } = compare(row, kinds);
    return matches > 0 && clashes === 0 && (row.cells.length > 1 || width === 1);
  });
  const line = (start ?? sample.at(0))?.line ?? Infinity;
  return {
    width,
    kinds,
    above: filled.filter((row) => row.line < line),
    body: content.filter((row) => row.line >= line),
    hashIsData,
  };
}

/** In the columns of numbers and dates: how many cells of a row hold one, and how many do not. */
export function compare(
  { cells }: Row,
  kinds: readonly Kind[],
): { matches: number; clashes: number } {
  let matches = 0;
  let clashes = 0;
  cells.slice(0, kinds.length).forEach((cell, index) => {
    const expected = kinds[index];
    const kind = isTyped(expected) ? kindOf(cell) : 'missing';
    if (kind === 'missing') return;
    // Among dates such as "Dec-99", "Jan-00" is one too.
    if (kind === expected || (expected === 'date' && isPartialDate(cell))) matches++;
    else clashes++;
  });
  return { matches, clashes };
}

/** Rows such as "Year,2024" look like data, but are not if a clear header follows them. */
function preambleLength(rows: readonly Row[], kinds: readonly Kind[]): number {
  const typed = kinds.filter(isTyped).length;
  const isHeader = (row: Row) => compare(row, kinds).clashes === typed;
  const index = rows.slice(0, Math.min(MAX_PREAMBLE, rows.length / 2)).findIndex(isHeader);
  if (index < 1 || kinds.length === 1) return 0;
  if (rows[index].cells.some((cell) => kindOf(cell) !== 'text')) return 0;
  const followsGap = rows[index].line > rows[index - 1].line + 1;
  return typed > 1 || followsGap ? index : 0;
}

/** The later of equally common widths, as titles come first. */
function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  let common = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(common) ?? 0)) common = cells.length;
  }
  return common;
}
