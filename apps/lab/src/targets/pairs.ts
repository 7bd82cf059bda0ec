import { createRandom, normalCdf, type Random } from '@paretian/numerics';
import { createColumns, type Law } from 'paretian';

/** Makes a source of rows, which may remember the rows before. */
export type Pair = (random: Random) => () => readonly [number, number];

const BURN_IN = 200;

/** A study draws one series, so the first half holds one column and the second half the other. */
export const stacked = (pair: Pair): Pick<Law, 'sample'> => ({
  sample(size, { seed = 1 } = {}) {
    const next = pair(createRandom(seed));
    for (let t = 0; t < BURN_IN; t++) next();
    const values = new Float64Array(size);
    for (let t = 0; t < size / 2; t++) [values[t], values[t + size / 2]] = next();
    return values;
  },
});

export function unstacked(values: Readonly<Float64Array>) {
  const half = values.length / 2;
  return createColumns({ columns: { x: values.slice(0, half), y: values.slice(half) } });
}

export const gaussianPair =
  (rho: number): Pair =>
  (random) =>
  () => {
    const x = random.normal();
    return [x, rho * x + Math.sqrt(1 - rho ** 2) * random.normal()];
  };

/** For a whole number of degrees of freedom. */
export const studentPair =
  (degrees: number, rho: number): Pair =>
  (random) => {
    const normals = gaussianPair(rho)(random);
    return () => {
      let squares = 0;
      for (let i = 0; i < degrees; i++) squares += random.normal() ** 2;
      const [[x, y], scale] = [normals(), Math.sqrt(degrees / squares)];
      return [scale * x, scale * y];
    };
  };

export const mapped =
  (pair: Pair, map: (x: number, y: number, random: Random) => [number, number]): Pair =>
  (random) => {
    const next = pair(random);
    return () => map(...next(), random);
  };

/** Pareto margins on a Gaussian copula. */
export const paretoPair = (rho: number, first: number, second = first) =>
  mapped(gaussianPair(rho), (x, y) => [
    normalCdf(x) ** (-1 / first),
    normalCdf(y) ** (-1 / second),
  ]);

/** Student 6 shocks under GARCH(0.08, 0.90): one volatility that both drive, or each its own. */
export const garchPair =
  (rho: number, volatility: 'common' | 'own'): Pair =>
  (random) => {
    const shocks = studentPair(6, rho)(random);
    let variances = [1, 1];
    return () => {
      const [x, y] = shocks().map((shock, i) => shock * Math.sqrt((variances[i] * 2) / 3));
      const mean = (x * x + y * y) / 2;
      const news = volatility === 'common' ? [mean, mean] : [x * x, y * y];
      variances = variances.map((variance, i) => 0.02 + 0.08 * news[i] + 0.9 * variance);
      return [x, y];
    };
  };
