import { ParetianError, type Control } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import type { garchSimulator } from '@paretian/time-series';

const USUAL_PATHS = 100_000;
const MOST_USUAL_PATHS = 2_000_000;
/** Paths beyond the value at risk: as many as are sought, and as few as will do. */
const BEYOND = { sought: 1000, least: 100 };
/** How many of all the draws take the mean of the deepest tail. */
const DEEPEST_DRAWS = 20;
const DRAWS_AT_ONCE = 2048;

export interface PathPlan {
  readonly horizon: number;
  readonly paths: number;
  readonly seed: number;
}

/** As many paths as were asked for, or as the probability calls for. */
export function pathCount(probability: number, given: number | undefined): number {
  const share = Math.min(probability, 1 - probability);
  const sought = Math.max(USUAL_PATHS, Math.round(BEYOND.sought / share));
  const paths = given ?? Math.min(MOST_USUAL_PATHS, sought);
  const least = Math.round(BEYOND.least / share);
  if (paths >= least) return paths;
  const message = `At the probability ${probability}, too few of ${paths} paths lie beyond the value at risk.`;
  const advice = [{ option: 'paths', text: `Raise paths to at least ${least}.` }];
  throw new ParetianError('limit-exceeded', message, { advice });
}

/** The probability beyond which so many paths hold only a few draws. */
export const deepestOf = ({ horizon, paths }: PathPlan) => DEEPEST_DRAWS / (horizon * paths);

/**
 * The sum of each seeded path. With `simulate` the draws are innovations, and otherwise the steps
 * themselves. Fewer paths of the same seed are the first of these.
 */
export function simulateSums(
  draw: (uniforms: Float64Array) => void,
  simulate: ReturnType<typeof garchSimulator> | undefined,
  { horizon, paths, seed }: PathPlan,
  { signal }: Control,
): Float64Array {
  const random = createRandom(seed);
  const path = new Float64Array(horizon);
  const sums = new Float64Array(paths);
  const draws = new Float64Array(horizon * Math.ceil(DRAWS_AT_ONCE / horizon));
  for (let i = 0, next = draws.length; i < paths; i++) {
    if (next === draws.length) {
      signal?.throwIfAborted();
      random.fillUniform(draws);
      draw(draws);
      next = 0;
    }
    for (let step = 0; step < horizon; step++) path[step] = draws[next++];
    simulate?.(path, path);
    let sum = 0;
    for (let step = 0; step < horizon; step++) sum += path[step];
    sums[i] = sum;
    if (Number.isFinite(sum)) continue;
    const message = `The fitted model explodes within ${horizon} steps, so their sum has no figure.`;
    throw new ParetianError('undefined-estimate', message);
  }
  return sums;
}
