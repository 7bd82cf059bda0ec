import type { Law, Observations } from '@paretian/core';
import { riskOf } from '../law/risk-of.js';
import { movedLoss, shareOf, type Figure } from '../models/fitted-loss.js';
import type { LossFit } from '../models/fits.js';
import { centerOf } from '../models/loss-data.js';
import type { QuantileFunction } from '../models/loss-model.js';
import { measureOn, type ModelRisk } from '../models/model-risk.js';
import { quantileLoss } from '../models/quantile-loss.js';
import { uncertainLaw, type Fitting } from '../models/uncertainty/uncertain-law.js';
import { offsetOf, type Outcome, type Task } from './task.js';
import { beyondFloor } from '../models/observed/beyond-floor.js';
import { floorOf, observationsOf } from '../models/observed/losses.js';

/** Whether it has all that {@link riskOf} reads, which is more accurate than quantiles alone. */
const isWholeLaw = (law: object): law is Law =>
  ['pdf', 'cdf', 'sf', 'quantile'].every((name) => typeof Reflect.get(law, name) === 'function');

/** The measure under a fitted law of all the losses. */
export function underLaw(task: Task, fit: LossFit, fitting: Fitting): Outcome {
  const { input, model, options, control, measure, isLocation } = task;
  const { law: fitted, spread } = uncertainLaw(fit, fitting);
  const offset = offsetOf({ ...options, center: centerOf(model, options.center) });
  const data = observationsOf(input);
  const floor = floorOf(data) - offset;
  const law = beyondFloor(fitted, floor);
  const [first, last] = data
    ? rangeOf(data)
    : [0, -1].map((at) => input.sample.sorted().at(at) ?? 0);
  const [least, greatest] = options.tail === 'upper' ? [first, last] : [-last, -first];
  const range = { min: least - offset, max: greatest - offset };

  const byQuantiles = (each: QuantileFunction) =>
    measureOn(movedLoss(quantileLoss(each, range.min, range.max), offset), measure);
  function measureOf(each: QuantileFunction): number {
    control.signal?.throwIfAborted();
    return isWholeLaw(each) ? measure(movedRisk(riskOf(each), offset)) : byQuantiles(each).value;
  }
  function byIntegrals(whole: Law): Figure {
    const value = measureOf(whole);
    if (!Number.isFinite(value)) return { value, extrapolatedShare: 1 };
    const within = {
      ...riskOf(whole).clamped(range),
      exceedanceProbability: (x: number) => Math.max(0, whole.sf(x) - whole.sf(range.max)),
    };
    const beyond = value - measure(movedRisk(within, offset));
    const extrapolatedShare = shareOf(value - (isLocation ? offsetOf(options) : 0), beyond);
    return { value, extrapolatedShare };
  }

  const { value, extrapolatedShare } = isWholeLaw(law) ? byIntegrals(law) : byQuantiles(law);
  if (!Number.isFinite(value)) return { value, extrapolatedShare };
  const ofFit = ('warnings' in fit ? fit.warnings : undefined) ?? [];
  if (control.wantsOnlyValue) return { value, extrapolatedShare, warnings: ofFit };
  const found = spread((each) => measureOf(beyondFloor(each, floor)), value);
  if ('code' in found) return { value, extrapolatedShare, warnings: [...ofFit, found] };
  const { standardError, warnings = [], ...limits } = found;
  return { value, standardError, limits, extrapolatedShare, warnings: [...ofFit, ...warnings] };
}

const rangeOf = (data: Observations) => [
  -data.tail({ tail: 'lower' }).threshold(0),
  data.tail().threshold(0),
];

/** The measures of the same losses, moved up by `offset`. */
function movedRisk(risk: ModelRisk, offset: number): ModelRisk {
  if (offset === 0) return risk;
  return {
    ...risk,
    valueAtRisk: (p) => offset + risk.valueAtRisk(p),
    expectedShortfall: (p) => offset + risk.expectedShortfall(p),
    distortion: (g) => offset + risk.distortion(g),
    returnLevel: (period) => offset + risk.returnLevel(period),
    layerPremium: (layer) => risk.layerPremium({ ...layer, retention: layer.retention - offset }),
    exceedanceProbability: (x) => risk.exceedanceProbability(x - offset),
  };
}
