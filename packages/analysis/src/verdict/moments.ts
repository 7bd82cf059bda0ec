import { discretePowerLaw } from '@paretian/tail-index';
import { dependenceOf } from '../dependence.js';
import type { TailReading } from '../tail-reading/read-tail.js';
import type { Evidence, MomentFinding, TailKind, Verdict } from '../types.js';
import { belowTwo, type StabilityFinding } from './stability.js';
import { describeTails } from './tail-words.js';
import { sentences } from './words.js';

export interface MomentFindings extends Required<Pick<Verdict, 'tail' | 'variance' | 'mean'>> {
  readonly text: string;
}

/** What the tails say of their kind and of the moments, given which stable law still stands. */
export function judgeMoments(
  evidence: Evidence,
  asIfIndependent: readonly TailReading[],
  stability: StabilityFinding,
): MomentFindings {
  const readings = asIfIndependent.map((reading) => underDependence(evidence, reading));
  // No stable law gives counts, so one that was not rejected says nothing against their own fit.
  const isOfCounts = evidence.tails.upper?.estimator === discretePowerLaw.name;
  const tenableAlpha =
    isOfCounts || restsOnWildValue(evidence, readings) ? undefined : stability.tenableAlpha;
  const [mean, variance] = (['mean', 'variance'] as const).map((moment) => {
    const findings = readings.map((reading) => reading[moment]);
    if (findings.includes('infinite')) return 'infinite';
    return findings.every((finding) => finding === 'finite') ? 'finite' : 'inconclusive';
  });
  // The tails of a stable sample read lighter than its alpha, the more so as alpha nears 2.
  const isTrap = (finding: MomentFinding, order: number) =>
    finding === 'finite' && tenableAlpha !== undefined && tenableAlpha < order;
  const kindOf = ({ kind }: TailReading): TailKind =>
    kind === 'light' && isTrap('finite', 2) ? 'unclear' : kind;

  const findings = {
    tail: Object.fromEntries(readings.map((reading) => [reading.side, kindOf(reading)])),
    variance: isTrap(variance, 2) ? 'inconclusive' : variance,
    mean: isTrap(mean, 1) ? 'inconclusive' : mean,
  } as const;
  const readsAboveTwo = Object.values(evidence.tails).some((fit) => fit.estimates.alpha.value > 2);
  const tailsReadLight =
    variance !== 'infinite' && (variance === 'finite' || readsAboveTwo) && isTrap('finite', 2);
  const judged = readings.map((reading) => ({ ...reading, kind: kindOf(reading) }));
  const moments =
    tenableAlpha !== undefined && tailsReadLight
      ? `The extremes read as if the variance were finite, but so do those of a stable law with ` +
        `alpha ${belowTwo(tenableAlpha)}, whose variance is not.`
      : describeMoments(findings, judged);
  return { ...findings, text: sentences(describeTails(evidence, judged), moments) };
}

/** A reading counts every extreme as news. Where they come in clusters, it claims less. */
function underDependence({ tests, tails }: Evidence, reading: TailReading): TailReading {
  const { isFound, inSize, isStrongInLevel } = dependenceOf(tests);
  if (!isFound) return reading;
  // A few wild periods hold all the extremes, and each of them alone may look light.
  if (reading.kind === 'light' && inSize && !isStrongInLevel)
    return { ...reading, kind: 'unclear' };
  const interval = tails[reading.side]?.estimates.alpha.interval;
  if (reading.kind !== 'heavy' || !interval) return reading;
  const unlessOpen = (finding: MomentFinding, order: number) =>
    interval.lower < order && order < interval.upper ? 'inconclusive' : finding;
  return {
    ...reading,
    mean: unlessOpen(reading.mean, 1),
    variance: unlessOpen(reading.variance, 2),
  };
}

/** One slip pulls alpha below 2, though that stable law would hardly ever give such a value. */
function restsOnWildValue({ n, stable }: Evidence, readings: readonly TailReading[]): boolean {
  if (!stable) return false;
  const { alpha, scale } = stable.estimates;
  // Far out, the chance of passing x is less than (x / scale)^-alpha.
  const expectedBeyond = (x: number) => n * (x / scale.value) ** -alpha.value;
  return readings.some(({ wild, reach }) => wild > 0 && expectedBeyond(reach) < 0.01);
}

function describeMoments(
  { variance, mean }: Pick<Verdict, 'variance' | 'mean'>,
  readings: readonly TailReading[],
): string {
  if (variance === 'finite') {
    if (readings.some(({ capped }) => capped > 0)) {
      return 'The capped values have a finite mean and variance, whatever lies beyond the cap.';
    }
    return readings.every(({ kind }) => kind === 'light' || kind === 'cut-off')
      ? 'The extremes point to a finite mean and variance, and finite higher moments.'
      : 'The extremes point to a finite mean and variance.';
  }
  if (mean === 'infinite') return 'The extremes point to an infinite mean and variance.';
  if (variance === 'infinite') {
    return mean === 'finite'
      ? 'The extremes point to a finite mean and an infinite variance.'
      : 'The extremes point to an infinite variance, and cannot tell whether the mean is finite.';
  }
  return mean === 'finite'
    ? 'The extremes point to a finite mean, and cannot tell whether the variance is finite.'
    : 'The extremes cannot tell whether the mean or the variance is finite.';
}
