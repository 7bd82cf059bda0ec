import { integrate, minimizeScalar } from '@paretian/numerics';
import { logLikelihoodOf, type PowerLawFit } from './fit.js';

/** The terms that are added up before an integral takes over. */
const SUMMED_TERMS = 100;
/** After so many e-foldings of the cut-off nothing is left. */
const FOLDINGS = 45;

/** The sum, or the integral, of (x/xMin)^-exponent exp(-rate (x - xMin)) from xMin. */
function normalizer({ isDiscrete, xMin }: PowerLawFit, exponent: number, rate: number): number {
  const height = (excess: number) =>
    Math.exp(-exponent * Math.log1p(excess / xMin) - rate * excess);
  const start = isDiscrete ? SUMMED_TERMS - 0.5 : 0;
  let sum = 0;
  if (isDiscrete) {
    for (let j = 0; j < SUMMED_TERMS; j++) sum += height(j);
    // The first correction to the midpoint rule.
    sum -= (height(start) * (exponent / (xMin + start) + rate)) / 24;
  }
  const from = xMin + start;
  const overLog = (y: number) => from * Math.exp(y) * height(start + from * Math.expm1(y));
  const end = Math.min(Math.log1p(FOLDINGS / rate / from), FOLDINGS / Math.max(0, exponent - 1));
  const tolerances = { relativeTolerance: 1e-10, absoluteTolerance: 1e-12 * sum };
  return sum + integrate(overLog, 0, end, tolerances).value;
}

/**
 * The power law times exp(-rate x), with an exponent from 0. Its log-likelihood is concave, so one
 * search inside another finds the maximum. A rate of 0 is the power law itself.
 */
export function fitCutOff(fit: PowerLawFit, meanExcess: number) {
  const pure = { exponent: 1 + fit.alpha, rate: 0, logLikelihood: logLikelihoodOf(fit) };
  const bestAt = (rate: number) =>
    minimizeScalar(
      (exponent) =>
        exponent * fit.meanLog + rate * meanExcess + Math.log(normalizer(fit, exponent, rate)),
      0,
      pure.exponent,
      { absoluteTolerance: 1e-7 },
    );
  const steepest = -Math.log(meanExcess);
  const { x: logRate } = minimizeScalar(
    (at) => bestAt(Math.exp(at)).value,
    steepest - Math.log(1e4 * fit.tailCount),
    steepest,
    { absoluteTolerance: 1e-5 },
  );
  const rate = Math.exp(logRate);
  const { x: exponent, value } = bestAt(rate);
  const logLikelihood = -fit.tailCount * value;
  return logLikelihood > pure.logLikelihood ? { exponent, rate, logLikelihood } : pure;
}
