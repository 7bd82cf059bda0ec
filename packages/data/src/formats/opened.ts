import { ParetianError, type Warning } from '@paretian/core';
import { commonKind } from '../cells/kind.js';
import { ListReader } from '../column/list-reader.js';
import type { Reader, Reading } from '../column/reader.js';
import { TableReader } from '../column/table-reader.js';
import { peek } from '../input/bytes.js';
import type { Row } from '../input/rows.js';
import { MAX_COLUMNS } from '../limits.js';
import type { Settings } from '../options.js';
import { cellsAt } from '../table/row-kinds.js';
import { describeTable, type Table } from '../table/table.js';
import { counted } from '../text.js';

/** The layout is judged on this many rows. */
export const HEAD_ROWS = 1000;

/** A file of which only the first rows have been read. */
export interface OpenedFile {
  /** Its layout; nothing if it is one list of numbers. */
  table(): Table | undefined;
  read(): Promise<Reading>;
}

/**
 * Opens rows whose cells are already apart. Without `names`, the header is sought among them.
 * `addRest` reads the rows below the batches in a way of its own.
 */
export async function openRows(
  batches: AsyncGenerator<Row[]>,
  names: readonly string[] | undefined,
  settings: Settings,
  notes: Warning[],
  addRest?: (reader: Reader) => Promise<void>,
): Promise<OpenedFile> {
  const { taken, all } = await peek(batches, (some) => some.flat().length >= HEAD_ROWS);
  const head = taken.flat().slice(0, HEAD_ROWS);
  if (head.length === 0) throw noRows();
  if (settings.flatten && settings.column !== undefined) {
    throw new ParetianError('invalid-option', 'The option flatten reads all columns.', {
      subject: { option: 'flatten', text: 'The option flatten' },
      advice: [{ option: 'column', text: 'Pass either it or column.' }],
    });
  }
  const table = () =>
    names ? namedTable(names, head) : describeTable(head, 'tab', settings, notes);
  return {
    table: () => (settings.flatten ? undefined : table()),
    async read() {
      const reader: Reader = settings.flatten
        ? new ListReader(head, 'tab', settings)
        : new TableReader(table(), settings, notes);
      for await (const batch of all) for (const row of batch) reader.add(row);
      await addRest?.(reader);
      return reader.finish(notes);
    },
  };
}

/** The table of a format that states the names of its columns. */
export function namedTable(names: readonly string[], head: readonly Row[]): Table {
  checkWidth(names.length);
  const columns = names.map((name, index) => {
    const sample = cellsAt(head, index);
    const kind = commonKind(sample);
    return { index, name: name || `column ${index + 1}`, named: name !== '', kind, sample };
  });
  return {
    delimiter: 'tab',
    // Its text is empty, as no record repeats it.
    header: { line: 0, cells: [...names], text: '' },
    dataLine: 1,
    columns,
    leastWidth: names.length,
    usualWidth: names.length,
    hashIsData: true,
  };
}

export function checkWidth(width: number): void {
  if (width <= MAX_COLUMNS) return;
  throw new ParetianError(
    'limit-exceeded',
    `The file has more than the limit of ${counted(MAX_COLUMNS, 'column')}. Save only those that are needed.`,
  );
}

export function noRows(): ParetianError {
  return new ParetianError(
    'invalid-data',
    'The file holds no rows. Check that it was saved in full.',
  );
}

/** Items in batches, for readers that have them all at hand. */
// eslint-disable-next-line @typescript-eslint/require-await -- it stands in for a stream
export async function* inBatches<T>(items: readonly T[]): AsyncGenerator<T[]> {
  for (let at = 0; at < items.length; at += HEAD_ROWS) yield items.slice(at, at + HEAD_ROWS);
}
