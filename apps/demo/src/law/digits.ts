import { formatNumber } from 'paretian';
import { readNumber } from '../shared/entry.js';
import { typeset } from './typeset.js';

const PLAIN_DIGITS = 4;
const MOST_DIGITS = 15;

const exponentOf = (x: number) => Math.floor(Math.log10(Math.abs(x)));

/**
 * Points on a law's axis as text. The digits that they share with the center do not count, and
 * more are added while two that differ read the same.
 */
export function formatPoints(points: readonly number[], center: number, scale: number): string[] {
  const format = (point: number, digits: number) => {
    const shared = exponentOf(point) - exponentOf(Math.max(scale, Math.abs(point - center)));
    return typeset(formatNumber(point, Math.min(MOST_DIGITS, digits + (shared > 0 ? shared : 0))));
  };
  return points.map((point) => {
    const isMistakable = (digits: number) =>
      points.some((other) => other !== point && format(other, digits) === format(point, digits));
    let digits = PLAIN_DIGITS;
    while (digits < MOST_DIGITS && isMistakable(digits)) digits++;
    return format(point, digits);
  });
}

/** @throws If the text is no number. */
export function numberIn(name: string, text: string): number {
  if (text.trim() === '') throw new Error(`Give a number for ${name}.`);
  const value = readNumber(text.replaceAll('−', '-'));
  if (value === undefined) throw new Error(`${name} must be a number, not "${text.trim()}".`);
  return value;
}
