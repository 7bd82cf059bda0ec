import { ParetianError, type Advice, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { commonKind, isCounter, isTyped, type Kind } from '../cells/kind.js';
import type { Delimiter, Row } from '../input/rows.js';
import { MAX_ABSENT_CELLS, MAX_COLUMNS } from '../limits.js';
import type { Settings } from '../options.js';
import { capitalised, counted, foldName, quote } from '../text.js';
import { findHeader, headerRows } from './header.js';
import { isNamedBy, isUnitRow, levelsOf, namesEach } from './levels.js';
import { mistypedNotes } from './mistyped.js';
import { outlineOf, type Outline } from './outline.js';
import { cellsAt, filledWidth, isComment } from './row-kinds.js';

export interface TableColumn {
  index: number;
  /** Its heading, or "column 2". */
  name: string;
  named: boolean;
  /** Its headings from the top down, where the header has several rows. */
  levels?: string[];
  kind: Kind;
  /** Its cells in the first rows. */
  sample: string[];
}

export interface Table {
  delimiter: Delimiter;
  header: Row | undefined;
  dataLine: number;
  columns: TableColumn[];
  /** A row may leave off the cells past this many, which hold text or are often empty. */
  leastWidth: number;
  /** The usual number of cells in a row, empty ones at its end included. */
  usualWidth: number;
  hashIsData: boolean;
  /** How to read another table further down the file. */
  other?: Advice;
}

/** Describes the table from the first rows of a file. */
export function describeTable(
  rows: readonly Row[],
  delimiter: Delimiter,
  settings: Settings,
  notes: Warning[],
): Table {
  const { rowNoun } = settings;
  const wide = rows.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (wide) {
    throw new ParetianError(
      'limit-exceeded',
      `${capitalised(rowNoun)} ${wide.line} has more than the limit of ${counted(MAX_COLUMNS, 'column')}.`,
      { advice: [pass('flatten', true, 'if the file is one list of numbers')] },
    );
  }
  const outline = outlineOf(rows);
  const { header, dataLine } = findHeader(outline, settings);
  const body = outline.body.filter(({ line }) => line >= dataLine);
  const names = header ? namesOf(header, body, outline, delimiter, settings) : [];
  const width = Math.max(names.length, header ? 0 : widthInUse(body, outline.width));
  const present = body.reduce((sum, { cells }) => sum + cells.length, 0);
  checkFilled(width, body.length, present);
  const stack = header && names[0] === header.cells[0] ? headerRows(header, dataLine, outline) : [];
  const levels = stack.length > 1 ? levelsOf(stack, outline.kinds) : [];
  const isJoined =
    header !== undefined && levels.length > 0 && needsAllLevels(header, levels, outline, settings);
  const columns = Array.from({ length: width }, (_, index): TableColumn => {
    const own = levels.at(index);
    // Above the first column, pandas names the levels themselves: "Price", "Ticker", "Date".
    const isIndex =
      index === 0 && (outline.kinds[0] !== 'number' || stack.some((row) => filledWidth(row) === 1));
    const joined = isJoined
      ? own?.slice(isIndex && !stack.some(isUnitRow) ? -1 : 0).join(' ')
      : undefined;
    const heading = joined ?? (names.at(index) ?? '').replace(/\s+/g, ' ');
    const sample = cellsAt(body, index);
    const name = heading || `column ${index + 1}`;
    return { index, name, named: heading !== '', levels: own, kind: commonKind(sample), sample };
  });

  const ignored = outline.above.filter(
    (row) =>
      row.line < dataLine &&
      row.line !== header?.line &&
      !isComment(row) &&
      !(isJoined && stack.includes(row)),
  );
  if (ignored.length > 0) {
    const [{ line, text }] = ignored;
    notes.push({
      code: 'title-ignored',
      message: `Ignored ${counted(ignored.length, rowNoun)} above the data, starting with ${rowNoun} ${line}, ${quote(text)}.`,
    });
  }
  if (!header && settings.header === undefined) {
    notes.push({
      code: 'no-header',
      message: `Found no column names, so ${rowNoun} ${dataLine} is read as data.`,
      advice: [pass('header', 'yes', 'if it holds names')],
    });
  }
  if (header && settings.header === undefined)
    notes.push(...mistypedNotes(header, columns, settings));
  const isRequired = ({ kind, index }: TableColumn) =>
    isTyped(kind) && body.filter(({ cells }) => cells.length > index).length >= 0.8 * body.length;
  // Between spaces, an empty cell leaves no trace and moves all those after it.
  const leastWidth = delimiter === 'space' ? width : columns.findLastIndex(isRequired) + 1;
  return {
    delimiter,
    header,
    dataLine,
    columns,
    leastWidth,
    usualWidth: outline.width,
    hashIsData: outline.hashIsData,
  };
}

/** Whether one row of the header is too little to name the columns, or the one asked for. */
function needsAllLevels(
  header: Row,
  levels: readonly string[][],
  { kinds }: Outline,
  { columnName }: Settings,
): boolean {
  if (!namesEach(header, kinds)) return true;
  if (columnName === undefined) return false;
  const matches = levels.filter((own) => isNamedBy(own, columnName));
  const isInHeader = header.cells.some((cell) => foldName(cell) === foldName(columnName));
  return !isInHeader && matches.length > 0;
}

/** A few very wide rows among short ones would let a small file fill the memory. */
export function checkFilled(width: number, rows: number, present: number): void {
  if (width * rows - present <= Math.max(MAX_ABSENT_CELLS, present)) return;
  throw new ParetianError(
    'limit-exceeded',
    `The first ${counted(rows, 'row')} have ${counted(width, 'column')} between them, and lack more than ` +
      `the limit of ${counted(MAX_ABSENT_CELLS, 'cell')}. Save only the columns that are needed.`,
  );
}

function widthInUse(body: readonly Row[], usualWidth: number): number {
  return Math.max(1, ...body.filter(({ cells }) => cells.length === usualWidth).map(filledWidth));
}

/** One name a column; R leaves out the one above its row names. */
function namesOf(
  header: Row,
  body: readonly Row[],
  outline: Outline,
  delimiter: Delimiter,
  { rowNames, rowNoun }: Settings,
): string[] {
  const width = widthInUse(body, outline.width);
  const names = header.cells.slice(0, Math.max(width, filledWidth(header)));
  if (rowNames) return ['', ...names];
  if (width !== header.cells.length + 1) return names;

  const firstCells = cellsAt(body, 0);
  const isDistinct = new Set(firstCells).size === body.length;
  const isQuotedAsByR = [header, ...body].every(({ text }) => text.startsWith('"'));
  // An unquoted 1,5 or 1,234 also makes each row one cell longer than the header.
  const mayBeSplit =
    delimiter === 'comma' && body.every(({ text }) => /(?:^|,)[^",.]*\d,\d/.test(text));
  const lastIsText = outline.kinds[width - 1] === 'text' && !isCounter(firstCells);
  if (
    isQuotedAsByR
      ? isDistinct && (!mayBeSplit || isCounter(firstCells))
      : isCounter(firstCells) && !mayBeSplit
  )
    return ['', ...names];
  if (isDistinct && !mayBeSplit && !lastIsText && outline.kinds[0] === 'text')
    return ['', ...names];
  const [{ line, text }] = body.filter(({ cells }) => cells.length === outline.width);
  throw new ParetianError(
    'invalid-option',
    `The header on ${rowNoun} ${header.line} has ${counted(header.cells.length, 'name')}, but ${rowNoun} ${line}, ` +
      `${quote(text)}, has ${counted(width, 'cell')}. ` +
      `If a cell holds a ${delimiter}, as in ${delimiter === 'comma' ? '1,5' : 'a name'}, put it in quotes.`,
    {
      advice: [
        pass('rowNames', true, 'if the first cell is a row name'),
        pass('skipLines', header.line, `if ${rowNoun} ${header.line} is a title`),
      ],
    },
  );
}
