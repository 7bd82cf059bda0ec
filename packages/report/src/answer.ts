import type { AnyAnalysis, AnyModelName } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { countOf, labelOf, riskEstimateOf, type Measure } from './tables.js';

/** The figure that a report leads with. */
export interface Answer {
  readonly model: AnyModelName;
  readonly estimate: Estimate;
  /** The extremes that it rests on, as text, if it rests on a fitted tail. */
  readonly k?: string;
}

export const LEADING_MEASURES = ['valueAtRisk', 'expectedShortfall'] as const;

export const MEASURE_NAMES = {
  valueAtRisk: 'value at risk',
  expectedShortfall: 'expected shortfall',
  twoSidedDeviation: 'deviation',
};

/** The recommended figure. In an analysis saved without any, it is that of the best supported model. */
export function answerOf(analysis: AnyAnalysis, measure: Measure): Answer | undefined {
  if (analysis.recommended) {
    const figure = analysis.recommended[measure];
    if (!figure) return undefined;
    const { model, value, interval } = figure;
    // The deviation has a k for each tail, which only its result holds.
    const k = countOf(figure) ?? countOf(analysis.risk[measure][model]);
    return { model, estimate: { value, interval }, k };
  }
  const model = analysis.verdict.supportedModels[measure].at(0);
  const estimate = model && riskEstimateOf(analysis, measure, model);
  return estimate ? { model, estimate, k: countOf(analysis.risk[measure][model]) } : undefined;
}

/** Such as "GPD, k = 120". */
export const basisOf = (analysis: AnyAnalysis, { model, k }: Answer): string =>
  labelOf(analysis, model) + (k ? `, k = ${k}` : '');

/** Why each measure has its figure, or has none. A reason that neighbours share goes to the last. */
export function reasonsOf(
  { recommended, omitted, verdict }: AnyAnalysis,
  measures: readonly Measure[],
): (string | undefined)[] {
  const reasons = measures.map((measure) => {
    if (!recommended) return verdict.text.risk;
    const refusal = omitted.find(({ part }) => part === `recommended.${measure}`);
    return recommended[measure]?.reason ?? refusal?.message;
  });
  return reasons.map((reason, i) => (reason === reasons.at(i + 1) ? undefined : reason));
}

/** Whether a tail may follow a power law, so that its index means something. */
export function hasIndex({ verdict }: AnyAnalysis, side: 'lower' | 'upper'): boolean {
  const finding = verdict.tail?.[side];
  return finding !== 'light' && finding !== 'cut-off';
}

/** A sentence to follow a table of indices, if some of them describe no power law. */
export function lightTailNote(analysis: AnyAnalysis): string {
  const sides = (['lower', 'upper'] as const).filter(
    (side) => analysis.tails[side] && !hasIndex(analysis, side),
  );
  if (sides.length === 0) return '';
  const subject = sides.length > 1 ? 'neither tail is a' : `the ${sides[0]} tail is no`;
  return ` But ${subject} power law to its end, so its figure says nothing of the moments.`;
}
