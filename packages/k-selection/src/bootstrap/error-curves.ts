import { ParetianError, type Control, type Tail } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { geometricGrid, type Curve } from '../criterion.js';
import { logsBelowTop, tiedAtTop } from '../log-tail.js';
import { fillOrderedUniforms } from './ordered-uniforms.js';
import { fillResampledMoments, logTable } from './resampled-moments.js';

export const resamplesOption = {
  type: 'integer',
  help: 'How many resamples to draw of each size.',
  default: 500,
  min: 1,
  max: 1_000_000,
} as const;

export const resampleExponentOption = {
  type: 'number',
  help: 'A resample holds n to this power values.',
  above: 0.5,
  below: 1,
} as const;

/** A resample of up to this size is read at every k, and a larger one on a grid. */
const EVERY_K_SIZE = 500;
const GRID_STEP = 0.02;

/** What to resample, and the error whose square is averaged, from M₁ and M₂ of the log excesses. */
export interface Bootstrap {
  readonly sizes: readonly number[];
  readonly resamples: number;
  readonly seed: number;
  readonly error: (first: number, second: number) => number;
}

/** For each size, the mean squared error at each k over resamples of the values beyond the center. */
export function errorCurves(tail: Tail, bootstrap: Bootstrap, control: Control): Curve[] {
  const { sizes, resamples, seed, error } = bootstrap;
  const table = logTable(logsBelowTop(tail, tail.positiveCount));
  // Within a tied top every resample agrees, which would pass for a small error.
  const kMin = 2 * tiedAtTop(tail);
  const total = sizes.length * resamples;

  return sizes.map((size, stream) => {
    if (size <= kMin) throw resampleTooSmall(size, kMin);
    const grid = geometricGrid(1, size, size <= EVERY_K_SIZE ? 0 : GRID_STEP);
    const ranks = Uint32Array.from(grid);
    const [uniforms, first, second, sums] = [0, 1, 2, 3].map(() => new Float64Array(ranks.length));
    const start = grid.findIndex((rank) => rank > kMin);
    const random = createRandom(seed, stream);
    for (let drawn = 1; drawn <= resamples; drawn++) {
      control.signal?.throwIfAborted();
      fillOrderedUniforms(uniforms, ranks, size, random);
      fillResampledMoments(first, second, table, ranks, uniforms);
      for (let i = start; i < sums.length; i++) sums[i] += error(first[i], second[i]) ** 2;
      control.onProgress?.({ done: stream * resamples + drawn, total });
    }
    return {
      k: ranks.subarray(start).map((rank) => rank - 1),
      value: sums.subarray(start).map((sum) => sum / resamples),
    };
  });
}

function resampleTooSmall(size: number, kMin: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `A resample of ${size} values leaves no k from ${kMin} on to choose from: the tail is too ` +
      'short, or too many of its largest values are equal.',
    { advice: [{ option: 'resampleExponent', text: 'Try a larger resampleExponent.' }] },
  );
}
