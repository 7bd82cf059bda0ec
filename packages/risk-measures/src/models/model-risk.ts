import { resolveOptions, sharedOptions } from '@paretian/core';
import { checkDistortion, checkedNumber, type Distortion } from '../distortions.js';
import type { LawRisk } from '../law/law-risk.js';
import { deviationWeight } from './weights/deviation.js';
import { distortionWeight } from './weights/distortion.js';
import { EVEN, shortfallWeight } from './weights/weight.js';
import type { Figure, FittedLoss, Limits } from './fitted-loss.js';

/** The measures that every model of the losses gives, from which your own can be built. */
export type ModelRisk = Omit<LawRisk, 'clamped'>;

/**
 * A measure under a fitted model. Where it reads several figures, its interval adds up the effects
 * of their intervals, which is safe however they are correlated.
 */
export function measureOn(loss: FittedLoss, measure: (risk: ModelRisk) => number): Figure {
  const figures = new Map<string, Figure>();
  const read = (changed?: string, to = NaN) => {
    let calls = 0;
    return measure(
      modelRisk(loss, (label, compute) => {
        const key = `${calls++} ${label}`;
        if (key === changed) return to;
        const figure = figures.get(key) ?? compute();
        if (changed === undefined) figures.set(key, figure);
        return figure.value;
      }),
    );
  };
  const value = read();
  const all = [...figures.values()];
  const warnings = all.flatMap((figure) => figure.warnings ?? []);
  const extrapolatedShare = Math.max(0, ...all.map((figure) => figure.extrapolatedShare));
  if (!Number.isFinite(value) || all.length === 0) return { value, extrapolatedShare, warnings };

  let limits: Limits = { lower: value, upper: value, method: '' };
  for (const [key, figure] of figures) {
    if (!figure.limits) return { value, extrapolatedShare, warnings };
    const ends = [value, read(key, figure.limits.lower), read(key, figure.limits.upper)];
    limits = {
      lower: limits.lower - value + Math.min(...ends),
      upper: limits.upper - value + Math.max(...ends),
      method: all.length === 1 ? figure.limits.method : 'sum-of-parts',
    };
  }
  return { value, extrapolatedShare, limits, warnings };
}

/** `take` turns a reading into a number; its label tells readings at other arguments apart. */
function modelRisk(
  loss: FittedLoss,
  take: (label: string, compute: () => Figure) => number,
): ModelRisk {
  const beyond = (owner: string, probability: unknown) =>
    1 -
    resolveOptions(owner, { probability: sharedOptions.probability }, { probability }).probability;
  const deviation = (owner: string, right: number, left: number) => (r: number) => {
    checkedNumber(owner, 'r', r, { above: 0, below: 1 });
    return take(`${r}`, () => loss.weighted(deviationWeight(r, right, left)));
  };
  const weightOf = (g: Distortion) => {
    checkDistortion(g);
    return distortionWeight(g);
  };
  return {
    valueAtRisk: (p) => take(`${p}`, () => loss.quantile(beyond('valueAtRisk', p))),
    expectedShortfall: (p) =>
      take(`${p}`, () => loss.weighted(shortfallWeight(beyond('expectedShortfall', p)))),
    twoSidedDeviation: deviation('twoSidedDeviation', 0.5, 0.5),
    rightTailDeviation: deviation('rightTailDeviation', 1, 0),
    leftTailDeviation: deviation('leftTailDeviation', 0, 1),
    distortion: (g) => take('', () => loss.weighted(weightOf(g))),
    layerPremium: ({ retention, limit = Infinity, distortion }) =>
      take(`${retention} ${limit}`, () => {
        checkedNumber('layerPremium', 'retention', retention);
        if (limit !== Infinity) checkedNumber('layerPremium', 'limit', limit, { min: 0 });
        return loss.layer(
          distortion ? weightOf(distortion).upper : EVEN,
          retention,
          retention + limit,
        );
      }),
    exceedanceProbability(x) {
      if (Math.abs(x) !== Infinity) checkedNumber('exceedanceProbability', 'loss', x);
      return take(`${x}`, () => loss.exceedance(x));
    },
    returnLevel: (period) =>
      take(`${period}`, () =>
        loss.quantile(1 / checkedNumber('returnLevel', 'period', period, { above: 1 })),
      ),
  };
}
