import { digamma, logBeta, minimize } from '@paretian/numerics';
import type { Peak } from '../likelihood/model.js';
import type { ReducedSample } from '../likelihood/reduce-sample.js';

/** Short of the normal law, so that the rival is never itself stable there. */
const MOST_DEGREES = 30;

export interface StudentFit {
  readonly degreesOfFreedom: number;
  readonly logLikelihood: number;
  readonly logPdf: (y: number) => number;
}

/** ln(1 + z²/df), for any finite z. */
const logKernel = (z: number, df: number) =>
  Math.abs(z) < 1e100 ? Math.log1p((z * z) / df) : 2 * Math.log(Math.abs(z)) - Math.log(df);

const logConstant = (df: number) => -logBeta(df / 2, 0.5) - Math.log(df) / 2;

/** The Student law of highest likelihood, searched from the peak and alpha of the stable fit. */
export function fitStudent(
  { nodes, weights }: ReducedSample,
  { center, width }: Peak,
  alpha: number,
  leastDegrees: number,
): StudentFit {
  const n = weights.reduce((sum, weight) => sum + weight, 0);
  const lawAt = ([logDf, logScale, shift]: readonly number[]) => ({
    df: Math.exp(logDf),
    scale: width * Math.exp(logScale),
    location: center + width * shift,
  });

  let gradient = [0, 0, 0];
  const meanLoss = (point: number[]) => {
    const { df, scale, location } = lawAt(point);
    let [kernel, byScale, byLocation] = [0, 0, 0];
    for (let i = 0; i < nodes.length; i++) {
      const z = (nodes[i] - location) / scale;
      const pull = ((weights[i] / n) * (df + 1)) / (z + df / z);
      kernel += (weights[i] / n) * logKernel(z, df);
      byScale += pull * z;
      byLocation += pull;
    }
    const byDf = df * (digamma(df / 2) - digamma((df + 1) / 2) + kernel) + 1 - byScale;
    gradient = [byDf / 2, 1 - byScale, (-byLocation * width) / scale];
    return ((df + 1) / 2) * kernel + Math.log(scale) - logConstant(df);
  };

  const startDf = Math.max(alpha / Math.sqrt(2.01 - alpha) ** Math.min(alpha, 1), leastDegrees);
  const { x, value } = minimize(meanLoss, [Math.log(startDf), 0, 0], {
    gradient: () => gradient,
    lower: [Math.log(leastDegrees), -30, -Infinity],
    upper: [Math.log(MOST_DEGREES), 30, Infinity],
  });
  const { df, scale, location } = lawAt(x);
  const constant = logConstant(df) - Math.log(scale);
  return {
    degreesOfFreedom: Math.min(df, MOST_DEGREES),
    logLikelihood: -n * value,
    logPdf: (y) => constant - ((df + 1) / 2) * logKernel((y - location) / scale, df),
  };
}
