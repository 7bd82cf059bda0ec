// The Parquet library trusts every count that a file states, so one wrong byte can make it fill the
// memory or never end. These checks of the pages (parquet-format, "Encodings") come before it.
import type { ColumnMetaData, Compressors, FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
// These modules may change in any version of hyparquet, so package.json pins it.
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import {
  getMaxDefinitionLevel,
  getMaxRepetitionLevel,
  getSchemaPath,
} from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';

type PageHeader = ReturnType<typeof parquetHeader>;
/** Checks a page once it is unpacked. */
type PageCheck = (page: Uint8Array) => void;

/** Writers pad the last run of a page, some to a block of hundreds of values. */
const MAX_PADDING = 65_536;

const waiting = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Map<number, PageCheck>>();

/** The library's ways to unpack a page, each followed by the check that `checkChunk` left for it. */
export function checkedCompressors(): Compressors {
  return Object.fromEntries(
    Object.entries(compressors).map(([codec, unpack]) => [
      codec,
      (packed: Uint8Array, length: number) => {
        // The dictionary of a column without values is empty, which the LZ4 decoder takes for damage.
        const page = length === 0 ? new Uint8Array(0) : unpack(packed, length);
        waiting.get(packed.buffer)?.get(packed.byteOffset)?.(page);
        return page;
      },
    ]),
  );
}

/** Throws if the pages of one column of a row group state more than the footer allows. */
export function checkChunk(
  buffer: ArrayBuffer,
  chunk: ColumnMetaData,
  { schema }: FileMetaData,
  contents: 'now' | 'when-unpacked',
): void {
  const path = getSchemaPath(schema, chunk.path_in_schema);
  const widths = [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)].map(
    (level) => 32 - Math.clz32(level),
  );
  const checks = waiting.get(buffer) ?? new Map<number, PageCheck>();
  waiting.set(buffer, checks);
  const reader = { view: new DataView(buffer), offset: 0 };
  const mostBytes = Math.max(Number(chunk.total_uncompressed_size), buffer.byteLength);
  let valuesLeft = Number(chunk.num_values);
  while (valuesLeft > 0 && reader.offset < buffer.byteLength - 1) {
    const header = parquetHeader(reader);
    const { data_page_header: first, data_page_header_v2: second } = header;
    checkCount(header.compressed_page_size, buffer.byteLength - reader.offset);
    checkCount(header.uncompressed_page_size, mostBytes);
    let packed = new Uint8Array(buffer, reader.offset, header.compressed_page_size);
    reader.offset += packed.length;
    if (header.type === 'DICTIONARY_PAGE') {
      checkCount(header.dictionary_page_header?.num_values, 8 * header.uncompressed_page_size);
      continue;
    }
    const levels = header.type === 'DATA_PAGE_V2' ? second : undefined;
    valuesLeft -= checkCount((levels ?? first)?.num_values, valuesLeft);
    if (levels) {
      checkCount(levels.num_nulls, levels.num_values);
      [levels.repetition_levels_byte_length, levels.definition_levels_byte_length].forEach(
        (length, index) => {
          checkCount(length, packed.length);
          if (widths[index]) checkRuns(packed, widths[index], levels.num_values, length);
          packed = packed.subarray(length);
        },
      );
    }
    const check = pageCheck(header, levels ? [] : widths.filter(Boolean), chunk);
    if (chunk.codec === 'UNCOMPRESSED' || levels?.is_compressed === false) check(packed);
    else if (contents === 'when-unpacked') checks.set(packed.byteOffset, check);
    else {
      const length = header.uncompressed_page_size - (header.compressed_page_size - packed.length);
      if (length > 0) check(decompressPage(packed, length, chunk.codec, compressors));
    }
  }
}

function pageCheck(header: PageHeader, levelWidths: number[], { type }: ColumnMetaData): PageCheck {
  const facts = header.type === 'DATA_PAGE' ? header.data_page_header : header.data_page_header_v2;
  const { num_values: count = 0, encoding = '' } = facts ?? {};
  return (page) => {
    let rest = page;
    for (const width of type === 'BOOLEAN' && encoding === 'RLE'
      ? [...levelWidths, 1]
      : levelWidths) {
      if (rest.length < 4) return;
      const length = new DataView(rest.buffer, rest.byteOffset).getUint32(0, true);
      checkRuns(rest.subarray(4), width, count, length);
      rest = rest.subarray(4 + length);
    }
    if (/DICTIONARY|RLE/.test(encoding) && rest[0] > 0) {
      checkRuns(rest.subarray(1), checkCount(rest[0], 32), count, rest.length - 1);
    }
  };
}

/** Walks runs of repeated or bit-packed values, without unpacking them. */
function checkRuns(bytes: Uint8Array, width: number, count: number, length: number): void {
  checkCount(length, bytes.length);
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, length), offset: 0 };
  for (let seen = 0; seen < count && reader.offset < length;) {
    const header = readVarInt(reader);
    const [isPacked, size] = [header & 1, header >>> 1];
    seen += checkCount(isPacked ? 8 * size : size, count + MAX_PADDING);
    reader.offset += isPacked ? size * width : Math.ceil(width / 8);
  }
}

/** Returns a count that the file states, if it is a whole number from 0 to `most`. */
export function checkCount(count: unknown, most: number): number {
  const value = typeof count === 'bigint' ? Number(count) : count;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most)
    return value;
  throw new Error('its counts and sizes do not agree');
}
