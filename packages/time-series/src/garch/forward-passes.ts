import { ALPHA, BETA, MU } from './coordinates.js';
import { GROW, LEAST_PRODUCT, logOfProduct, MOST_PRODUCT, SHRINK } from './innovations.js';

// Reading and writing arrays is most of the time of the general likelihood, so these loops carry
// the derivatives forward in local variables. Their numbers come and go in the slots of typed
// arrays: an object's layout changes when a field that held 0 gets a fraction, and that undoes the
// compiled loop.

// The slots of the parameters and of the derivatives in them, with MU, ALPHA and BETA.
export const OMEGA = 1;
export const DEGREES = 4;
export const AR = 5;
export const MA = 6;
// The slots of other results.
export const VALUE = 7;
export const PULLS = 8;
export const VARIANCE_LOGS = 9;
export const KERNEL_LOGS = 10;
export const SLOTS = 11;

/** Writes the mean square of the shocks, and its derivatives in the parameters of the mean. */
export function squareShocks(values: Float64Array, point: Float64Array, out: Float64Array): void {
  const mu = point[MU];
  const ar = point[AR];
  const ma = point[MA];
  const n = values.length;
  let square = 0;
  let byMu = 0;
  let byAr = 0;
  let byMa = 0;
  let predicted = 0;
  let shockByMu = -1;
  let shockByAr = 0;
  let shockByMa = 0;
  for (let t = 0; t < n; t++) {
    const deviation = values[t] - mu;
    const shock = deviation - predicted;
    square += shock * shock;
    byMu += shock * shockByMu;
    byAr += shock * shockByAr;
    byMa += shock * shockByMa;
    predicted = ar * deviation + ma * shock;
    shockByMu = ar - 1 - ma * shockByMu;
    shockByAr = -deviation - ma * shockByAr;
    shockByMa = -shock - ma * shockByMa;
  }
  out[VALUE] = square / n;
  out[MU] = (2 * byMu) / n;
  out[AR] = (2 * byAr) / n;
  out[MA] = (2 * byMa) / n;
}

/** Writes the derivatives of the cost, and the sums that give its value. */
export function sumSteps(
  values: Float64Array,
  point: Float64Array,
  opening: Float64Array,
  out: Float64Array,
  hasLags: boolean,
): void {
  const mu = point[MU];
  const omega = point[OMEGA];
  const alpha = point[ALPHA];
  const beta = point[BETA];
  const nu = point[DEGREES];
  const ar = point[AR];
  const ma = point[MA];
  const n = values.length;
  const isStudent = nu < Infinity;
  const inverseScale = 1 / (nu - 2);

  let predicted = 0;
  let shockByMu = -1;
  let shockByAr = 0;
  let shockByMa = 0;
  let variance = omega + (alpha + beta) * opening[VALUE];
  let varianceByMu = (alpha + beta) * opening[MU];
  let varianceByAr = (alpha + beta) * opening[AR];
  let varianceByMa = (alpha + beta) * opening[MA];
  let varianceByOmega = 1;
  let varianceByAlpha = opening[VALUE];
  let varianceByBeta = opening[VALUE];
  let byMu = 0;
  let byAr = 0;
  let byMa = 0;
  let byOmega = 0;
  let byAlpha = 0;
  let byBeta = 0;
  let pulls = 0;
  let varianceProduct = 1;
  let varianceRescalings = 0;
  let kernelProduct = 1;
  let kernelRescalings = 0;

  for (let t = 0; t < n; t++) {
    const deviation = values[t] - mu;
    const shock = deviation - predicted;
    const precision = 1 / variance;
    let byShock = shock * precision;
    if (isStudent) {
      const kernel = 1 + shock * byShock * inverseScale;
      byShock *= ((nu + 1) * inverseScale) / kernel;
      kernelProduct *= kernel;
      if (kernelProduct > MOST_PRODUCT) {
        kernelProduct *= SHRINK;
        kernelRescalings++;
      }
    }
    varianceProduct *= variance;
    if (varianceProduct > MOST_PRODUCT || varianceProduct < LEAST_PRODUCT) {
      varianceRescalings += varianceProduct > 1 ? 1 : -1;
      varianceProduct *= varianceProduct > 1 ? SHRINK : GROW;
    }
    pulls += byShock * shock;

    const byVariance = 0.5 * (1 - byShock * shock) * precision;
    const nextByShock = 2 * alpha * shock;
    byMu += byShock * shockByMu + byVariance * varianceByMu;
    byOmega += byVariance * varianceByOmega;
    byAlpha += byVariance * varianceByAlpha;
    byBeta += byVariance * varianceByBeta;
    varianceByMu = nextByShock * shockByMu + beta * varianceByMu;
    varianceByOmega = 1 + beta * varianceByOmega;
    varianceByAlpha = shock * shock + beta * varianceByAlpha;
    varianceByBeta = variance + beta * varianceByBeta;
    variance = omega + alpha * (shock * shock) + beta * variance;
    if (!hasLags) continue;

    byAr += byShock * shockByAr + byVariance * varianceByAr;
    byMa += byShock * shockByMa + byVariance * varianceByMa;
    varianceByAr = nextByShock * shockByAr + beta * varianceByAr;
    varianceByMa = nextByShock * shockByMa + beta * varianceByMa;
    predicted = ar * deviation + ma * shock;
    shockByMu = ar - 1 - ma * shockByMu;
    shockByAr = -deviation - ma * shockByAr;
    shockByMa = -shock - ma * shockByMa;
  }
  out[MU] = byMu;
  out[OMEGA] = byOmega;
  out[ALPHA] = byAlpha;
  out[BETA] = byBeta;
  out[AR] = byAr;
  out[MA] = byMa;
  out[PULLS] = pulls;
  out[VARIANCE_LOGS] = logOfProduct(varianceProduct, varianceRescalings);
  out[KERNEL_LOGS] = logOfProduct(kernelProduct, kernelRescalings);
}

