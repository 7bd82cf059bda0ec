import { gaussRuleOfData } from '@paretian/numerics';
import type { Tally, Terms } from './terms.js';

/** Fewer distinct values than this are not worth condensing. */
const FEW = 100;

/**
 * Terms with nearly the same likelihood under any smooth law, and far fewer values: each run of
 * close values is replaced by its Gauss rule. A smaller `span` is closer. It gives nothing where it
 * would save little.
 */
export function condense(terms: Terms, span: number): Terms | undefined {
  const before = [terms.exact, terms.censored, terms.truncation];
  const after = before.map((each) => (each.values.length < FEW ? each : condensed(each, span)));
  const sizeOf = (tallies: Tally[]) => tallies.reduce((sum, { values }) => sum + values.length, 0);
  const [exact, censored, truncation] = after;
  return sizeOf(after) < 0.7 * sizeOf(before)
    ? { ...terms, exact, censored, truncation }
    : undefined;
}

/** Runs shrink towards the centre, towards 0 and towards the two ends, where a support may end. */
function condensed({ values, counts }: Tally, span: number): Tally {
  const size = values.length;
  const n = counts.reduce((sum, count) => sum + count);
  function rowAt(share: number): number {
    let passed = 0;
    return counts.findIndex((count) => (passed += count) >= share * n);
  }
  // In a summary, or among rounded values, most rows lie far out and hold little of the weight.
  const [lower, middle, upper] =
    n > 2 * size ? [0.25, 0.5, 0.75].map(rowAt) : [size >> 2, size >> 1, size - 1 - (size >> 2)];
  const center = values[middle];
  // Where one value holds the middle half, its neighbours give the scale.
  const reach = lower === upper ? 1 : 0;
  const width =
    values[Math.min(upper + reach, size - 1)] / 2 - values[Math.max(lower - reach, 0)] / 2;
  const growth = 1 + 4 * span;
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let start = 0, end; start < size; start = end) {
    const first = values[start];
    const limit = Math.min(
      center + width * Math.sinh(Math.asinh((first - center) / width) + 1.5 * span),
      values[0] >= 0 ? first * Math.exp(span) : Infinity,
    );
    const byRank = Math.min(growth * start, size - (size - start) / growth);
    for (end = start + 1; end + 1 <= byRank && values[end] <= limit;) end++;
    const rule = gaussRuleOfData(values.subarray(start, end), counts.subarray(start, end));
    nodes.push(...rule.nodes);
    weights.push(...rule.weights);
  }
  return { values: Float64Array.from(nodes), counts: Float64Array.from(weights) };
}
