import { digamma, logBeta, trigamma } from '@paretian/numerics';
import { inParameters, type Values } from './variables.js';

/** The log of the density at 0, and its derivatives in df, which cancel when df is large. */
function heightOf(df: number) {
  const value = -Math.log(df) / 2 - logBeta(df / 2, 0.5);
  if (df > 500) {
    return {
      value,
      first: (1 - 0.5 / df ** 2) / (4 * df ** 2),
      second: (1 / df ** 2 - 1) / (2 * df ** 3),
    };
  }
  const first = (digamma((df + 1) / 2) - digamma(df / 2) - 1 / df) / 2;
  return { value, first, second: (trigamma((df + 1) / 2) - trigamma(df / 2)) / 4 + 0.5 / df ** 2 };
}

/**
 * The sum of −(df + 1)/2 log(1 + y²/df) over the values on one side of the location, at y = (x −
 * location) / width. The letters d, s and m mark derivatives in df, log width and location.
 */
function sideOf(values: Values, counts: Values, df: number, location: number, width: number) {
  let [n, logSum, share, square, pull, pullShare] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const count = counts[i];
    const y = (values[i] - location) / width;
    const odds = (y * y) / df;
    const weight = 1 / (1 + odds);
    const part = odds * weight;
    n += count;
    logSum += count * Math.log1p(odds);
    share += count * part;
    square += count * part * part;
    pull += count * y * weight;
    pullShare += count * y * weight * part;
  }
  const power = df + 1;
  return {
    n,
    value: (-power * logSum) / 2,
    d: ((power * share) / df - logSum) / 2,
    s: power * share,
    m: (power * pull) / df / width,
    dd: (power * square - 2 * share) / (2 * df ** 2),
    sd: (power * square - share) / df,
    ss: -2 * power * (share - square),
    md: (power * pullShare - pull) / df ** 2 / width,
    ms: (-2 * power * (pull - pullShare)) / df / width,
    mm: (-power * (n - 3 * share + 2 * square)) / df / width / width,
  };
}

/** In the order degrees of freedom, scale, location. */
export function studentDerivatives(values: Values, counts: Values) {
  return (law: { degreesOfFreedom: number; scale: number; location: number }) => {
    const { degreesOfFreedom: df, scale, location } = law;
    const { n, value, d, s, m, dd, sd, ss, md, ms, mm } = sideOf(
      values,
      counts,
      df,
      location,
      scale,
    );
    const height = heightOf(df);
    return inParameters(
      [{ unit: 1 }, { logOf: scale }, { unit: 1 }],
      value + n * (height.value - Math.log(scale)),
      [d + n * height.first, s - n, m],
      [[dd + n * height.second], [sd, ss], [md, ms, mm]],
    );
  };
}

/** In the order df, xi, scale, location. */
export function skewStudentDerivatives(values: Values, counts: Values) {
  return (law: { degreesOfFreedom: number; xi: number; scale: number; location: number }) => {
    const { degreesOfFreedom: df, xi, scale, location } = law;
    const split = values.findLastIndex((x) => x < location) + 1;
    const left = sideOf(values.subarray(0, split), counts, df, location, scale / xi);
    const right = sideOf(values.subarray(split), counts.subarray(split), df, location, scale * xi);
    const sum = (key: keyof typeof left) => right[key] + left[key];
    const gap = (key: keyof typeof left) => right[key] - left[key];
    const [n, height, lean] = [sum('n'), heightOf(df), Math.tanh(Math.log(xi))];
    return inParameters(
      [{ unit: 1 }, { logOf: xi }, { logOf: scale }, { unit: 1 }],
      sum('value') + n * (height.value + Math.log(2 / (xi + 1 / xi)) - Math.log(scale)),
      [sum('d') + n * height.first, gap('s') - n * lean, sum('s') - n, sum('m')],
      [
        [sum('dd') + n * height.second],
        [gap('sd'), sum('ss') - n * (1 - lean ** 2)],
        [sum('sd'), gap('ss'), sum('ss')],
        [sum('md'), gap('ms'), sum('ms'), sum('mm')],
      ],
    );
  };
}
