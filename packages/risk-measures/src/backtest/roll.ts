import { ParetianError, withAdvice, type Control } from '@paretian/core';
import type { FittedFilter } from '@paretian/time-series';
import { withSharedFits } from '../estimators/shared-fits.js';
import { attempt, estimateFigures } from './figures.js';
import { fitForecaster } from './forecaster.js';
import { rollSums } from './roll-sums.js';
import type { Subject } from './subject.js';
import { emptyTracks, type Track } from './track.js';

/** Rolls the window once for subjects that differ only in their model and probability. */
export function roll(
  values: Float64Array,
  subjects: readonly Subject[],
  { signal, onProgress }: Control,
): Track[] {
  const [{ settings }] = subjects;
  const { window, refitEvery, horizon = 1 } = settings;
  if (horizon > 1) return rollSums(values, subjects, { signal, onProgress });
  const periods = values.length - window;
  const fits = Math.ceil(periods / refitEvery);
  const tracks = emptyTracks(subjects, periods, fits);
  let latest: FittedFilter | undefined;

  for (let fit = 0; fit < fits; fit++) {
    signal?.throwIfAborted();
    const start = fit * refitEvery;
    // A model gets only a sample of this, which is a copy, so not even its buffer holds the future.
    const before = (index: number) => values.subarray(start, index);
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
      if (chosen)
        for (const { variances } of tracks) variances[chosen] = (variances[chosen] ?? 0) + 1;
      const answers = withSharedFits(forecaster.residuals, (sample) =>
        tracks.flatMap((track) => {
          const figures = attempt(() => estimateFigures(sample, track.subject, { signal }));
          if (figures instanceof ParetianError) {
            stop(track, figures);
            return [];
          }
          track.warnings.push([...(latest?.warnings ?? []), ...figures.warnings]);
          if (figures.shortfallError) track.shortfallErrors.push(figures.shortfallError);
          return [{ track, figures }];
        }),
      );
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
