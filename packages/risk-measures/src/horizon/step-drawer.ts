import { riskOf } from '../law/risk-of.js';
import type { StepLaw } from './step-law.js';

/** Cells to each factor e of the probability. One spans under 1% of it. */
const CELLS = 128;
const probabilityAt = (cell: number) => Math.exp(-cell / CELLS) / 2;

/**
 * Turns uniform numbers into steps in place, by a table of quantiles. Beyond the probability `deepest` it
 * gives the mean of that tail. That keeps the shortfall of a sum, which paths would mostly fall
 * short of, and bounds its Monte Carlo error.
 */
export function stepDrawer(
  { losses, gains }: Pick<StepLaw, 'losses' | 'gains'>,
  deepest: number,
): (uniforms: Float64Array) => void {
  const last = Math.ceil(-Math.log(2 * deepest) * CELLS);
  const [high, low] = [losses, gains].map(({ law, side, sign }) => {
    const quantile = (s: number) =>
      side === 'lower' ? law.quantile(s) : (law.isf?.(s) ?? law.quantile(1 - s));
    const table = Float64Array.from({ length: last + 1 }, (_, cell) =>
      quantile(probabilityAt(cell + 0.5)),
    );
    const mean = riskOf(law, { tail: side }).expectedShortfall(1 - probabilityAt(last));
    if (Number.isFinite(mean)) table[last] = side === 'upper' ? mean : -mean;
    return table.map((value) => sign * value);
  });
  const table = new Float64Array(2 * (last + 1));
  table.set(low);
  table.set(high, last + 1);
  const guide = (usualGuide ??= createGuide());
  return (uniforms) => {
    drawSteps(uniforms, table, guide);
  };
}

/** Equal bins of the probability. From this one on, none is as wide as a cell. */
const BINS = 16_384;
const FIRST_NARROW_BIN = 2 * CELLS;

const cellOf = (probability: number) => Math.floor(-Math.log(2 * probability) * CELLS);

/** Spares most logarithms: for each bin, the cell of its upper end, and where that cell ends. */
function createGuide() {
  const cells = Int32Array.from({ length: BINS / 2 + 1 }, (_, bin) =>
    Math.max(0, cellOf((bin + 1) / BINS)),
  );
  return { cells, edges: Float64Array.from(cells, (cell) => probabilityAt(cell + 1)) };
}

let usualGuide: ReturnType<typeof createGuide> | undefined;

/** `table` holds the cells of the gains, and then as many of the losses. */
function drawSteps(
  uniforms: Float64Array,
  table: Float64Array,
  { cells, edges }: ReturnType<typeof createGuide>,
): void {
  const size = table.length >> 1;
  for (let i = 0; i < uniforms.length; i++) {
    // Which half a draw is in cannot be predicted, so it is found without a branch.
    const half = Math.ceil(2 * uniforms[i] - 1) | 0;
    const probability = 0.5 - Math.abs(uniforms[i] - 0.5);
    const bin = (probability * BINS) | 0;
    const cell =
      bin < FIRST_NARROW_BIN ? cellOf(probability) : cells[bin] + +(probability <= edges[bin]);
    uniforms[i] = table[half * size + Math.min(cell, size - 1)];
  }
}
