import { messageOf, ParetianError, type Control, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { TableReader } from '../column/table-reader.js';
import type { Part } from '../input/bytes.js';
import { MAX_VALUES } from '../limits.js';
import type { Settings } from '../options.js';
import { isTotalLabel } from '../table/row-kinds.js';
import { counted, quote } from '../text.js';
import { cellText, recordOf } from './cells.js';
import { checkWidth, HEAD_ROWS, namedTable, noRows, type OpenedFile } from './opened.js';
import {
  checkSameColumns,
  columnOf,
  openPart,
  sideBySide,
  type OpenedPart,
} from './parquet/parts.js';

/** Reads the first rows of every column, then a page at a time of those that are needed. */
export async function openParquet(
  files: readonly Part[],
  settings: Settings,
  notes: Warning[],
  { signal, onProgress }: Control,
): Promise<OpenedFile> {
  const parts: OpenedPart[] = [];
  for (const file of files) {
    signal?.throwIfAborted();
    const part = await openPart(file);
    if (part.rows > 0) parts.push(part);
  }
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const size = files.reduce((sum, { blob }) => sum + blob.size, 0);
  checkReadable(rows, settings);
  checkSameColumns(parts);
  const own = parts[0].fields.map(({ name }) => name);
  const names = [...own, ...[...(parts[0].keys?.keys() ?? [])].filter((key) => !own.includes(key))];
  checkWidth(names.length);
  const text = (value: unknown) => cellText(value, settings.decimal);

  const samples: unknown[][] = [];
  for (const [index, name] of names.entries()) {
    samples.push(await sampleOf(parts, name, index, settings, notes));
  }
  const head = Array.from({ length: Math.min(HEAD_ROWS, rows) }, (_, at) =>
    recordOf(
      at + 1,
      samples.map((values) => text(values[at])),
    ),
  );
  const table = namedTable(names, head);

  return {
    table: () => table,
    async read() {
      const reader = new TableReader(table, settings, notes);
      const needed = [...reader.indices];
      // A row of totals is known by the label in its first cell.
      if (table.columns[0].kind === 'text' && !needed.includes(0)) needed.push(0);
      const columns = needed.map((index) => columnOf(parts, names[index], index));
      const { takesNumbers, takesRowNumbers } = reader;
      const unread = names.map(() => 'null');
      let line = 0;
      for await (const { blocks, starts, length } of sideBySide(columns)) {
        signal?.throwIfAborted();
        for (let at = 0; at < length; at++) {
          if (++line <= head.length) {
            reader.add(head[line - 1]);
            continue;
          }
          const number = takesRowNumbers && line < rows ? numberOf(blocks[0][starts[0] + at]) : NaN;
          const isStored = Number.isFinite(number);
          if (
            isStored &&
            takesNumbers &&
            (needed.length === 1 || isPlainLabel(text(blocks[1][starts[1] + at])))
          ) {
            reader.addNumber(number, line);
            continue;
          }
          const cells = unread.slice();
          cells[needed[0]] = isStored ? '0' : text(blocks[0][starts[0] + at]);
          for (let k = 1; k < needed.length; k++)
            cells[needed[k]] = text(blocks[k][starts[k] + at]);
          reader.add(isStored ? { line, cells, text: 'a record', number } : recordOf(line, cells));
        }
        onProgress?.({ done: Math.round((size * line) / rows), total: size });
      }
      return reader.finish(notes);
    },
  };
}

/** Adding 0 turns -0 into 0, as writing it as text does. */
function numberOf(value: unknown): number {
  return typeof value === 'number' ? value + 0 : typeof value === 'bigint' ? Number(value) : NaN;
}

function isPlainLabel(label: string): boolean {
  return !label.startsWith('#') && !isTotalLabel(label);
}

/** The first values of a column. One that cannot be read matters only if it may be needed. */
async function sampleOf(
  parts: readonly OpenedPart[],
  name: string,
  index: number,
  { column }: Settings,
  notes: Warning[],
): Promise<unknown[]> {
  const values: unknown[] = [];
  try {
    for await (const block of columnOf(parts, name, index)) {
      for (let at = 0; at < block.length; at++) {
        if (values.push(block[at]) === HEAD_ROWS) return values;
      }
    }
    return values;
  } catch (error) {
    if (column === undefined || parts[0].fields[index].isTime) throw error;
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    notes.push({
      code: 'column-unread',
      message: `Passed over the column ${quote(name)}, which cannot be read: ${quote(messageOf(cause))}. If it holds the dates, check the order of the rows.`,
    });
    return [];
  }
}

function checkReadable(rows: number, settings: Settings): void {
  if (rows === 0) throw noRows();
  if (rows > MAX_VALUES && !settings.sink) {
    throw new ParetianError(
      'limit-exceeded',
      `The Parquet file has ${counted(rows, 'row')}, more than the limit of ${counted(MAX_VALUES, 'row')}. Split the file.`,
    );
  }
  if (settings.flatten) {
    throw new ParetianError('invalid-option', 'The option flatten does not apply to Parquet.', {
      subject: { option: 'flatten', text: 'The option flatten' },
      advice: [pass('column', undefined, 'to choose one column')],
    });
  }
}
