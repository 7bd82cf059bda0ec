import type { DescribedLaw, TrueValues } from '@paretian/core';

type Side = 'upper' | 'lower';

/** The index of the tail that an estimator's `tail` option picks, as `gamma` and as `alpha`. */
export function trueTailIndex(law: DescribedLaw, tail: unknown = 'upper'): TrueValues {
  const sides: Side[] = tail === 'upper' || tail === 'lower' ? [tail] : ['upper', 'lower'];
  return fromTailIndex(law, sides) ?? fromGamma(law, sides) ?? {};
}

/** Both forms are kept as they were given, since 1/(1/x) need not be x. */
function fromTailIndex(law: DescribedLaw, sides: readonly Side[]): TrueValues | undefined {
  const { gamma } = law;
  const indexOf = (side: Side) => law.tailIndex?.(side) ?? NaN;
  const upper = indexOf('upper');
  // A copy of a law that was given another gamma still carries the tail index of the original.
  if (gamma !== undefined && upper !== alphaOf(gamma) && 1 / upper !== gamma) return undefined;
  const alpha = Math.min(...sides.map(indexOf));
  if (Number.isNaN(alpha)) return undefined;
  if (alpha < Infinity) return { alpha, gamma: (alpha === upper ? gamma : undefined) ?? 1 / alpha };
  // The gamma of a tail that ends depends on how it ends. That of a stable law is 0.
  const ends = law.support?.();
  const isEndless = ends && sides.some((side) => !Number.isFinite(ends[side]));
  return isEndless || law.asStable ? { alpha, gamma: 0 } : undefined;
}

/** `gamma` speaks of the upper tail, and of another only where that is no heavier or its mirror. */
function fromGamma(law: DescribedLaw, sides: readonly Side[]): TrueValues | undefined {
  const { gamma } = law;
  if (typeof gamma !== 'number' || Number.isNaN(gamma)) return undefined;
  const isUpperAlone = () =>
    sides.length === 1 ? sides[0] === 'upper' : gamma >= 0 && Number.isFinite(law.quantile(0));
  return isUpperAlone() || isSymmetric(law) ? { gamma, alpha: alphaOf(gamma) } : undefined;
}

const alphaOf = (gamma: number) => (gamma > 0 ? 1 / gamma : Infinity);

function isSymmetric(law: DescribedLaw): boolean {
  const median = law.quantile(0.5);
  return [2 ** -2, 2 ** -7, 2 ** -20].every((p) => {
    const [below, above] = [median - law.quantile(p), law.quantile(1 - p) - median];
    return Math.abs(above - below) <= 1e-8 * above;
  });
}
