import { gaussRuleOfData } from '@paretian/numerics';
import type { Model, Peak, ReducedSample } from './model.js';

export type { ReducedSample };

/** Nodes to a panel. Their weighted sum is that over the panel's data up to degree 9. */
const ORDER = 5;

/** The first index at or after `from` whose value exceeds `limit`. */
export function indexAbove(sorted: Float64Array, limit: number, from = 0): number {
  let low = from;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Cuts a sorted sample into panels and replaces each by the Gauss rule of its empirical measure.
 * A panel spans at most `span` in asinh((x − center)/width), where a log density is smooth. Panels
 * also shrink towards the two ends of the sample, where a light tail or a support edge may lie.
 */
export function reduceSample(
  sorted: Float64Array,
  peak: Peak,
  span: number,
  counts?: Float64Array,
): ReducedSample {
  const { center, width } = peak;
  const n = sorted.length;
  const growth = 1 + 3 * span;
  const reduced: ReducedSample = { nodes: [], weights: [] };
  for (let start = 0, end; start < n; start = end) {
    const limit = center + width * Math.sinh(Math.asinh((sorted[start] - center) / width) + span);
    const byRank = Math.min(
      Math.floor(growth * start) + ORDER,
      n - Math.floor((n - start) / growth),
    );
    end = Math.max(start + 1, Math.min(indexAbove(sorted, limit, start), byRank));
    const { nodes, weights } = gaussRuleOfData(
      sorted.subarray(start, end),
      counts?.subarray(start, end),
    );
    reduced.nodes.push(...nodes);
    reduced.weights.push(...weights);
  }
  return reduced;
}

/** The same for the data of a model, plain or counted. */
export const reduceData = ({ sorted, table }: Model, peak: Peak, span: number) =>
  reduceSample(table?.values ?? sorted, peak, span, table?.counts);
