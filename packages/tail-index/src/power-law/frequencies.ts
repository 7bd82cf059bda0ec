import { logRatio, ParetianError, type Observations } from '@paretian/core';

/** The distinct values in ascending order, with the sums that a fit from any of them needs. */
export interface Frequencies {
  readonly values: readonly number[];
  readonly counts: readonly number[];
  /** How many observations are at least each value. It ends with a further 0. */
  readonly atLeast: Float64Array;
  /** For each positive value u, the sum of ln(x/u) over the observations beyond it. */
  readonly logExcess: Float64Array;
}

/** Collects values that come in ascending order. */
export function createTally() {
  const values: number[] = [];
  const counts: number[] = [];
  return {
    add(value: number, count: number): void {
      if (count === 0) return;
      if (value === values.at(-1)) counts[counts.length - 1] += count;
      else {
        values.push(value);
        counts.push(count);
      }
    },
    finish(): Frequencies {
      const atLeast = new Float64Array(values.length + 1);
      const logExcess = new Float64Array(values.length);
      for (let i = values.length - 1; i >= 0; i--) {
        atLeast[i] = atLeast[i + 1] + counts[i];
        if (i + 1 < values.length && values[i] > 0) {
          logExcess[i] = logExcess[i + 1] + atLeast[i + 1] * logRatio(values[i + 1], values[i]);
        }
      }
      return { values, counts, atLeast, logExcess };
    },
  };
}

export function frequenciesOf({ values, counts }: Pick<Observations, 'values' | 'counts'>) {
  const tally = createTally();
  if (counts) {
    const rows = Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
    for (const row of rows) tally.add(values[row], counts[row]);
  } else for (const value of values.slice().sort()) tally.add(value, 1);
  return tally.finish();
}

export function checkWholeNumbers(owner: string, values: Readonly<Float64Array>): void {
  const indices: number[] = [];
  values.forEach((value, i) => {
    if (!Number.isInteger(value) || value < 0) indices.push(i);
  });
  if (indices.length === 0) return;
  throw new ParetianError(
    'invalid-data',
    `${owner} needs whole numbers from 0, but was given ${values[indices[0]]}` +
      (indices.length > 1 ? ` and ${indices.length - 1} more that are not.` : '.'),
    { indices },
  );
}
