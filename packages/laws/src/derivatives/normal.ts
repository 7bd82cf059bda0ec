import { inParameters, weightedMean, type Values } from './variables.js';

/** In the order scale, location. The mean and the variance are sufficient. */
export function normalDerivatives(values: Values, counts: Values) {
  const middle = values[values.length >> 1];
  const { n, mean } = weightedMean(values, counts, (x) => x - middle);
  const variance = weightedMean(values, counts, (x) => (x - middle - mean) ** 2).mean;
  return ({ scale, location }: { scale: number; location: number }) => {
    const z = (middle - location + mean) / scale;
    const square = variance / scale / scale + z * z;
    return inParameters(
      [{ logOf: scale }, { unit: scale }],
      -n * (square / 2 + Math.log(scale * Math.sqrt(2 * Math.PI))),
      [n * (square - 1), n * z],
      [[-2 * n * square], [-2 * n * z, -n]],
    );
  };
}

/** In the order mu, sigma. */
export function lognormalDerivatives(values: Values, counts: Values) {
  const logs = values.map(Math.log);
  const { n, mean } = weightedMean(logs, counts, (log) => log);
  const ofLogs = normalDerivatives(logs, counts);
  return ({ mu, sigma }: { mu: number; sigma: number }) => {
    const { value, gradient, hessian } = ofLogs({ scale: sigma, location: mu });
    return {
      value: value - n * mean,
      gradient: gradient.toReversed(),
      hessian: hessian.map((row) => row.toReversed()).reverse(),
    };
  };
}
