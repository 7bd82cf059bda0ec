import { isMerelySorted } from '@paretian/core';

const PRICE_NAME = /price|close|^(?:open|high|low|last|nav|bid|ask)$|kurs/i;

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
