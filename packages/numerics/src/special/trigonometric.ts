import { checkFinite } from '../arguments.js';

/** sin(π (remainder + quarterTurns / 2)) for |remainder| ≤ 1/4. */
function sineByQuadrant(remainder: number, quarterTurns: number): number {
  const angle = Math.PI * remainder;
  const value = quarterTurns & 1 ? Math.cos(angle) : Math.sin(angle);
  // Subtracting from 0 avoids a negative zero.
  return quarterTurns & 2 ? 0 - value : value;
}

/** sin(πx), reduced without rounding: exactly 0 at the integers, and accurate beside them. */
export function sinPi(x: number): number {
  checkFinite('x', x);
  const reduced = Math.abs(x) < 1e9 ? x : x % 2;
  const quarterTurns = Math.round(2 * reduced);
  return sineByQuadrant(reduced - quarterTurns / 2, quarterTurns);
}

/** cos(πx), reduced without rounding: exactly 0 at the half-integers, and accurate beside them. */
export function cosPi(x: number): number {
  checkFinite('x', x);
  const reduced = Math.abs(x) < 1e9 ? x : x % 2;
  const quarterTurns = Math.round(2 * reduced);
  return sineByQuadrant(reduced - quarterTurns / 2, quarterTurns + 1);
}
