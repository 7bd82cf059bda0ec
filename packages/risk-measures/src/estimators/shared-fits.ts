import { createSample, type Input, type Sample } from '@paretian/core';
import { modelOptions, type ModelOptions } from './model-options.js';

interface Kept {
  readonly key: readonly unknown[];
  readonly fit: unknown;
}

const kept = /* @__PURE__ */ new WeakMap<object, Kept[]>();
const NAMES = /* @__PURE__ */ (() =>
  [...Object.keys(modelOptions(false)), 'threshold', 'integrals'] as (keyof ModelOptions)[])();

/** Gives `use` a sample on which all measures and probabilities under one model share one fit. */
export function withSharedFits<Answer>(
  values: ArrayLike<number>,
  use: (sample: Sample) => Answer,
): Answer {
  const sample = createSample(values);
  kept.set(sample, []);
  try {
    return use(sample);
  } finally {
    // The fits refer to their sample, so left here they would last until a full collection.
    kept.delete(sample);
  }
}

/** Runs `fit`, unless the sample shares its fits and has this `part` under these options already. */
export function sharedFit<Fit>(
  input: Input,
  options: ModelOptions,
  part: string,
  fit: () => Fit,
): Fit {
  const fits = kept.get(input.given);
  if (!fits) return fit();
  const key = [part, ...NAMES.map((name) => options[name])];
  const known = fits.find((each) => each.key.every((value, i) => value === key[i]));
  if (known) return known.fit as Fit;
  const made = fit();
  fits.push({ key, fit: made });
  return made;
}
