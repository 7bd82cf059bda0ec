import { ParetianError } from '../errors.js';
import { kaplanMeier, type KaplanMeier } from './kaplan-meier.js';
import { fitPareto } from './pareto-fit.js';
import type { IncompleteTail, ObservedRows, Observations, Tail } from './types.js';

/**
 * What censoring, bins and truncation mean for one tail.
 *
 * @param ascending The rows from the least value up, a censored one above an equal one that is not.
 */
export function incompleteTail(
  observations: Observations,
  { side, center, n }: Tail,
  ascending: () => Uint32Array,
  observationsOver: (rows: ObservedRows) => Observations,
): IncompleteTail {
  const { values, counts, censored, upper, truncatedAt } = observations;
  const sign = side === 'lower' ? -1 : 1;
  const countOf = (row: number) => counts?.[row] ?? 1;
  const isOpen = (row: number) => censored?.[row] === 1 || upper?.[row] === Infinity;
  const isBin = (row: number) => !isOpen(row) && (upper?.[row] ?? -Infinity) > values[row];
  const rowAt = (rank: number) => ascending()[sign > 0 ? values.length - 1 - rank : rank];
  let curve: KaplanMeier | undefined;

  /** The rows of the k extremes, and how many of each. Bins that start at the threshold join whole. */
  function extremeRows(k: number, threshold: number) {
    const [rows, taken]: number[][] = [[], []];
    for (let rank = 0, left = k; rank < values.length; rank++) {
      const row = rowAt(rank);
      const isWhole = sign > 0 && upper && (isBin(row) || isOpen(row));
      if (left <= 0 && !(upper && sign * (values[row] - center) >= threshold)) break;
      const count = isWhole ? countOf(row) : Math.min(left, countOf(row));
      if (count <= 0) continue;
      rows.push(row);
      taken.push(count);
      left -= count;
    }
    return { rows, taken };
  }

  function excesses(k: number, threshold: number): Observations {
    const { rows, taken } = extremeRows(k, threshold);
    if (side !== 'upper') {
      const faulty = rows.filter((row) => isOpen(row) || isBin(row));
      if (side === 'absolute' || truncatedAt || faulty.length > 0) throw wrongSide(side, faulty);
    }
    const excessOf = (x: number) => sign * (x - center) - threshold;
    const split = upper?.findIndex(
      (end, row) =>
        isBin(row) && countOf(row) > 0 && excessOf(values[row]) < 0 && excessOf(end) > 0,
    );
    if (split !== undefined && split >= 0) throw splitBin(threshold + center, split);
    const column = (entry: (row: number) => number) => Float64Array.from(rows, entry);
    const entries = truncatedAt && column((row) => Math.max(0, excessOf(truncatedAt[row])));
    return observationsOver({
      values: column((row) => excessOf(values[row])),
      counts: taken.some((count) => count > 1) ? Float64Array.from(taken) : undefined,
      censored: rows.some(isOpen) ? Uint8Array.from(rows, (row) => +isOpen(row)) : undefined,
      upper:
        upper && rows.some(isBin)
          ? column((row) => excessOf(isBin(row) ? upper[row] : values[row]))
          : undefined,
      truncatedAt: entries?.some((entry) => entry > 0) ? entries : undefined,
    });
  }

  function probability(k: number, threshold: number): number | undefined {
    if (side !== 'upper') return k / n;
    try {
      curve ??= kaplanMeier(observations);
    } catch (error) {
      if (error instanceof ParetianError) return undefined;
      throw error;
    }
    // Adding the center back may round to just under the value that the threshold came from.
    const level = threshold + center;
    return curve.sf(center === 0 ? level : level + Number.EPSILON * Math.abs(level));
  }

  return {
    excesses,
    probability,
    paretoFit(k, threshold) {
      const beyond = excesses(k, threshold);
      const { gamma, standardError, ...details } = fitPareto(beyond, threshold);
      const tailProbability = probability(k, threshold);
      const known = tailProbability !== undefined && { tailProbability };
      return { gamma, standardError, k: beyond.n, details: { ...details, ...known } };
    },
    depthOf(uncensored) {
      let depth = 0;
      for (let rank = 0, left = uncensored; left > 0 && rank < values.length; rank++) {
        const row = rowAt(rank);
        const count = isOpen(row) ? countOf(row) : Math.min(left, countOf(row));
        depth += count;
        if (!isOpen(row)) left -= count;
      }
      return depth;
    },
  };
}

const wrongSide = (side: string, indices: number[]) =>
  new ParetianError(
    'invalid-data',
    'Censoring, bins and truncation bound a value from below, so they can be allowed for in the ' +
      `upper tail but not in the ${side} tail. Give the losses as positive numbers.`,
    indices.length > 0 ? { indices } : {},
  );

const splitBin = (level: number, row: number) =>
  new ParetianError(
    'undefined-estimate',
    `The threshold ${level} lies inside a bin, so it is not known how many values exceed it.`,
    { indices: [row], advice: [{ option: 'threshold', text: 'Put it at the edge of a bin.' }] },
  );
