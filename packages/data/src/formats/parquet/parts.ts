import { ParetianError } from '@paretian/core';
import type { FileMetaData, RowGroup } from 'hyparquet';
import { parquetMetadataAsync } from 'hyparquet/src/metadata.js';
import type { Part } from '../../input/bytes.js';
import { quote } from '../../text.js';
import { damaged } from '../damage.js';
import { constantBlock, valueAt, type Block } from './block.js';
import { checkCount } from './checks.js';
import { fieldsOf, type Field, type Values } from './fields.js';
import { blocksOf } from './pages.js';

/** A file with its footer read. */
export interface OpenedPart extends Part {
  rows: number;
  groups: RowGroup[];
  fields: Field[];
}

const CONSTANT_ROWS = 8192;
const MAX_NAME_SHOWN = 200;

const shown = ({ name = '' }: Part) => quote(name, MAX_NAME_SHOWN);
const titleOf = (part: Part) => `The Parquet file${part.name ? ` ${shown(part)}` : ''}`;

export async function openPart(part: Part): Promise<OpenedPart> {
  const { blob } = part;
  // Node aborts the process on a slice whose bounds are not numbers.
  const slice = async (start: number, end = blob.size) =>
    blob
      .slice(checkCount(start, blob.size), Math.min(checkCount(end, Infinity), blob.size))
      .arrayBuffer();
  try {
    const metadata = await parquetMetadataAsync({ byteLength: blob.size, slice });
    const fields = fieldsOf(metadata);
    if (fields.length === 0) throw new Error('it has no columns');
    return { ...part, rows: countRows(metadata), groups: metadata.row_groups, fields };
  } catch (error) {
    throw damaged(titleOf(part), error);
  }
}

/** Throws unless the file, its row groups and their columns agree on the number of rows. */
function countRows({ num_rows: stated, row_groups: groups }: FileMetaData): number {
  let total = 0;
  for (const { num_rows: rows, columns } of groups) {
    total += checkCount(rows, columns.length === 0 ? 0 : Number.MAX_SAFE_INTEGER);
    for (const { meta_data: chunk } of columns) {
      if (chunk) checkCount(rows, checkCount(chunk.num_values, Infinity));
    }
  }
  // Some writers leave the file's own count at 0.
  if (stated !== 0n) checkCount(total - Number(stated), 0);
  return total;
}

/** Refuses parts that do not belong to one table. The order of their columns may differ. */
export function checkSameColumns([first, ...others]: readonly OpenedPart[]): void {
  const typesOf = ({ fields, keys = new Map<string, string>() }: OpenedPart) =>
    new Map([
      ...[...keys.keys()].map((name) => [name, 'the name of a folder'] as const),
      ...fields.map(({ name, type }) => [name, type] as const),
    ]);
  const expected = typesOf(first);
  for (const part of others) {
    const found = typesOf(part);
    const name = [...expected.keys(), ...found.keys()].find(
      (one) => expected.get(one) !== found.get(one),
    );
    if (name === undefined) continue;
    throw new ParetianError(
      'invalid-data',
      `The files of the folder are not parts of one table: the column ${quote(name)} is ${expected.get(name) ?? 'absent'} in ${shown(first)}, ` +
        `but ${found.get(name) ?? 'absent'} in ${shown(part)}. Name one file, or move the others away.`,
    );
  }
}

/** `blocksOfColumn`, with each value as a number, a text or the like. */
export async function* columnOf(
  parts: readonly OpenedPart[],
  name: string,
  index: number,
): AsyncGenerator<Values, void> {
  for await (const block of blocksOfColumn(parts, name, index)) {
    yield Array.from({ length: block.length }, (_, row) => valueAt(block, row));
  }
}

/** One column through all parts. `index` is its place in the first part. */
export async function* blocksOfColumn(
  parts: readonly OpenedPart[],
  name: string,
  index: number,
): AsyncGenerator<Block, void> {
  for (const part of parts) {
    const { fields } = part;
    const field =
      fields.at(index)?.name === name ? fields[index] : fields.find((one) => one.name === name);
    if (!field || field.placeholder) {
      const constant = field?.placeholder ?? part.keys?.get(name);
      for (let left = part.rows; left > 0; left -= CONSTANT_ROWS) {
        yield constantBlock(constant, Math.min(left, CONSTANT_ROWS));
      }
      continue;
    }
    try {
      for (const group of part.groups) yield* groupOf(part, group, field);
    } catch (error) {
      throw damaged(titleOf(part), error);
    }
  }
}

async function* groupOf({ blob }: Part, { columns, num_rows: rows }: RowGroup, field: Field) {
  if (rows === 0n) return;
  const path = field.decoder.pathInSchema.join('\0');
  const chunk = columns.find(
    ({ meta_data: one }) => one?.path_in_schema.join('\0') === path,
  )?.meta_data;
  if (!chunk) throw new Error('a row group lacks a column');
  let left = Number(rows);
  for await (const block of blocksOf(blob, chunk, field)) {
    left -= checkCount(block.length, left);
    yield block;
  }
  if (left > 0) throw new Error('a column has too few values');
}

/** Walks columns side by side, though their pages end at different rows. */
export async function* sideBySide(columns: readonly AsyncGenerator<Block, void>[]) {
  const blocks = columns.map(() => constantBlock(null, 0));
  const starts = columns.map(() => 0);
  for (;;) {
    for (const [k, column] of columns.entries()) {
      if (starts[k] < blocks[k].length) continue;
      const next = await column.next();
      if (next.done) return;
      [blocks[k], starts[k]] = [next.value, 0];
    }
    const length = Math.min(...blocks.map((block, k) => block.length - starts[k]));
    yield { blocks, starts, length };
    starts.forEach((start, k) => (starts[k] = start + length));
  }
}
