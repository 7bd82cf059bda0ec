import type { AnyAnalysis, ModelDescription, AnyModelName } from '@paretian/analysis';
import type { Estimate, Result } from '@paretian/core';
import { builtInModels } from '@paretian/risk-measures';
import { formatNumber } from './numbers.js';

export type Measure = keyof AnyAnalysis['risk'];

/** The models of the risk table, in their order. */
export const modelsOf = ({ models }: AnyAnalysis): readonly ModelDescription[] =>
  models ?? builtInModels;

export const labelOf = (analysis: AnyAnalysis, model: AnyModelName): string =>
  modelsOf(analysis).find(({ name }) => name === model)?.label ?? model;

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const MEASURES = ['valueAtRisk', 'expectedShortfall', 'twoSidedDeviation'] as const;

/** A figure of the risk table. With a filter it is the next step's, where there is one. */
export function riskEstimateOf(
  { risk, conditionalRisk }: AnyAnalysis,
  measure: Measure,
  model: AnyModelName,
): Estimate | undefined {
  if (conditionalRisk && measure !== 'twoSidedDeviation') return conditionalRisk[measure][model];
  return risk[measure][model]?.estimates.risk;
}

/** The k of a figure. That of two tails with different counts reads "lower/upper". */
export function countOf({ k, tails }: Pick<Result, 'k' | 'tails'> = {}): string | undefined {
  const counts = tails ? [tails.lower.k, tails.upper.k] : k === undefined ? [] : [k];
  return [...new Set(counts)].map((count) => formatNumber(count)).join('/') || undefined;
}

const TAIL_METHODS: Partial<Record<string, string>> = {
  'discrete-power-law': 'a discrete power law',
  'extended-pareto': 'an extended Pareto fit',
  hill: "Hill's estimator",
  'trimmed-hill': 'a trimmed Hill estimator',
  'truncated-hill': 'a truncated Pareto fit',
};

/** What estimated the index of the tails, in words. */
export function tailMethodsOf({ lower, upper }: AnyAnalysis['tails']): string {
  const names = [lower, upper].flatMap((fit) =>
    fit ? [TAIL_METHODS[fit.estimator] ?? fit.estimator] : [],
  );
  return [...new Set(names)].join(' and ');
}
