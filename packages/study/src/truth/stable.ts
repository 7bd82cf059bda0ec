import type { DescribedLaw, TrueValues } from '@paretian/core';
import { stable, type StableLaw } from '@paretian/stable-dist';

const isStable = (law: object): law is StableLaw => 'withParameterization' in law;

/** The stable parameters in the estimator's parameterization, which is S1 if it has no such option. */
export function trueStableParameters(given: DescribedLaw, parameterization: unknown): TrueValues {
  // A stable law is taken as it is: near alpha = 1, its S0 location would not survive a trip to S1.
  const law = isStable(given) ? given : given.asStable && stable(given.asStable());
  if (!law) return {};
  const form = parameterization === 'S0' ? 'S0' : 'S1';
  const { alpha, beta, scale, location } = law.withParameterization(form);
  // At alpha = 2 every beta gives the same law.
  return { alpha, beta: alpha < 2 ? beta : undefined, scale, location };
}
