import { ParetianError } from '@paretian/core';
import { MAX_HELD_BYTES } from '../limits.js';
import { counted } from '../text.js';

/** What is used of a `Blob` or `File`. */
export interface BlobLike {
  /** The length in bytes. */
  readonly size: number;
  /** The bytes from `start` up to, but without, `end`. */
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** A file's text (not its name), its bytes, a `Blob` or `File`, or a stream of its bytes. */
export type FileSource = string | Uint8Array | ArrayBuffer | BlobLike | AsyncIterable<Uint8Array>;

/** A Parquet file, which may be one of many that make up a table. */
export interface Part {
  blob: BlobLike;
  /** Its path within the folder. */
  name?: string;
  /** What the `key=value` folders above it say of all its rows. */
  keys?: ReadonlyMap<string, string>;
}

export interface Folder {
  parts: Part[];
  /** The names of the files that are not Parquet. */
  others: string[];
}

/** Under this key, a source is a folder. */
export const FOLDER = /* @__PURE__ */ Symbol('folder');

export function folderOf(source: unknown): Folder | undefined {
  return (source as { [FOLDER]?: Folder } | null | undefined)?.[FOLDER];
}

const SLICE_SIZE = 1 << 20;

export function isBlob(source: unknown): source is BlobLike {
  return typeof source === 'object' && source !== null && 'size' in source && 'slice' in source;
}

/** The bytes of a source, from first to last. */
export async function* chunksOf(source: Exclude<FileSource, string>): AsyncGenerator<Uint8Array> {
  if (isBlob(source) && !isStream(source)) {
    for (let at = 0; at < source.size; at += SLICE_SIZE) {
      yield new Uint8Array(await source.slice(at, at + SLICE_SIZE).arrayBuffer());
    }
    return;
  }
  for await (const chunk of isStream(source) ? source : [source]) {
    if (chunk instanceof ArrayBuffer) yield new Uint8Array(chunk);
    else if (ArrayBuffer.isView(chunk)) yield chunk;
    else {
      throw new ParetianError(
        'invalid-option',
        'The source of readColumn must be text, a Uint8Array, a Blob or an async iterable of Uint8Array.',
      );
    }
  }
}

function isStream(source: unknown): source is AsyncIterable<Uint8Array> {
  return typeof source === 'object' && source !== null && Symbol.asyncIterator in source;
}

/** Takes items until they are enough. `all` gives them again, and then the rest. */
export async function peek<T>(
  items: AsyncIterator<T>,
  isEnough: (taken: readonly T[]) => boolean,
): Promise<{ taken: T[]; all: AsyncGenerator<T> }> {
  const taken: T[] = [];
  while (!isEnough(taken)) {
    const next = await items.next();
    if (next.done) break;
    // A stream may fill the same buffer again.
    taken.push(next.value instanceof Uint8Array ? (new Uint8Array(next.value) as T) : next.value);
  }
  // A generator would cost each later item several more turns of the event loop.
  const again = taken.toReversed();
  const all = {
    next: () =>
      again.length > 0 ? Promise.resolve({ done: false, value: again.pop() }) : items.next(),
    return(value: unknown) {
      again.length = 0;
      return items.return?.(value);
    },
    throw: (error: unknown) => items.throw?.(error),
    [Symbol.asyncIterator]: () => all,
  } as AsyncGenerator<T>;
  return { taken, all };
}

/** All of a stream, for formats whose table of contents comes last. */
export async function gather(
  chunks: AsyncIterable<Uint8Array>,
  remedy: string,
  knownSize = 0,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (Math.max(size, knownSize) > MAX_HELD_BYTES) {
      throw new ParetianError(
        'limit-exceeded',
        `The file is larger than the limit of ${counted(MAX_HELD_BYTES, 'byte')} that are held in memory. ${remedy}.`,
      );
    }
    parts.push(new Uint8Array(chunk));
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
