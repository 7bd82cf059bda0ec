import { inParameters, weightedMean, type Values } from './variables.js';

/** In the order shape, scale. */
export function weibullDerivatives(values: Values, counts: Values) {
  const middle = values[values.length >> 1];
  const logs = values.map((x) => Math.log(x / middle));
  const { n, mean: meanLog } = weightedMean(logs, counts, (log) => log);
  return ({ shape, scale }: { shape: number; scale: number }) => {
    const shift = Math.log(scale / middle);
    let [hazard, first, second] = [0, 0, 0];
    for (let i = 0; i < logs.length; i++) {
      const t = logs[i] - shift;
      const term = counts[i] * Math.exp(shape * t);
      hazard += term;
      first += term * t;
      second += term * t * t;
    }
    const logSum = n * (meanLog - shift);
    return inParameters(
      [{ unit: 1 }, { logOf: scale }],
      n * Math.log(shape / scale) + (shape - 1) * logSum - hazard,
      [n / shape + logSum - first, shape * (hazard - n)],
      [[-n / shape ** 2 - second], [hazard - n + shape * first, -(shape ** 2) * hazard]],
    );
  };
}
