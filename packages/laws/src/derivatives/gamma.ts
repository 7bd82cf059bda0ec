import { digamma, gammaLogPdf, trigamma } from '@paretian/numerics';
import { inParameters, weightedMean, type Values } from './variables.js';

/** In the order shape, scale. The arithmetic and geometric means are sufficient. */
export function gammaDerivatives(values: Values, counts: Values) {
  const { n, mean } = weightedMean(values, counts, (x) => x);
  // The log of their ratio. Adding x / mean − 1, whose mean is 0, cancels the rounding of the mean.
  const gap = weightedMean(values, counts, (x) => x / mean - 1 - Math.log(x / mean)).mean;
  return ({ shape, scale }: { shape: number; scale: number }) => {
    const z = mean / scale;
    if (!(z > 0)) return undefined;
    return inParameters(
      [{ unit: 1 }, { logOf: scale }],
      n * (gammaLogPdf(z, shape) - Math.log(scale) - (shape - 1) * gap),
      [n * (Math.log(z) - digamma(shape) - gap), n * (z - shape)],
      [[-n * trigamma(shape)], [-n, -n * z]],
    );
  };
}
