import type { Control, Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { checkSignature } from './formats.js';

/** A file's text, or a stream of its bytes. */
type Source = string | AsyncIterable<Uint8Array>;

const BLOCK_SIZE = 65_536;
const STREAM = { stream: true };

/** The text of a source, in pieces that do not depend on how a stream happened to be cut. */
export async function* decode(
  source: Source,
  encoding: string | undefined,
  notes: Warning[],
  { signal, onProgress }: Control = {},
): AsyncGenerator<string> {
  if (typeof source === 'string') {
    for (let at = 0; at < source.length; at += BLOCK_SIZE) {
      signal?.throwIfAborted();
      yield source.slice(at, at + BLOCK_SIZE);
      onProgress?.({ done: Math.min(source.length, at + BLOCK_SIZE), total: source.length });
    }
    return;
  }
  let decoder: Decoder | undefined;
  function textOf(block: Uint8Array): string {
    if (!decoder) {
      checkSignature(block);
      const label = markedEncoding(block) ?? encoding ?? unmarkedUtf16(block);
      decoder = label ? new TextDecoder(label) : utf8OrWestern(notes);
    }
    return decoder.decode(block, STREAM);
  }
  const partial = new Uint8Array(BLOCK_SIZE);
  let filled = 0;
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + BLOCK_SIZE - filled);
      const isWhole = part.length === BLOCK_SIZE;
      if (!isWhole) partial.set(part, filled);
      at += part.length;
      filled = (filled + part.length) % BLOCK_SIZE;
      if (filled === 0) yield textOf(isWhole ? part : partial);
    }
  }
  if (filled > 0) yield textOf(partial.subarray(0, filled));
  if (decoder) yield decoder.decode();
}

interface Decoder {
  decode(bytes?: Uint8Array, options?: typeof STREAM): string;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Digits and separators in UTF-16 leave every second byte zero. */
function unmarkedUtf16(block: Uint8Array): string | undefined {
  const start = block.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    (parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.max(even, odd) < start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The first byte that is not UTF-8 may come late, so the choice stays open to the end. */
function utf8OrWestern(notes: Warning[]): Decoder {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  let western: Decoder | undefined;
  let held = new Uint8Array(0);
  return {
    decode(block) {
      const bytes = block ? joined(held, block) : held;
      const end = block ? lastCharacterStart(bytes) : bytes.length;
      held = new Uint8Array(bytes.subarray(end));
      if (!western) {
        try {
          return utf8.decode(bytes.subarray(0, end));
        } catch {
          western = new TextDecoder('windows-1252');
          notes.push({
            code: 'encoding-guessed',
            message: 'The file is not UTF-8, so it was read as windows-1252.',
            advice: [pass('encoding', undefined, 'if names look wrong')],
          });
        }
      }
      // Without `stream`, some versions of Node decode Latin-1 here, which has no euro sign.
      return western.decode(bytes.subarray(0, end), STREAM);
    },
  };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** Where to cut so that no UTF-8 character is split. */
function lastCharacterStart(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 4); at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
