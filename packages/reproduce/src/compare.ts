import { shareError } from './statistics.js';
import type { Cell, Measured } from './types.js';

/** Two values agree within this many standard errors of their difference, after rounding. */
export const TOLERANCE = 3;

/** A value as text, whose last digit tells its rounding; "0.762(4)" has a standard error too. */
type Written = string;

/** Another run's Monte Carlo error, or the replication counts that give it from ours. */
type OtherError = number | { readonly ours: number; readonly paper: number };

export interface Comparison {
  readonly row: string;
  readonly column: string;
  /** As the paper prints it: "0.90", or "0.85 to 0.89" where it gives several runs. */
  readonly printed?: Written;
  /** Left out where no sample gave an answer. */
  readonly ours: Measured | undefined;
  /** For a share: of how many samples ours is. */
  readonly shareOf?: number;
  /** Left out for exact values. */
  readonly paperError?: OtherError;
  readonly recomputed?: Written | Measured;
  /** For a recomputed value that is written without its error. */
  readonly recomputedError?: OtherError;
  /** Shown if the cell disagrees, or has no printed value. */
  readonly reason?: string;
}

const UNEXPLAINED =
  'No cause is known. By chance alone, one cell in 370 is more than three standard errors off.';

/** Judges our value against the printed one, allowing for both errors and for the rounding. */
export function compare(comparison: Comparison): Cell {
  const { row, column, printed, ours, reason } = comparison;
  if (!ours || !Number.isFinite(ours.value)) {
    const why = 'Too few samples of this run gave an answer.';
    if (printed === undefined) return { row, column, status: 'no reference', reason: why };
    return cannotRecompute({ row, column, printed, reason: why });
  }
  const cell = { row, column, ours, ...besideRecomputed(ours, comparison) };
  if (printed === undefined) return { ...cell, status: 'no reference', ...(reason && { reason }) };

  const ends = printed.split(' to ').map(read);
  const low = Math.min(...ends.map(({ value, rounding }) => value - rounding));
  const high = Math.max(...ends.map(({ value, rounding }) => value + rounding));
  const nearest = Math.min(Math.max(ours.value, low), high);
  const own = ownError(ours, nearest, comparison.shareOf);
  const error = Math.hypot(own, errorOf(comparison.paperError, own));
  return Math.abs(ours.value - nearest) <= TOLERANCE * error
    ? { ...cell, printed, status: 'agrees' }
    : { ...cell, printed, status: 'disagrees', reason: reason ?? UNEXPLAINED };
}

/** A cell that is not a number, such as a ranking. By default it agrees if the texts are equal. */
export function compareText(
  comparison: Record<'row' | 'column' | 'printed' | 'ours' | 'reason', string> & {
    readonly agrees?: boolean;
  },
): Cell {
  const { reason, agrees = comparison.printed === comparison.ours, ...cell } = comparison;
  return agrees ? { ...cell, status: 'agrees' } : { ...cell, status: 'disagrees', reason };
}

/** A cell that no run can check: its data are lost, or its mean does not converge. */
export function cannotRecompute(
  cell: Pick<Cell, 'row' | 'column' | 'printed' | 'ours'> & { readonly reason: string },
): Cell {
  return { ...cell, status: 'cannot be recomputed' };
}

/** A share that lands near 0 or 1 by chance understates its error, so the reference's counts too. */
function ownError({ standardError = 0 }: Measured, reference: number, samples?: number): number {
  if (samples === undefined) return standardError;
  return Math.max(standardError, shareError(reference, samples));
}

function errorOf(other: OtherError | undefined, standardError: number): number {
  return typeof other === 'object'
    ? standardError * Math.sqrt(other.ours / other.paper)
    : (other ?? 0);
}

function besideRecomputed(
  ours: Measured,
  { recomputed: given, recomputedError, shareOf }: Comparison,
): Pick<Cell, 'recomputed' | 'matchesRecomputed'> {
  if (given === undefined) return {};
  const { rounding, ...recomputed } =
    typeof given === 'string' ? { ...read(given), text: given } : { ...given, rounding: 0 };
  const own = ownError(ours, recomputed.value, shareOf);
  const error = Math.hypot(own, recomputed.standardError ?? errorOf(recomputedError, own));
  const gap = Math.abs(ours.value - recomputed.value) - rounding;
  return { recomputed, matchesRecomputed: gap <= TOLERANCE * error };
}

function read(text: Written): Measured & { rounding: number } {
  const parts = /^([-+]?\d*\.?(\d*))(?:\((\d+)\))?$/.exec(text.replaceAll(',', ''));
  if (!parts || !/\d/.test(parts[1])) throw new Error(`"${text}" is not a number as printed.`);
  const [, digits, decimals] = parts;
  const error = parts.at(3);
  return {
    value: Number(digits),
    ...(error && { standardError: Number(`${error}e-${decimals.length}`) }),
    rounding: 0.5 * 10 ** -decimals.length,
  };
}
