import { ParetianError, resolveOptions, type NumberOption } from '@paretian/core';
import { normalCdf, normalQuantile } from '@paretian/numerics';
import { describeWeights, plainWeight, powerWeight, wangWeight } from './law/weights.js';

/**
 * A function $g$ of the survival probability that rises from $g(0) = 0$ to $g(1) = 1$. Its risk
 * measure is the mean loss under the survival function $g(S(x))$.
 *
 * Source: Wang (1996).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { riskOf, type Distortion } from '@paretian/risk-measures';
 *
 * const worstTenth: Distortion = (s) => Math.min(1, s / 0.1);
 * riskOf(pareto({ alpha: 3 })).distortion(worstTenth); // 3.231…, the expected shortfall at 0.9
 * ```
 */
export interface Distortion {
  (survival: number): number;
  /** 1 − g(1 − s), computed directly so that the far lower tail keeps its digits. */
  readonly complement?: (s: number) => number;
}

/** The number, if it is given and within the range. */
export function checkedNumber(
  owner: string,
  name: string,
  value: unknown,
  range: Pick<NumberOption, 'min' | 'max' | 'above' | 'below'> = {},
): number {
  const declaration: NumberOption = { type: 'number', help: name, ...range };
  const checked = resolveOptions(owner, { [name]: declaration }, { [name]: value })[name];
  if (typeof checked === 'number') return checked;
  throw new ParetianError('invalid-option', `${owner} needs a number for "${name}".`, {
    subject: { option: name, text: `"${name}"` },
  });
}

const power = (exponent: number) => (s: number) => s ** exponent;
const dual = (exponent: number) => (s: number) => 0 - Math.expm1(exponent * Math.log1p(-s));
const shifted = (lambda: number) => (s: number) => normalCdf(normalQuantile(s) + lambda);

/**
 * The proportional hazard transform $g(s) = s^r$, for $0 < r < 1$. A smaller r loads the tail more.
 * On a tail of index alpha its measure is finite only if $r \alpha > 1$.
 *
 * Source: Wang (1995).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { proportionalHazard, riskOf } from '@paretian/risk-measures';
 *
 * proportionalHazard(0.5)(0.25); // 0.5
 * riskOf(pareto({ alpha: 4 })).distortion(proportionalHazard(0.8)); // 1.454…
 * ```
 */
export function proportionalHazard(r: number): Distortion {
  checkedNumber('proportionalHazard', 'r', r, { above: 0, below: 1 });
  const g = Object.assign(power(r), { complement: dual(r) });
  return describeWeights(g, powerWeight(r), plainWeight(g.complement, 1));
}

/**
 * The Wang transform $g(s) = \Phi(\Phi^{-1}(s) + \lambda)$. It moves a normal law up by lambda
 * standard deviations; a negative lambda gives a discount.
 *
 * Source: Wang (2000).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { riskOf, wangTransform } from '@paretian/risk-measures';
 *
 * wangTransform(0.5)(0.01); // 0.03389…
 * riskOf(pareto({ alpha: 3 })).distortion(wangTransform(0.5)); // 1.895…
 * ```
 */
export function wangTransform(lambda: number): Distortion {
  checkedNumber('wangTransform', 'lambda', lambda);
  const g = Object.assign(shifted(lambda), { complement: shifted(-lambda) });
  return describeWeights(g, wangWeight(lambda), wangWeight(-lambda));
}

/**
 * The dual power transform $g(s) = 1 - (1 - s)^m$, for $m \ge 1$. For a whole m its measure is the
 * mean of the largest of m losses.
 *
 * Source: Wang (1996).
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { dualPower, riskOf } from '@paretian/risk-measures';
 *
 * riskOf(normal()).distortion(dualPower(2)); // 0.5641…
 * ```
 */
export function dualPower(m: number): Distortion {
  checkedNumber('dualPower', 'm', m, { min: 1 });
  const g = Object.assign(dual(m), { complement: power(m) });
  return describeWeights(g, plainWeight(g, 1), powerWeight(m));
}

const ROUNDING = 1e-12;
const STEPS = 512;

/** Even steps, and halvings towards both ends, where a tail gets its weight. */
function checkpoints(): number[] {
  const even = Array.from({ length: STEPS + 1 }, (_, i) => i / STEPS);
  const small = Array.from({ length: 40 }, (_, i) => 2 ** -(i + 1) / STEPS);
  return [...even, ...small, ...small.map((s) => 1 - s)].sort((a, b) => a - b);
}

function refuse(fault: string): never {
  throw new ParetianError(
    'invalid-option',
    `A distortion must be a function that increases from g(0) = 0 to g(1) = 1, but ${fault}. ` +
      'Try proportionalHazard(0.8), or (s) => Math.sqrt(s).',
  );
}

/** Throws unless `g` rises from 0 to 1, flat stretches allowed, and agrees with its complement. */
export function checkDistortion(g: unknown): asserts g is Distortion {
  if (typeof g !== 'function') refuse(`it is ${g === null ? 'null' : `of type ${typeof g}`}`);
  const distortion = g as Distortion;
  let previous = { s: 0, value: 0 };
  for (const s of checkpoints()) {
    const value: unknown = distortion(s);
    if (typeof value !== 'number') refuse(`g(${s}) is of type ${typeof value}`);
    const isInRange = value >= -ROUNDING && value <= 1 + ROUNDING;
    const missesEnd = (s === 0 && value !== 0) || (s === 1 && value < 1 - ROUNDING);
    if (!isInRange || missesEnd) refuse(`g(${s}) = ${value}`);
    if (value < previous.value - ROUNDING) {
      refuse(`it falls from g(${previous.s}) = ${previous.value} to g(${s}) = ${value}`);
    }
    previous = { s, value };
  }
  checkComplement(distortion);
}

function checkComplement(g: Distortion): void {
  if (g.complement === undefined) return;
  if (typeof g.complement !== 'function') refuse('its complement is no function');
  for (const s of [0, 1 / 64, 3 / 8, 13 / 16, 1]) {
    const [given, expected] = [g.complement(s), 1 - g(1 - s)];
    if (!(Math.abs(given - expected) < 1e-9)) {
      refuse(`its complement at ${s} is ${given}, where 1 − g(1 − s) is ${expected}`);
    }
  }
}
