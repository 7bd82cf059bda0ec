/** The grid that rounded data lie on. */
export interface Rounding {
  /** The distance between neighbouring points of the grid: 1 for whole numbers, 0.01 for cents. */
  readonly step: number;
  /** The share of the values that equal another value. Near 0, the rounding hardly matters. */
  readonly tiedShare: number;
  /** The number of different values. */
  readonly distinct: number;
}

/** How far from the grid a value may lie, in steps: enough for data once kept in single precision. */
const TOLERANCE = 0.005;
/** The nearest two values may be this many steps apart. */
const MOST_STEPS = 12;

/**
 * Finds the coarsest evenly spaced grid that holds all the values, allowing for floating-point
 * noise. The grid need not pass through zero. Time is linear in the number of values.
 *
 * @param sorted In ascending or descending order.
 * @returns Nothing for continuous data, with or without an atom, or for fewer than three different
 * values.
 * @example
 * ```ts
 * import { roundingOf } from '@paretian/order-stats';
 *
 * roundingOf([1, 1.5, 1.5, 2, 4.5]); // { step: 0.5, tiedShare: 0.4, distinct: 4 }
 * ```
 */
export function roundingOf(sorted: ArrayLike<number>): Rounding | undefined {
  const { length } = sorted;
  if (length < 3) return undefined;
  // A difference of two prices carries the noise of the prices, which is far above its own.
  const noise = 1e-9 * Math.abs(sorted[length - 1 - (length >> 3)] - sorted[length >> 3]);
  const gaps = new Float64Array(length - 1);
  let count = 0;
  let tied = 0;
  let least = Infinity;
  for (let i = 1, inRun = false; i < length; i++) {
    const gap = Math.abs(sorted[i] - sorted[i - 1]);
    const isTie = gap <= noise + 8 * Number.EPSILON * Math.abs(sorted[i]);
    if (isTie) tied += inRun ? 1 : 2;
    else least = Math.min(least, (gaps[count++] = gap));
    inRun = isTie;
  }
  if (count < 2) return undefined;
  // A few gaps can come close to a grid by chance, so they must meet it exactly.
  const tolerance = count < 6 ? 1e-7 : TOLERANCE;
  for (let steps = 1; steps <= MOST_STEPS && least / steps > 100 * noise; steps++) {
    const step = commonStep(gaps.subarray(0, count), least / steps, tolerance);
    if (step) return { step, tiedShare: tied / length, distinct: count + 1 };
  }
  return undefined;
}

/** The step near the guess of which every gap is a multiple, if there is one. */
function commonStep(gaps: Float64Array, guess: number, tolerance: number): number | undefined {
  let step = guess;
  // Short gaps sharpen the step enough to count the steps in longer ones.
  for (const longest of [32, 1024, 32768]) {
    let distance = 0;
    let steps = 0;
    for (const gap of gaps) {
      const multiple = Math.round(gap / step);
      if (multiple > longest) continue;
      if (Math.abs(gap / step - multiple) > tolerance * (1 + multiple / 8)) return undefined;
      distance += gap;
      steps += multiple;
    }
    step = distance / steps;
  }
  const plain = Number(step.toPrecision(3));
  if (Math.abs(plain / step - 1) < 1e-5) step = plain;
  const isOnGrid = (gap: number) =>
    Math.abs(gap / step - Math.round(gap / step)) <= tolerance + (2e-7 * gap) / step;
  return gaps.every(isOnGrid) ? step : undefined;
}
