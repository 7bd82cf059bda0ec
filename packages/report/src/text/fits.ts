import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate, Result } from '@paretian/core';
import { lightTailNote } from '../answer.js';
import { filterName } from '../forecast-words.js';
import { formatNumber, roundEstimate } from '../numbers.js';
import { capitalized, countOf, tailMethodsOf } from '../tables.js';
import { INDENT, wrap } from './layout.js';
import { estimateTable, padded, type Row } from './table.js';

const SIDES = ['lower', 'upper'] as const;

/** The tail indices, where the verdict does not hold them or the user chose their estimator. */
export function briefIndices({ tails, verdict, options }: AnyAnalysis, width: number): string[] {
  if (verdict.tail && !options.tailIndex) return [];
  return SIDES.flatMap((side) => {
    const fit = tails[side];
    if (!fit) return [];
    const { alpha } = fit.estimates;
    const method = options.tailIndex ? ` by ${options.tailIndex.name}` : '';
    const figure = roundEstimate(alpha).value + intervalOf(alpha);
    const k = countOf(fit);
    const line = `${capitalized(side)} tail index${method}: ${figure}${k ? `, k = ${k}` : ''}`;
    return wrap(line, width, INDENT);
  });
}

/** The parameters of a stable law that is tenable, two to a line where they fit. */
export function briefStable({ stable, verdict, options }: AnyAnalysis, width: number): string[] {
  if (!stable || verdict.stable !== 'consistent') return [];
  const location = `${options.parameterization} location`;
  return paired(
    ['alpha', 'beta'].flatMap((label) => rowOf(stable, label, { label })),
    [
      ...rowOf(stable, 'scale', { label: 'scale' }),
      ...rowOf(stable, 'location', { label: location }),
    ],
    width,
  );
}

function paired(left: readonly Row[], right: readonly Row[], width: number): string[] {
  const beside = cells(right);
  const lines = padded(cells(left), 'padEnd').map((cell, i) =>
    `${INDENT}${cell}   ${beside.at(i) ?? ''}`.trimEnd(),
  );
  if (lines.every(({ length }) => length <= width)) return lines;
  return cells([...left, ...right]).map((cell) => INDENT + cell);
}

function cells(rows: readonly Row[]): string[] {
  const labels = rows.map(({ label }) => label);
  const values = rows.map(({ estimate }) => roundEstimate(estimate).value);
  const aligned = padded(values, 'padStart');
  return padded(labels, 'padEnd').map(
    (label, i) => `${label} ${aligned[i]}${intervalOf(rows[i].estimate)}`,
  );
}

export function intervalOf(estimate: Estimate): string {
  const { lower, upper } = roundEstimate(estimate);
  return lower && upper ? ` (${lower} to ${upper})` : '';
}

/** The stable fit with its standard errors. */
export function stableBlock({ stable, options }: AnyAnalysis, width: number): string[] {
  return section(
    `Stable law (maximum likelihood, ${options.parameterization} parameters)`,
    ['alpha', 'beta', 'scale', 'location'].flatMap((label) => rowOf(stable, label, { label })),
    'An alpha of 2 is the normal law, and less is heavier-tailed; beta is the skew.',
    width,
  );
}

/** The index of each tail with the extremes that it rests on. */
export function tailBlock(analysis: AnyAnalysis, width: number): string[] {
  const { tails, options } = analysis;
  const { tail, center } = options;
  const rows = SIDES.flatMap((side) => {
    const label = side === tail ? `${side} (losses)` : side;
    return rowOf(tails[side], 'alpha', { label, extras: cutOf(tails[side]) });
  });
  return section(
    `Tail index (alpha from the k extremes, by ${tailMethodsOf(tails)})`,
    rows,
    'The smaller, the heavier the tail: moments from this order on are infinite.' +
      lightTailNote(analysis) +
      (center === 0 ? '' : ` Thresholds are distances from the center, ${formatNumber(center)}.`),
    width,
  );
}

/** The generalized Pareto shape of each tail. */
export function shapeBlock({ tailShapes }: AnyAnalysis, width: number): string[] {
  return section(
    'Tail shape (gamma of a generalized Pareto fit)',
    SIDES.flatMap((label) =>
      rowOf(tailShapes[label], 'gamma', { label, extras: cutOf(tailShapes[label]) }),
    ),
    'Above 0 the tail is a power, at 0 exponential, and below 0 bounded.',
    width,
  );
}

/** The parameters of the filter, if there is one. */
export function garchBlock({ garch }: AnyAnalysis, width: number): string[] {
  const persistence = garch?.estimates.gamma1
    ? `the persistence, ${formatNumber(garch.details.persistence, 3)},`
    : 'alpha1 + beta1';
  return section(
    filterName({ ...garch?.options }, ' filter'),
    Object.keys(garch?.estimates ?? {}).flatMap((label) => rowOf(garch, label, { label })),
    `The nearer ${persistence} is to 1, the longer a burst of volatility lasts.`,
    width,
  );
}

/** The result of each further estimator. */
export function extraBlocks({ extra = {} }: AnyAnalysis, width: number): string[][] {
  return Object.entries(extra).map(([name, result]) => {
    const rows = Object.keys(result?.estimates ?? {}).flatMap((label) =>
      rowOf(result, label, { label }),
    );
    const k = countOf(result);
    return [...wrap(k ? `${name}, at k = ${k}` : name, width), ...estimateTable(rows)];
  });
}

/** A table between its heading and a note, or nothing if it has no rows. */
export function section(heading: string, rows: Row[], note: string, width: number): string[] {
  if (rows.length === 0) return [];
  return [...wrap(heading, width), ...estimateTable(rows), ...wrap(note, width, INDENT)];
}

function cutOf({ k, threshold }: Pick<Result, 'k' | 'threshold'> = {}): Row['extras'] {
  return {
    ...(k !== undefined && { k: formatNumber(k) }),
    ...(threshold !== undefined && { Threshold: formatNumber(threshold) }),
  };
}

/** The row of a quantity, or none if it was left out. */
function rowOf(result: Result | undefined, quantity: string, row: Omit<Row, 'estimate'>): Row[] {
  const estimate = result?.estimates[quantity];
  return estimate ? [{ ...row, estimate }] : [];
}
