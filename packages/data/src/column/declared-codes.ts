import { parseNumber } from '../cells/number.js';

/** Blanks the cells that hold one of the user's codes for a missing value, however it is written. */
export function blankingCodes(codes: readonly string[]): (cell: string) => string {
  if (codes.length === 0) return (cell) => cell;
  const texts = new Set(codes.map((code) => code.trim()));
  const numbers = new Set([...texts].map(valueOf).filter((value) => !Number.isNaN(value)));
  return (cell) => (texts.has(cell) || numbers.has(valueOf(cell)) ? '' : cell);
}

/** A cell's number, with a decimal point where that is possible; NaN for text. */
function valueOf(text: string): number {
  const cell = parseNumber(text);
  if (!cell) return NaN;
  return Number.isNaN(cell.point) ? cell.comma : cell.point;
}
