import { kaplanMeier, type Observations } from '@paretian/core';

import type { Limits } from '../fitted-loss.js';
import { firstRank } from '../spliced/first-rank.js';
import { binomialLimits } from '../spliced/limits.js';

/** The relative step in a probability, for a derivative. */
export const STEP = 1e-4;

export type SurvivalSteps = ReturnType<typeof survivalSteps>;

/** Kaplan and Meier's curve of some losses, with its errors. */
export function survivalSteps(losses: Observations, confidence: number) {
  const { values, events, atRisk, survival, variance, largest } = kaplanMeier(losses);
  const size = values.length;
  const after = (step: number) => (step < 0 ? 1 : survival[step]);
  /** The last step at or before x, or −1. */
  const stepAt = (x: number) => firstRank(size, (step) => values[step] > x) - 1;
  /** The size of a plain sample that would tell as much of the curve after a step. */
  function worth(step: number): number {
    if (step < 0) return size > 0 ? atRisk[0] : losses.n;
    const share = survival[step];
    return share > 0 ? (share * (1 - share)) / variance[step] : atRisk[step] / after(step - 1);
  }
  /** Unlike Greenwood's normal limits, Clopper and Pearson's at that size hold where few are left. */
  function limitsAfter(step: number): Limits {
    const n = worth(step);
    return { ...binomialLimits(n * after(step), n, confidence), method: 'kaplan-meier' };
  }
  const firstAtMost = (s: number, share: (step: number) => number) =>
    values.at(firstRank(size, (step) => share(step) <= s)) ?? Infinity;
  /** Greenwood's term: the variance that a step adds to the logarithm of the curve. */
  const termOf = (step: number) =>
    survival[step] > 0 ? events[step] / atRisk[step] / (atRisk[step] - events[step]) : 0;

  return {
    largest,
    least: size > 0 ? values[0] : largest,
    /** The probability of a loss beyond all that were recorded. */
    unseen: after(size - 1),
    sf: (x: number) => after(stepAt(x)),
    sfLimits: (x: number) => limitsAfter(stepAt(x)),
    /** How many plain values beyond x the curve is worth. */
    countAbove: (x: number) => Math.round(worth(stepAt(x)) * after(stepAt(x))),
    /** Infinite where the curve stays above s. The product's rounding must not pass over a step. */
    isf: (s: number) => firstAtMost(s * (1 + 1e-10), after),
    /** The losses at which s lies within the limits (Brookmeyer and Crowley 1982). */
    isfLimits: (s: number): Limits => ({
      lower: Math.min(
        largest,
        firstAtMost(s, (step) => limitsAfter(step).lower),
      ),
      upper: firstAtMost(s, (step) => limitsAfter(step).upper),
      method: 'kaplan-meier',
    }),
    /** The standard error of the logarithm of the curve at x. */
    logError(x: number): number {
      const step = stepAt(x);
      return step < 0 ? 0 : Math.sqrt(variance[step]) / survival[step];
    },
    /**
     * ∫ g(S(x)) dx from `from` to `to`, and the standard error of that plus a further part.
     *
     * @param further The derivative of that part by ln S(`edge`), for an edge at or beyond `to`.
     */
    integral(g: (s: number) => number, from: number, to: number, edge: number, further: number) {
      let [value, slope, error] = [0, further, 0];
      for (let step = stepAt(edge); step >= -1; step--) {
        const start = step < 0 ? from : Math.max(from, values[step]);
        const width = Math.min(to, values.at(step + 1) ?? Infinity) - start;
        const share = after(step);
        if (width > 0 && share > 0) {
          value += g(share) * width;
          slope += ((g(share) - g(share * (1 - STEP))) / STEP) * width;
        }
        if (step >= 0) error = Math.hypot(error, slope * Math.sqrt(termOf(step)));
      }
      return { value, error };
    },
  };
}
