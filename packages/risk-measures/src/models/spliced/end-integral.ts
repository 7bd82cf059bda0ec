import type { Warning } from '@paretian/core';
import type { EndWeight } from '../weights/weight.js';
import type { End } from './ends.js';
import type { SplicedTail } from './spliced-tail.js';
import type { Outermost } from '../observed/runs.js';

/** ∫ g(S(x)) dx over one end, outwards from its value of rank `depth` + 1. */
export interface EndIntegral {
  readonly value: number;
  /** How much it changes at the two ends of the interval of each of the tail's parameters. */
  readonly changes: number[][];
  /** Why those are not known, if so. */
  readonly obstacle?: Warning;
  /** The influence of each of the `depth` outermost values, to first order; that of the rest is 0. */
  readonly influence: Float64Array;
  /** Where an influence stands for a run of values: the rank at which each starts, and then `depth`. */
  readonly ranks?: Float64Array;
}

/** The relative step in the tail's probability, for a derivative. */
const STEP = 1e-4;

/**
 * Sums spacings and not values, so that nothing cancels.
 *
 * @param tailPart The integral from the threshold on, under a curve.
 * @param wantsOnlyValue Leaves out the errors of a fitted tail.
 */
export function integrateEnd(
  { tail: { n }, k, fit }: End,
  { values, ranks }: Outermost,
  weight: EndWeight,
  tailPart: (curve: SplicedTail) => number,
  wantsOnlyValue = false,
): EndIntegral {
  const rankOf = (i: number) => (ranks ? ranks[i] : i);
  const influence = new Float64Array(values.length - 1);
  let body = 0;
  let total = 0;
  let [inner, here, expected] = [0, 0, -1];
  let i = influence.length;
  for (; rankOf(i) > k; i--) {
    const rank = rankOf(i);
    if (rank !== expected) {
      inner = weight.at(Math.min(1, (rank + 1) / n));
      here = weight.at(rank / n);
    }
    const outer = weight.at((rank - 1) / n);
    const spacing = values[i - 1] - values[i];
    body += here * spacing;
    influence[i - 1] = total += ((inner - outer) / 2) * spacing;
    inner = here;
    here = outer;
    expected = rank - 1;
  }
  if (!fit) return { value: body, changes: [], influence, ranks };

  const { curve } = fit;
  const part = tailPart(curve);
  if (wantsOnlyValue) return { value: body + part, changes: [], influence, ranks };
  const moved = (factor: number) => tailPart(curve.withProbability(curve.p * factor));
  influence.fill(total + (moved(1 + STEP) - moved(1 - STEP)) / (2 * STEP * k), 0, i);
  const changes = fit.changes(tailPart, part);
  const errors = 'code' in changes ? { changes: [], obstacle: changes } : { changes };
  return { value: body + part, influence, ranks, ...errors };
}

/** The standard deviation of the sum of n influences, of which those of the lower end subtract. */
export function standardErrorOf(n: number, upper: EndIntegral, lower?: EndIntegral): number {
  const ends = lower ? [upper, lower] : [upper];
  let unit = 0;
  for (const end of ends) for (const each of end.influence) unit = Math.max(unit, Math.abs(each));
  if (unit === 0) return 0;
  let sum = 0;
  let squares = 0;
  for (const [side, { influence, ranks }] of ends.entries()) {
    const sign = side === 0 ? 1 : -1;
    for (let i = 0; i < influence.length; i++) {
      const count = ranks ? ranks[i + 1] - ranks[i] : 1;
      sum += (count * sign * influence[i]) / unit;
      squares += count * (influence[i] / unit) ** 2;
    }
  }
  return unit * Math.sqrt(Math.max(0, squares - (sum * sum) / n));
}
