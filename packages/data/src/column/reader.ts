import type { ParetianError, Warning } from '@paretian/core';
import type { Row } from '../input/rows.js';

/** What was kept of some rows. Every array has one entry a row. */
export interface Rows {
  names: string[];
  columns: Float64Array[];
  keys: [name: string, cells: string[]][];
  times: Float64Array | undefined;
  lines: Uint32Array;
  rowsSkipped: number;
}

export type GroupReading =
  { key: string; rows: Rows; notes: Warning[] } | { key: string; error: ParetianError };

/** The rows of a file, or its groups where the settings ask for them. */
export type Reading = Rows | { by: string; groups: GroupReading[]; rowsSkipped: number };

/** Takes the rows of a file one at a time, and keeps only the cells wanted. */
export interface Reader {
  add(row: Row): void;
  finish(notes: Warning[]): Reading;
}
