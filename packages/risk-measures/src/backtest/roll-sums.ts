import { createSample, ParetianError, withAdvice, type Control } from '@paretian/core';
import { createHorizon } from '../horizon/horizon.js';
import { stepOptionsOf } from '../horizon/with-horizon.js';
import { attempt, bothFigures } from './figures.js';
import type { Subject } from './subject.js';
import { emptyTracks, type Track } from './track.js';

/** Each forecast has its own seed, so the error of the paths averages out and fewer will do. */
const PATHS = { least: 20_000, beyond: 200 };

/** Forecasts of the sums of `horizon` values that do not overlap, each from the window before it. */
export function rollSums(
  values: Float64Array,
  subjects: readonly Subject[],
  { signal, onProgress }: Control,
): Track[] {
  const { window, horizon = 1, filter, variance, innovations } = subjects[0].settings;
  const periods = Math.floor((values.length - window) / horizon);
  const tracks = emptyTracks(subjects, periods, periods);
  const share = Math.min(...subjects.map(({ settings: { probability: p } }) => Math.min(p, 1 - p)));
  const paths = Math.max(PATHS.least, Math.round(PATHS.beyond / share));
  const control = { signal, wantsOnlyValue: true };

  for (let period = 0; period < periods; period++) {
    const index = window + period * horizon;
    const sample = createSample(values.slice(index - window, index));
    const byModel = new Map<unknown, ReturnType<typeof createHorizon>>();
    for (const track of tracks) {
      const { estimator } = track.subject.settings;
      const figures = attempt(() => {
        const plan = { horizon, filter, variance, innovations, paths, seed: period + 1 };
        const key = estimator.preset.model;
        const sum =
          byModel.get(key) ?? createHorizon(sample, plan, stepOptionsOf(estimator), control);
        byModel.set(key, sum);
        return bothFigures(track.subject, (measure) => {
          const { estimate, oneStep, warnings } = sum.measure(measure);
          const chosen = measure === estimator && oneStep.filter?.choice?.variance;
          if (chosen) track.variances[chosen] = (track.variances[chosen] ?? 0) + 1;
          return { ...oneStep, estimates: { risk: estimate }, warnings };
        });
      });
      signal?.throwIfAborted();
      if (figures instanceof ParetianError) {
        const { code, finding, advice } = figures;
        track.failures.push(withAdvice({ index, periods: 1, code, message: finding }, advice));
        continue;
      }
      track.forecasts[period] = figures.valueAtRisk;
      track.shortfalls[period] = figures.expectedShortfall;
      track.warnings.push(figures.warnings);
      if (figures.shortfallError) track.shortfallErrors.push(figures.shortfallError);
    }
    onProgress?.({ done: period + 1, total: periods });
  }
  return tracks;
}
