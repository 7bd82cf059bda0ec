import type { DecimalMark } from '../../cells/number.js';
import type { Row } from '../../input/rows.js';
import { cellText, rowOf } from '../cells.js';
import { checkWidth } from '../opened.js';
import { columnOf, mergesOf, spreadHeadings } from './merges.js';
import type { Sheet, Workbook } from './workbook.js';
import { unescaped, walk, type Attributes } from './xml.js';

const BLOCK_SIZE = 1 << 18;
/** Merged cells and the like are listed after the rows. */
const ENDING_SIZE = 1 << 22;
const DAY = 86_400_000;
const ROWS_START = /<(?:\w+:)?sheetData\s*(\/?)>/;
const ROWS_END = /<\/(?:\w+:)?sheetData>/;
const AWAITS_CALCULATION = /<(?:\w+:)?sheetCalcPr\s+fullCalcOnLoad=["'](?:1|true)/;

const NOT_CALCULATED = '=(not calculated)';

interface Cell {
  attributes: Attributes;
  column: number;
  content: string;
  isFormula: boolean;
}

/** The rows of a sheet that hold something, in batches, numbered as the sheet numbers them. */
export function* rowsOf(
  sheet: Sheet,
  book: Workbook,
  mark: DecimalMark | undefined,
): Generator<Row[]> {
  const bytes = sheet.bytes();
  const ending = new TextDecoder().decode(bytes.subarray(-ENDING_SIZE));
  const awaitsCalculation = book.awaitsCalculation || AWAITS_CALCULATION.test(ending);
  let calculated: Set<number> | undefined;
  const textOf = ({ attributes, column, content, isFormula }: Cell) => {
    // Writers that cannot calculate save nothing as a formula's result, or 0.
    const isPending =
      isFormula &&
      (content === ''
        ? attributes.t !== 'str'
        : awaitsCalculation &&
          Number(content) === 0 &&
          !(calculated ??= calculatedColumns(bytes)).has(column));
    return isPending ? NOT_CALCULATED : cellText(valueOf(attributes, content, book), mark);
  };
  let merges = mergesOf(ending);
  for (const rows of parseRows(bytes, textOf)) {
    yield merges.length > 0 ? spreadHeadings(rows, merges) : rows;
    merges = [];
  }
}

/** The columns in which a formula has a true result, so that a 0 beside it is one too. */
function calculatedColumns(bytes: Uint8Array): Set<number> {
  const columns = new Set<number>();
  const note = ({ column, content, isFormula }: Cell) => {
    if (isFormula && Number(content) !== 0) columns.add(column);
    return '';
  };
  Array.from(parseRows(bytes, note));
  return columns;
}

function* parseRows(bytes: Uint8Array, textOf: (cell: Cell) => string): Generator<Row[]> {
  let line = 0;
  for (const xml of rowMarkup(bytes)) {
    const rows: Row[] = [];
    let cells: string[] = [];
    let cell: Attributes = {};
    let column = -1;
    let content = '';
    let [isContent, isPhonetic, isFormula] = [false, false, false];
    walk(`<rows>${xml}</rows>`, {
      open(tag, attributes) {
        isPhonetic ||= tag === 'rPh';
        isFormula ||= tag === 'f';
        isContent = tag === 'v' || (tag === 't' && !isPhonetic);
        if (tag === 'row') [line, cells, column] = [Number(attributes().r ?? line + 1), [], -1];
        if (tag !== 'c') return;
        [cell, content, isPhonetic, isFormula] = [attributes(), '', false, false];
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
      },
      text(text) {
        if (isContent) content += text;
      },
      close(tag) {
        isContent = false;
        if (tag === 'row' && cells.length > 0) rows.push(rowOf(line, cells));
        if (tag !== 'c') return;
        const text = textOf({ attributes: cell, column, content, isFormula });
        if (text === '') return;
        checkWidth(column);
        while (cells.length < column) cells.push('');
        cells[column] = text;
      },
    });
    if (rows.length > 0) yield rows;
  }
}

/** The markup of whole rows, a block at a time: a large sheet is too long for one string. */
function* rowMarkup(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder();
  let held = '';
  let started = false;
  for (let at = 0; at < bytes.length; at += BLOCK_SIZE) {
    held += decoder.decode(bytes.subarray(at, at + BLOCK_SIZE), { stream: true });
    if (!started) {
      const start = ROWS_START.exec(held);
      if (!start) continue;
      if (start[1]) return;
      held = held.slice(start.index + start[0].length);
      started = true;
    }
    const end = held.search(ROWS_END);
    if (end >= 0) {
      yield held.slice(0, end);
      return;
    }
    const last = [...held.matchAll(/<\/(?:\w+:)?row>/g)].at(-1);
    if (!last) continue;
    yield held.slice(0, last.index + last[0].length);
    held = held.slice(last.index + last[0].length);
  }
  throw new Error('a sheet has no end');
}

/** An error such as #DIV/0! stays text, so that it is reported and not taken for a blank. */
function valueOf({ t: type = 'n', s: style }: Attributes, content: string, book: Workbook) {
  if (content === '') return '';
  if (type === 's') return book.strings.at(Number(content)) ?? '#REF!';
  if (type === 'b') return content === '1';
  const number = Number(content);
  if (type !== 'n' || Number.isNaN(number)) return unescaped(content);
  if (!book.isDateStyle[Number(style ?? 0)]) return number;
  const date = new Date(book.epoch + Math.round(number * DAY));
  return number >= 0 && number < 1 ? date.toISOString().slice(11, 23) : date;
}
