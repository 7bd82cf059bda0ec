import { messageOf, ParetianError, type Control, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { TableReader } from '../column/table-reader.js';
import type { Part } from '../input/bytes.js';
import { MAX_VALUES } from '../limits.js';
import type { Settings } from '../options.js';
import { counted, quote } from '../text.js';
import { cellText, recordOf } from './cells.js';
import { checkWidth, HEAD_ROWS, namedTable, noRows, type OpenedFile } from './opened.js';
import { valueAt } from './parquet/block.js';
import {
  checkSameColumns,
  blocksOfColumn,
  openPart,
  sideBySide,
  type OpenedPart,
} from './parquet/parts.js';
import { StoredRows } from './parquet/stored-rows.js';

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
      const isOneList = holdsAll(settings) && settings.by === undefined;
      const expectedRows = isOneList ? rows : 0;
      const reader = new TableReader(table, { ...settings, expectedRows }, notes);
      const stored = new StoredRows(table, reader, settings);
      const columns = stored.needed.map((index) => blocksOfColumn(parts, names[index], index));
      let line = 0;
      for await (const stretch of sideBySide(columns)) {
        signal?.throwIfAborted();
        const { length } = stretch;
        const inHead = head.slice(line, line + length);
        for (const row of inHead) reader.add(row);
        // The last row may be a total.
        const end = line + length === rows ? length - 1 : length;
        stored.add(stretch, inHead.length, end, line + 1);
        if (end < length && inHead.length < length) stored.addInFull(stretch, end, rows);
        line += length;
        onProgress?.({ done: Math.round((size * line) / rows), total: size });
      }
      return reader.finish(notes);
    },
  };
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
    for await (const block of blocksOfColumn(parts, name, index)) {
      for (let at = 0; at < block.length; at++) {
        if (values.push(valueAt(block, at)) === HEAD_ROWS) return values;
      }
    }
    return values;
  } catch (error) {
    if (column === undefined || parts[0].fields[index].clock) throw error;
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    notes.push({
      code: 'column-unread',
      message: `Passed over the column ${quote(name)}, which cannot be read: ${quote(messageOf(cause))}. If it holds the dates, check the order of the rows.`,
    });
    return [];
  }
}

function holdsAll({ sink, where, from, to }: Settings): boolean {
  return !sink && where.length === 0 && from === undefined && to === undefined;
}

function checkReadable(rows: number, settings: Settings): void {
  if (rows === 0) throw noRows();
  if (rows > MAX_VALUES && holdsAll(settings)) {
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
