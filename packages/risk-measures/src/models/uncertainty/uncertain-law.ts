import { ParetianError, refusePromise, type Control } from '@paretian/core';
import type { DefinedLossModel, LossData, LossModelOptions } from '../definition.js';
import { noInterval } from '../fitted-loss.js';
import type { LawFit, LossFit, ParametricFit } from '../fits.js';
import { centerOf, redrawn } from '../loss-data.js';
import type { QuantileFunction } from '../loss-model.js';
import { bootstrapSpread } from './bootstrap.js';
import type { Spread, Uncertain } from './spread.js';
import { statedSpread } from './stated.js';

/** One call of a model's `fit`. */
export interface Fitting {
  readonly model: DefinedLossModel;
  readonly data: LossData;
  readonly options: LossModelOptions;
  readonly control: Control;
}

/** What the model's `fit` returns. Plugins are often plain JavaScript, so it may be nothing. */
export const fitOf = ({ model, data, options, control }: Fitting) =>
  Object(refusePromise(model.name, model.fit(data, options, control))) as LossFit;

export const needsOf = ({ needs }: DefinedLossModel, options: LossModelOptions) =>
  typeof needs === 'function' ? needs(options) : needs;

/** The law of a fit, whole or of the excesses, with the error that it states or else a bootstrap. */
export function uncertainLaw(fit: LossFit, fitting: Fitting): Uncertain<QuantileFunction> {
  const { model, options } = fitting;
  const law = lawOf(model, fit);
  const stated =
    'parameters' in fit
      ? statedSpread(model.name, fit, (at) => lawOf(model, fit, at), options.confidence)
      : (fit as LawFit).interval?.bind(fit);
  return { law, spread: stated ?? unstatedSpread(law, fitting) };
}

function unstatedSpread(law: QuantileFunction, fitting: Fitting): Spread<QuantileFunction> {
  const { model, data, options, control } = fitting;
  const { name, resamples, takesK } = model;
  const needs = needsOf(model, options);
  // Draws from the fit have no order, and those from a tail have no body.
  if (resamples === 0 || needs === 'sequence' || (takesK && needs !== 'tail')) {
    return () => noInterval(`the model ${name} says nothing of its own error.`);
  }
  const { observations } = data;
  if (observations?.censored ?? observations?.upper ?? observations?.truncatedAt) {
    const why = 'a bootstrap cannot repeat how these values were censored, binned or truncated';
    return () => noInterval(`the model ${name} says nothing of its own error, and ${why}.`);
  }
  const center = centerOf(model, options.center);
  const quiet = { signal: control.signal };
  const refit = (values: Float64Array) =>
    lawOf(model, fitOf({ model, data: redrawn(data, center, values), options, control: quiet }));
  const { confidence } = options;
  const size = takesK ? data.k : data.n;
  return bootstrapSpread(law, { model: name, resamples, size, confidence, refit }, control);
}

function lawOf(
  { name, takesK }: DefinedLossModel,
  fit: LossFit,
  parameters = (fit as Partial<ParametricFit>).parameters,
): QuantileFunction {
  const given = (fit as Partial<ParametricFit>)[takesK ? 'excess' : 'law'];
  const made: unknown = typeof given === 'function' && parameters ? given(parameters) : given;
  const law = Object(made) as Partial<QuantileFunction>;
  if (typeof law.quantile === 'function') return law as QuantileFunction;
  if (takesK && typeof law.isf === 'function') {
    const isf = law.isf.bind(law);
    return { isf, quantile: (p) => isf(1 - p) };
  }
  const expected = takesK
    ? 'takes k, so its fit must return { excess }: a law, { isf(s) } or { quantile(p) }'
    : 'takes no k, so its fit must return { law }: a law or { quantile(p) }';
  const message = `The model ${name} ${expected}; or a function of its parameters that gives one.`;
  throw new ParetianError('invalid-option', message);
}
