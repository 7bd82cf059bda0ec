import { normalCdf } from '@paretian/numerics';
import type { Backtest } from './result.js';
import { fisslerZiegelScores, meanOfKnown, quantileScores } from './scores.js';

/** One model's place in a ranking. */
export interface RankedModel {
  /** Its name. */
  model: string;
  /** Its mean score over the common periods; less is better. */
  score: number;
  /** The Diebold-Mariano test that it is as good as the best, which itself has none. */
  dieboldMariano?: {
    /** The mean difference of the scores over its Newey-West standard error. */
    statistic: number;
    /** Two-sided, from the normal limit, and not adjusted for the number of models. */
    pValue: number;
  };
}

/** Models in the order of a consistent score. */
export interface BacktestRanking {
  /** Fissler-Ziegel if every model has a positive shortfall in all common periods. */
  score: 'fissler-ziegel' | 'quantile';
  /** How many periods have a forecast of every model. Only these are scored. */
  periods: number;
  /** The best first. */
  models: RankedModel[];
}

/** With fewer periods the normal limit says nothing. */
const FEWEST_PERIODS = 30;

/** There is no ranking of one model, or of models with no period in common. */
export function rank(
  entries: readonly { model: string; backtest: Backtest }[],
  probability: number,
): BacktestRanking | undefined {
  if (entries.length < 2) return undefined;
  const all = entries.map(({ backtest }) => backtest.series);
  const isCommon = all[0].exceedances.map((_, i) => all.every((s) => s.exceedances[i] !== null));
  const common = (scores: Float64Array) => scores.filter((_, i) => isCommon[i]);
  const periods = isCommon.filter(Boolean).length;
  if (periods === 0) return undefined;

  const joint = all.flatMap((series) => {
    const scores = fisslerZiegelScores(series, probability);
    return scores && !common(scores).some(Number.isNaN) ? [scores] : [];
  });
  const isJoint = joint.length === all.length;
  const scored = (isJoint ? joint : all.map((series) => quantileScores(series, probability)))
    .map(common)
    .map((scores, i) => ({ model: entries[i].model, score: meanOfKnown(scores), scores }))
    .sort((a, b) => a.score - b.score);
  const models = scored.map(({ scores, ...entry }, place) => {
    if (place === 0 || periods < FEWEST_PERIODS) return entry;
    const differences = scores.map((score, i) => score - scored[0].scores[i]);
    return { ...entry, dieboldMariano: dieboldMariano(differences) };
  });
  return { score: isJoint ? 'fissler-ziegel' : 'quantile', periods, models };
}

/** Diebold and Mariano (1995), with Bartlett weights up to a lag of the cube root of the count. */
function dieboldMariano(differences: Float64Array) {
  const n = differences.length;
  const mean = meanOfKnown(differences);
  const lags = Math.floor(Math.cbrt(n));
  let variance = 0;
  for (let lag = 0; lag <= lags; lag++) {
    let sum = 0;
    for (let t = lag; t < n; t++) sum += (differences[t] - mean) * (differences[t - lag] - mean);
    variance += ((lag === 0 ? 1 : 2) * (1 - lag / (lags + 1)) * sum) / n;
  }
  const statistic = mean === 0 ? 0 : mean / Math.sqrt(Math.max(0, variance) / n);
  return { statistic, pValue: 2 * normalCdf(-Math.abs(statistic)) };
}
