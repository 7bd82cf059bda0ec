import { logRatio } from '@paretian/core';
import { minimize, normalLogCdf } from '@paretian/numerics';
import type { PowerLawFit } from './fit.js';

const LOG_SQRT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
/** With less curvature the lognormal tail cannot be told from its limit, a Pareto tail. */
const LEAST_CURVATURE = 1e-5;

/** The log of the normal probability between z and z + width. */
function logNormalMass(z: number, width: number): number {
  const middle = z + width / 2;
  if (width * (1 + Math.abs(middle)) < 0.01) {
    const bend = (width * width * (middle * middle - 1)) / 24;
    return Math.log(width) - (middle * middle) / 2 - LOG_SQRT_TWO_PI + bend;
  }
  const near = middle > 0 ? -z : z + width;
  const outer = normalLogCdf(near);
  return outer + Math.log(-Math.expm1(normalLogCdf(near - width) - outer));
}

/**
 * The lognormal law from xMin, rounded if the data are whole. In meanlog and sdlog its likelihood is
 * a long flat ridge, so the search is over the slope and the curvature of the log density of ln x.
 */
export function fitLognormal(
  values: readonly number[],
  meanOf: (term: (row: number) => number) => number,
  { isDiscrete, xMin }: PowerLawFit,
) {
  const half = isDiscrete ? 0.5 : 0;
  const origin = xMin - half;
  const starts = values.map((x) => logRatio(x - half, origin));
  // For a density, the width of a unit step in ln x is the factor 1/x.
  const widths = values.map((x) => (isDiscrete ? Math.log1p(1 / (x - half)) : 1 / x));
  const unit = meanOf((row) => starts[row] + half * widths[row]);

  function lawAt([slope, curvature]: readonly number[]) {
    const sdlog = unit / Math.sqrt(curvature);
    const cut = slope / Math.sqrt(curvature);
    const logKept = normalLogCdf(-cut);
    const logMass = (row: number) => {
      const z = cut + starts[row] / sdlog;
      const width = widths[row] / sdlog;
      if (isDiscrete) return logNormalMass(z, width) - logKept;
      return Math.log(width) - (z * z) / 2 - LOG_SQRT_TWO_PI - logKept;
    };
    return { parameters: { meanlog: Math.log(origin) - cut * sdlog, sdlog }, logMass };
  }
  const { x } = minimize((point) => -meanOf(lawAt(point).logMass), [0.8, 0.1], {
    lower: [-1e4, LEAST_CURVATURE],
    upper: [1e2, 1e4],
  });
  return lawAt(x);
}
