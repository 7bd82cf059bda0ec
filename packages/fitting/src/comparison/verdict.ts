import type { RankedFit } from './types.js';

/** The level of the tests of a comparison. */
export const LEVEL = 0.05;
const MOST_NAMED = 3;

export function listed(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join();
}

/** Which family is best, which are as good, and whether it fits. */
export function verdictOn([best, ...others]: readonly RankedFit[]): string {
  const close = others.filter(({ withinChance }) => withinChance).map(({ law }) => law);
  const named =
    close.length > MOST_NAMED
      ? [...close.slice(0, MOST_NAMED - 1), `${close.length - MOST_NAMED + 1} more`]
      : close;
  const lead = close.length > 0 ? `, with ${listed(named)} within chance` : ', by more than chance';
  const rank =
    others.length > 0
      ? `The best of ${others.length + 1} families is ${best.law}${lead}.`
      : `Only ${best.law} was fitted.`;
  const p = best.goodnessOfFit?.pValue;
  if (p === undefined) return `${rank} Whether it fits is not tested.`;
  const shown = p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(3)}`;
  if (p >= LEVEL) return `${rank} It passes its test of fit (${shown}).`;
  return `${rank} ${others.length > 0 ? 'Even the best' : 'It'} does not fit (${shown}).`;
}
