import type { Control, Observations, Sample } from '@paretian/core';
import type { DefinedLossModel } from '@paretian/risk-measures';
import { countAtCap, countWild } from '@paretian/tail-index';
import type { Choices, RiskResult } from '../risk-table.js';
import type { Evidence, Measure, Verdict } from '../types.js';
import { fitsItsTail, type FittedSide } from './tail-check.js';

/** With fewer losses beyond it, an empirical figure hangs on single values. */
const LEAST_EXCEEDANCES = 10;
/** With fewer extremes, a fitted tail passes any test. */
const LEAST_EXTREMES = 25;

/** What the judgement of the risk reads besides the evidence. */
export interface RiskTrial {
  readonly sample: Sample | Observations;
  readonly models: readonly DefinedLossModel[];
  readonly choices: Choices;
  readonly control: Control;
}

export type Findings = Pick<Verdict, 'stable' | 'variance' | 'mean'>;

/** The names of the models that the evidence supports for each measure, the best first. */
export function createSupport(evidence: Evidence, findings: Findings, trial: RiskTrial) {
  const { n, options, risk, sides } = evidence;
  const { sample, models, choices, control } = trial;
  const { center } = options;
  const checked = new Map<string, boolean>();
  function passes(fitted: FittedSide): boolean {
    const key = [fitted.model.name, fitted.side, fitted.k].join();
    const holds = checked.get(key) ?? fitsItsTail(sample, fitted, control);
    checked.set(key, holds);
    return holds;
  }

  function holds(model: DefinedLossModel, measure: Measure, result: RiskResult): boolean {
    // These checks read plain values. The chosen model has passed checks of its own.
    if (sample.form !== 'sample' && !sample.spans) return false;
    if (model.name === 'empirical') {
      const isSeen = Math.round(n * (1 - options.probability)) >= LEAST_EXCEEDANCES;
      // A mean over a tail of infinite variance is too low in most samples.
      return isSeen && (measure === 'valueAtRisk' || findings.variance === 'finite');
    }
    if (model.name === 'stable' && findings.stable !== 'consistent') return false;
    return (measure === 'twoSidedDeviation' ? sides : [options.tail]).every((side) => {
      const tail = sample.tail({ tail: side, center });
      const k = model.takesK ? (result.tails?.[side].k ?? result.k ?? 0) : undefined;
      if ((k ?? n / 4) < LEAST_EXTREMES || countAtCap(tail) + countWild(tail) > 0) return false;
      return hasLikelyShape(evidence, result, side) && passes({ model, side, center, k });
    });
  }

  return (measure: Measure): string[] => {
    if (measure !== 'valueAtRisk' && findings.mean === 'infinite') return [];
    const choice = choices[measure];
    const chosen = 'estimates' in choice ? choice : undefined;
    const winner = chosen?.details.choice?.model;
    const { lower = -Infinity, upper = Infinity } = chosen?.estimates.risk.interval ?? {};
    const others = models.filter((model) => {
      const result = risk[measure][model.name];
      const { value = NaN, interval } = result?.estimates.risk ?? {};
      if (!result || model.name === winner || !(interval && interval.upper < Infinity))
        return false;
      // Where the freest tail gives no figure, a stricter one would only hide that.
      if (!winner && model.takesK) return false;
      return lower <= value && value <= upper && holds(model, measure, result);
    });
    return [...models.filter(({ name }) => name === winner), ...others].map(({ name }) => name);
  };
}

/** A tail that was held to a power law must not contradict the shape of a freer fit. */
function hasLikelyShape({ tailShapes }: Evidence, result: RiskResult, side: 'upper' | 'lower') {
  const gamma = result.details.gamma?.[side];
  if (gamma === undefined || result.options.model === 'gpd') return true;
  const interval = tailShapes[side]?.estimates.gamma.interval;
  return interval !== undefined && interval.lower <= gamma && gamma <= interval.upper;
}
