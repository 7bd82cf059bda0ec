import { parseNumber } from '../cells/number.js';

/** Blanks the cells that hold one of the user's codes for a missing value, however it is written. */
export function blankingCodes(codes: readonly string[]): (cell: string) => string {
  if (codes.length === 0) return (cell) => cell;
  const texts = new Set(codes.map((code) => code.trim()));
  const numbers = numbersAmong(codes);
  return (cell) => (texts.has(cell) || numbers.has(valueOf(cell)) ? '' : cell);
}

export function numbersAmong(codes: readonly string[]): ReadonlySet<number> {
  return new Set(codes.map((code) => valueOf(code.trim())).filter((value) => !Number.isNaN(value)));
}

/** A cell's number, with a decimal point where that is possible; NaN for text. */
function valueOf(text: string): number {
  const cell = parseNumber(text);
  if (!cell) return NaN;
  return Number.isNaN(cell.point) ? cell.comma : cell.point;
}
