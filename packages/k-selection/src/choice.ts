import { tieWarnings, type Tail, type Warning } from '@paretian/core';

/** The findings that all rules share. */
export interface Choice {
  estimates: { k: number };
  k: number;
  threshold?: number;
  warnings: Warning[];
}

export function choiceOf(tail: Tail, k: number, warnings: readonly Warning[] = []): Choice {
  return {
    estimates: { k },
    k,
    ...(k < tail.size && { threshold: tail.threshold(k) }),
    warnings: [...warnings, ...tieWarnings(tail, k)],
  };
}

/** The choice nearest to what a formula proposes, with a warning if that is out of range. */
export function choiceWithin(
  tail: Tail,
  { kMin, kMax }: { kMin: number; kMax: number },
  proposed: number,
  warnings: readonly Warning[] = [],
): Choice {
  const k = Math.min(kMax, Math.max(kMin, proposed));
  if (k === proposed) return choiceOf(tail, k, warnings);
  const message =
    `The rule's formula gives k = ${proposed}, but the ${tail.side} tail allows only ${kMin} to ` +
    `${kMax}, so k is ${k}. Compare another rule.`;
  return choiceOf(tail, k, [...warnings, { code: 'k-limited', message }]);
}

/** The customary second-order parameter, for samples that give no estimate of it. */
export const ASSUMED_RHO = -1;

export function isUsableRho(rho: number): boolean {
  return rho < 0 && Number.isFinite(rho);
}

export function assumedRhoWarning(): Warning {
  const message =
    'These data give no negative estimate of the second-order parameter rho, as is common near ' +
    `an exact Pareto tail, so the rule took rho = ${ASSUMED_RHO}.`;
  return { code: 'rho-assumed', message };
}
