import type { ErrorCode, Notice, Warning } from '@paretian/core';
import type { Subject } from './subject.js';

/** A window with no answer, and the periods that it left without a forecast. */
export interface BacktestFailure extends Notice {
  /** The index in the data of the first such period. */
  index: number;
  /** Its date, if the data have dates. */
  date?: string;
  /** How many periods in a row have no forecast. */
  periods: number;
  /** The code of the error that the fit threw. */
  code: ErrorCode;
  /** Its message. */
  message: string;
}

/** In how many fits each variance model was chosen. */
type VarianceCounts = Partial<Record<'garch' | 'gjr' | 'aparch', number>>;

/** One subject's forecasts for the periods after the first window, NaN where there is none. */
export interface Track {
  readonly subject: Subject;
  readonly forecasts: Float64Array;
  readonly shortfalls: Float64Array;
  readonly fits: number;
  readonly variances: VarianceCounts;
  readonly failures: BacktestFailure[];
  readonly shortfallErrors: string[];
  /** Those of each fit. */
  readonly warnings: (readonly Warning[])[];
}

export function emptyTracks(subjects: readonly Subject[], periods: number, fits: number): Track[] {
  const gaps = () => new Float64Array(periods).fill(NaN);
  return subjects.map((subject) => ({
    subject,
    fits,
    variances: {},
    forecasts: gaps(),
    shortfalls: gaps(),
    failures: [],
    shortfallErrors: [],
    warnings: [],
  }));
}