/** {@link sumSteps} for a constant mean and normal shocks, whose few sums fit in the registers. */
export function sumDefaultSteps(
  values: Float64Array,
  point: Float64Array,
  opening: Float64Array,
  out: Float64Array,
): void {
  const mu = point[MU];
  const omega = point[OMEGA];
  const alpha = point[ALPHA];
  const beta = point[BETA];
  const n = values.length;
  let variance = omega + (alpha + beta) * opening[VALUE];
  let varianceByMu = (alpha + beta) * opening[MU];
  let varianceByOmega = 1;
  let varianceByAlpha = opening[VALUE];
  let varianceByBeta = opening[VALUE];
  let twiceByMu = 0;
  let twiceByOmega = 0;
  let twiceByAlpha = 0;
  let twiceByBeta = 0;
  let squares = 0;
  let product = 1;
  let rescalings = 0;

  for (let t = 0; t < n; t++) {
    const shock = values[t] - mu;
    const twiceShock = shock + shock;
    const square = shock * shock;
    const precision = 1 / variance;
    const twiceByVariance = (1 - square * precision) * precision;
    squares += square * precision;
    product *= variance;
    if (product > MOST_PRODUCT || product < LEAST_PRODUCT) {
      rescalings += product > 1 ? 1 : -1;
      product *= product > 1 ? SHRINK : GROW;
    }
    twiceByMu += twiceByVariance * varianceByMu - twiceShock * precision;
    twiceByOmega += twiceByVariance * varianceByOmega;
    twiceByAlpha += twiceByVariance * varianceByAlpha;
    twiceByBeta += twiceByVariance * varianceByBeta;
    varianceByMu = beta * varianceByMu - alpha * twiceShock;
    varianceByOmega = 1 + beta * varianceByOmega;
    varianceByAlpha = square + beta * varianceByAlpha;
    varianceByBeta = variance + beta * varianceByBeta;
    variance = omega + alpha * square + beta * variance;
  }
  out[MU] = twiceByMu / 2;
  out[OMEGA] = twiceByOmega / 2;
  out[ALPHA] = twiceByAlpha / 2;
  out[BETA] = twiceByBeta / 2;
  out[PULLS] = squares;
  out[VARIANCE_LOGS] = logOfProduct(product, rescalings);
}
