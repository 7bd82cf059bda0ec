import {
  defineEstimator,
  ParetianError,
  type Control,
  type AnyData,
  type GivenOptions,
} from '@paretian/core';
import { isAuto } from '../models/built-in/auto.js';
import { lossModelOf } from '../models/model-of.js';
import type { ModelRisk } from '../models/model-risk.js';
import { underLikeliestTail } from './auto/under-choice.js';
import {
  acceptedBy,
  modelOptions,
  needOf,
  type ModelOptions,
  type RiskModelDeclarations,
} from './model-options.js';
import { runModel } from './run-model.js';

/** What {@link lossQuantiles} returns, one entry for each probability. */
export interface LossQuantiles {
  /** The loss that is exceeded with that probability; NaN where the model has none. */
  losses: number[];
  /** Whether the loss is read from what was fitted, and not from the sample below a fitted tail. */
  isFitted: boolean[];
}

/**
 * Many quantiles from one fit of a model, without intervals: a curve to draw, or to hold against the
 * data. The options are those that choose the model of any risk measure. Under `model: 'auto'`
 * the curve is that of the tail which it fits, or of the data where no tail passes its checks.
 *
 * @param probabilities Probabilities of exceedance, such as 0.01 for the 99% value at risk.
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { lossQuantiles } from '@paretian/risk-measures';
 *
 * const claims = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const { losses, isFitted } = lossQuantiles(claims, [0.5, 0.01, 0.0001], { model: 'gpd' });
 * isFitted; // [false, true, true]
 * ```
 */
export function lossQuantiles(
  data: AnyData,
  probabilities: readonly number[],
  options: GivenOptions<RiskModelDeclarations> & {
    /** In place of k, the loss over which a tail is fitted. */
    threshold?: number;
  } = {},
  control: Control = {},
): LossQuantiles {
  let losses: number[] = [];
  const reader = defineEstimator({
    name: 'loss-quantiles',
    kind: 'risk-measure',
    summary: 'The quantiles of a loss model.',
    readsOnly: true,
    needs: (given) => needOf(given as ModelOptions, false),
    accepts: (given) => acceptedBy(given as ModelOptions),
    options: modelOptions(false),
    quantities: { share: { help: 'The share of the losses that is fitted.', unit: 0 } },
    estimate(input, resolved) {
      const model = { ...lossModelOf(resolved.model), resamples: 0 };
      function measure(risk: ModelRisk) {
        losses = probabilities.map((s) => lossOf(risk, s));
        // No interval is sought for a figure that is not finite.
        return NaN;
      }
      const task = { input, model, options: resolved, control, measure };
      const run = isAuto(model) ? underLikeliestTail : runModel;
      const { fittedShare = 1 } = run({ ...task, readsBothTails: false, isLocation: true });
      return { estimates: { share: fittedShare } };
    },
  });
  const share = reader.estimate(data, options, control).estimates.share.value;
  return { losses, isFitted: probabilities.map((s) => s <= share) };
}

function lossOf(risk: ModelRisk, s: number): number {
  try {
    return risk.returnLevel(1 / s);
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return NaN;
    throw error;
  }
}
