import { TILT } from './compound.js';
import type { Counts } from './counts.js';
import { atomicShare, gridOf, type Grid } from './grid.js';
import type { Atom } from './panels.js';
import type { Severity } from './severity.js';

/** The grids of one total, each made when it is first needed. A width is a power of 2. */
export interface Grids {
  /** The total is below this with a probability under e⁻³². */
  readonly start: number;
  readonly leastWidth: number;
  /** The width of the narrowest grids that reach `x`. */
  widthFor(x: number): number;
  /** The grid of `size` points that reaches `width` beyond the start. */
  at(width: number, size: number): Grid;
  /** Whether the total has steps there that matter, and that this grid would smooth over. */
  hidesSteps(width: number, grid: Grid): boolean;
}

export const powerOfTwoAbove = (x: number) => 2 ** Math.ceil(Math.log2(x));

/**
 * Chernoff's bound on the lower tail, from 1 − e⁻ʸ ≥ y − y²/2 for the capped losses. Putting them on
 * a grid of this step adds to their variance. On a span under TILT / t, the tilt would magnify the
 * mass below the start faster than it falls.
 */
function lowerBound(counts: Counts, { capped, positive }: Severity, step = 0, span = Infinity) {
  let best = { start: 0, leastWidth: 2 ** -1000 };
  if (counts.log(-positive) > -40) return best;
  for (const { cap, mean, square } of capped) {
    const spread = square + step * Math.min(step / 4, mean);
    for (let t = 1 / cap; t * cap > 1e-6 && t * span >= TILT; t /= 2) {
      const start = (-counts.log(-t * Math.max(mean - (t * spread) / 2, 0)) - 32) / t;
      if (start > best.start) best = { start, leastWidth: powerOfTwoAbove(TILT / 2 / t) };
    }
  }
  return best;
}

/** The greatest number of which every atom is a multiple, or 0. */
function commonSpan(atoms: readonly Atom[]): number {
  let span = atoms.length > 0 ? atoms[0].at : 0;
  for (const { at } of atoms) {
    let [divisor, rest] = [at, span];
    while (rest > 1e-10 * at) {
      [divisor, rest] = [rest, Math.abs(divisor - rest * Math.round(divisor / rest))];
    }
    if (divisor < 1e-7 * at) return 0;
    span = at / Math.round(at / divisor);
  }
  return Number(span.toPrecision(13));
}

export function gridsOf(counts: Counts, severity: Severity, tolerance: number): Grids {
  const { atoms, positive } = severity;
  const { start, leastWidth } = lowerBound(counts, severity);
  const atomMass = atoms.reduce((sum, atom) => sum + atom.mass, 0);
  const span = atomicShare(counts, positive, atomMass) > 1e-10 ? commonSpan(atoms) : 0;
  const heaviest = atoms.reduce((a, b) => (b.mass > a.mass ? b : a), { at: 1, mass: 0 }).at;
  const spanMatters = (width: number) => span > (tolerance / 2) * (start + width / 2);
  const made = new Map<number, Grid[]>();

  function make(width: number, size: number): Grid {
    // The step divides the atoms, or at least the heaviest of them, as soon as it is small enough.
    const unit = spanMatters(width) ? span : heaviest;
    const end = start + width;
    for (let step = unit * powerOfTwoAbove((2 * width) / size / unit); ; step *= 2) {
      const from = Math.min(start, lowerBound(counts, severity, step, step * size).start);
      if (end - from <= 0.55 * step * size) {
        return gridOf(counts, severity, { start: from, end, step, size });
      }
    }
  }

  return {
    start,
    leastWidth,
    widthFor: (x) => Math.max(powerOfTwoAbove(x - start), leastWidth),
    hidesSteps: (width, grid) => spanMatters(width) && grid.step > span,
    at(width, size) {
      const ofWidth = made.get(width) ?? [];
      made.set(width, ofWidth);
      return (ofWidth[Math.log2(size)] ??= make(width, size));
    },
  };
}
