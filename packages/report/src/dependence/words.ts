import type { Result } from '@paretian/core';
import type { TailDependenceDetails, TailDependencePair } from '@paretian/portfolio';

/** The result of `tail-dependence`, or of any estimator with the same details. */
export type TailDependenceResult = Result<object, object> & { details: TailDependenceDetails };

/** A larger matrix cannot be read, nor a longer list of pairs. */
const MOST_IN_MATRIX = 12;
const MOST_PAIRS = 66;

export const VERDICT_MEANING =
  'Dependent: eta may be 1, and is above that of a Gaussian copula. Independent: eta is below 1, ' +
  'though a small chi in the limit is not ruled out. Both describe the limit, and each pair is judged alone.';

export function isTailDependence(result: Result<object, object>): result is TailDependenceResult {
  const { pairs, matrix } = { ...(result.details as Partial<TailDependenceDetails> | undefined) };
  return Array.isArray(pairs) && Array.isArray(matrix?.chi) && Array.isArray(matrix.chiBar);
}

/** The strongest pairs first. */
export function listedPairs({ pairs }: TailDependenceDetails) {
  const shown = pairs.toSorted((a, b) => b.chi.value - a.chi.value).slice(0, MOST_PAIRS);
  const heading =
    shown.length < pairs.length
      ? `The ${shown.length} of ${pairs.length} pairs with the largest chi (the JSON has all)`
      : 'Pairs, by chi';
  return { heading, shown };
}

export const pairName = ({ names }: TailDependencePair) => names.join(', ');

/** Chi above the diagonal and chi-bar below, or nothing for a single pair or very many columns. */
export function matrixCells({ names, matrix, pairs: [{ level }] }: TailDependenceDetails) {
  if (names.length < 3 || names.length > MOST_IN_MATRIX) return undefined;
  const rows = names.map((_, i) =>
    names.map((_, j) => (i === j ? '' : matrix[i < j ? 'chi' : 'chiBar'][i][j].toFixed(2))),
  );
  return { heading: `Chi above the diagonal and chi-bar below, at the level ${level}`, rows };
}

/** In a row of a table, the chi of each pair stands in for a matrix. */
export function pairCells(result: Result<object, object>) {
  const pairs = isTailDependence(result) ? result.details.pairs : [];
  return (pairs.length > 1 ? pairs : []).map(({ names, chi }) => {
    const name = `chi ${names.join('/')}`;
    return { name, label: name, value: chi };
  });
}
