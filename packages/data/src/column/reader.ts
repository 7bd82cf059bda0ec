import type { Warning } from '@paretian/core';
import type { Row } from '../input/rows.js';

export interface Reading {
  name: string;
  values: Float64Array;
  rowsSkipped: number;
}

/** Takes the rows of a file one at a time, and keeps only the numbers wanted. */
export interface Reader {
  add(row: Row): void;
  finish(notes: Warning[]): Reading;
}
