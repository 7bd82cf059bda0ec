import type { ColumnMetaData, DecodedArray, Encoding } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
// These modules may change in any version of hyparquet, so package.json pins it.
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { getMaxDefinitionLevel } from 'hyparquet/src/schema.js';
import type { BlobLike } from '../../input/bytes.js';
import { MAX_HELD_BYTES } from '../../limits.js';
import { checkUnpacked } from '../damage.js';
import { checkCount, checkRuns } from './checks.js';
import type { Field, Values } from './fields.js';

type PageHeader = ReturnType<typeof parquetHeader>;

const BLOCK_ROWS = 8192;
const READ_AHEAD = 1 << 18;

/** The values of one column of a row group, in blocks. Only one page is held at a time. */
export async function* blocksOf(
  blob: BlobLike,
  chunk: ColumnMetaData,
  field: Field,
): AsyncGenerator<Values> {
  const { type, element, schemaPath } = field.decoder;
  const defined = getMaxDefinitionLevel(schemaPath);
  let dictionary: Values | undefined;
  let valuesLeft = Number(chunk.num_values);
  for await (const { header, packed } of pagesOf(blob, chunk)) {
    if (header.type === 'DICTIONARY_PAGE') {
      const page = unpack(packed, header.uncompressed_page_size, chunk);
      const count = checkCount(header.dictionary_page_header?.num_values, 8 * page.length);
      dictionary = field.convert(readPlain(readerOf(page), type, count, element.type_length));
      continue;
    }
    const { count, encoding, levels, data } = decodePage(header, packed, chunk, field, valuesLeft);
    const entries = encoding.endsWith('_DICTIONARY') ? (dictionary ?? []) : undefined;
    for (let row = 0, taken = 0; row < count; row += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, count - row);
      const present =
        levels && Array.from(levels.subarray(row, row + rows), (level) => level === defined);
      const filled = present ? present.filter(Boolean).length : rows;
      const stored = data.slice(taken, (taken += filled));
      if (stored.length < filled) throw new Error('a page has too few values');
      const values = entries ? lookUp(stored, entries) : field.convert(stored);
      let next = 0;
      yield present ? present.map((isPresent) => (isPresent ? values[next++] : null)) : values;
    }
    if ((valuesLeft -= count) === 0) return;
  }
}

function lookUp(indices: DecodedArray, dictionary: Values): Values {
  const values = new Array<unknown>(indices.length);
  for (let at = 0; at < values.length; at++) {
    const index = indices[at] as number;
    if (!(index < dictionary.length)) throw new Error('a value is not in its dictionary');
    values[at] = dictionary[index];
  }
  return values;
}

async function* pagesOf(blob: BlobLike, chunk: ColumnMetaData) {
  // Some writers put 0 where there is no dictionary.
  const start = Number(chunk.dictionary_page_offset ?? 0) || Number(chunk.data_page_offset);
  // Node aborts the process on a slice whose bounds are not numbers.
  let at = checkCount(start, blob.size);
  const end = Math.min(blob.size, at + checkCount(chunk.total_compressed_size, Infinity));
  let held = new Uint8Array(0);
  const hold = async (length: number) => {
    if (held.length >= Math.min(length, end - at)) return;
    held = new Uint8Array(
      await blob.slice(at, Math.min(end, at + length + READ_AHEAD)).arrayBuffer(),
    );
  };
  const pass = (length: number) => {
    const passed = held.subarray(0, length);
    held = held.subarray(length);
    at += length;
    return passed;
  };
  // A header does not state its length, and its statistics may hold long texts.
  const readHeader = async (length: number): Promise<PageHeader> => {
    await hold(length);
    const reader = readerOf(held.slice(0, length));
    try {
      const header = parquetHeader(reader);
      if (reader.offset >= length) throw new Error('a page header has no end');
      pass(reader.offset);
      return header;
    } catch (error) {
      if (length > end - at) throw error;
      return readHeader(16 * length);
    }
  };
  while (at < end - 1) {
    const header = await readHeader(1024);
    const length = checkCount(header.compressed_page_size, end - at);
    const mostBytes = Math.max(Number(chunk.total_uncompressed_size), end - start);
    const size = checkCount(header.uncompressed_page_size, mostBytes);
    checkUnpacked('A page of the Parquet file', size, size, MAX_HELD_BYTES);
    await hold(length);
    yield { header, packed: pass(length) };
  }
}

