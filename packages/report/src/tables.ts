import type { Analysis, RiskModelName } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';

export type Measure = keyof Analysis['risk'];

/** The order of the risk table in every report. */
export const MODELS = ['empirical', 'weissman', 'lpy', 'gpd', 'stable'] as const;
export const MEASURES = ['valueAtRisk', 'expectedShortfall', 'twoSidedDeviation'] as const;

/** A figure of the risk table. With a filter it is the next step's, where there is one. */
export function riskEstimateOf(
  { risk, conditionalRisk }: Analysis,
  measure: Measure,
  model: RiskModelName,
): Estimate | undefined {
  if (conditionalRisk && measure !== 'twoSidedDeviation') return conditionalRisk[measure][model];
  return risk[measure][model]?.estimates.risk;
}

const TAIL_METHODS: Partial<Record<string, string>> = {
  'extended-pareto': 'an extended Pareto fit',
  hill: "Hill's estimator",
};

/** What estimated the index of the tails, in words. */
export function tailMethodsOf({ lower, upper }: Analysis['tails']): string {
  const names = [lower, upper].flatMap((fit) =>
    fit ? [TAIL_METHODS[fit.estimator] ?? fit.estimator] : [],
  );
  return [...new Set(names)].join(' and ');
}
