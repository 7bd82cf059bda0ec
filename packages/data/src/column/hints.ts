import { isMerelySorted, type Warning } from '@paretian/core';
import { counted } from '../text.js';

const PRICE_NAME = /price|close|^(?:open|high|low|last|nav|bid|ask)$|kurs/i;
export const MISSING_CODE = 'possible-missing-code';
const MISSING_CODES = [-99.99, -999, -999.9, -999.99, -9999, -99999];

/**
 * Whether positive values wander in small steps. The root mean square step of the logarithms is
 * 1.41 standard deviations for independent values, and about sqrt(6 / n) for a random walk.
 */
export function looksLikePrices(name: string, values: Float64Array): boolean {
  const n = values.length;
  let sum = 0;
  let squares = 0;
  let squaredSteps = 0;
  let previous = 0;
  for (const value of values) {
    if (value <= 0) return false;
    const level = Math.log(value / values[0]);
    sum += level;
    squares += level ** 2;
    squaredSteps += (level - previous) ** 2;
    previous = level;
  }
  const step = Math.sqrt(squaredSteps / (n - 1));
  const deviation = Math.sqrt(squares / n - (sum / n) ** 2);
  if (PRICE_NAME.test(name) && step < 0.1) return true;
  // Sorted values move in small steps too.
  return n >= 20 && step < 0.25 && step < 0.7 * deviation && !isMerelySorted(values);
}

/** A -999 that stands for "missing" would pass for the most extreme value. */
export function missingCodeNotes(values: Float64Array): Warning[] {
  const least = values.reduce((a, b) => Math.min(a, b));
  return missingCodeNotesOf(least, () =>
    values.reduce((sum, value) => sum + (value === least ? 1 : 0), 0),
  );
}

export function missingCodeNotesOf(least: number, count: () => number): Warning[] {
  if (!MISSING_CODES.includes(least)) return [];
  return [
    {
      code: MISSING_CODE,
      message: `The least value is ${least}, in ${counted(count(), 'row')}, and was read as a number. If it stands for a missing value, replace it with NA.`,
    },
  ];
}
