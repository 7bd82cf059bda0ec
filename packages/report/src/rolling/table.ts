import type { RollingEstimates } from '@paretian/analysis';
import type { Result } from '@paretian/core';
import { tableOf, type GroupTable } from '../groups/table.js';
import { formatNumber } from '../numbers.js';

/** The windows of any estimator. */
export type RollingResults = RollingEstimates<Result<object, object>>;

/** The windows as the rows of a table, each named by its last date or else its last row, from 1. */
export function windowTable({ windows }: RollingResults): GroupTable {
  const groups = windows.map(({ date, last, result, error }) => {
    return { key: date ?? String(last + 1), result, error };
  });
  return tableOf({ by: 'end', groups });
}

export function windowCount({ windows, window, step }: RollingResults): string {
  const count = `${formatNumber(windows.length)} ${windows.length === 1 ? 'window' : 'windows'}`;
  return `${count} of ${formatNumber(window)} rows, ${formatNumber(step)} apart`;
}
