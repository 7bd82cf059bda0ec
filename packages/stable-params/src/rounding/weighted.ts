import type { Control, Observations, Ties } from '@paretian/core';
import type { WeightedValues } from '../likelihood/model.js';
import { poseProblem, type Pins, type Problem } from '../likelihood/problem.js';
import { countOf, hasAtom, type Cell } from './cells.js';
import { fitCells } from './fit-cells.js';
import { inFrame, logOddsAt, spreadWeights } from './spread.js';
import { tiesThatMoveAFit } from './unround.js';

/** So many quantiles stand for the values where a search looks for its starts. */
const STAND_IN_SIZE = 20_001;
/** Rounding to significant digits makes a cell at most ten times as wide as its neighbour. */
const MOST_WIDTH_RATIO = 20;

/** Counted rows in ascending order, with the ends of each. */
function rowsOf({ values, counts, spans }: Observations) {
  const countAt = (row: number) => counts?.[row] ?? 1;
  if (spans) return { values, counts: values.map((_, row) => countAt(row)), ...spans };
  const totals = new Map<number, number>();
  values.forEach((x, row) => countAt(row) && totals.set(x, (totals.get(x) ?? 0) + countAt(row)));
  const distinct = Float64Array.from(totals.keys()).sort();
  const sums = distinct.map((x) => totals.get(x) ?? 0);
  return { values: distinct, counts: sums, least: distinct, greatest: distinct, step: undefined };
}

type Rows = ReturnType<typeof rowsOf>;

/** A bin is no tie, however many values it holds. */
function largestTieOf({ values, counts, least, greatest }: Rows, n: number): Ties {
  let [value, count] = [values[0], 1];
  counts.forEach((each, row) => {
    if (each > count && least[row] === greatest[row]) [value, count] = [values[row], each];
  });
  return { value, count, n };
}

/** Each row reaches halfway to its nearer neighbour. An atom has none, and so stays an atom. */
function cellsOfRows({ counts, least, greatest, step }: Rows): Cell[] | undefined {
  let end = 0;
  const cells = Array.from(counts, (count, row) => {
    const gaps = [least[row] - greatest[row - 1], least[row + 1] - greatest[row]];
    const half = (step ?? Math.min(...gaps.filter((gap) => gap >= 0))) / 2;
    const start = end;
    end += count;
    return { start, end, lower: least[row] - half, upper: greatest[row] + half };
  });
  // Among continuous values a few neighbours are close by chance, and that makes no atom.
  const isMass = (cell: Cell) => countOf(cell) > 0.3 * Math.sqrt(end);
  // A mass far from values that lie close together, as zeros are from claims, was not rounded.
  const widthOf = ({ lower, upper }: Cell) => upper - lower;
  const standsApart = (cell: Cell, i: number) =>
    isMass(cell) &&
    cells
      .slice(Math.max(i - 1, 0), i + 2)
      .every((other) => other === cell || widthOf(cell) > MOST_WIDTH_RATIO * widthOf(other));
  return cells.length < 4 || hasAtom(cells, isMass) || cells.some(standsApart) ? undefined : cells;
}

/** The cells of counted values, if their rounding could move a fit. */
export function coarseCellsOf(data: Observations): Cell[] | undefined {
  const rows = rowsOf(data);
  const isCoarse = largestTieOf(rows, data.n).count >= tiesThatMoveAFit(data.n);
  return isCoarse ? cellsOfRows(rows) : undefined;
}

/** The cells for a test of fit, which sees even the finest bins. */
export const everyCellOf = (data: Observations) => cellsOfRows(rowsOf(data));

/** The likelihood of counted values, in a time that depends on the rows alone. Cells are spread by the law. */
export function poseCounted(
  data: Observations,
  pins: Pins,
  control: Control,
  cells = coarseCellsOf(data),
): Problem {
  const { n } = data;
  function pose(table: WeightedValues, ties: Ties): Problem {
    const problem = poseProblem(quantilesOf(table, n), pins, control, ties);
    return { ...problem, table: inFrame(table, problem) };
  }
  if (!cells) {
    const rows = rowsOf(data);
    return pose(rows, largestTieOf(rows, n));
  }
  const untied = { value: cells[0].lower, count: 1, n };
  const even = pose(spreadWeights(cells), untied);
  const point = fitCells(cells, even);
  return point ? pose(spreadWeights(cells, logOddsAt(even, point)), untied) : even;
}

function quantilesOf({ values, counts }: WeightedValues, n: number): Float64Array {
  let [row, passed] = [0, counts[0]];
  return Float64Array.from({ length: STAND_IN_SIZE }, (_, i) => {
    const rank = (i * (n - 1)) / (STAND_IN_SIZE - 1) + 0.5;
    while (passed < rank && row < values.length - 1) passed += counts[++row];
    return values[row];
  });
}
