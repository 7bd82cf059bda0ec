import { gaussLegendre, normalQuantile } from '@paretian/numerics';

export const MEASURES = ['mean', 'valueAtRisk', 'expectedShortfall'] as const;
export type Measure = (typeof MEASURES)[number];

/** The mean and the variance over the mean of a year's number of claims. */
export interface Count {
  readonly rate: number;
  readonly varianceToMean: number;
}

const NODES = 24;
/** In ln(1/s). From there on the tail is taken for a power. */
const FURTHER = 30;

/**
 * The measures of a total as one large loss plus a normal sum of the others. That is only rough, but it
 * is quick and smooth in a model's parameters, so it serves to find the laws at the ends of an interval.
 */
export function roughTotal(
  isf: (s: number) => number,
  { rate, varianceToMean }: Count,
  probability: number,
  measure: Measure,
): number {
  const depth = Math.max(1, Math.log(rate / (1 - probability)));
  const lossAt = (t: number) => isf(Math.exp(-t));
  const large = lossAt(depth);
  const within = nodesOf(lossAt, 0, depth);
  const mean = within.reduce((sum, { loss, mass }) => sum + loss * mass, large * Math.exp(-depth));
  const root = Math.hypot(
    ...within.map(({ loss, mass }) => loss * Math.sqrt(mass)),
    mean * Math.sqrt(varianceToMean - 1),
  );
  const swing = Math.max(0, normalQuantile(probability)) * Math.sqrt(rate) * root;
  const valueAtRisk = rate * mean + Math.hypot(large, swing);
  if (measure === 'valueAtRisk') return valueAtRisk;

  const last = depth + FURTHER;
  const gamma = lossAt(last) > 0 ? Math.log(lossAt(last) / lossAt(last - 1)) : 0;
  if (!(gamma < 1)) return Infinity;
  const excess = nodesOf(lossAt, depth, last).reduce(
    (sum, { loss, mass }) => sum + (loss - large) * mass,
    (lossAt(last) * Math.exp(-last)) / (1 - gamma),
  );
  return measure === 'mean'
    ? rate * (mean + excess)
    : valueAtRisk + (rate * excess) / (1 - probability);
}

function nodesOf(lossAt: (depth: number) => number, from: number, to: number) {
  const { nodes, weights } = gaussLegendre(NODES);
  const half = (to - from) / 2;
  return Array.from(nodes, (node, i) => {
    const depth = from + half * (1 + node);
    return { loss: lossAt(depth), mass: half * weights[i] * Math.exp(-depth) };
  });
}
