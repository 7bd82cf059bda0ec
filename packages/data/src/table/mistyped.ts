import type { Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { Kind } from '../cells/kind.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { capitalised, quote } from '../text.js';

/** A tenor, a size or a period, such as 1m, 2.5y, 10k or 2024H1. */
const MEASURE = /^(?:\d+[bdhkmswy]|\d{4}[hmqw]\d\d?|\d+\.5[my])$/i;

/** Letters and digits, such as p99, x1, O3 or PM2.5. */
const NAME = /^(?![oIl]\.|[oIl]\d+\.)\p{L}/iu;

/** Whether a cell is a number but for one slip: a stray letter or sign, or a doubled point. */
function isMistypedNumber(cell: string): boolean {
  if (!/\d/.test(cell) || MEASURE.test(cell) || NAME.test(cell)) return false;
  return /^[-+]?[\d.,]*[^\d\s%][\d.,]*$/.test(cell);
}

/** A warning where the only heading may be the first value of its column. */
export function mistypedNotes(
  { line }: Row,
  columns: readonly { name: string; named: boolean; kind: Kind }[],
  { rowNoun, columnName }: Settings,
): Warning[] {
  const [{ name, named, kind }] = columns;
  // Beside other cells, a row with one bad value is not taken for a header.
  if (columns.length > 1 || !named || kind !== 'number' || name === columnName) return [];
  if (!isMistypedNumber(name)) return [];
  const message =
    `${capitalised(rowNoun)} ${line}, ${quote(name)}, was taken as the column's name, ` +
    'but looks like a mistyped number. If it is a value, correct it.';
  return [{ code: 'mistyped-header', message, advice: [pass('header', 'yes', 'if it is a name')] }];
}
