let lastConfidence = 0;
let lastValue = 0;

/**
 * The z with P(|Z| ≤ z) = `confidence` for a standard normal Z: an interval's half-width in
 * standard errors. It needs no table of coefficients, which keeps a bundle small.
 *
 * @example
 * ```ts
 * import { normalCriticalValue } from '@paretian/numerics';
 *
 * normalCriticalValue(0.95); // 1.9599…
 * ```
 */
export function normalCriticalValue(confidence: number): number {
  if (!(confidence >= 0 && confidence <= 1)) {
    throw new RangeError(`The confidence must be from 0 to 1, not ${confidence}.`);
  }
  // Callers ask for one confidence many times over.
  if (confidence !== lastConfidence) lastValue = upperQuantile((1 + confidence) / 2);
  lastConfidence = confidence;
  return lastValue;
}

/** Newton's method, which climbs to the root from Pólya's lower bound. */
function upperQuantile(p: number): number {
  let z = Math.sqrt((Math.PI / 2) * Math.abs(Math.log(4 * p * (1 - p))));
  for (let step = Infinity; step > 1e-9 * z; z += step) step = newtonStep(z, p);
  return z;
}

/** (p − Φ(z)) / φ(z), from whichever of Φ − 1/2 and 1 − Φ does not cancel. */
function newtonStep(z: number, p: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let ratio = 0;
  if (z < 1) {
    // The series of (Φ − 1/2) / φ.
    for (let i = 41; i > 1; i -= 2) ratio = z + (ratio * z * z) / i;
    return (p - 0.5) / density - ratio;
  }
  // Laplace's continued fraction for Mills's ratio (1 − Φ) / φ.
  for (let i = Math.ceil(500 / z); i > 0; i--) ratio = 1 / (z + i * ratio);
  return ratio - (1 - p) / density;
}
