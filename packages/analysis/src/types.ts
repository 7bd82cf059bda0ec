import type { ErrorCode, Result, Warning } from '@paretian/core';
import type { AnalysisOptions } from './options.js';

/** One risk measure under each loss model that has an answer, by the model's name. */
export type RiskByModel = Partial<Record<'empirical' | 'stable', Result>>;

/** A part of the analysis that has no answer on these data. */
export interface Omission {
  /** Where it would stand in the analysis, such as `risk.expectedShortfall.stable`. */
  part: string;
  code: ErrorCode;
  message: string;
}

/** What {@link analyze} returns: plain data, which `serialize` writes as JSON. */
export interface Analysis {
  /** The version of this format. */
  schemaVersion: 1;
  n: number;
  /** The resolved options, enough to repeat the run. */
  options: AnalysisOptions;
  /** The maximum likelihood fit of a stable law. */
  stable?: Result;
  /** Hill's index at the Reiss-Thomas k. One-sided data have one tail. */
  tails: { upper?: Result; lower?: Result };
  /** The risk of the tail named in the options. A loss is positive. */
  risk: { valueAtRisk: RiskByModel; expectedShortfall: RiskByModel };
  omitted: Omission[];
  /** Warnings about the whole. Each part holds its own as well. */
  warnings: Warning[];
}
