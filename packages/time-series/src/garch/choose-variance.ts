import { type Control, ParetianError, type ResultOf } from '@paretian/core';
import { clusteringPValueOf } from './clustering.js';
import type { garch } from './garch.js';
import { VARIANCE_MODELS } from './model.js';

type Fit = ResultOf<typeof garch>;

/** How {@link fitFilter} chose a variance model. */
export interface VarianceChoice {
  /** The model that was chosen. */
  variance: 'garch' | 'gjr' | 'aparch';
  /** Which was chosen and why, in a sentence. */
  reason: string;
  /** The models that could be fitted, the lowest BIC first. */
  candidates: {
    /** The variance model. */
    variance: 'garch' | 'gjr' | 'aparch';
    /** Under Student innovations, or skewed ones if those were asked for. */
    logLikelihood: number;
    /** The Bayesian information criterion: lower is better. */
    bic: number;
    /** If small, clusters remain. It is of a one-sided Ljung-Box test on the ranks of the sizes. */
    clusteringPValue: number;
  }[];
}

const LEVEL = 0.01;
const LABELS = { garch: 'GARCH(1,1)', gjr: 'GJR', aparch: 'APARCH' };

/** The lowest BIC among the models that leave no clusters, or among all if each leaves some. */
export function chooseVariance(
  fitOf: (variance: VarianceChoice['variance']) => Fit,
  control: Control,
): { fit: Fit; choice: VarianceChoice } {
  const failures: ParetianError[] = [];
  const fits = VARIANCE_MODELS.flatMap((variance) => {
    try {
      return [fitOf(variance)];
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      failures.push(error);
      return [];
    }
  });
  if (fits.length === 0) throw failures[0];
  const ranked = fits
    .map((fit) => ({ fit, ...scoresOf(fit, control) }))
    .sort((a, b) => a.bic - b.bic);
  const chosen = ranked.find(({ clusteringPValue }) => clusteringPValue >= LEVEL) ?? ranked[0];
  const candidates = ranked.map(({ variance, logLikelihood, bic, clusteringPValue }) => ({
    variance,
    logLikelihood,
    bic,
    clusteringPValue,
  }));
  const { fit, variance } = chosen;
  return { fit, choice: { variance, reason: reasonFor(chosen, ranked), candidates } };
}

function scoresOf({ options, estimates, details }: Fit, control: Control) {
  const { logLikelihood, residuals } = details;
  return {
    variance: options.variance,
    logLikelihood,
    bic: Object.keys(estimates).length * Math.log(residuals.length) - 2 * logLikelihood,
    clusteringPValue: clusteringPValueOf(residuals, control),
  };
}

function reasonFor(chosen: VarianceChoice['candidates'][0], ranked: VarianceChoice['candidates']) {
  const p = ({ clusteringPValue }: typeof chosen) =>
    clusteringPValue < 0.001 ? 'p < 0.001' : `p = ${clusteringPValue.toPrecision(2)}`;
  const [lowest, next = lowest] = ranked;
  const opening = `${LABELS[chosen.variance]} was chosen because`;
  if (chosen !== lowest) {
    return (
      `${opening} it leaves no clusters in the residuals (${p(chosen)}), while ` +
      `${LABELS[lowest.variance]}, whose BIC is ${(chosen.bic - lowest.bic).toFixed(1)} lower, ` +
      `leaves some (${p(lowest)}).`
    );
  }
  const merit =
    next === lowest
      ? 'no other model could be fitted'
      : `its BIC is the lowest, ${(next.bic - lowest.bic).toFixed(1)} below that of ${LABELS[next.variance]}`;
  return chosen.clusteringPValue >= LEVEL
    ? `${opening} ${merit}, and it leaves no clusters in the residuals (${p(chosen)}).`
    : `${opening} ${merit}, but no model removes all clusters from the residuals (${p(chosen)}).`;
}
