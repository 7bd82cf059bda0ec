import type { Observations, Warning } from '@paretian/core';
import { normalCdf } from '@paretian/numerics';

/** The trend test compares all pairs, so a longer record is thinned. */
const MOST_COMPARED = 2000;

/** The test of Mann (1945) and Kendall, allowing for ties. */
export function trendWarnings({ values, times, counts }: Observations): Warning[] {
  const stride = Math.ceil(values.length / MOST_COMPARED);
  const rows = [...values.keys()];
  if (times) rows.sort((a, b) => times[a] - times[b]);
  const series = rows.filter((_, i) => i % stride === 0).map((row) => values[row]);
  const n = series.length;
  let [rises, falls, variance] = [0, 0, n * (n - 1) * (2 * n + 5)];
  for (let i = 0; i < n; i++) {
    let equal = 0;
    for (let j = 0; j < i; j++) {
      if (series[i] > series[j]) rises++;
      else if (series[i] < series[j]) falls++;
      else equal++;
    }
    // Over a tie of t values this sums to t(t − 1)(2t + 5).
    variance -= 6 * equal * (equal + 2);
  }
  const isSorted = !times && (counts !== undefined || rises === 0 || falls === 0);
  const pValue = 2 * normalCdf(-(Math.abs(rises - falls) - 1) / Math.sqrt(variance / 18));
  if (isSorted || !(pValue < 0.05)) return [];
  const message =
    `The maxima ${rises > falls ? 'rise' : 'fall'} over time (Mann-Kendall test, ${shown(pValue)}). ` +
    'The levels assume no trend, so they describe the record as a whole, and not the years to come.';
  return [{ code: 'trend', message }];
}

const shown = (pValue: number) => (pValue < 0.001 ? 'p < 0.001' : `p = ${pValue.toFixed(3)}`);
