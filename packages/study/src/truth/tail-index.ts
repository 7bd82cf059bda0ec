import type { StudySampler } from '../study.js';
import { isStable } from './stable.js';

/** Both forms, since 1/(1/alpha) need not be the alpha that the user gave. */
interface TailIndex {
  readonly gamma: number;
  readonly alpha: number;
}

/** The index of the tail that an estimator's `tail` option picks. */
export function trueGamma(law: StudySampler, tail: unknown = 'upper'): TailIndex | undefined {
  if (isStable(law)) {
    const { alpha, beta } = law;
    const isLight = (tail === 'upper' && beta === -1) || (tail === 'lower' && beta === 1);
    return alpha === 2 || isLight ? { gamma: 0, alpha: Infinity } : { gamma: 1 / alpha, alpha };
  }
  const { gamma } = law;
  if (typeof gamma !== 'number' || Number.isNaN(gamma)) return undefined;
  const isOneSided = tail !== 'lower' && gamma >= 0 && Number.isFinite(law.quantile?.(0));
  if (tail !== 'upper' && !isOneSided && !isSymmetric(law)) return undefined;
  const { alpha, degreesOfFreedom } = law as { alpha?: number; degreesOfFreedom?: number };
  const given = alpha ?? degreesOfFreedom;
  return { gamma, alpha: given !== undefined && 1 / given === gamma ? given : 1 / gamma };
}

function isSymmetric(law: StudySampler): boolean {
  const quantile = (p: number) => law.quantile?.(p) ?? NaN;
  const median = quantile(0.5);
  return [2 ** -2, 2 ** -7, 2 ** -20].every((p) => {
    const [below, above] = [median - quantile(p), quantile(1 - p) - median];
    return Math.abs(above - below) <= 1e-8 * above;
  });
}
