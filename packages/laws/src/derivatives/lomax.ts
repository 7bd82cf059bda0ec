import { inParameters, type Values } from './variables.js';

/** In the order shape, scale. */
export function lomaxDerivatives(values: Values, counts: Values) {
  return ({ shape, scale }: { shape: number; scale: number }) => {
    if (values[0] < 0) return undefined;
    let [n, logSum, first, second] = [0, 0, 0, 0];
    for (let i = 0; i < values.length; i++) {
      const z = values[i] / scale;
      const share = z / (1 + z);
      n += counts[i];
      logSum += counts[i] * Math.log1p(z);
      first += counts[i] * share;
      second += counts[i] * share * (1 - share);
    }
    return inParameters(
      [{ unit: 1 }, { logOf: scale }],
      n * Math.log(shape / scale) - (shape + 1) * logSum,
      [n / shape - logSum, (shape + 1) * first - n],
      [[-n / shape ** 2], [first, -(shape + 1) * second]],
    );
  };
}
