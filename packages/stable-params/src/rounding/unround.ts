import type { Control, Sample } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import type { Point } from '../likelihood/model.js';
import { poseProblem, type Pins, type Problem } from '../likelihood/problem.js';
import { cellsOf, type Cell } from './cells.js';
import { fitCells } from './fit-cells.js';
import { logOddsAt, spreadOver, spreadStandardized } from './spread.js';

const FEWEST_TIED = 5;

export const tiesThatMoveAFit = (n: number) => Math.max(FEWEST_TIED, 0.3 * n ** 0.75);

/** The cells of rounded data, if rounding could move a fit by a tenth of its standard error. */
export function cellsForFit(ascending: Float64Array): Cell[] | undefined {
  return cellsOf(ascending, tiesThatMoveAFit(ascending.length));
}

/** The same for a test of fit, which sees far finer steps: a cell of c values adds c²/4n to A². */
export function cellsForTest(ascending: Float64Array): Cell[] | undefined {
  return cellsOf(ascending, Math.max(FEWEST_TIED, 0.3 * Math.sqrt(ascending.length)));
}

/** Rounded data as they may have been before rounding: spread by the law that best fits the cells. */
function unround(cells: readonly Cell[], pins: Pins, control: Control): Float64Array {
  const even = spreadOver(cells);
  const problem = poseProblem(even, pins, control);
  const point = fitCells(cells, problem);
  return point ? spreadOver(cells, logOddsAt(problem, point)) : even;
}

/** The likelihood of a sorted sample, with the rounding undone where it would mislead. */
export function poseUnrounded(
  ascending: Float64Array,
  pins: Pins,
  control: Control,
  cells = cellsForFit(ascending),
): Problem {
  return poseProblem(cells ? unround(cells, pins, control) : ascending, pins, control);
}

/** The standardized data of a problem, spread by the law under test if they are rounded. */
export function spreadForTest(sample: Sample, problem: Problem, point: Point): Float64Array {
  const cells = cellsForTest(sample.sorted());
  return cells ? spreadStandardized(cells, problem, point) : problem.sorted;
}

/** The values in their order with the rounding undone. Chance decides which of a cell is which. */
export function unroundedSequence(sample: Sample, control: Control): Float64Array {
  const { values } = sample;
  const cells = cellsForFit(sample.sorted());
  if (!cells) return values;
  const ascending = unround(cells, { parameterization: 'S0' }, control);
  const random = createRandom(1);
  const lots = values.map(() => random.uniform());
  const order = Uint32Array.from(values.keys()).sort(
    (a, b) => values[a] - values[b] || lots[a] - lots[b],
  );
  const sequence = new Float64Array(sample.n);
  order.forEach((time, rank) => (sequence[time] = ascending[rank]));
  return sequence;
}
