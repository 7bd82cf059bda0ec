import type { Warning } from '@paretian/core';
import type { MeasureLimits } from '../fits.js';

/** The error of a fitted law: the interval of any figure that is read from it, or why there is none. */
export type Spread<Law> = (read: (law: Law) => number, value: number) => MeasureLimits | Warning;

/** A fitted law with its error. */
export interface Uncertain<Law> {
  readonly law: Law;
  readonly spread: Spread<Law>;
}
