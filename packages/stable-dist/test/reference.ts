import { readFileSync } from 'node:fs';

/** One point of the standard S0 law; fixtures/README.md says how the values were made. */
export interface ReferenceRow {
  region: string;
  alpha: number;
  beta: number;
  x: number;
  pdf: number;
  logpdf: number;
  cdf: number;
  sf: number;
  cond: number;
}

export type Quantity = 'pdf' | 'logpdf' | 'cdf' | 'sf';

export const quantities: readonly Quantity[] = ['pdf', 'logpdf', 'cdf', 'sf'];

function readRows(name: string): ReferenceRow[] {
  const text = readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
  const [, ...lines] = text.trim().split('\n');
  return lines.map((line) => {
    const [region, ...cells] = line.split(',');
    const [alpha, beta, x, pdf, logpdf, cdf, sf, cond] = cells.map((cell) =>
      Number(cell.replace('inf', 'Infinity')),
    );
    return { region, alpha, beta, x, pdf, logpdf, cdf, sf, cond };
  });
}

/** The table on a grid of round parameters. */
export const gridRows = readRows('stable-s0.csv');
/** Random points of the same regions, and of those that the grid leaves out. */
export const offGridRows = readRows('stable-s0-off-grid.csv');
/** The ends of the range of doubles, by series. */
export const extremeRows = readRows('stable-s0-extreme.csv');
export const referenceRows = [...gridRows, ...offGridRows];

/**
 * The error as a multiple of the tolerance, so at most 1 passes. The tolerance is a relative
 * 1e-12 max(1, cond), and for logpdf an absolute 1e-12 max(1, cond, |logpdf|). A reference 0 must
 * be met exactly; a subnormal one is allowed its last place.
 */
export function errorOverTolerance(row: ReferenceRow, quantity: Quantity, actual: number): number {
  const expected = row[quantity];
  if (actual === expected) return 0;
  const isLog = quantity === 'logpdf';
  if (!Number.isFinite(actual) || expected === (isLog ? -Infinity : 0)) return Infinity;
  const tolerance = isLog
    ? 1e-12 * Math.max(1, row.cond, Math.abs(expected))
    : Math.max(1e-12 * Math.max(1, row.cond) * expected, Number.MIN_VALUE);
  return Math.abs(actual - expected) / tolerance;
}
