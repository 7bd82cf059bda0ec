import { ParetianError, type Law } from '@paretian/core';
import { stable, type StableLaw } from '@paretian/stable-dist';
import { LOG_TINY } from './weights.js';

/** A law seen towards one end: as it is for the upper tail, and negated for the lower. */
export interface OrientedLaw {
  logpdf(x: number): number;
  sf(x: number): number;
  logsf(x: number): number;
  quantile(p: number): number;
  isf(p: number): number;
  /** Below this, `logsf` has lost its digits. */
  readonly logFloor: number;
  /** The index of the tail if it is a power, where that is known exactly. */
  readonly index?: number;
}

type LawWithLogs = Law & Partial<Record<'logpdf' | 'logsf' | 'logcdf', (x: number) => number>>;

const isStable = (law: Law): law is StableLaw =>
  'tailConstants' in law && 'withParameterization' in law;

export function checkLaw(law: Law): void {
  for (const name of ['pdf', 'sf', 'quantile'] as const) requireMethod(law, name);
}

function requireMethod(law: Partial<Law> | undefined, name: keyof Law): void {
  if (typeof law?.[name] === 'function') return;
  throw new ParetianError('invalid-option', `riskOf needs a law, with a method "${name}".`);
}

/** Calls a method of the law, and refuses an answer that is not in its range. */
function ask(
  law: LawWithLogs,
  name: Exclude<keyof LawWithLogs, 'sample' | 'sfIntegral' | 'steps' | 'probabilityError'>,
  x: number,
): number {
  const value = law[name]?.(x);
  const isProbability = name === 'sf' || name === 'cdf';
  if (typeof value === 'number' && (isProbability ? value >= 0 && value <= 1 : !isNaN(value))) {
    return value;
  }
  const expected = isProbability ? 'a probability, outside the support too' : 'a number';
  const message = `The law's ${name}(${x}) is ${value}, and it must be ${expected}.`;
  throw new ParetianError('invalid-option', message);
}

export function orient(law: LawWithLogs, sign: 1 | -1): OrientedLaw {
  const [tail, logTail] = sign > 0 ? (['sf', 'logsf'] as const) : (['cdf', 'logcdf'] as const);
  const sf = (x: number) => {
    requireMethod(law, tail);
    return ask(law, tail, sign * x);
  };
  const fromBelow = (p: number) => sign * ask(law, 'quantile', p) + 0;
  const fromAbove = (p: number) =>
    sign * (law.isf ? ask(law, 'isf', p) : invertSf(law, p, ask(law, 'quantile', 1 - p))) + 0;
  const isPower = isStable(law) && law.alpha < 2 && sign * law.beta > -1;
  return {
    logpdf: (x) => law.logpdf?.(sign * x) ?? Math.log(law.pdf(sign * x)),
    sf,
    logsf: law[logTail] ? (x) => ask(law, logTail, sign * x) : (x) => Math.log(sf(x)),
    quantile: sign > 0 ? fromBelow : fromAbove,
    isf: sign > 0 ? fromAbove : fromBelow,
    logFloor: law[logTail] ? -Infinity : LOG_TINY,
    ...(isPower && { index: law.alpha }),
  };
}

/** `guess` is quantile(1 − p), which serves until 1 − p rounds too much of p away. */
function invertSf(law: Law, p: number, guess: number): number {
  if (p > 1e-4) return guess;
  let lower = law.quantile(1 - 2e-4);
  let step = lower - law.quantile(0.5);
  if (!(step > 0 && step < Infinity)) return guess;
  while (lower + step < Infinity && ask(law, 'sf', lower + step) > p) {
    lower += step;
    step *= 2;
  }
  if (lower + step === Infinity) return Infinity;
  for (; lower + step / 2 > lower; step /= 2) {
    if (ask(law, 'sf', lower + step / 2) > p) lower += step / 2;
  }
  return lower + step;
}

/** A stable law as location + scale × a standard one, whose far tail is in range in any unit. */
export function standardize(law: Law): { standard: Law; scale: number; location: number } {
  if (!isStable(law)) return { standard: law, scale: 1, location: 0 };
  // Near alpha = 1 the S1 location is far from the body of a skewed law.
  const centered = Math.abs(law.alpha - 1) < 0.1 ? law.withParameterization('S0') : law;
  const { alpha, beta, scale, location, parameterization } = centered;
  return { standard: stable({ alpha, beta, parameterization }), scale, location };
}
