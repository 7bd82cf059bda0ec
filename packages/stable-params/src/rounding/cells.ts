import { roundingOf } from '@paretian/order-stats';

/** The values from `start` up to `end` in a sorted sample, all rounded from one interval. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  readonly lower: number;
  readonly upper: number;
}

/** Fewer cells leave too few shares to fit a law by. */
const FEWEST_CELLS = 4;
/** A cell this many times as dense as both its neighbours holds an atom. */
const ATOM_RATIO = 8;
const MOST_DIGITS = 6;
/** So many values do not all miss the finer points of a grid by chance. */
const FEWEST_COARSER = 6;

export const countOf = ({ start, end }: Cell): number => end - start;

/**
 * The cells of data rounded to a grid or to significant digits, if one of them holds `leastCount`
 * values. Data with an atom have none: spreading it would hide it.
 */
export function cellsOf(ascending: Float64Array, leastCount: number): Cell[] | undefined {
  if (!hasRun(ascending, Math.ceil(leastCount))) return undefined;
  const step = roundingOf(ascending)?.step ?? 0;
  const starts = [0];
  for (let i = 1; i < ascending.length; i++) {
    if (ascending[i] - ascending[i - 1] > step / 2) starts.push(i);
  }
  const values = starts.map((start) => ascending[start]);
  const digitStep = digitStepOf(values, step);
  if (values.length < FEWEST_CELLS || !(step || digitStep)) return undefined;

  // Below a power of ten the digits are ten times as fine as above it.
  const halfStep = (x: number) => Math.max(step, digitStep?.(x) ?? 0) / 2;
  const cells = values.map((value, i) => ({
    start: starts[i],
    end: starts[i + 1] ?? ascending.length,
    lower: value - halfStep(value - 1e-9 * Math.abs(value)),
    upper: value + halfStep(value + 1e-9 * Math.abs(value)),
  }));
  return hasAtom(cells) ? undefined : cells;
}

/** Whether `count` values are equal, but for the noise of arithmetic. */
function hasRun(ascending: Float64Array, count: number): boolean {
  const n = ascending.length;
  const noise = 1e-9 * (ascending[n - 1 - (n >> 3)] - ascending[n >> 3]);
  for (let i = count - 1; i < n; i++) {
    if (ascending[i] - ascending[i - count + 1] <= noise) return true;
  }
  return false;
}

/** The unit of the last significant digit, where that is coarser than the grid of all values. */
function digitStepOf(values: readonly number[], step: number) {
  let digits = 1;
  for (const x of values) {
    // The margin is that of single precision.
    while (Math.abs(Number(x.toPrecision(digits)) - x) > 1e-7 * Math.abs(x)) {
      if (++digits > MOST_DIGITS) return undefined;
    }
  }
  const stepAt = (x: number) => 10 ** (Math.floor(Math.log10(Math.abs(x))) + 1 - digits);
  const coarser = values.filter((x) => stepAt(x) > 1.5 * step);
  return coarser.length >= FEWEST_COARSER ? stepAt : undefined;
}

export function hasAtom(cells: readonly Cell[], isMass?: (cell: Cell) => boolean): boolean {
  const densityOf = (cell: Cell, extra = 0) => (countOf(cell) + extra) / (cell.upper - cell.lower);
  return cells.some((cell, i) => {
    if (countOf(cell) < ATOM_RATIO || isMass?.(cell) === false) return false;
    const neighbours = cells.slice(Math.max(i - 1, 0), i + 2).filter((other) => other !== cell);
    // One more value in a neighbour allows for chance in small counts.
    return neighbours.every((other) => densityOf(cell) > ATOM_RATIO * densityOf(other, 1));
  });
}