/** The values that a page stores and, if some rows have none, the level that tells which. */
function decodePage(
  header: PageHeader,
  packed: Uint8Array,
  chunk: ColumnMetaData,
  { decoder }: Field,
  valuesLeft: number,
) {
  const second = header.type === 'DATA_PAGE_V2' ? header.data_page_header_v2 : undefined;
  const facts = second ?? header.data_page_header;
  if (!facts) throw new Error('a page has no header');
  const { encoding } = facts;
  const count = checkCount(facts.num_values, valuesLeft);
  const defined = getMaxDefinitionLevel(decoder.schemaPath);
  let body: Uint8Array;
  let runs: Uint8Array | undefined;
  if (second) {
    const start = checkCount(second.repetition_levels_byte_length, packed.length);
    const end = start + checkCount(second.definition_levels_byte_length, packed.length - start);
    [runs, body] = [packed.subarray(start, end), packed.subarray(end)];
    if (second.is_compressed !== false)
      body = unpack(body, header.uncompressed_page_size - end, chunk);
  } else {
    body = unpack(packed, header.uncompressed_page_size, chunk);
    if (defined > 0) [runs, body] = afterLength(body);
  }
  const levels =
    runs && defined > 0
      ? readRuns(runs, 32 - Math.clz32(defined), new Uint8Array(count))
      : undefined;
  const filled = levels ? countOf(defined, levels) : count;
  const data = filled === 0 ? [] : readValues(body, filled, encoding, decoder);
  return { count, encoding, data, levels: filled < count ? levels : undefined };
}

/** Runs go into typed arrays, since DuckDB puts many millions of values in one page. */
function readValues(
  body: Uint8Array,
  count: number,
  encoding: Encoding,
  decoder: Field['decoder'],
): DecodedArray {
  if (encoding.endsWith('_DICTIONARY')) {
    const width = checkCount(body.at(0), 32);
    const indices = width <= 8 ? new Uint8Array(count) : new Uint32Array(count);
    return width === 0 ? indices : readRuns(body.subarray(1), width, indices);
  }
  if (encoding === 'RLE') {
    return Array.from(readRuns(afterLength(body)[0], 1, new Uint8Array(count)), Boolean);
  }
  // The levels are read already, and without a path the library looks for none.
  const header = { num_values: count, encoding } as Parameters<typeof readDataPage>[1];
  return readDataPage(body, header, { ...decoder, schemaPath: [] }).dataPage;
}

function readRuns<T extends Uint8Array | Uint32Array>(runs: Uint8Array, width: number, into: T): T {
  checkRuns(runs, width, into.length, runs.length);
  readRleBitPackedHybrid(readerOf(runs), width, into, runs.length);
  return into;
}

/** The bytes whose length the first four state, and the rest. */
function afterLength(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const end = 4 + checkCount(readerOf(bytes).view.getUint32(0, true), bytes.length - 4);
  return [bytes.subarray(4, end), bytes.subarray(end)];
}

function countOf(level: number, levels: Uint8Array): number {
  let count = 0;
  for (let at = levels.length - 1; at >= 0; at--) if (levels[at] === level) count++;
  return count;
}

function unpack(packed: Uint8Array, size: number, { codec }: ColumnMetaData): Uint8Array {
  // The dictionary of a column without values is empty, which the LZ4 decoder takes for damage.
  return size === 0 ? new Uint8Array(0) : decompressPage(packed, size, codec, compressors);
}

function readerOf(bytes: Uint8Array) {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}
