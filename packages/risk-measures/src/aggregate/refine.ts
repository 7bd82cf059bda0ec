import { ParetianError } from '@paretian/core';

const FIRST_SIZE = 2 ** 9;
const LAST_SIZE = 2 ** 22;

/** What one grid says of a quantity. */
export interface Reading {
  readonly value: number;
  /** The error that the tolerance allows in it. */
  readonly allowed: number;
  readonly isExact: boolean;
  /** The grid is too coarse, even if it agrees with the others. */
  readonly isCoarse: boolean;
}

/**
 * Doubles the grid until three sizes in a row agree, or until they converge as the square of the
 * step and their Richardson extrapolations agree. Atoms off the grid converge erratically, so with
 * `hasAtoms` the sizes must also be close to each other.
 */
export function refine(read: (size: number) => Reading, hasAtoms: boolean, what: string): number {
  let [previous, lastChange] = [NaN, NaN];
  for (let size = FIRST_SIZE; size <= LAST_SIZE; size *= 2) {
    const { value, allowed, isExact, isCoarse } = read(size);
    if (isExact) return value;
    const change = value - previous;
    const [now, before] = [Math.abs(change) / allowed, Math.abs(lastChange) / allowed];
    const departure = Math.abs(lastChange - 4 * change) / allowed;
    if (!isCoarse) {
      if (departure < (hasAtoms ? 0.2 : 0.6) && now < (hasAtoms ? 2 : 30) && now > 0.2) {
        return value + change / 3;
      }
      // A quantile on an atom closes in only as fast as the step, so the last change bounds its error.
      if (size === LAST_SIZE && now <= 0.75 && before <= 1.5) return value;
      if (now <= 0.25 && before <= (hasAtoms ? 0.4 : 1)) return value;
    }
    [previous, lastChange] = [value, change];
  }
  throw new ParetianError(
    'no-convergence',
    `${what} did not reach the tolerance on a grid of ${LAST_SIZE} points. ` +
      'Give aggregateLoss a larger relativeTolerance.',
  );
}
