import {
  messageOf,
  ParetianError,
  privateView,
  type Control,
  type Estimator,
  type Sample,
} from '@paretian/core';

export type Outcome = { result: unknown } | { code: string; message: string };

export const CHANGED_SAMPLE: Outcome = {
  code: 'bad-result',
  message:
    'The estimator changed the sample, which all share. Copy the values first, or leave out readsOnly.',
};

/** One estimate. Nothing but a cancel gets out as an error. */
export function attempt(estimator: Estimator, sample: Sample, control: Control): Outcome {
  // Some studies fail on most samples, and a stack trace costs more than the estimate.
  const host = Error as { stackTraceLimit?: number };
  const { stackTraceLimit } = host;
  if (stackTraceLimit) Reflect.set(host, 'stackTraceLimit', 0);
  try {
    // An estimator that defineEstimator did not make would not take copies of its own.
    const data = estimator.readsOnly ? sample : privateView(sample);
    const result: unknown = estimator.estimate(data, undefined, control);
    // An async plugin has no answer in time, and its rejection must not end the process.
    if (result instanceof Promise) result.catch(() => undefined);
    return { result };
  } catch (error) {
    control.signal?.throwIfAborted();
    const code = error instanceof ParetianError ? error.code : 'threw';
    return { code, message: messageOf(error) };
  } finally {
    if (stackTraceLimit) Reflect.set(host, 'stackTraceLimit', stackTraceLimit);
  }
}

/** A check of a few places, which notices an estimator that breaks its promise of `readsOnly`. */
export function watch({ n, values }: Sample): (sample: Sample) => boolean {
  const places = [0, n >> 2, n >> 1, n - 1];
  const seen = places.map((place) => values[place]);
  return (sample) => places.every((place, i) => sample.values[place] === seen[i]);
}
