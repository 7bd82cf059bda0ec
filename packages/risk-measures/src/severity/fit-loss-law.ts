import {
  defineEstimator,
  type Control,
  type AnyData,
  type GivenOptions,
  type Law,
  type Warning,
} from '@paretian/core';
import {
  acceptedBy,
  modelOptions,
  type ModelOptions,
  type RiskModelDeclarations,
} from '../estimators/model-options.js';
import { unusedOptionWarnings } from '../estimators/warnings.js';
import { lossModelOf } from '../models/model-of.js';
import { floorOf, observationsOf, truncationWarnings } from '../models/observed/losses.js';
import { needsOf } from '../models/uncertainty/uncertain-law.js';
import { fitSeverity } from './fit-severity.js';

/** What {@link fitLossLaw} returns. */
export interface LossLawFit {
  /** The law of one loss. Where it is made of the data's own values, its density is 0. */
  law: Law;
  /** The name of the model; under `'auto'`, of the one that was chosen. */
  model: string;
  /** How many values the fitted tail holds, if there is one. */
  k?: number;
  /** Where that tail starts, measured from the center. */
  threshold?: number;
  /** What to know before trusting the law. */
  warnings: Warning[];
}

/** A whole law reads every value, also where the model's tail does not. */
export const needOfWholeLaw = (options: ModelOptions) =>
  needsOf(lossModelOf(options.model), options) === 'sequence' ? 'sequence' : 'sample';

/**
 * Any loss model as a whole law, for {@link riskOf}, `sample` and `aggregateLoss`. A model of
 * the tail is spliced on the data, or on Kaplan and Meier's estimate if they are censored or
 * truncated. The options are those of any risk measure, but `model` is `'auto'` by default: the
 * generalized Pareto tail that passes its checks.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { fitLossLaw, riskOf } from '@paretian/risk-measures';
 *
 * const { law, k } = fitLossLaw(pareto({ alpha: 2 }).sample(2000, { seed: 1 }));
 * k; // 100
 * riskOf(law).expectedShortfall(0.999);
 * law.sample(1000, { seed: 1 });
 * ```
 */
export function fitLossLaw(
  data: AnyData,
  options: GivenOptions<RiskModelDeclarations> = {},
  control: Control = {},
): LossLawFit {
  const fits: Omit<LossLawFit, 'warnings'>[] = [];
  const shared = modelOptions(false);
  const reader = defineEstimator({
    name: 'loss-law',
    kind: 'risk-measure',
    summary: 'The law of a loss under a model.',
    readsOnly: true,
    needs: (given) => needOfWholeLaw(given as ModelOptions),
    accepts: (given) => acceptedBy(given as ModelOptions),
    options: { ...shared, model: { ...shared.model, default: 'auto' } },
    quantities: { median: { help: 'The median loss.', unit: 1 } },
    estimate(input, resolved) {
      const model = lossModelOf(resolved.model);
      const severity = fitSeverity({ input, model, options: resolved, control });
      fits.push({ law: severity.law, model: severity.model, ...severity.cut });
      const warnings = [
        ...unusedOptionWarnings(model, resolved, false),
        ...severity.warnings,
        ...truncationWarnings(floorOf(observationsOf(input))),
      ];
      return { estimates: { median: severity.law.quantile(0.5) }, warnings };
    },
  });
  const { warnings } = reader.estimate(data, options, control);
  return { ...fits[0], warnings };
}
