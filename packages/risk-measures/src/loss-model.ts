import type { Warning } from '@paretian/core';

/** The law of a loss, as the two measures of its upper tail see it. */
export interface LossModel {
  valueAtRisk(probability: number): number;
  /** `Infinity` where the mean of the tail diverges. */
  expectedShortfall(probability: number): number;
  warningsAt(probability: number): Warning[];
}
