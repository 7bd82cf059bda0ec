import type { Warning } from '@paretian/core';
import type { EndWeight } from '../weights/weight.js';
import type { End } from './ends.js';
import type { SplicedTail } from './spliced-tail.js';

/** ∫ g(S(x)) dx over one end, outwards from its value of rank `depth` + 1. */
export interface EndIntegral {
  readonly value: number;
  /** How much it changes at the two ends of the interval of each of the tail's parameters. */
  readonly changes: number[][];
  /** Why those are not known, if so. */
  readonly obstacle?: Warning;
  /** The influence of each of the `depth` outermost values, to first order; that of the rest is 0. */
  readonly influence: Float64Array;
}

/** The relative step in the tail's probability, for a derivative. */
const STEP = 1e-4;

/**
 * Sums spacings and not values, so that nothing cancels.
 *
 * @param values The `depth` + 1 largest, in descending order.
 * @param tailPart The integral from the threshold on, under a curve.
 */
export function integrateEnd(
  { tail: { n }, k, fit }: End,
  values: Float64Array,
  weight: EndWeight,
  tailPart: (curve: SplicedTail) => number,
): EndIntegral {
  const depth = values.length - 1;
  const influence = new Float64Array(depth);
  let body = 0;
  let total = 0;
  let [inner, here] = [weight.at(Math.min(1, (depth + 1) / n)), weight.at(depth / n)];
  for (let i = depth; i > k; i--) {
    const outer = weight.at((i - 1) / n);
    const spacing = values[i - 1] - values[i];
    body += here * spacing;
    influence[i - 1] = total += ((inner - outer) / 2) * spacing;
    inner = here;
    here = outer;
  }
  if (!fit) return { value: body, changes: [], influence };

  const { curve } = fit;
  const part = tailPart(curve);
  const moved = (factor: number) => tailPart(curve.withProbability(curve.p * factor));
  influence.fill(total + (moved(1 + STEP) - moved(1 - STEP)) / (2 * STEP * k), 0, k);
  const changes = fit.changes(tailPart, part);
  const errors = 'code' in changes ? { changes: [], obstacle: changes } : { changes };
  return { value: body + part, influence, ...errors };
}

/** The standard deviation of the sum of n influences, of which those of the lower end subtract. */
export function standardErrorOf(
  n: number,
  upper: Float64Array,
  lower: Float64Array = new Float64Array(0),
): number {
  let unit = 0;
  for (const end of [upper, lower]) for (const each of end) unit = Math.max(unit, Math.abs(each));
  if (unit === 0) return 0;
  let sum = 0;
  let squares = 0;
  for (const [end, sign] of [
    [upper, 1],
    [lower, -1],
  ] as const) {
    for (const each of end) {
      sum += (sign * each) / unit;
      squares += (each / unit) ** 2;
    }
  }
  return unit * Math.sqrt(Math.max(0, squares - (sum * sum) / n));
}
