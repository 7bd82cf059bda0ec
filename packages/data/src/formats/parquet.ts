import { ParetianError, type Control, type Warning } from '@paretian/core';
import {
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type AsyncBuffer,
  type ColumnMetaData,
  type FileMetaData,
  type SchemaTree,
} from 'hyparquet';
import { pass } from '../advice.js';
import { TableReader } from '../column/table-reader.js';
import type { BlobLike } from '../input/bytes.js';
import { MAX_HELD_BYTES, MAX_VALUES } from '../limits.js';
import type { Settings } from '../options.js';
import { counted } from '../text.js';
import { cellText, recordOf } from './cells.js';
import { checkUnpacked, damaged } from './damage.js';
import { isObject } from './json-shape.js';
import { checkWidth, HEAD_ROWS, namedTable, noRows, type OpenedFile } from './opened.js';
import { checkChunk, checkCount, checkedCompressors } from './parquet-pages.js';

const NAME = 'The Parquet file';

/** Reads the first rows of every column, then one row group at a time of those that are needed. */
export async function openParquet(
  blob: BlobLike,
  settings: Settings,
  notes: Warning[],
  { signal, onProgress }: Control,
): Promise<OpenedFile> {
  const { file, metadata, paths } = await readFooter(blob, settings).catch((error: unknown) => {
    throw damaged(NAME, error);
  });
  checkWidth(paths.length);
  const text = (value: unknown) => cellText(value, settings.decimal);

  const headLength = Math.min(HEAD_ROWS, Number(metadata.num_rows));
  const samples: unknown[][] = [];
  for (const path of paths) samples.push(await readValues(file, metadata, path, 0, headLength));
  const head = Array.from({ length: headLength }, (_, at) =>
    recordOf(
      at + 1,
      samples.map((values) => text(values[at])),
    ),
  );
  // pandas stores a row index that has no name under this one.
  const names = paths.map((path) => path.join('.').replace(/^__index_level_0__$/, 'index'));
  const table = namedTable(names, head);

  return {
    table: () => table,
    async read() {
      const reader = new TableReader(table, settings, notes);
      const needed = [...reader.indices];
      // A row of totals is known by the label in its first cell.
      if (table.columns[0].kind === 'text' && !needed.includes(0)) needed.push(0);
      let start = 0;
      for (const group of metadata.row_groups) {
        signal?.throwIfAborted();
        const end = start + Number(group.num_rows);
        const columns: unknown[][] = [];
        for (const index of needed) {
          columns.push(await readValues(file, metadata, paths[index], start, end));
        }
        for (let at = 0; at < end - start; at++) {
          const cells = new Array<string>(names.length).fill('null');
          for (let k = 0; k < needed.length; k++) cells[needed[k]] = text(columns[k][at]);
          const line = start + at + 1;
          reader.add(line <= headLength ? head[line - 1] : recordOf(line, cells));
        }
        start = end;
        onProgress?.({
          done: Math.round((blob.size * end) / Number(metadata.num_rows)),
          total: blob.size,
        });
      }
      return reader.finish(notes);
    },
  };
}

/** The footer, checked, and the file as one whose column chunks are checked when they are read. */
async function readFooter(blob: BlobLike, settings: Settings) {
  // Node aborts the process on a slice whose bounds are not numbers.
  const slice = async (start: number, end = blob.size) =>
    blob
      .slice(checkCount(start, blob.size), Math.min(checkCount(end, Infinity), blob.size))
      .arrayBuffer();
  const metadata = await parquetMetadataAsync({ byteLength: blob.size, slice });
  const chunks = chunksOf(metadata);
  checkReadable(metadata, settings);
  const file: AsyncBuffer = {
    byteLength: blob.size,
    slice(start, end) {
      const checked = slice(start, end).then((buffer) => {
        for (const { chunk, from, to } of chunks) {
          if (from < start || to > (end ?? blob.size)) continue;
          // The fields of a struct come in one slice, of which the library decodes copies.
          const isWhole = from === start && to === end;
          const bytes = isWhole ? buffer : buffer.slice(from - start, to - start);
          checkChunk(bytes, chunk, metadata, isWhole ? 'when-unpacked' : 'now');
        }
        return buffer;
      });
      // The library fetches ahead, and does not wait for a slice if it fails for another reason.
      checked.catch(() => undefined);
      return checked;
    },
  };
  const paths = parquetSchema(metadata).children.flatMap(leavesOf);
  if (paths.length === 0) throw new Error('it has no columns');
  return { file, metadata, paths };
}

