import type { Row } from '../input/rows.js';
import type { Stamps } from './date-reader.js';

/** For a row of a block, the number that a key column or a filter gives its cell. */
export interface Coder {
  at(row: number): number;
}

/** Rows on consecutive lines, each with one plain number, and with cells that choose or label it. */
export interface KeyedBlock {
  values: Float64Array;
  stamps: Stamps | undefined;
  firstLine: number;
  /** In the order of the plan. A filter gives 1 for a row that it accepts. */
  coders: Record<'keys' | 'suspects' | 'filters', Coder[]> & { by: Coder | undefined };
  /** A row in full, for when it needs a closer look. */
  rowAt(row: number): Row;
}
