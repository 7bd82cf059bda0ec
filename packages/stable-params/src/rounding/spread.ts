import { ALPHA, type Point, type WeightedValues } from '../likelihood/model.js';
import type { Standardized } from '../likelihood/standardize.js';
import { lawGrid } from '../stability/law-grid.js';
import { logOddsOf } from '../stability/log-odds.js';
import { countOf, type Cell } from './cells.js';

/** ln(F/(1 − F)) of a law, in the unit of the data. */
export type LogOdds = (x: number) => number;

export function logOddsAt({ center, unit, sign }: Standardized, point: Point): LogOdds {
  const standard = logOddsOf(lawGrid(point), point[ALPHA]);
  return (x) => sign * standard((sign * (x - center)) / unit);
}

/** Written so that it keeps its digits in both tails. */
function massBetween(lowerOdds: number, upperOdds: number): number {
  const below = 1 / (1 + Math.exp(-upperOdds));
  const above = 1 / (1 + Math.exp(lowerOdds));
  return Math.max(0, -below * above * Math.expm1(lowerOdds - upperOdds));
}

/**
 * Puts the values of each cell at evenly spaced quantiles of a law within that cell. They are
 * spread evenly where there is no law yet, or it gives the cell no mass.
 */
export function spreadOver(cells: readonly Cell[], logOdds?: LogOdds): Float64Array {
  const values = new Float64Array(cells[cells.length - 1].end);
  for (const cell of cells) {
    const count = countOf(cell);
    const masses = massesWithin(cell, logOdds);
    const total = masses.reduce((sum, mass) => sum + mass, 0);
    for (let i = 0, piece = 0, before = 0; i < count; i++) {
      const target = (total * (i + 0.5)) / count;
      while (before + masses[piece] < target) before += masses[piece++];
      const share = (piece + (target - before) / masses[piece]) / masses.length;
      values[cell.start + i] = cell.lower + share * (cell.upper - cell.lower);
    }
  }
  return values.sort();
}

/** The same for counts too large to write out: the middles of pieces of each cell, with their shares. */
export function spreadWeights(cells: readonly Cell[], logOdds?: LogOdds): WeightedValues {
  const [values, counts]: number[][] = [[], []];
  for (const cell of cells) {
    const count = countOf(cell);
    const pieces = Math.ceil(Math.sqrt(count) / 8);
    const found = pieces > 1 ? massesWithin(cell, logOdds, pieces) : [];
    const masses = found.length === pieces ? found : new Array<number>(pieces).fill(1);
    const total = masses.reduce((sum, mass) => sum + mass, 0);
    masses.forEach((mass, piece) => {
      if (mass === 0) return;
      values.push(cell.lower + ((piece + 0.5) / pieces) * (cell.upper - cell.lower));
      counts.push((count * mass) / total);
    });
  }
  return { values: Float64Array.from(values), counts: Float64Array.from(counts) };
}

/** Weighted values in the standard unit of a fit. */
export function inFrame({ values, counts }: WeightedValues, frame: Standardized): WeightedValues {
  const { center, unit, sign } = frame;
  const moved = values.map((x) => 2 * sign * ((x / 2 - center / 2) / unit));
  return sign === 1
    ? { values: moved, counts }
    : { values: moved.reverse(), counts: counts.toReversed() };
}

/** The values spread by a law, in the standard unit in which that law is given. */
export function spreadStandardized(cells: readonly Cell[], frame: Standardized, point: Point) {
  const { center, unit, sign } = frame;
  const values = spreadOver(cells, logOddsAt(frame, point)).map(
    (x) => (sign * (x - center)) / unit,
  );
  return sign === 1 ? values : values.reverse();
}

/** The log-likelihood of the counts, with the law's mean density in a cell for each of its values. */
export function logLikelihoodOfCells(cells: readonly Cell[], logOdds: LogOdds): number {
  let sum = 0;
  for (const cell of cells) {
    // A cell far out can be narrower than the digits of the odds.
    const margin = countOf(cell) === 1 ? 1e-13 * Math.abs(cell.lower) : 0;
    const [lower, upper] = [cell.lower - margin, cell.upper + margin];
    const density = massBetween(logOdds(lower), logOdds(upper)) / (upper - lower);
    sum += countOf(cell) * Math.log(density || Number.MIN_VALUE);
  }
  return sum;
}

/** The masses of equal pieces of a cell, too narrow for its values to show a slope within one. */
function massesWithin(
  cell: Cell,
  logOdds?: LogOdds,
  pieces = 2 + 2 * Math.ceil(Math.sqrt(countOf(cell))),
): number[] {
  if (!logOdds) return [1];
  const { lower, upper } = cell;
  const odds = Array.from({ length: pieces + 1 }, (_, i) =>
    logOdds(lower + ((upper - lower) * i) / pieces),
  );
  const masses = odds.slice(1).map((upperOdds, i) => massBetween(odds[i], upperOdds));
  return masses.some((mass) => mass > 1e-200) ? masses : [1];
}
