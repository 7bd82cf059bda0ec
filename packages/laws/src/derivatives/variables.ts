import type { LikelihoodDerivatives } from '@paretian/core';

/** A parameter as the formulas take it: by its logarithm, or in multiples of some unit. */
export type Variable = { readonly logOf: number } | { readonly unit: number };

/** Derivatives in the parameters, from those in the variables. `lower` is the Hessian's triangle. */
export function inParameters(
  variables: readonly Variable[],
  value: number,
  gradient: readonly number[],
  lower: readonly (readonly number[])[],
): LikelihoodDerivatives {
  const sizes = variables.map((each) => ('logOf' in each ? each.logOf : each.unit));
  const entry = (i: number, j: number) =>
    i < j ? lower[j][i] : lower[i][j] - (i === j && 'logOf' in variables[i] ? gradient[i] : 0);
  return {
    value,
    gradient: gradient.map((slope, i) => slope / sizes[i]),
    hessian: sizes.map((row, i) => sizes.map((column, j) => entry(i, j) / row / column)),
  };
}

export type Values = Readonly<Float64Array>;

/** The number of observations, and the mean of a function of them. */
export function weightedMean(values: Values, counts: Values, of: (x: number) => number) {
  let [n, sum] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    n += counts[i];
    sum += counts[i] * of(values[i]);
  }
  return { n, mean: sum / n };
}
