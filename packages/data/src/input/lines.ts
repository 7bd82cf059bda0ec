import { ParetianError } from '@paretian/core';
import { MAX_LINE_LENGTH } from '../limits.js';
import { counted } from '../text.js';
import { peek } from './bytes.js';

// A text file written twice on Windows ends its lines in CR CR LF.
const LINE_END = /\r{0,2}\n|\r/;
const UNICODE_END = /[\u0085\u2028\u2029]/g;
const OPENING_LENGTH = 65_536;
const DOS_END_OF_FILE = '\x1a';

/** NEL and Unicode's separators end the lines of a text that has no others. Elsewhere they are part of a cell. */
function endsLinesInUnicode(opening: string): boolean {
  const unquoted = opening.slice(0, OPENING_LENGTH).replace(/"[^"]*(?:"|$)/g, '""');
  return !/[\r\n]/.test(unquoted.trimEnd()) && unquoted.search(UNICODE_END) >= 0;
}

/** The lines of a text, in batches, whatever ends them. */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let count = 0;
  for await (const passage of passagesOf(pieces, () => count)) {
    const lines = splitLines(passage);
    count += lines.length;
    yield lines;
  }
}

export function splitLines(passage: string): string[] {
  const lines = passage.split(passage.includes('\r') ? LINE_END : '\n');
  lines.pop();
  return lines;
}

/**
 * A text in passages of whole lines, each with what ends it.
 *
 * @param linesRead How many lines the passages so far had, for a message.
 */
export async function* passagesOf(
  pieces: AsyncIterable<string>,
  linesRead: () => number,
): AsyncGenerator<string> {
  let length = 0;
  const { taken, all } = await peek(pieces[Symbol.asyncIterator](), (some) => {
    const latest = some.at(-1) ?? '';
    length += latest.length;
    return length >= OPENING_LENGTH || /[\r\n]\S/.test(latest);
  });
  const isUnicode = endsLinesInUnicode(taken.join(''));
  let unfinished = '';
  let returns = '';
  for await (const piece of all) {
    if (piece.includes('\0')) {
      throw new ParetianError(
        'invalid-data',
        'The file is binary or damaged: it holds NUL characters, which text does not. Save the table as CSV in UTF-8.',
      );
    }
    // Files joined end to end keep their byte-order marks.
    const text =
      returns + (isUnicode ? piece.replace(UNICODE_END, '\n') : piece).replaceAll('\ufeff', '');
    returns = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    const settled = text.slice(0, text.length - returns.length);
    const room = MAX_LINE_LENGTH - unfinished.length;
    if (settled.length > room && !/[\r\n]/.test(settled.slice(0, room + 1))) {
      throw new ParetianError(
        'limit-exceeded',
        `Line ${linesRead() + 1} is longer than the limit of ${counted(MAX_LINE_LENGTH, 'character')}. ` +
          'Put each row on a line of its own.',
      );
    }
    const lineFeed = settled.lastIndexOf('\n');
    const end = 1 + (settled.includes('\r', lineFeed + 1) ? settled.lastIndexOf('\r') : lineFeed);
    if (end > 0) yield unfinished + settled.slice(0, end);
    unfinished = (end > 0 ? '' : unfinished) + settled.slice(end);
  }
  const last = unfinished.replace(DOS_END_OF_FILE, '');
  if (last !== '') yield `${last}\n`;
}
