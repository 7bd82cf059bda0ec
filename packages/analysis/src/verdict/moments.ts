import type { Evidence, MomentFinding } from '../types.js';
import { belowTwo, type StabilityFinding } from './stability.js';
import { rounded, sentences } from './words.js';

export interface MomentFindings {
  readonly variance: MomentFinding;
  readonly mean: MomentFinding;
  /** Whether the tails read lighter than a stable law that still stands. */
  readonly tailsReadLight: boolean;
  readonly text: string;
}

/** With fewer extremes the intervals rest on theory that does not yet hold. */
const LEAST_TELLING_K = 10;

/** What the tails say of the variance and the mean, given which stable law still stands. */
export function judgeMoments(
  evidence: Evidence,
  { tenableAlpha }: StabilityFinding,
): MomentFindings {
  const [mean, variance] = [1, 2].map((order) => {
    const findings = evidence.sides.map((side) => judgeTail(evidence, side, order));
    if (findings.includes('infinite')) return 'infinite';
    return findings.every((finding) => finding === 'finite') ? 'finite' : 'inconclusive';
  });
  // The tails of a stable sample read lighter than its alpha, the more so as alpha nears 2.
  const isTrap = (finding: MomentFinding, order: number) =>
    finding === 'finite' && tenableAlpha !== undefined && tenableAlpha < order;

  const findings = {
    variance: isTrap(variance, 2) ? 'inconclusive' : variance,
    mean: isTrap(mean, 1) ? 'inconclusive' : mean,
  } as const;
  const tailsReadLight = findings.variance !== variance;
  const reading =
    tenableAlpha !== undefined && tailsReadLight
      ? `read as if the variance were finite, but so do those of a stable law with alpha ` +
        `${belowTwo(tenableAlpha)}, whose variance is not. They ${MEAN[findings.mean]}.`
      : `${describeMoments(findings.variance, findings.mean)}.`;
  return {
    ...findings,
    tailsReadLight,
    text: sentences(describeSides(evidence), `The extremes alone ${reading}`),
  };
}

/**
 * A moment of this order is infinite where gamma ≥ 1/order. The interval of the tail index is narrow
 * but assumes a power law; the generalized Pareto fit does not, so it must agree.
 */
function judgeTail(evidence: Evidence, side: 'upper' | 'lower', order: number): MomentFinding {
  const [power, shape] = [evidence.tails[side], evidence.tailShapes[side]].map((result) =>
    (result?.k ?? 0) >= LEAST_TELLING_K ? result?.estimates.gamma : undefined,
  );
  if (!shape) return 'inconclusive';
  const edge = 1 / order;
  const intervals = [power?.interval, shape.interval].filter((interval) => interval !== undefined);
  if (shape.value > edge) {
    return intervals.some(({ lower }) => lower > edge) ? 'infinite' : 'inconclusive';
  }
  return intervals.some(({ upper }) => upper < edge) ? 'finite' : 'inconclusive';
}

const MEAN = {
  finite: 'point to a finite mean',
  infinite: 'point to an infinite mean',
  inconclusive: 'cannot tell whether the mean is finite',
};

function describeMoments(variance: MomentFinding, mean: MomentFinding): string {
  if (variance === 'finite') return 'point to a finite variance and mean';
  if (mean === 'infinite') return 'point to an infinite variance and mean';
  if (variance === 'infinite') {
    return mean === 'finite'
      ? 'point to an infinite variance and a finite mean'
      : `point to an infinite variance, and ${MEAN[mean]}`;
  }
  return mean === 'finite'
    ? `${MEAN[mean]}, and cannot tell whether the variance is finite`
    : 'cannot tell whether the variance or the mean is finite';
}

function describeSides({ sides, options: { center } }: Evidence): string {
  return sides.length === 1
    ? `The data are one-sided, so only the ${sides[0]} tail is measured, from ${rounded(center)}.`
    : `The data are centred on ${rounded(center)}, and both tails are measured from there.`;
}
