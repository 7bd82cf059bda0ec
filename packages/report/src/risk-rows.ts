import type { AnyAnalysis } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { LEADING_MEASURES, MEASURE_NAMES } from './answer.js';
import { describeHorizon, ROOT_RULE, rootRuleName } from './forecast-words.js';
import { formatNumber, formatPercent } from './numbers.js';

type Figure = Estimate & { squareRootOfTime?: number; monteCarloError?: number };

/** The recommended figures at one probability and one horizon. */
export interface RiskRow {
  readonly horizon: number;
  readonly probability: number;
  readonly valueAtRisk?: Figure;
  readonly expectedShortfall?: Figure;
}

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
    ...sumRowsOf(analysis, ofOneStep),
  ];
  return rows.length > 1 ? rows : [];
}

/** A horizon that has no answer keeps its rows, so that no figure of one step passes for it. */
function sumRowsOf(
  { options, horizon }: AnyAnalysis,
  ofOneStep: { probability: number }[],
): RiskRow[] {
  const { horizon: steps = 1 } = options;
  if (steps === 1) return [];
  const figures = horizon?.figures ?? ofOneStep.map(({ probability }) => ({ probability }));
  return figures.map((row) => ({ horizon: steps, ...row }));
}

/** Why a figure of the table is missing, but for those that lead the report. */
export function riskGapsOf({ furtherProbabilities = [], omitted, options }: AnyAnalysis) {
  const ofSum = omitted
    .filter(({ part }) => part === 'horizon')
    .map(({ message }) => ({
      code: 'no-horizon',
      message: `No risk of ${options.horizon} steps: ${message}`,
    }));
  const ofFurther = furtherProbabilities.flatMap(({ probability, omitted }) =>
    LEADING_MEASURES.flatMap((measure) => {
      const refusal = omitted.find(({ part }) => part === `recommended.${measure}`);
      const subject = `${MEASURE_NAMES[measure]} at ${formatPercent(probability)}`;
      return refusal
        ? [{ code: `no-${measure}-${probability}`, message: `No ${subject}: ${refusal.message}` }]
        : [];
    }),
  );
  return [...ofFurther, ...ofSum];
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

/** What stands under the table. */
export function riskNotesOf(analysis: AnyAnalysis): string[] {
  const { horizon } = analysis;
  return [
    ...(horizon ? [`${describeHorizon(horizon)} ${ROOT_RULE}`] : []),
    ...riskGapsOf(analysis).map(({ message }) => message),
  ];
}
