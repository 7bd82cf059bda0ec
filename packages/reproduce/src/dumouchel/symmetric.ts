import { stableInformation } from '@paretian/stable-params';

/** Throughout the paper a stable law is known to be symmetric about 0. */
export const SYMMETRIC = { beta: 0, location: 0 } as const;

/** The information in one value of such a law, for alpha and ln scale. */
export function symmetricInformation(alpha: number) {
  return stableInformation({ alpha }, { known: ['beta', 'location'] });
}

/** The standard error of the fitted alpha from n values, with the scale unknown. */
export function alphaError(alpha: number, n: number): number {
  return Math.sqrt(symmetricInformation(alpha).covariance[0][0] / n);
}
