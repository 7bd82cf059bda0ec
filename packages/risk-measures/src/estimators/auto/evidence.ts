import { sharedOptions, type Observations, type Tail } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';
import {
  countAtCap,
  countWild,
  scanThresholds,
  type ThresholdCandidate,
} from '@paretian/tail-index';
import type { End } from '../../models/spliced/ends.js';
import { curveFit } from '../../models/spliced/tail-fit.js';
import type { Task } from '../task.js';
import { observationsOf } from '../../models/observed/losses.js';
import { withRuns } from '../../models/observed/runs.js';

/** With fewer values than this beyond the center, the short side of one-sided data has no tail. */
const FEWEST_FOR_A_TAIL = 10;
const GUARD_EXCESSES = 10;
/** A smaller sample has too few extremes for any test to find fault with a tail. */
export const LEAST_SIZE = 100;

/** What one end of the data offers to the choice of a model. */
export interface EndEvidence {
  readonly tail: Tail;
  readonly atCap: number;
  readonly wild: number;
  /** The data alone. */
  readonly observed: End;
  /** The tails that pass their checks, the chosen one last. A bounded end stands for itself. */
  readonly likely: () => readonly End[];
  /** The heaviest exponential tail that the few most extreme values allow. */
  readonly guard: () => End;
  /** The k that the caller set, if any. */
  readonly givenK?: number;
}

export function evidenceOn(
  task: Pick<Task, 'input' | 'options' | 'control' | 'readsBothTails'>,
  side: 'upper' | 'lower',
): EndEvidence {
  const { input, options, control, readsBothTails } = task;
  const { confidence } = options;
  const tail = input.tailOn(side);
  // Values that are declared to be censored or binned are no cap.
  const isDeclared = tail.incomplete && (tail.incomplete.depthOf(1) > 1 || 'upper' in input.given);
  const data = observationsOf(input);
  const ranked = data ? withRuns({ tail, k: 0, warnings: [] }, data).tail : tail;
  const atCap = isDeclared ? 0 : countAtCap(ranked);
  const isBounded = atCap > 0 || (readsBothTails && tail.positiveCount < FEWEST_FOR_A_TAIL);
  const observed = { tail, k: 0, isBounded, isCapped: atCap > 0, interpolates: true, warnings: [] };
  if (isBounded) {
    return { tail, atCap, wild: 0, observed, likely: () => [observed], guard: () => observed };
  }

  const given = (side === 'upper' ? options.kUpper : options.kLower) ?? options.k;
  const max = (size: number) => (readsBothTails ? Math.floor((size - 1) / 2) : size - 1);
  const declaration = { ...sharedOptions.k, positive: false, min: 3, side, max };
  // The k that it would choose gives the same result when it is given, so that a result repeats.
  const isOwn = () => tail.n >= LEAST_SIZE && given === scanThresholds(tail).chosen?.k;
  const isFree = options.threshold === undefined && (given === undefined || isOwn());
  const chosen = isFree ? undefined : input.chooseK(declaration, given, control);
  const givenK = chosen?.k;
  const fitted = chosen?.input.tailOn(side) ?? tail;
  return {
    tail,
    atCap,
    wild: isDeclared ? 0 : countWild(tail),
    observed,
    givenK,
    likely() {
      if (tail.n < LEAST_SIZE) return [];
      const { likely } = scanThresholds(fitted, givenK);
      return likely.map((one) =>
        gpdEnd(fitted, one, control.wantsOnlyValue ? undefined : confidence),
      );
    },
    guard: () => guardEnd(tail, confidence),
  };
}

function gpdEnd(tail: Tail, candidate: ThresholdCandidate, confidence?: number): End {
  const { k, threshold } = candidate;
  const curveOf = ({ gamma, scale }: { gamma: number; scale: number }) => ({
    p: k / tail.n,
    start: threshold,
    slopes: [{ size: scale, exponent: -gamma }],
  });
  const variants = confidence === undefined ? [] : [candidate.region(confidence).map(curveOf)];
  const fit = curveFit({ curve: curveOf(candidate), origin: threshold, variants });
  if (!tail.incomplete) return { tail, k, fit, warnings: [] };
  // The fit starts at the edge of a bin, and Kaplan and Meier's curve must be read there.
  const moved = (rank: number) => (rank === k ? threshold : tail.threshold(rank));
  return { tail: { ...tail, threshold: moved }, k, fit, warnings: [] };
}

/** A few extremes that happen to lie close together must not pass for the end of the tail. */
export function guardOf(tail: Tail, confidence: number) {
  const k = Math.min(tail.n - 1, tail.incomplete?.depthOf(GUARD_EXCESSES) ?? GUARD_EXCESSES);
  const start = tail.threshold(k);
  const meanExcess = tail.incomplete
    ? exposureOf(tail.incomplete.excesses(k, start))
    : tail.largest(k).reduce((sum, value) => sum + (value - start) / k, 0);
  const size = meanExcess * Math.exp(normalCriticalValue(confidence) / Math.sqrt(GUARD_EXCESSES));
  return { k, start, size };
}

function guardEnd(tail: Tail, confidence: number): End {
  const { k, start, size } = guardOf(tail, confidence);
  const curve = { p: k / tail.n, start, slopes: [{ size, exponent: 0 }] };
  return { tail, k, fit: curveFit({ curve, origin: start, variants: [] }), warnings: [] };
}

/** The mean of an exponential law: the distance that the excesses were seen to cover, for each that ended. */
function exposureOf({ values, counts, censored, upper, truncatedAt }: Observations): number {
  let [distance, ended] = [0, 0];
  values.forEach((value, row) => {
    const [count, end] = [counts?.[row] ?? 1, upper?.[row] ?? value];
    const isOpen = censored?.[row] === 1 || end === Infinity;
    distance +=
      count * ((isOpen ? value : (value + end) / 2) - Math.max(0, truncatedAt?.[row] ?? 0));
    if (!isOpen) ended += count;
  });
  return distance / Math.max(1, ended);
}
