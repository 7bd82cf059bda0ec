import type { Control } from '@paretian/core';

/** Lets the caller stop or follow a reading. Progress counts the bytes, or characters, taken in. */
export interface ReadControl extends Control {
  /** The bytes that a stream will bring. Without it, a stream reports no progress. */
  readonly size?: number;
}

type Bytes = Uint8Array | AsyncIterable<Uint8Array>;

const STEP = 65_536;

/** The same bytes, which report as they are read, and stop once the signal is aborted. */
export function followed<Source>(
  source: Source | Bytes,
  { signal, onProgress, size }: ReadControl,
): Source | Bytes {
  signal?.throwIfAborted();
  if (!signal && !onProgress) return source;
  if (source instanceof Uint8Array) return report(stepsOf(source), source.length);
  const isStream = typeof source === 'object' && source !== null && Symbol.asyncIterator in source;
  return isStream ? report(source as AsyncIterable<Uint8Array>, size) : source;

  async function* report(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>, total = 0) {
    let done = 0;
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      yield chunk;
      // A file may grow while it is read.
      done = Math.min(total, done + chunk.length);
      if (total > 0) onProgress?.({ done, total });
    }
  }
}

function* stepsOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += STEP) yield bytes.subarray(at, at + STEP);
}
