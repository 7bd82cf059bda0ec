import type { Summary } from '@paretian/order-stats';
import type { GroupedSeries } from '../input/groups.js';
import type { Series, Source } from '../series.js';

export const withOptions = (source: Source, options: object): Source => ({
  ...source,
  options: { ...source.options, ...options },
});

export function seriesOfSummary(summary: Summary, source: Source): Series {
  const data = summary.observations();
  const described = { rows: data.values.length, leftOut: summary.leftOut };
  return {
    values: data.values,
    data,
    places: { noun: 'line' },
    source: { ...source, summary: described },
  };
}

/** A group's observations are made only when its turn comes. Until then its least value shows its sign. */
export function groupOf(
  key: string,
  summary: Summary,
  source: () => Source,
): GroupedSeries['groups'][number] {
  return {
    key,
    values: Float64Array.from(summary.n > 0 ? summary.extremes().smallest : []).slice(0, 1),
    series: () => seriesOfSummary(summary, source()),
  };
}
