import type { Analysis } from '@paretian/analysis';
import type { Estimate, Result } from '@paretian/core';
import { formatNumber, formatPercent, roundEstimate } from '../numbers.js';
import { capitalized, tailMethodsOf } from '../tables.js';
import { INDENT, wrap } from './layout.js';
import { estimateTable, padded, type Row } from './table.js';

const SIDES = ['lower', 'upper'] as const;

/** The stable fit and the tail indices in a few lines, two estimates to a line where they fit. */
export function briefFits({ stable, tails, options }: Analysis, width: number): string[] {
  const ofLaw = (...names: string[]) => names.flatMap((label) => rowOf(stable, label, { label }));
  const ofTails = SIDES.flatMap((side) => rowOf(tails[side], 'alpha', { label: `${side} tail` }));
  const law = `Stable law (${options.parameterization})`;
  const index = options.tailIndex ? `tail index by ${options.tailIndex.name}` : 'tail index';
  const both = ofTails.length > 0 ? `${law} and ${index}` : law;
  const lines = [
    ...paired(ofLaw('alpha', 'beta'), ofLaw('scale', 'location'), width),
    ...paired(ofTails.slice(0, 1), ofTails.slice(1), width),
  ];
  const heading = `${stable ? both : capitalized(index)}, with ${formatPercent(options.confidence)} intervals`;
  return lines.length > 0 ? [...wrap(heading, width), ...lines] : [];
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

function intervalOf(estimate: Estimate): string {
  const { lower, upper } = roundEstimate(estimate);
  return lower && upper ? ` (${lower} to ${upper})` : '';
}

/** The stable fit with its standard errors. */
export function stableBlock({ stable, options }: Analysis, width: number): string[] {
  return section(
    `Stable law (maximum likelihood, ${options.parameterization} parameters)`,
    ['alpha', 'beta', 'scale', 'location'].flatMap((label) => rowOf(stable, label, { label })),
    'An alpha of 2 is the normal law, and less is heavier-tailed; beta is the skew.',
    width,
  );
}

/** The index of each tail with the extremes that it rests on. */
export function tailBlock({ tails, options: { tail, center } }: Analysis, width: number): string[] {
  const rows = SIDES.flatMap((side) => {
    const { k, threshold } = tails[side] ?? {};
    const label = side === tail ? `${side} (losses)` : side;
    const extras = {
      ...(k !== undefined && { k: formatNumber(k) }),
      ...(threshold !== undefined && { Threshold: formatNumber(threshold) }),
    };
    return rowOf(tails[side], 'alpha', { label, extras });
  });
  return section(
    `Tail index (alpha from the k extremes, by ${tailMethodsOf(tails)})`,
    rows,
    'The smaller, the heavier the tail: moments from this order on are infinite.' +
      (center === 0 ? '' : ` Thresholds are distances from the center, ${formatNumber(center)}.`),
    width,
  );
}

/** The generalized Pareto shape of each tail. */
export function shapeBlock({ tailShapes }: Analysis, width: number): string[] {
  return section(
    'Tail shape (gamma of a generalized Pareto fit)',
    SIDES.flatMap((label) => rowOf(tailShapes[label], 'gamma', { label })),
    'Above 0 the tail is a power, at 0 exponential, and below 0 bounded.',
    width,
  );
}

/** The parameters of the filter, if there is one. */
export function garchBlock({ garch }: Analysis, width: number): string[] {
  return section(
    'GARCH(1,1) filter',
    Object.keys(garch?.estimates ?? {}).flatMap((label) => rowOf(garch, label, { label })),
    'The nearer alpha1 + beta1 is to 1, the longer a burst of volatility lasts.',
    width,
  );
}

/** The result of each further estimator. */
export function extraBlocks({ extra = {} }: Analysis, width: number): string[][] {
  return Object.entries(extra).map(([name, result]) => {
    const rows = Object.keys(result?.estimates ?? {}).flatMap((label) =>
      rowOf(result, label, { label }),
    );
    const heading = result?.k === undefined ? name : `${name}, at k = ${formatNumber(result.k)}`;
    return [...wrap(heading, width), ...estimateTable(rows)];
  });
}

/** A table between its heading and a note, or nothing if it has no rows. */
export function section(heading: string, rows: Row[], note: string, width: number): string[] {
  if (rows.length === 0) return [];
  return [...wrap(heading, width), ...estimateTable(rows), ...wrap(note, width, INDENT)];
}

/** The row of a quantity, or none if it was left out. */
function rowOf(result: Result | undefined, quantity: string, row: Omit<Row, 'estimate'>): Row[] {
  const estimate = result?.estimates[quantity];
  return estimate ? [{ ...row, estimate }] : [];
}
