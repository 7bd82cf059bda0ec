import {
  ParetianError,
  withAdvice,
  type Notice,
  type Control,
  type ErrorCode,
  type Warning,
} from '@paretian/core';
import type { FittedFilter } from '@paretian/time-series';
import { sampleWithSharedFits } from '../estimators/shared-fits.js';
import { attempt, estimateFigures } from './figures.js';
import { fitForecaster } from './forecaster.js';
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

/** One subject's forecasts for the values from index `window` on, NaN where there is none. */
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

/** Rolls the window once for subjects that differ only in their model and probability. */
export function roll(
  values: Float64Array,
  subjects: readonly Subject[],
  { signal, onProgress }: Control,
): Track[] {
  const [{ settings }] = subjects;
  const { window, refitEvery } = settings;
  const periods = values.length - window;
  const fits = Math.ceil(periods / refitEvery);
  const variances: VarianceCounts = {};
  const gaps = () => new Float64Array(periods).fill(NaN);
  const tracks = subjects.map((subject): Track => ({
    subject,
    fits,
    variances,
    forecasts: gaps(),
    shortfalls: gaps(),
    failures: [],
    shortfallErrors: [],
    warnings: [],
  }));
  let latest: FittedFilter | undefined;

  for (let fit = 0; fit < fits; fit++) {
    signal?.throwIfAborted();
    const start = fit * refitEvery;
    // The only way from the data to a model. It is a copy, so not even its buffer holds the future.
    const before = (index: number) => values.slice(start, index);
    let index = start + window;
    const end = Math.min(index + refitEvery, values.length);
    const going = new Set(tracks);
    function stop(track: Track, { code, finding, advice }: ParetianError) {
      signal?.throwIfAborted();
      going.delete(track);
      const failure = { index, periods: end - index, code, message: finding };
      track.failures.push(withAdvice(failure, advice));
    }

    const error = attempt(() => {
      const forecaster = fitForecaster(before(index), settings, latest, { signal });
      latest = forecaster.fit;
      const chosen = latest?.choice?.variance;
      if (chosen) variances[chosen] = (variances[chosen] ?? 0) + 1;
      const sample = sampleWithSharedFits(forecaster.residuals);
      const answers = tracks.flatMap((track) => {
        const figures = attempt(() => estimateFigures(sample, track.subject, { signal }));
        if (figures instanceof ParetianError) {
          stop(track, figures);
          return [];
        }
        track.warnings.push([...(latest?.warnings ?? []), ...figures.warnings]);
        if (figures.shortfallError) track.shortfallErrors.push(figures.shortfallError);
        return [{ track, figures }];
      });
      for (; index < end; index++) {
        signal?.throwIfAborted();
        const scaled = forecaster.next(index > start + window ? () => before(index) : undefined);
        for (const { track, figures } of answers) {
          track.forecasts[index - window] = scaled(figures.valueAtRisk);
          track.shortfalls[index - window] = scaled(figures.expectedShortfall);
        }
      }
    });
    if (error) for (const track of going) stop(track, error);
    onProgress?.({ done: fit + 1, total: fits });
  }
  return tracks;
}
