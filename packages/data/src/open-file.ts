import { ParetianError, type Warning } from '@paretian/core';
import { openJsonLines } from './formats/json-lines/open.js';
import { isJsonLines, openJson } from './formats/json.js';
import { isLogfmt, openLogfmt, showsLog } from './formats/logfmt.js';
import type { OpenedFile } from './formats/opened.js';
import {
  chunksOf,
  folderOf,
  gather,
  isBlob,
  peek,
  type BlobLike,
  type FileSource,
  type Folder,
} from './input/bytes.js';
import { decode } from './input/decode.js';
import { containerOf, startsAsJson } from './input/formats.js';
import { followed, type ReadControl } from './input/progress.js';
import { MAX_LINE_LENGTH } from './limits.js';
import type { Settings } from './options.js';
import { openDelimited } from './read-delimited.js';
import { quoteAll } from './text.js';

/** The formats that are read, also when packed with gzip or zip. A log counts as delimited text. */
export type FileFormat = 'delimited' | 'json' | 'json-lines' | 'xlsx' | 'parquet';

export interface DetectedFile {
  format: FileFormat;
  sheets?: string[];
  sheet?: string | undefined;
  open: () => Promise<OpenedFile>;
}

const SIGNATURE_LENGTH = 8;
const MAX_LAYERS = 2;

/** Tells the format from the content, hands the file to `use`, and closes it however that ends. */
export async function withFile<T>(
  source: FileSource,
  settings: Settings,
  notes: Warning[],
  control: ReadControl,
  use: (file: DetectedFile) => Promise<T>,
): Promise<T> {
  const streams: AsyncGenerator[] = [];
  const byRecord: Settings = { ...settings, rowNoun: 'record' };

  async function fromBytes(
    chunks: AsyncGenerator<Uint8Array>,
    blob: BlobLike | undefined,
    layers: number,
  ): Promise<DetectedFile> {
    streams.push(chunks);
    const startOf = (some: readonly Uint8Array[]) =>
      some.flatMap((chunk) => [...chunk.subarray(0, SIGNATURE_LENGTH)]);
    const { taken, all } = await peek(chunks, (some) => startOf(some).length >= SIGNATURE_LENGTH);
    const container = containerOf(startOf(taken));
    if (container === 'gzip' && layers < MAX_LAYERS) {
      const { gunzip } = await import('./formats/gzip.js');
      return fromBytes(gunzip(all), undefined, layers + 1);
    }
    if (container === 'zip' && layers <= MAX_LAYERS) {
      const { tableInZip } = await import('./formats/zip.js');
      const zip = await gather(all, 'Unpack it, or save the sheet as CSV', blob?.size);
      const table = tableInZip(zip, notes);
      if (table) {
        const steps = followed(table, { signal: control.signal });
        return fromBytes(chunksOf(steps), undefined, layers + 1);
      }
      const { openWorkbook } = await import('./formats/xlsx/open.js');
      return { format: 'xlsx', ...openWorkbook(zip, { ...settings, rowNoun: 'row' }, notes) };
    }
    if (container === 'parquet') {
      const file = blob ?? new Blob([await gather(all, 'Pass the unpacked file by its name')]);
      // A stream has reported its progress already.
      const watch = blob ? control : { signal: control.signal };
      return fromParquet({ parts: [{ blob: file }], others: [] }, watch);
    }
    return fromText(decode(all, settings.encoding, notes));
  }

  async function fromParquet({ parts, others }: Folder, watch: ReadControl): Promise<DetectedFile> {
    const { openParquet } = await import('./formats/parquet.js');
    if (others.length > 0) {
      notes.push({
        code: 'files-ignored',
        message: `Read the Parquet files of the folder, and ignored ${quoteAll(others)}.`,
      });
    }
    return { format: 'parquet', open: () => openParquet(parts, byRecord, notes, watch) };
  }

  async function fromText(pieces: AsyncGenerator<string>): Promise<DetectedFile> {
    streams.push(pieces);
    const first = await peek(pieces, (some) => some.length > 0);
    if (settings.delimiter !== undefined || !startsAsJson(first.taken.join(''))) {
      const { taken, all } = await peek(first.all, showsLog);
      const isLog = settings.delimiter === undefined && isLogfmt(taken.join(''));
      const open = () =>
        isLog ? openLogfmt(all, settings, notes) : openDelimited(all, settings, notes);
      return { format: 'delimited', open };
    }
    const { taken, all } = await peek(first.all, showsSecondLine);
    return isJsonLines(taken.join(''))
      ? { format: 'json-lines', open: () => openJsonLines(all, settings, notes) }
      : { format: 'json', open: () => openJson(all, byRecord, notes) };
  }

  try {
    control.signal?.throwIfAborted();
    let file: DetectedFile;
    const folder = folderOf(source);
    if (folder) {
      file = await fromParquet(folder, control);
    } else if (typeof source === 'string') {
      file = await fromText(decode(source, settings.encoding, notes, control));
    } else {
      const blob = isBlob(source) ? source : undefined;
      const size = blob?.size ?? (source instanceof ArrayBuffer ? source.byteLength : control.size);
      const bytes = source instanceof Uint8Array ? source : chunksOf(source);
      file = await fromBytes(chunksOf(followed(bytes, { ...control, size })), blob, 0);
    }
    if (settings.sheet !== undefined && file.format !== 'xlsx') {
      throw new ParetianError(
        'invalid-option',
        'This file is not an xlsx workbook, so it has no sheets.',
        { advice: [{ option: 'sheet', text: 'Leave out sheet.' }] },
      );
    }
    return await use(file);
  } finally {
    for (const stream of streams.reverse()) await stream.return(undefined);
  }
}

function showsSecondLine(pieces: readonly string[]): boolean {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return length > MAX_LINE_LENGTH || /\S[ \t]*[\r\n]\s*\S/.test(pieces.slice(-2).join(''));
}
