import type { DecimalMark } from '../cells/number.js';
import type { Row } from '../input/rows.js';
import { isTotalLabel } from '../table/row-kinds.js';

/** A typed value as the text that reads back as exactly that value, so that all formats share one reader. */
export function cellText(value: unknown, mark: DecimalMark | undefined): string {
  if (typeof value === 'number') {
    const text = String(value);
    // A fourth decimal shows that 1.234 is not a thousand and more.
    const plain = text.at(-4) === '.' && !text.includes('e') ? `${text}0` : text;
    return mark === 'comma' ? plain.replace('.', ',') : plain;
  }
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return '';
  if (!(value instanceof Date)) return Array.isArray(value) ? '[…]' : '{…}';
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
}

export function rowOf(line: number, cells: string[]): Row {
  const text = cells.join(',');
  return { line, cells, text: text.includes('\n') ? text.replaceAll('\n', ' ') : text };
}

/** A record without any value is a missing value, where an empty line of text is only layout. */
export function recordOf(line: number, cells: string[]): Row {
  return rowOf(line, cells.some(Boolean) ? cells : cells.map(() => 'null'));
}

/** Whether a record with this first cell, and with a number, is surely no total or comment. */
export function isOrdinaryLabel(cell: string): boolean {
  return /^[^#/]/.test(cell) && !isTotalLabel(cell);
}
