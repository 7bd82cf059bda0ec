import { compound } from './compound.js';
import type { Counts } from './counts.js';
import type { Severity } from './severity.js';

/** The law of the total over one range, as one grid gives it. */
export interface Grid {
  readonly step: number;
  /** Every loss lies on the grid, so that a finer one would give the same. */
  readonly isExact: boolean;
  sf(x: number): number;
  /** The density of the periods with two or more losses. */
  densityOfSeveral(x: number): number;
  /** E min(total, x). */
  limitedMean(x: number): number;
}

/** Where a grid lies. The total is all but never below `start`, and is read up to `end`. */
export interface Layout {
  readonly start: number;
  readonly end: number;
  readonly step: number;
  readonly size: number;
}

/** The share of a step within which a value counts as a point of the grid. */
export const ON_GRID = 1e-8;

/** The probability of two or more positive losses, all of them from atoms with this mass. */
export function atomicShare(counts: Counts, positive: number, mass: number): number {
  const none = Math.exp(counts.log(-positive));
  return Math.exp(counts.log(mass - positive)) - none - counts.slope(-positive) * mass;
}

/** The masses at the points of a grid: those that are true atoms, and those that stand for a cell. */
function massesOf(counts: Counts, severity: Severity, layout: Layout, first: number) {
  const { end, step, size } = layout;
  const { positive } = severity;
  const length = Math.ceil(end / step) - first + 2;
  const whole = { survival: severity.cellMeans(step, size), missing: 0, positive };
  const all = compound(counts, whole, first, length);

  const aligned = severity.atoms.filter(({ at }) => {
    const point = Math.round(at / step);
    return point > 0 && point < size && Math.abs(at / step - point) < ON_GRID;
  });
  const mass = aligned.reduceRight((sum, atom) => sum + atom.mass, 0);
  const offGrid = positive - mass - severity.sf((size - 0.5) * step);
  if (mass > 0 && offGrid < 1e-14 * positive) return { atoms: all };
  if (mass === 0 || atomicShare(counts, positive, mass) < 1e-13) return { cells: all };

  const survival = new Float64Array(size);
  for (const atom of aligned) survival[Math.round(atom.at / step) - 1] += atom.mass;
  for (let j = size - 2; j >= 0; j--) survival[j] += survival[j + 1];
  const atoms = compound(counts, { survival, missing: positive - mass, positive }, first, length);
  return { atoms, cells: all.map((value, j) => value - atoms[j]) };
}

/** For each point, the mass before it, and the integral of the distribution function up to it. */
function accumulate(masses: Float64Array) {
  const before = new Float64Array(masses.length);
  const area = new Float64Array(masses.length);
  for (let j = 1; j < masses.length; j++) {
    before[j] = before[j - 1] + masses[j - 1];
    area[j] = area[j - 1] + before[j];
  }
  return { masses, before, area };
}

export function gridOf(counts: Counts, severity: Severity, layout: Layout): Grid {
  const { step } = layout;
  const first = Math.floor(layout.start / step);
  const masses = massesOf(counts, severity, layout, first);
  const atoms = masses.atoms && accumulate(masses.atoms);
  const cells = masses.cells && accumulate(masses.cells);
  const single = first === 0 ? counts.slope(-severity.positive) : 0;
  const some = first === 0 ? -Math.expm1(counts.log(-severity.positive)) : 1;
  const several = some - single * severity.positive;

  return {
    step,
    isExact: !cells,

    sf(x) {
      const place = x / step - first;
      let above = several + (single && single * severity.sf(x));
      if (atoms) above -= atoms.before[Math.floor(place + ON_GRID) + 1];
      if (cells) {
        const j = Math.round(place);
        above -= cells.before[j] + cells.masses[j] * (place - j + 0.5);
      }
      return above;
    },

    densityOfSeveral(x) {
      if (!cells) return 0;
      const place = x / step - first;
      const j = Math.floor(place);
      return (cells.masses[j] * (j + 1 - place) + cells.masses[j + 1] * (place - j)) / step;
    },

    limitedMean(x) {
      const place = x / step - first;
      let deficit = 0;
      if (atoms) {
        const j = Math.floor(place);
        deficit += atoms.area[j] + atoms.before[j + 1] * (place - j);
      }
      if (cells) {
        const j = Math.round(place);
        const inCell = (cells.masses[j] * (place - j + 0.5) ** 2) / 2;
        deficit += cells.area[j] + cells.before[j] * (place - j) + inCell;
      }
      return several * x - step * deficit + (single && single * severity.limitedMean(x));
    },
  };
}
