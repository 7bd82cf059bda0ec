import type { Control, Result } from '@paretian/core';
import {
  riskContributions,
  type ContributionOptions,
  type Portfolio,
  type RiskContributions,
} from '@paretian/portfolio';
import { expectedShortfall, valueAtRisk, type OverHorizon } from '@paretian/risk-measures';
import type { AnyAnalysis } from './types.js';

const MEASURES = ['valueAtRisk', 'expectedShortfall'] as const;

/** These two families have a multivariate form, which any other model of the total lacks. */
const methodFor = (model: unknown): ContributionOptions['method'] =>
  model === 'normal' || model === 'student' ? model : 'tail-days';

/** Splits every recommended figure of an analysis among the holdings. */
export function contributionsToAnalysis(
  portfolio: Portfolio,
  { options, recommended = {}, furtherProbabilities = [], horizon, garch }: AnyAnalysis,
  control: Control,
): RiskContributions[] {
  const rows = [{ probability: options.probability, recommended }, ...furtherProbabilities];
  const splitsOver = (steps: number) =>
    rows.flatMap(({ probability, recommended: figures }, at) =>
      MEASURES.flatMap((measure) => {
        const total = (steps > 1 ? horizon?.figures[at] : figures)?.[measure]?.value;
        if (total === undefined) return [];
        const figure = { measure, probability, tail: options.tail, total, horizon: steps };
        const method = methodFor(figures[measure]?.model);
        return riskContributions(portfolio, { ...figure, method, filtered: !!garch }, control);
      }),
    );
  return [...splitsOver(1), ...(horizon ? splitsOver(horizon.steps) : [])];
}

/**
 * Splits a portfolio's value at risk or expected shortfall among its holdings, by the method that
 * suits the result's model, filter and horizon. The result of any other estimator has no split.
 *
 * @example
 * ```ts
 * import { contributionsTo } from '@paretian/analysis';
 * import { student } from '@paretian/laws';
 * import { createPortfolio } from '@paretian/portfolio';
 * import { valueAtRisk } from '@paretian/risk-measures';
 *
 * const law = student({ degreesOfFreedom: 4, scale: 0.01 });
 * const returns = { a: law.sample(2000, { seed: 1 }), b: law.sample(2000, { seed: 2 }) };
 * const portfolio = createPortfolio(returns, { weights: 'equal' });
 * const result = valueAtRisk.estimate(portfolio, { tail: 'lower', model: 'gpd' });
 * contributionsTo(result, portfolio)?.holdings.length; // 2
 * ```
 */
export function contributionsTo(
  result: Result<object, object>,
  portfolio: Portfolio,
  control: Control = {},
): RiskContributions | undefined {
  const { estimator, options, estimates, details, filter, horizon } = result as Result &
    OverHorizon;
  const measure = MEASURES.find(
    (name) => ({ valueAtRisk, expectedShortfall })[name].name === estimator,
  );
  const total = estimates.risk?.value;
  // A level by the year is not the figure of one step at this probability.
  if (!measure || !Number.isFinite(total) || 'returnLevels' in { ...(details as object) })
    return undefined;
  const { probability, tail } = options as ContributionOptions;
  const figure = { measure, probability, tail, total, horizon: horizon?.steps };
  return riskContributions(
    portfolio,
    { ...figure, method: methodFor(options.model), filtered: !!filter },
    control,
  );
}
