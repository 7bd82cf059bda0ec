import { ParetianError } from '@paretian/core';
import { MAX_LINE_LENGTH } from '../limits.js';
import { counted } from '../text.js';

// A text file written twice on Windows ends its lines in CR CR LF.
const LINE_END = /\r{0,2}\n|[\r\u0085\u2028]/;
const UNUSUAL_END = /[\r\u0085\u2028]/;
const DOS_END_OF_FILE = '\x1a';

/** The lines of a text, in batches, whatever ends them. */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let returns = '';
  let count = 0;
  for await (const piece of pieces) {
    if (piece.includes('\0')) {
      throw new ParetianError(
        'invalid-data',
        'The file holds zero bytes, so it is binary or damaged. Save the table as CSV in UTF-8.',
      );
    }
    // Files joined end to end keep their byte-order marks.
    const text = returns + piece.replaceAll('\ufeff', '');
    returns = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    const settled = text.slice(0, text.length - returns.length);
    const lines = settled.split(UNUSUAL_END.test(settled) ? LINE_END : '\n');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw new ParetianError(
        'limit-exceeded',
        `Line ${count + 1} is longer than the limit of ${counted(MAX_LINE_LENGTH, 'character')}. ` +
          'Put each row on a line of its own.',
      );
    }
    unfinished = lines.pop() ?? '';
    count += lines.length;
    if (lines.length > 0) yield lines;
  }
  const last = unfinished.replace(DOS_END_OF_FILE, '');
  if (last !== '') yield [last];
}
