import type { Control, Observations, Sample } from '@paretian/core';
import type { FilteredSeries } from '@paretian/risk-measures';
import { createAllowance } from './allowance.js';
import { conditionalRiskOf } from './filter.js';
import { modelsOf, type Settings } from './given.js';
import { createPartRunner } from './part-runner.js';
import { riskEstimator } from './risk-table.js';
import type { Evidence, RiskAtProbability } from './types.js';
import { judgeRisk } from './verdict/risk.js';
import type { Findings } from './verdict/support.js';

interface Groundwork {
  readonly sample: Sample | Observations;
  readonly settings: Settings & { center: number; isSorted: boolean };
  readonly evidence: Evidence;
  readonly findings: Findings;
  readonly filtered: FilteredSeries | undefined;
}

/** The figures that an analysis at this probability would give, from the fits and tests at hand. */
export function riskAtProbability(
  probability: number,
  { sample, settings, evidence, findings, filtered }: Groundwork,
  control: Control,
): RiskAtProbability {
  const { sides, tests, options } = evidence;
  const moved = { ...settings, probability, isTwoSided: sides.length === 2 };
  const runner = createPartRunner(0, {});
  const allowance = createAllowance(sample, tests, moved, control);
  const { choices, quantileRisk } = riskEstimator(sample, sides, moved, {
    ...runner,
    ...allowance,
  });
  const risk = quantileRisk();
  const next = filtered && { conditionalRisk: conditionalRiskOf(filtered, risk, options.tail) };
  const { recommended, omitted } = judgeRisk(
    {
      ...evidence,
      ...next,
      options: { ...options, probability },
      risk: { ...risk, twoSidedDeviation: {} },
    },
    findings,
    { sample, models: modelsOf(settings), choices, control },
    ['valueAtRisk', 'expectedShortfall'],
  );
  return { probability, recommended, risk, ...next, omitted: [...runner.omitted, ...omitted] };
}
