import { ParetianError, type Control, type Law, type Warning } from '@paretian/core';
import { createRandom, normalCdf, normalQuantile } from '@paretian/numerics';
import { noInterval } from '../fitted-loss.js';
import type { QuantileFunction } from '../loss-model.js';
import type { Spread } from './spread.js';

/** What is drawn and fitted again. */
export interface Resampling {
  readonly model: string;
  readonly resamples: number;
  /** How many values the fit saw. */
  readonly size: number;
  readonly confidence: number;
  /** The law fitted to ascending values. */
  readonly refit: (values: Float64Array) => QuantileFunction;
}

const MOST_VALUES = 100_000;
/** Refits that fail are not a random few, so leaving out more would bend the interval. */
const MOST_FAILED = 0.02;
/** With fewer refits than this on one side, the corrected ends lie beyond all of them. */
const LEAST_ON_A_SIDE = 0.15;

/**
 * Efron's (1981) bias-corrected percentile interval, from samples of the fitted law. Resampling the
 * data themselves would fail for a heavy tail (Athreya 1987).
 */
export function bootstrapSpread(
  law: QuantileFunction,
  resampling: Resampling,
  control: Control,
): Spread<QuantileFunction> {
  const { model, resamples, size, confidence } = resampling;
  const refuse = (why: string) =>
    noInterval(`the model ${model} says nothing of its own error, and ${why}.`);
  const failing = refuse('it too often has no answer for samples of its own fit');
  let refits: QuantileFunction[] | undefined;
  return (read, value): ReturnType<Spread<QuantileFunction>> => {
    if (control.wantsOnlyValue) return SKIPPED;
    if (size > MOST_VALUES) return refuse('its fit has too many values for a bootstrap');
    refits ??= refitsOf(law, resampling, control);
    const figures = Float64Array.from(refits, (refit) => unlessRefused(() => read(refit)) ?? NaN)
      .filter((figure) => !Number.isNaN(figure))
      .sort();
    const count = figures.length;
    if (count < (1 - MOST_FAILED) * resamples) return failing;
    const below = figures.reduce((sum, x) => sum + (x < value ? 1 : x > value ? 0 : 0.5), 0);
    if (Math.min(below, count - below) < LEAST_ON_A_SIDE * count) {
      return refuse('it is too biased on samples of its own fit for a bootstrap');
    }
    const bias = normalQuantile(below / count);
    const z = normalQuantile((1 + confidence) / 2);
    const rankAt = (end: number) => (count + 1) * normalCdf(2 * bias + end);
    const at = (rank: number) => figures[Math.min(count, Math.max(1, rank)) - 1];
    return {
      lower: Math.min(value, at(Math.floor(rankAt(-z)))),
      upper: Math.max(value, at(Math.ceil(rankAt(z)))),
      method: 'bootstrap',
    };
  };
}

/** Stands for an interval that was not asked for. */
export const SKIPPED: Warning = { code: 'no-interval', message: 'No interval was asked for.' };

function refitsOf(
  law: QuantileFunction & Partial<Pick<Law, 'sample'>>,
  { resamples, size, refit }: Resampling,
  { signal }: Control,
): QuantileFunction[] {
  const random = createRandom(size);
  const uniform = () => random.uniform();
  const draw = () =>
    law.sample?.(size, { random: uniform }) ??
    new Float64Array(size).map(() => law.isf?.(uniform()) ?? law.quantile(uniform()));
  return Array.from({ length: resamples }).flatMap(() => {
    signal?.throwIfAborted();
    return unlessRefused(() => refit(draw().sort())) ?? [];
  });
}

function unlessRefused<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}
