import { checkFinite } from '../arguments.js';

/** sin(π (remainder + quarterTurns / 2)) for |remainder| ≤ 1/4. */
function sineByQuadrant(remainder: number, quarterTurns: number): number {
  const angle = Math.PI * remainder;
  const value = quarterTurns & 1 ? Math.cos(angle) : Math.sin(angle);
  // Subtracting from 0 avoids a negative zero.
  return quarterTurns & 2 ? 0 - value : value;
}

/**
 * $\sin(\pi x)$, reduced without rounding: exactly 0 at the integers, and accurate beside them.
 *
 * @example
 * ```ts
 * import { sinPi } from '@paretian/numerics';
 *
 * sinPi(1); // 0
 * ```
 */
export function sinPi(x: number): number {
  checkFinite('x', x);
  const reduced = Math.abs(x) < 1e9 ? x : x % 2;
  const quarterTurns = Math.round(2 * reduced);
  return sineByQuadrant(reduced - quarterTurns / 2, quarterTurns);
}

/**
 * $\cos(\pi x)$, reduced without rounding: exactly 0 at the half-integers, and accurate beside
 * them.
 *
 * @example
 * ```ts
 * import { cosPi } from '@paretian/numerics';
 *
 * cosPi(0.5); // 0
 * ```
 */
export function cosPi(x: number): number {
  checkFinite('x', x);
  const reduced = Math.abs(x) < 1e9 ? x : x % 2;
  const quarterTurns = Math.round(2 * reduced);
  return sineByQuadrant(reduced - quarterTurns / 2, quarterTurns + 1);
}
