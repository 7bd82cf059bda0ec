import { ParetianError } from './errors.js';
import { messageOf } from './text.js';

const INFINITY_TEXT = /^-?Infinity$/;

/** Rewrites each JSON value (not key) that is spelled exactly "Infinity" or "-Infinity". */
function replaceInfinities(json: string, replace: (token: string) => string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?/g, (token) =>
    INFINITY_TEXT.test(token.slice(1, -1)) ? replace(token) : token,
  );
}

/** Options of {@link serialize}. */
export interface SerializeOptions {
  /** The spaces for each level; by default all is on one line. */
  readonly indent?: number;
}

/**
 * Writes a result, a path or an analysis as JSON. Infinities become `"Infinity"` and `"-Infinity"`,
 * a gap in a curve becomes `null`, and typed arrays become arrays.
 *
 * @example
 * ```ts
 * import { serialize } from '@paretian/core';
 *
 * serialize({ upper: Infinity, curve: [1, NaN] }); // '{"upper":"Infinity","curve":[1,null]}'
 * ```
 */
export function serialize(value: unknown, options: SerializeOptions = {}): string {
  const wasText: boolean[] = [];
  const json = JSON.stringify(
    value ?? null,
    (_key, item: unknown) => {
      if (ArrayBuffer.isView(item)) return Array.from(item as Float64Array);
      const isText = typeof item === 'string' && INFINITY_TEXT.test(item);
      if (!isText && item !== Infinity && item !== -Infinity) return item;
      wasText.push(isText);
      return String(item);
    },
    options.indent,
  );
  // The word itself, say as a column's name, gets an escape: the same to JSON, but `parse` can tell.
  let index = 0;
  return replaceInfinities(json, (token) =>
    wasText[index++] ? token.replace('I', '\\u0049') : token,
  );
}

/**
 * Reads what {@link serialize} wrote: infinities come back as numbers, and gaps in a curve as NaN.
 *
 * @throws `invalid-data` if the text is not JSON.
 * @example
 * ```ts
 * import { parse } from '@paretian/core';
 *
 * parse('{"upper":"Infinity","curve":[1,null]}'); // { upper: Infinity, curve: [1, NaN] }
 * ```
 */
export function parse(text: string): unknown {
  try {
    const json = replaceInfinities(text, (token) => (token.includes('-') ? '-1e999' : '1e999'));
    return JSON.parse(json, (_key, item: unknown) => (isCurve(item) ? item.map(gapAsNaN) : item));
  } catch (cause) {
    const reason = messageOf(cause);
    throw new ParetianError('invalid-data', `The text is not JSON: ${reason}`, { cause });
  }
}

const gapAsNaN = (value: number | null) => value ?? NaN;

function isCurve(item: unknown): item is (number | null)[] {
  return Array.isArray(item) && item.every((value) => value === null || typeof value === 'number');
}
