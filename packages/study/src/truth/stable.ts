import type { KnownLaw } from '@paretian/laws';
import { stable, type StableLaw } from '@paretian/stable-dist';
import type { Column } from '../plan/check-study.js';
import type { StudySampler } from '../study.js';
import { unlessUndefined } from './risk.js';

export const isStable = (law: object): law is StableLaw => 'withParameterization' in law;

/** A stable parameter in the estimator's parameterization, which is S1 if it has no such option. */
export function trueStableParameter(
  sampler: StudySampler,
  { owner, quantity }: Column,
): number | undefined {
  if (owner.estimator.name === 'peng-mean' && quantity === 'location') {
    return unlessUndefined(() => (sampler as Partial<KnownLaw>).mean?.());
  }
  const law = isStable(sampler) ? sampler : normalAsStable(sampler);
  if (!law) return undefined;
  if (quantity === 'alpha' || quantity === 'scale') return law[quantity];
  // At alpha = 2 every beta gives the same law.
  if (quantity === 'beta') return law.alpha < 2 ? law.beta : undefined;
  if (quantity !== 'location') return undefined;
  return law.withParameterization(owner.options.parameterization === 'S0' ? 'S0' : 'S1').location;
}

/** Laws carry no name, so the normal law is known by its quantiles. */
function normalAsStable(sampler: StudySampler): StableLaw | undefined {
  const { gamma, location, scale } = sampler as {
    gamma?: number;
    location?: number;
    scale?: number;
  };
  if (gamma !== 0 || !Number.isFinite(location) || !scale || !(scale > 0)) return undefined;
  const law = stable({ alpha: 2, location, scale: scale / Math.SQRT2 });
  const matches = (p: number) =>
    Math.abs((sampler.quantile?.(p) ?? NaN) - law.quantile(p)) < 1e-6 * scale;
  return [1e-6, 0.25, 0.999].every(matches) ? law : undefined;
}
