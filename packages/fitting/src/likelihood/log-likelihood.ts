import type { FamilyLaw } from '@paretian/core';
import type { Tally, Terms } from './terms.js';

/** The log-likelihood of independent observations under a law. */
export function logLikelihoodOf({ exact, censored, bins, truncation }: Terms, law: FamilyLaw) {
  const atLeast = (x: number) => logAtLeast(law, x);
  let sum = weightedSum(exact, law.logpdf) + weightedSum(censored, atLeast);
  for (const { lower, upper, count } of bins) sum += count * logBetween(law, lower, upper);
  return sum - weightedSum(truncation, atLeast);
}

function weightedSum({ values, counts }: Tally, term: (x: number) => number): number {
  // Kahan's summation: the differences that give the derivatives need every digit of the sum.
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const added = counts[i] * term(values[i]) - lost;
    if (!Number.isFinite(added)) return added;
    const next = sum + added;
    lost = next - sum - added;
    sum = next;
  }
  return sum;
}

/** The point that a value must exceed to be at least x. */
const justBelow = (law: FamilyLaw, x: number) => (law.discrete ? Math.ceil(x) - 1 : x);

/** log P(X ≥ x). */
export const logAtLeast = (law: FamilyLaw, x: number) => law.logsf(justBelow(law, x));

/** log P(lower ≤ X ≤ upper), from the nearer tail so that a far bin keeps its digits. */
export function logBetween(law: FamilyLaw, lower: number, upper: number): number {
  const beyondLower = logAtLeast(law, lower);
  if (upper === Infinity) return beyondLower;
  const [whole, part] =
    beyondLower < -Math.LN2
      ? [beyondLower, law.logsf(upper)]
      : [law.logcdf(upper), law.logcdf(justBelow(law, lower))];
  // Across a very narrow bin the tails cancel, while the density is all but constant.
  if (whole - part < 1e-5 && !law.discrete) {
    return law.logpdf(lower / 2 + upper / 2) + Math.log(upper - lower);
  }
  return whole === -Infinity ? whole : whole + Math.log(-Math.expm1(part - whole));
}
