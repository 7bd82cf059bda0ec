import type { ColumnMetaData, DecodedArray, Encoding } from 'hyparquet';
// These modules may change in any version of hyparquet, so package.json pins it.
import { parquetHeader } from 'hyparquet/src/column.js';
import { readDataPage } from 'hyparquet/src/datapage.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { getMaxDefinitionLevel } from 'hyparquet/src/schema.js';
import type { BlobLike } from '../../input/bytes.js';
import { MAX_HELD_BYTES } from '../../limits.js';
import { checkUnpacked } from '../damage.js';
import { ABSENT, Entries, type Block } from './block.js';
import { checkCount } from './checks.js';
import { unpackerOf, type Unpack } from './codecs.js';
import type { Field } from './fields.js';
import { Runs } from './runs.js';

type PageHeader = ReturnType<typeof parquetHeader>;

const BLOCK_ROWS = 8192;
const READ_AHEAD = 1 << 18;

/** The values of one column of a row group, in blocks. Only one page is held at a time. */
export async function* blocksOf(
  blob: BlobLike,
  chunk: ColumnMetaData,
  field: Field,
): AsyncGenerator<Block> {
  const { type, element } = field.decoder;
  const unpack = await unpackerOf(chunk.codec);
  let dictionary = new Entries([]);
  let valuesLeft = Number(chunk.num_values);
  for await (const { header, packed } of pagesOf(blob, chunk)) {
    if (header.type === 'DICTIONARY_PAGE') {
      const page = unpack(packed, header.uncompressed_page_size);
      const count = checkCount(header.dictionary_page_header?.num_values, 8 * page.length);
      dictionary = Entries.of(readPlain(readerOf(page), type, count, element.type_length), field);
      continue;
    }
    const page = openPage(header, packed, unpack, field, valuesLeft);
    yield* page.encoding.endsWith('_DICTIONARY') ? lookedUp(page, dictionary) : stored(page, field);
    if ((valuesLeft -= page.count) === 0) return;
  }
}

interface Page {
  count: number;
  encoding: Encoding;
  body: Uint8Array;
  /** The level of a row that has a value, and the runs of all levels unless that is 0. */
  defined: number;
  levels: Uint8Array | undefined;
}

/** A page in blocks of rows. Where some have no value, `places` numbers those that have. */
function* rowsOf({ count, defined, levels }: Page) {
  const runs = levels && new Runs(levels, 32 - Math.clz32(defined), count);
  for (let row = 0; row < count; row += BLOCK_ROWS) {
    const length = Math.min(BLOCK_ROWS, count - row);
    const places = !runs || runs.skips(defined, length) ? undefined : runs.take(length);
    const filled = places ? numberRows(places, defined) : length;
    yield { length, filled, places: filled < length ? places : undefined };
  }
}

/** Turns levels into places, and counts the rows that have a value. */
function numberRows(levels: Int32Array, defined: number): number {
  let filled = 0;
  for (let at = 0; at < levels.length; at++)
    levels[at] = levels[at] === defined ? filled++ : ABSENT;
  return filled;
}

function* lookedUp(page: Page, entries: Entries): Generator<Block> {
  const { body, count } = page;
  let runs: Runs | undefined;
  for (const { length, filled, places } of rowsOf(page)) {
    // A page without values may have no body.
    if (filled > 0) runs ??= new Runs(body.subarray(1), checkCount(body.at(0), 32), count);
    const indices = runs?.take(filled) ?? new Int32Array(0);
    checkIndices(indices, entries.values.length);
    yield { length, entries, places: places?.map((at) => indices[at] ?? ABSENT) ?? indices };
  }
}

function checkIndices(indices: Int32Array, size: number): void {
  for (let at = indices.length - 1; at >= 0; at--) {
    if (indices[at] >>> 0 >= size) throw new Error('a value is not in its dictionary');
  }
}

function* stored(page: Page, field: Field): Generator<Block> {
  let total = 0;
  for (const { filled } of rowsOf(page)) total += filled;
  const data = total === 0 ? [] : readValues(page, total, field.decoder);
  if (data.length < total) throw new Error('a page has too few values');
  let taken = 0;
  for (const { length, filled, places } of rowsOf(page)) {
    const [from, to] = [taken, (taken += filled)];
    const part = Array.isArray(data) ? data.slice(from, to) : data.subarray(from, to);
    yield { length, entries: Entries.of(part, field), places };
  }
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

function openPage(
  header: PageHeader,
  packed: Uint8Array,
  unpack: Unpack,
  { decoder }: Field,
  valuesLeft: number,
): Page {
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
    if (second.is_compressed !== false) body = unpack(body, header.uncompressed_page_size - end);
  } else {
    body = unpack(packed, header.uncompressed_page_size);
    if (defined > 0) [runs, body] = afterLength(body);
  }
  return { count, encoding, body, defined, levels: defined > 0 ? runs : undefined };
}

function readValues(
  { body, encoding }: Page,
  count: number,
  decoder: Field['decoder'],
): DecodedArray {
  if (encoding === 'RLE') {
    return Array.from(new Runs(afterLength(body)[0], 1, count).take(count), Boolean);
  }
  // The levels are read already, and without a path the library looks for none.
  const header = { num_values: count, encoding } as Parameters<typeof readDataPage>[1];
  return readDataPage(body, header, { ...decoder, schemaPath: [] }).dataPage;
}

/** The bytes whose length the first four state, and the rest. */
function afterLength(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const end = 4 + checkCount(readerOf(bytes).view.getUint32(0, true), bytes.length - 4);
  return [bytes.subarray(4, end), bytes.subarray(end)];
}

function readerOf(bytes: Uint8Array) {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}
