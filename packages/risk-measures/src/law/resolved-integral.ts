import { ParetianError } from '@paretian/core';
import type { OrientedLaw } from './oriented-law.js';
import { tailIntegral } from './tail-integral.js';
import type { Weight } from './weights.js';

/** The share of an integral that the error of the probabilities may put in doubt. */
const DOUBT = 1e-3;

/** `tailIntegral` for a law whose probabilities have an absolute error, which a weight magnifies. */
export function resolvedIntegral(
  law: OrientedLaw,
  weight: Weight,
  start: number,
  length: number,
  error: number,
): number {
  if (start >= law.isf(0)) return 0;
  const value = tailIntegral(law, weight, start, length);
  if (value === 0 || value === Infinity) return value;
  let reach = Math.min(value, length);
  while (reach < Math.min(length, 1e300) && law.sf(start + reach) > 10 * error) reach *= 2;
  if (reach >= length && law.sf(start + length) > error / DOUBT) return value;
  const logError = Math.log(error);
  const doubt = Math.exp(weight.power * logError + weight.logFactor(logError)) * reach;
  if (doubt <= DOUBT * value) return value;
  throw new ParetianError(
    'undefined-estimate',
    `This measure rests on probabilities near ${error.toPrecision(1)}, which the law does not resolve. ` +
      'Use a milder distortion, or bound the loss with clamped({ min, max }).',
  );
}
