import { ParetianError, resolveOptions, sharedOptions, type Law } from '@paretian/core';
import { integrate } from '@paretian/numerics';

/** The risk measures of a known law of losses. */
export interface LawRisk {
  /** The loss that is not exceeded with this probability; 0.99 by default. */
  valueAtRisk(probability?: number): number;
  /** The mean loss beyond the value at risk; `Infinity` where it diverges. */
  expectedShortfall(probability?: number): number;
}

/**
 * The risk measures of any law of losses, a user's own too. The far tail is integrated
 * analytically, as the power law that it has become.
 *
 * @example
 * riskOf(stable({ alpha: 1.5 })).expectedShortfall(0.99); // 22.3549…
 */
export function riskOf(law: Law): LawRisk {
  const missing = (['pdf', 'sf', 'quantile'] as const).find(
    (name) => typeof (law as Partial<Law> | undefined)?.[name] !== 'function',
  );
  if (missing) {
    throw new ParetianError('invalid-option', `riskOf needs a law, with a method "${missing}".`);
  }
  const declarations = { probability: sharedOptions.probability };
  const checked = (probability?: number) =>
    resolveOptions('a risk measure', declarations, { probability }).probability;
  return {
    valueAtRisk: (probability) => law.quantile(checked(probability)),
    expectedShortfall: (probability) => expectedShortfall(law, checked(probability)),
  };
}

/** The integral stops e⁶⁰ widths out, where a tail is either a pure power or gone. */
const LOG_REACH = 60;
/** A local tail index within rounding of 1 is 1. */
const DIVERGENT_INDEX = 1 + 1e-11;

/** VaR + ∫ sf(x) dx / (1 − p), from the value at risk on. */
function expectedShortfall(law: Law, probability: number): number {
  const start = law.quantile(probability);
  const halfway = law.isf?.((1 - probability) / 2) ?? law.quantile((1 + probability) / 2);
  if (halfway === Infinity) return Infinity;
  const width = halfway - start;
  if (!(width > 0)) return start;

  const logReach = Math.min(LOG_REACH, Math.log(Number.MAX_VALUE / 4 / width));
  const distance = width * Math.expm1(logReach);
  const beyond = law.sf(start + distance);
  const localIndex = (distance * law.pdf(start + distance)) / beyond;
  if (localIndex > 0 && localIndex <= DIVERGENT_INDEX) return Infinity;
  const remainder = localIndex > 0 ? (distance * beyond) / (localIndex - 1) : 0;

  const integrand = (t: number) => law.sf(start + width * Math.expm1(t)) * Math.exp(t);
  const breakpoints = [1, 2, 4, 8, 16, 32].filter((t) => t < logReach);
  const { value } = integrate(integrand, 0, logReach, { relativeTolerance: 1e-11, breakpoints });
  return start + (width * value + remainder) / (1 - probability);
}
