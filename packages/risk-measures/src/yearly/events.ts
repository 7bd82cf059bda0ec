import { createObservations, ParetianError, type Observations } from '@paretian/core';
import { decluster, extremalIndex } from '@paretian/time-series';

/** How the exceedances of a threshold are grouped into events. */
export interface EventOptions {
  readonly decluster: 'auto' | 'extremal-index' | 'none';
  /** In days. */
  readonly gap?: number;
}

/** The losses without the exceedances that are not the peak of their cluster. */
export interface Events {
  readonly losses: Observations;
  /** How many clusters there are, if the exceedances were grouped. */
  readonly clusters?: number;
  readonly details: { declustering: 'gap' | 'extremal-index' | 'none'; runLength?: number };
}

const DAY = 86_400_000;
/** With more than this share of steps in one direction, the rows were sorted by size. */
const MOST_ONE_WAY = 0.9;
/** With a smaller share of distinct dates, the rows are separate events, as claims are. */
const LEAST_DISTINCT = 0.9;

export function eventsOf(
  losses: Observations,
  times: Observations['times'],
  threshold: number,
  { decluster: method, gap }: EventOptions,
): Events {
  const { values, counts } = losses;
  const rows = [...values.keys()].filter((row) => counts?.[row] !== 0);
  if (times) rows.sort((a, b) => times[a] - times[b]);
  const steps = [...rows.keys()].filter((step) => values[rows[step]] > threshold);
  const grouped = (isApart: (earlier: number, later: number) => boolean) => {
    const clusters: number[][] = [];
    steps.forEach((step, i) => {
      if (i === 0 || isApart(steps[i - 1], step)) clusters.push([]);
      clusters[clusters.length - 1].push(rows[step]);
    });
    const ordinary = rows.filter((row) => values[row] <= threshold);
    return { losses: withPeaks(losses, clusters, ordinary), clusters: clusters.length };
  };

  if (gap !== undefined) {
    if (method !== 'auto') throw new ParetianError('invalid-option', BOTH_METHODS);
    if (!times) throw new ParetianError('invalid-data', NO_DATES, { advice: [BY_INDEX] });
    // An hour's allowance keeps a change of the clocks from splitting a cluster of days.
    const longest = gap * DAY + (gap >= 1 && Number.isInteger(gap) ? DAY / 24 : 0);
    const isApart = (a: number, b: number) => times[rows[b]] - times[rows[a]] > longest;
    return { ...grouped(isApart), details: { declustering: 'gap' } };
  }
  const series = Float64Array.from(rows, (row) => values[row]);
  const isSeries = () => !counts && !isSortedBySize(series) && hasOwnDates(times);
  const isWanted =
    method === 'auto' ? isSeries() && isClustered(series, threshold) : method !== 'none';
  if (!isWanted) return { losses, details: { declustering: 'none' } };
  const { runLength } = decluster(series, { threshold });
  const details = { declustering: 'extremal-index', runLength } as const;
  return { ...grouped((a, b) => b - a > runLength), details };
}

const BOTH_METHODS = 'Decluster by a gap or by another method, not both.';
const NO_DATES = 'A gap in days needs dated values.';
const BY_INDEX = {
  option: 'decluster',
  value: 'extremal-index',
  text: "Use decluster 'extremal-index', which needs only their order.",
};

const hasOwnDates = (times: Observations['times']) =>
  !times || new Set(times).size >= LEAST_DISTINCT * times.length;

/** Also within groups, as where each year's claims are listed from the largest down. */
function isSortedBySize(series: Float64Array): boolean {
  const rises = series.filter((x, i) => x > series[i - 1]).length;
  const falls = series.filter((x, i) => x < series[i - 1]).length;
  return Math.max(rises, falls) > MOST_ONE_WAY * (rises + falls);
}

function isClustered(series: Float64Array, threshold: number): boolean {
  // The index is estimated on a positive tail, and only which values exceed matters to it.
  const marks = series.map((x, i) => (x > threshold ? 2 : 1 - i / (2 * series.length)));
  const k = marks.filter((mark) => mark === 2).length;
  if (k < 3 || k === series.length) return false;
  return (extremalIndex.estimate(marks, { k }).estimates.theta.interval?.upper ?? 1) < 1;
}

/** A peak is censored if any value of its cluster is, since that one may have been the largest. */
function withPeaks(losses: Observations, clusters: number[][], ordinary: number[]): Observations {
  const { values, counts, censored, truncatedAt } = losses;
  const peaks = clusters.map((rows) => rows.reduce((a, b) => (values[b] > values[a] ? b : a)));
  const kept = [...peaks, ...ordinary];
  return createObservations({
    values: kept.map((row) => values[row]),
    counts: counts && kept.map((row, i) => (i < peaks.length ? 1 : counts[row])),
    censored:
      censored && kept.map((row, i) => (clusters.at(i) ?? [row]).some((one) => censored[one])),
    truncatedAt: truncatedAt && kept.map((row) => truncatedAt[row]),
  });
}
