import { ParetianError, type IncompleteTail, type Tail } from '@paretian/core';
import { spreadTies } from '@paretian/order-stats';
import { isIncomplete } from '../gpd-fit/incomplete.js';
import { countWild } from './anomalies.js';
import { candidateOf, type ThresholdCandidate } from './candidate.js';
import { incompleteCandidate } from './incomplete-candidate.js';

/** What {@link scanThresholds} finds. */
export interface ThresholdScan {
  /** The fit at each threshold that has one, the deepest first. */
  readonly candidates: readonly ThresholdCandidate[];
  /** The fit to use. It is left out where none passes its checks. */
  readonly chosen?: ThresholdCandidate;
  /** The chosen fit, and the deeper one that could as well have been chosen, if there is one. */
  readonly likely: readonly ThresholdCandidate[];
}

const LEAST_K = 10;
/** The tests miss a fault that is just below a threshold, so the choice lies two steps above one. */
const RUN = 3;
/** In standard errors. A gradual bend passes each test of fit, but moves gamma. */
const MOST_DRIFT = 2.3;
/** Gamma is compared with that of a half to a twelfth of the excesses, if they are at least 40. */
const DRIFT = { leastRatio: 1.9, mostRatio: 12, leastK: 40 };

const scans = /* @__PURE__ */ new WeakMap<Tail, ThresholdScan>();

/**
 * Fits a generalized Pareto tail above ever higher thresholds, and chooses one by testing the fits.
 * The thresholds start at a tenth of the values (at most 10√n, and up to a quarter of a small sample),
 * and k shrinks by √2 at each step down to 10. A fit passes if {@link checkTailFit} finds no fault at
 * the 5% level and gamma does not drift at higher thresholds. The choice is the last of the first
 * three in a row that pass, or failing that the highest that passes. Rounded values are spread over
 * their cells first, and wild values are left out of the fits. The tail of censored, binned or
 * truncated observations is fitted by their likelihood, and the steps count uncensored values.
 *
 * Source: after Bader, Yan and Zhang (2018), with the critical values of Choulakian and Stephens (2001).
 *
 * @param k To check this one count alone, in place of choosing.
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { pareto } from '@paretian/laws';
 * import { scanThresholds } from '@paretian/tail-index';
 *
 * const claims = createSample(pareto({ alpha: 2 }).sample(2000, { seed: 1 }));
 * scanThresholds(claims.tail()).chosen?.k; // 100
 * ```
 */
export function scanThresholds(tail: Tail, k?: number): ThresholdScan {
  if (k !== undefined) {
    const candidates = candidatesFrom(tail, k, true);
    const likely = candidates
      .slice(0, 1)
      .filter((one) => (one.k === k || (tail.incomplete && one.k > k)) && !one.fault);
    return { candidates, chosen: likely.at(0), likely };
  }
  const scan = scans.get(tail) ?? choose(candidatesFrom(tail, deepestK(tail)));
  scans.set(tail, scan);
  return scan;
}

function deepestK({ n, size }: Tail): number {
  const usual = Math.min(n / 10, 10 * Math.sqrt(n));
  const ofSmallSample = Math.max(Math.min(n / 4, 100), Math.min(n / 2, LEAST_K));
  return Math.min(size - 1, Math.floor(Math.max(usual, ofSmallSample)));
}

function candidatesFrom(tail: Tail, deepest: number, isGiven = false): ThresholdCandidate[] {
  const { incomplete } = tail;
  const wild = countWild(tail);
  // The last run of ties must be whole to be spread rightly, unless it is a mass of its own.
  const values = spreadTies(tail.largest(Math.min(tail.size, 3 * (deepest + 1))));
  const plainAt = (k: number) => candidateOf(values.subarray(wild, k + 1), wild);
  const fits: ThresholdCandidate[] = [];
  for (
    let depth = deepest;
    Math.round(depth) - wild >= Math.min(deepest, LEAST_K);
    depth /= Math.SQRT2
  ) {
    if (depth < 3) continue;
    const k = Math.round(depth);
    const fit = incomplete
      ? allowing(tail, incomplete, isGiven ? k : incomplete.depthOf(k), plainAt)
      : plainAt(k);
    // Several depths may end in one bin.
    if (fit && fit.k !== fits.at(-1)?.k) fits.push(fit);
  }
  return fits.map((fit) =>
    !fit.fault && fits.some((higher) => drifts(fit, higher)) ? { ...fit, fault: 'drift' } : fit,
  );
}

/** The candidate at about this depth of a tail that is censored, binned or truncated. */
function allowing(
  tail: Tail,
  incomplete: IncompleteTail,
  depth: number,
  plainAt: (k: number) => ThresholdCandidate | undefined,
): ThresholdCandidate | undefined {
  const wanted = Math.min(depth, tail.size - 1);
  let [k, threshold] = [wanted, tail.threshold(wanted)];
  let excesses;
  try {
    excesses = incomplete.excesses(k, threshold);
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return undefined;
    throw error;
  }
  const isPlain = !isIncomplete(excesses);
  while (k > 0 && tail.threshold(k - 1) === threshold) k--;
  if (!isPlain && !excesses.upper && k > 0 && k < wanted) {
    // Before rounding, the values above a tied threshold were those above the midpoint.
    threshold = threshold / 2 + tail.threshold(k - 1) / 2;
    excesses = incomplete.excesses(k, threshold);
  }
  const fit = isPlain ? plainAt(wanted) : incompleteCandidate(excesses, threshold);
  // A plain fit counts the ties at its threshold that it has spread beyond it.
  const ties = isPlain && tail.side === 'upper' && k > 0 ? wanted / k : 1;
  const probability = incomplete.probability(excesses.n, threshold);
  return fit && probability ? { ...fit, tailProbability: ties * probability } : undefined;
}

/** Nested estimates have the covariance of the deeper one, so their variances subtract. */
function drifts(fit: ThresholdCandidate, higher: ThresholdCandidate): boolean {
  const ratio = fit.k / higher.k;
  if (ratio < DRIFT.leastRatio || ratio > DRIFT.mostRatio || higher.k < DRIFT.leastK) return false;
  const error =
    fit.standardError && higher.standardError
      ? Math.sqrt(higher.standardError ** 2 - fit.standardError ** 2)
      : (1 + Math.max(-0.3, fit.gamma)) * Math.sqrt(1 / higher.k - 1 / fit.k);
  return Math.abs(fit.gamma - higher.gamma) > MOST_DRIFT * error;
}

function choose(candidates: readonly ThresholdCandidate[]): ThresholdScan {
  const passes = ({ fault }: ThresholdCandidate) => !fault;
  const runs = candidates.map((_, i) => candidates.slice(i, i + RUN));
  const likely =
    runs.find((run) => run.every(passes))?.slice(-2) ?? candidates.filter(passes).slice(-1);
  return { candidates, chosen: likely.at(-1), likely };
}
