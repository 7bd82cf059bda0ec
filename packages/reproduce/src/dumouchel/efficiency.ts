// To compute the recomputed values again, run: python3 scripts/dumouchel.py
import { compare } from '../compare.js';
import type { Table } from '../types.js';
import { alphaError } from './symmetric.js';

const ALPHA = 1.5;
const SHARE_IN_TAILS = 0.2;

/** What fitting only the tails costs when the law is stable after all. */
export function efficiencyTable(): Table {
  const stableError = alphaError(ALPHA, 1);
  // The error (1 + gamma)/√m of gamma, carried over to 1/gamma at gamma = 1/alpha.
  const tailError = (ALPHA ** 2 * (1 + 1 / ALPHA)) / Math.sqrt(SHARE_IN_TAILS);
  const error = '√n × standard error';
  const rows = [
    ['stable fit', error, stableError, '1.54', '1.5354'],
    ['tail fit', error, tailError, '8.39', '8.3853'],
    ['tail fit', 'efficiency', (stableError / tailError) ** 2, '0.034', '0.0335'],
  ] as const;
  return {
    title: 'The efficiency of a fit to the outer fifth of a stable sample, at alpha 1.5',
    cells: rows.map(([row, column, value, printed, recomputed]) =>
      compare({ row, column, printed, recomputed, ours: { value } }),
    ),
  };
}
