import { isMerelySorted } from '@paretian/core';

const PRICE_NAME = /price|close|^(?:open|high|low|last|nav|bid|ask)$|kurs/i;
const LARGEST_STEP = 0.25;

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
  for (let at = 0; at < n; at++) {
    const value = values[at];
    // Most columns show early that their steps are too large.
    if (value <= 0 || squaredSteps > n * LARGEST_STEP ** 2) return false;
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
  return n >= 20 && step < LARGEST_STEP && step < 0.7 * deviation && !isMerelySorted(values);
}
