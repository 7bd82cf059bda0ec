import { nearestName, ParetianError, type Warning } from '@paretian/core';
import { pass } from '../../advice.js';
import { kindOf } from '../../cells/kind.js';
import type { Row } from '../../input/rows.js';
import type { Settings } from '../../options.js';
import { firstTableOf } from '../../table/first-table.js';
import { foldName, quote, quoteAll } from '../../text.js';
import { rowOf } from '../cells.js';
import { damaged } from '../damage.js';
import { HEAD_ROWS, openRows, type OpenedFile } from '../opened.js';
import { rowsOf } from './sheet.js';
import { readWorkbook, type Sheet, type Workbook } from './workbook.js';

const NAME = 'The workbook';
/** What the format allows. */
const MAX_SHEET_ROWS = 1_048_576;

/** The sheets of a workbook, the one to read unless that is unclear, and the way to open it. */
export function openWorkbook(
  zip: Uint8Array,
  settings: Settings,
  notes: Warning[],
): { sheets: string[]; sheet: string | undefined; open: () => Promise<OpenedFile> } {
  try {
    const book = readWorkbook(zip);
    const sheets = book.sheets.map(({ name }) => name);
    const candidates = candidateSheets(book, settings.sheet);
    const sheet = candidates.length === 1 ? candidates[0] : undefined;
    const open = () => {
      if (!sheet) throw unclearSheet(candidates, sheets);
      if (sheets.length > 1 && settings.sheet === undefined) {
        notes.push({
          code: 'sheet-chosen',
          message: `Chose the sheet ${quote(sheet.name)} from ${quoteAll(sheets)}.`,
          advice: [pass('sheet', undefined, 'to choose another')],
        });
      }
      return openRows(
        firstTableOf(gridOf(sheet, book, settings), settings, notes),
        undefined,
        settings,
        notes,
      );
    };
    return { sheets, sheet: sheet?.name, open };
  } catch (error) {
    throw damaged(NAME, error);
  }
}

function candidateSheets(book: Workbook, given: string | number | undefined): Sheet[] {
  const { sheets } = book;
  if (given === undefined) {
    if (sheets.length === 1) return sheets;
    return sheets.filter((sheet) => !sheet.hidden && holdsNumbers(sheet, book));
  }
  const wanted = String(given);
  const found =
    sheets.find(({ name }) => typeof given === 'string' && foldName(name) === foldName(given)) ??
    (/^[1-9]\d*$/.test(wanted) ? sheets.at(Number(wanted) - 1) : undefined);
  if (found) return [found];
  const names = sheets.map(({ name }) => name);
  const nearest = nearestName(wanted.trim(), names);
  const hint = nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
  throw new ParetianError('invalid-option', `There is no sheet ${quote(wanted)}.${hint}`, {
    advice: [pass('sheet', undefined, `as a position or one of ${quoteAll(names)}`)],
  });
}

function holdsNumbers(sheet: Sheet, book: Workbook): boolean {
  const [rows = []] = rowsOf(sheet, book, undefined);
  return rows.some(({ cells }) => cells.some((cell) => kindOf(cell) === 'number'));
}

function unclearSheet(candidates: readonly Sheet[], all: readonly string[]): ParetianError {
  const cause =
    candidates.length > 0
      ? `Several sheets hold numbers: ${quoteAll(candidates.map(({ name }) => name))}`
      : `No visible sheet starts with numbers. The sheets are ${quoteAll(all)}`;
  return new ParetianError('invalid-option', `${cause}.`, {
    advice: [pass('sheet', undefined, 'to choose one')],
  });
}

/** The rows as a CSV export has them: all as wide as the table, and empty ones in their places. */
// eslint-disable-next-line @typescript-eslint/require-await -- it stands in for a stream
async function* gridOf(sheet: Sheet, book: Workbook, settings: Settings): AsyncGenerator<Row[]> {
  let margin: number | undefined;
  let width = 0;
  let next: number | undefined;
  try {
    for (const batch of rowsOf(sheet, book, settings.decimal)) {
      const filled = batch.filter(({ line }) => line > (settings.skipLines ?? 0));
      if (filled.length === 0) continue;
      if (margin === undefined) {
        margin = Math.min(...filled.map(({ cells }) => cells.findIndex(Boolean)));
        width = Math.max(...filled.map(({ cells }) => cells.length)) - margin;
      }
      let rows: Row[] = [];
      for (const { line, cells } of filled) {
        if (!(line <= MAX_SHEET_ROWS)) throw new Error(`a row is numbered ${line}`);
        for (next ??= line; next < line; next++) {
          rows.push({ line: next, cells: [''], text: '' });
          // A gap may be a million rows long.
          if (rows.length >= HEAD_ROWS) yield rows.splice(0);
        }
        next++;
        const inTable = Array.from(
          { length: width },
          (_, at) => cells.at(at + (margin ?? 0)) ?? '',
        );
        rows.push(rowOf(line, inTable));
        if (rows.length < HEAD_ROWS) continue;
        yield rows;
        rows = [];
      }
      yield rows;
    }
  } catch (error) {
    throw damaged(NAME, error);
  }
}
