import type { TailModel } from '@paretian/core';
import { gpdTail, hill, lpyTail, pengQi, weissmanTail } from '@paretian/tail-index';
import { logGrid } from './grids.js';
import { ifDefined, STYLES, type Side, type Subject } from './subject.js';

const CURVE_POINTS = 50;

/** The loss that one model expects to be exceeded with each probability. */
export interface LossCurve {
  readonly style: (typeof STYLES)[keyof typeof STYLES];
  readonly probabilities: number[];
  readonly losses: number[];
}

/** Losses are the data for the upper tail, and the negated data for the lower. */
export const signOf = (side: Side) => (side === 'upper' ? 1 : -1);

/** The loss of a rank, the largest being the first. */
export function lossOfRank({ sample }: Subject, side: Side, rank: number): number {
  return side === 'upper' ? sample.sorted()[sample.n - rank] : -sample.sorted()[rank - 1];
}

/** Each model's curve from the probability `most`, or from its threshold, down to `least`. */
export function lossCurves(subject: Subject, side: Side, most: number, least: number): LossCurve[] {
  const probabilities = logGrid(most, least, 2 * CURVE_POINTS);
  const laws = [
    [STYLES.normal, subject.normalLaw],
    [STYLES.stable, subject.law],
  ] as const;
  const ofLaws = laws.flatMap(([style, law]) => {
    if (!law) return [];
    const values = side === 'upper' ? law.isf(probabilities) : law.quantile(probabilities);
    return { style, probabilities, losses: Array.from(values, (x) => signOf(side) * x) };
  });
  const ofTails = tailModels(subject, side).flatMap(([style, model]) => {
    if (!model || model.tailProbability <= least) return [];
    const within = logGrid(Math.min(most, model.tailProbability), least, CURVE_POINTS);
    return {
      style,
      probabilities: within,
      losses: within.map((p) => ifDefined(() => model.isf(p)) ?? NaN),
    };
  });
  return [...ofLaws, ...ofTails];
}

/** The tails behind the analysis's risk figures, and the same models of the other side. */
function tailModels({ analysis, sample, center }: Subject, side: Side) {
  const shape = analysis.tailShapes[side];
  const risks = side === analysis.options.tail ? analysis.risk.valueAtRisk : {};
  const at = (k?: number) => ({ tail: side, center, k });
  const models: [LossCurve['style'], () => TailModel | undefined][] = [
    [STYLES.gpd, () => shape && gpdTail(shape)],
    [STYLES.weissman, () => weissmanTail(hill.estimate(sample, at(risks.weissman?.k)))],
    [STYLES.lpy, () => lpyTail(pengQi.estimate(sample, { ...at(risks.lpy?.k), tied: true }))],
  ];
  return models.map(([style, fit]) => [style, ifDefined(fit)] as const);
}
