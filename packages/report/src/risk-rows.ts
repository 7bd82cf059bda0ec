import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { LEADING_MEASURES, MEASURE_NAMES } from './answer.js';
import { formatNumber, formatPercent } from './numbers.js';

type Figure = Estimate & { squareRootOfTime?: number; monteCarloError?: number };

/** The recommended figures at one probability and one horizon. */
export interface RiskRow {
  readonly horizon: number;
  readonly probability: number;
  readonly valueAtRisk?: Figure;
  readonly expectedShortfall?: Figure;
}

export const stepsName = (horizon: number) => `${horizon} ${horizon === 1 ? 'step' : 'steps'}`;

/** Every probability at every horizon, or nothing if there is only one of each. */
export function riskRowsOf(analysis: AnyAnalysis): RiskRow[] {
  const { options, recommended, furtherProbabilities = [] } = analysis;
  const ofOneStep = [{ probability: options.probability, recommended }, ...furtherProbabilities];
  const rows = [
    ...ofOneStep.map(({ probability, recommended: { valueAtRisk, expectedShortfall } = {} }) => ({
      horizon: 1,
      probability,
      valueAtRisk,
      expectedShortfall,
    })),
  ];
  return rows.length > 1 ? rows : [];
}

/** Why a figure of the table is missing, but for those that lead the report. */
export function riskGapsOf({ furtherProbabilities = [] }: AnyAnalysis) {
  return furtherProbabilities.flatMap(({ probability, omitted }) =>
    LEADING_MEASURES.flatMap((measure) => {
      const refusal = omitted.find(({ part }) => part === `recommended.${measure}`);
      const subject = `${MEASURE_NAMES[measure]} at ${formatPercent(probability)}`;
      return refusal
        ? [{ code: `no-${measure}-${probability}`, message: `No ${subject}: ${refusal.message}` }]
        : [];
    }),
  );
}

/** The figures that stand beside those of a horizon, one for each measure. */
export function asidesOf(row: RiskRow) {
  const aside = (label: string, name: 'squareRootOfTime' | 'monteCarloError', digits: number) => ({
    label,
    cells: LEADING_MEASURES.map((measure) => {
      const value = row[measure]?.[name];
      return value === undefined ? '' : formatNumber(Number(value.toPrecision(digits)), digits);
    }),
  });
  return [
    aside(rootRuleName(row.horizon), 'squareRootOfTime', 3),
    aside('Monte Carlo error', 'monteCarloError', 2),
  ].filter(({ cells }) => cells.some(Boolean));
}

export const rootRuleName = (horizon: number) => `1 step × √${horizon}`;

/** What stands under the table. */
export function riskNotesOf(analysis: AnyAnalysis): string[] {
  return [...riskGapsOf(analysis).map(({ message }) => message)];
}