/** Throws unless the file, its row groups and their columns agree on the number of rows. */
function chunksOf({ num_rows: total, row_groups: groups }: FileMetaData) {
  const chunks: { chunk: ColumnMetaData; from: number; to: number }[] = [];
  let rowsLeft = checkCount(total, Number.MAX_SAFE_INTEGER);
  for (const { num_rows: rows, columns } of groups) {
    rowsLeft -= checkCount(rows, rowsLeft);
    if (columns.length === 0) checkCount(rows, 0);
    for (const { meta_data: chunk } of columns) {
      if (!chunk) continue;
      checkCount(rows, checkCount(chunk.num_values, Infinity));
      // Some writers put 0 where there is no dictionary.
      const from = Number(chunk.dictionary_page_offset ?? 0) || Number(chunk.data_page_offset);
      chunks.push({ chunk, from, to: from + checkCount(chunk.total_compressed_size, Infinity) });
    }
  }
  checkCount(rowsLeft, 0);
  return chunks;
}

function checkReadable({ num_rows: rows, row_groups: groups }: FileMetaData, settings: Settings) {
  if (rows === 0n) throw noRows();
  if (rows > MAX_VALUES && !settings.sink) {
    throw new ParetianError(
      'limit-exceeded',
      `${NAME} has ${counted(Number(rows), 'row')}, more than the limit of ${counted(MAX_VALUES, 'row')}. Split the file.`,
    );
  }
  if (settings.flatten) {
    throw new ParetianError('invalid-option', 'The option flatten does not apply to Parquet.', {
      subject: { option: 'flatten', text: 'The option flatten' },
      advice: [pass('column', undefined, 'to choose one column')],
    });
  }
  for (const { meta_data: chunk } of groups.flatMap(({ columns }) => columns)) {
    const size = Number(chunk?.total_uncompressed_size ?? 0);
    checkUnpacked('A column of one row group', size, size, MAX_HELD_BYTES);
  }
}

/** The fields of a struct are columns of their own. */
function leavesOf({ element, children, path }: SchemaTree): string[][] {
  const isStruct = children.length > 0 && !element.converted_type && !element.logical_type;
  return isStruct ? children.flatMap(leavesOf) : [path];
}

async function readValues(
  file: AsyncBuffer,
  metadata: FileMetaData,
  [column, ...fields]: readonly string[],
  rowStart: number,
  rowEnd: number,
): Promise<unknown[]> {
  const values = new Array<unknown>(rowEnd - rowStart);
  if (values.length === 0) return values;
  let found = 0;
  const field = (value: unknown, name: string) => (isObject(value) ? value[name] : undefined);
  try {
    await parquetRead({
      file,
      metadata,
      compressors: checkedCompressors(),
      columns: [column],
      rowStart,
      rowEnd,
      onChunk({ columnData, rowStart: first }) {
        const end = Math.min(rowEnd, first + columnData.length);
        for (let row = Math.max(rowStart, first); row < end; row++) {
          values[row - rowStart] = fields.reduce<unknown>(field, columnData[row - first]);
          found++;
        }
      },
    });
    if (found < values.length) throw new Error('a column has too few values');
  } catch (error) {
    throw damaged(NAME, error);
  }
  return values;
}
