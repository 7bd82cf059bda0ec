import { createObservations, createSample, type Observations, type Sample } from '@paretian/core';

/** Distinct values in ascending order, and how many observations each stands for. */
export interface Tally {
  readonly values: Readonly<Float64Array>;
  readonly counts: Readonly<Float64Array>;
}

/** Observations that are only known to lie between two values. */
export interface Bin {
  readonly lower: number;
  readonly upper: number;
  count: number;
}

/** The data as the terms of a likelihood. Equal rows are one term, whatever their order. */
export interface Terms {
  readonly n: number;
  readonly exact: Tally;
  readonly censored: Tally;
  readonly bins: readonly Bin[];
  readonly truncation: Tally;
}

/** Checked data. Observations that hold no more than dates are a sample. */
export function checkedData(data: ArrayLike<number> | Sample | Observations) {
  if ((data as Partial<Observations> | null)?.form !== 'observations') {
    return createSample(data as Sample);
  }
  // A summary is passed on as it is, so that fits share what they have found of it.
  if ((data as Observations).spans?.valueAt && Object.isFrozen(data)) return data as Observations;
  const checked = createObservations(data as Observations);
  const { values, counts, censored, upper, truncatedAt } = checked;
  return (counts ?? censored ?? upper ?? truncatedAt) ? checked : createSample(values);
}

export function termsOf(data: Sample | Observations): Terms {
  const { n, values } = data;
  if (data.form === 'sample') {
    const none = tallyOfSorted(new Float64Array(0));
    return { n, exact: tallyOfSorted(data.sorted()), censored: none, bins: [], truncation: none };
  }
  const { counts, censored, upper = values, truncatedAt } = data;
  const bins = new Map<string, Bin>();
  for (let row = 0; upper !== values && row < values.length; row++) {
    const count = counts?.[row] ?? 1;
    if (upper[row] === values[row] || count === 0) continue;
    const key = `${values[row]} ${upper[row]}`;
    const bin = bins.get(key) ?? { lower: values[row], upper: upper[row], count: 0 };
    bin.count += count;
    bins.set(key, bin);
  }
  const levels = truncatedAt ?? new Float64Array(0);
  return {
    n,
    exact: tally(values, counts, (row) => !censored?.[row] && upper[row] === values[row]),
    censored: tally(values, counts, (row) => censored?.[row] === 1),
    bins: [...bins.values()].sort((a, b) => a.lower - b.lower || a.upper - b.upper),
    truncation: tally(levels, counts, (row) => levels[row] > -Infinity),
  };
}

export function tally(
  values: ArrayLike<number>,
  counts: ArrayLike<number> | undefined,
  keeps: (row: number) => boolean = () => true,
): Tally {
  if (!counts) {
    const kept = new Float64Array(values.length);
    let size = 0;
    for (let row = 0; row < values.length; row++) if (keeps(row)) kept[size++] = values[row];
    return tallyOfSorted(kept.subarray(0, size).sort());
  }
  const totals = new Map<number, number>();
  for (let row = 0; row < values.length; row++) {
    if (counts[row] === 0 || !keeps(row)) continue;
    totals.set(values[row], (totals.get(values[row]) ?? 0) + counts[row]);
  }
  const distinct = Float64Array.from(totals.keys()).sort();
  return { values: distinct, counts: distinct.map((value) => totals.get(value) ?? 0) };
}

function tallyOfSorted(sorted: Readonly<Float64Array>): Tally {
  const [values, counts] = [new Float64Array(sorted.length), new Float64Array(sorted.length)];
  let size = 0;
  for (let i = 0; i < sorted.length; i++) {
    if (i === 0 || sorted[i] !== sorted[i - 1]) values[size++] = sorted[i];
    counts[size - 1]++;
  }
  return { values: values.subarray(0, size), counts: counts.subarray(0, size) };
}

/** Enough quantiles for any start. */
const STAND_IN_SIZE = 201;

/** Evenly spaced quantiles of the recorded values, with a bin's count spread over the bin. */
export function standInFor({ n, exact, censored, bins }: Terms): Sample {
  let { values, counts } = exact;
  if (censored.values.length + bins.length > 0) {
    const shares = [0.1, 0.3, 0.5, 0.7, 0.9];
    const inBins = bins.flatMap(({ lower, upper }) =>
      shares.map((share) => (upper < Infinity ? lower + share * (upper - lower) : lower)),
    );
    const ofBins = bins.flatMap(({ count }) => shares.map(() => count / shares.length));
    const weights = [...counts, ...censored.counts, ...ofBins];
    ({ values, counts } = tally([...values, ...censored.values, ...inBins], weights));
  }
  const quantiles = new Float64Array(Math.min(n, STAND_IN_SIZE));
  for (let i = 0, row = 0, passed = counts[0]; i < quantiles.length; i++) {
    const rank = (i * (n - 1)) / (quantiles.length - 1) + 0.5;
    while (passed < rank && row < values.length - 1) passed += counts[++row];
    quantiles[i] = values[row];
  }
  return createSample(quantiles);
}

/** The highest lower end, and the lowest upper end, of a support that holds the data. */
export function edgesOf({ exact, censored, bins }: Terms): [number, number] {
  return [
    bins.reduce((least, bin) => Math.min(least, bin.upper), exact.values.at(0) ?? Infinity),
    bins.reduce(
      (most, bin) => Math.max(most, bin.lower),
      Math.max(exact.values.at(-1) ?? -Infinity, censored.values.at(-1) ?? -Infinity),
    ),
  ];
}
