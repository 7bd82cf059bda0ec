import { parseDate } from './date.js';
import { isBareNumber, isMissing, parseNumber } from './number.js';

export type Kind = 'number' | 'date' | 'text' | 'missing';

export function kindOf(cell: string): Kind {
  if (isBareNumber(cell)) return 'number';
  if (isMissing(cell)) return 'missing';
  if (parseNumber(cell)) return 'number';
  return parseDate(cell) ? 'date' : 'text';
}

export const isTyped = (kind: Kind): boolean => kind === 'number' || kind === 'date';

/** What at least half of the filled cells hold. */
export function commonKind(cells: readonly string[]): Kind {
  const kinds = cells.map(kindOf).filter((kind) => kind !== 'missing');
  if (kinds.length === 0) return 'missing';
  const isCommon = (wanted: Kind) =>
    kinds.filter((kind) => kind === wanted).length >= kinds.length / 2;
  return (['number', 'date'] as const).find(isCommon) ?? 'text';
}

/** Whether the cells number their rows, from 0 or from 1. */
export function isCounter(cells: readonly string[]): boolean {
  const start = cells[0] === '0' ? 0 : 1;
  // A totals row or a footer may end the count.
  const numbers = cells.filter((cell) => kindOf(cell) === 'number');
  return numbers.length >= 2 && numbers.every((cell, index) => cell === String(start + index));
}
