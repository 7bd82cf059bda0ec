import { normalLogCdf } from '@paretian/numerics';
import { tanHalfPi } from './angles.js';
import { type HalfLaw, PowerHalf, UnitHalf } from './half-law.js';
import { fromLowerTail, fromUpperTail, type LogValues, reflect } from './log-values.js';
import { nearCauchy, nearOneTail } from './near-one.js';

export { type LogValues, tanHalfPi };

/** The standard S0 law (scale 1, location 0), one point at a time, to full precision. */
export interface ExactLaw {
  readonly alpha: number;
  readonly beta: number;
  /** -beta tan(pi alpha / 2), relatively accurate; 0 at alpha = 2, and at 1 by convention. */
  readonly zeta: number;
  logpdf(x: number): number;
  /** All three values from one pass; each is finite wherever the true logarithm is. */
  evaluate(x: number): LogValues;
  /** `logpdf` at x = zeta + z, which keeps the digits of z next to zeta and a support's edge. */
  logpdfFromZeta(z: number): number;
  /** `evaluate` at x = zeta + z. */
  evaluateFromZeta(z: number): LogValues;
}

/** Within this distance of alpha = 1, Fourier inversion takes the tails and the small betas. */
const NEAR_ONE = 0.1;
const NEAR_ONE_TAIL_FROM = 5;
const NEAR_CAUCHY_BETA = 0.25;

/** The law for 0 < alpha <= 2 and -1 <= beta <= 1, which the caller has checked. */
export function exactLaw(alpha: number, beta: number): ExactLaw {
  return new StandardLaw(alpha, beta);
}

class StandardLaw implements ExactLaw {
  readonly zeta: number;
  private direct: HalfLaw | undefined;
  private mirrored: HalfLaw | undefined;

  constructor(
    readonly alpha: number,
    readonly beta: number,
  ) {
    this.zeta = alpha === 1 ? 0 : 0 - beta * tanHalfPi(alpha);
  }

  logpdf(x: number): number {
    return this.evaluate(x).logpdf;
  }

  evaluate(x: number): LogValues {
    return this.valuesAt(x, x - this.zeta);
  }

  logpdfFromZeta(z: number): number {
    return this.evaluateFromZeta(z).logpdf;
  }

  evaluateFromZeta(z: number): LogValues {
    return this.valuesAt(this.zeta + z, z);
  }

  private valuesAt(x: number, z: number): LogValues {
    const { alpha, beta, zeta } = this;
    if (x === Infinity) return fromUpperTail(-Infinity, -Infinity);
    if (x === -Infinity) return fromLowerTail(-Infinity, -Infinity);

    const values = x < 0 ? withoutZeta(alpha, -beta, -x) : withoutZeta(alpha, beta, x);
    if (values) return x < 0 ? reflect(values) : values;

    if (alpha === 1 ? beta > 0 : z >= 0) {
      return (this.direct ??= halfLaw(alpha, beta, zeta)).evaluate(x, z);
    }
    return reflect((this.mirrored ??= halfLaw(alpha, -beta, -zeta)).evaluate(-x, -z));
  }
}

function halfLaw(alpha: number, beta: number, zeta: number): HalfLaw {
  return alpha === 1 ? new UnitHalf(beta) : new PowerHalf(alpha, beta, zeta);
}

/** The values at x >= 0 by the methods that have no use for zeta, where one of them applies. */
function withoutZeta(alpha: number, beta: number, x: number): LogValues | undefined {
  if (alpha === 2) return normal(x);
  if (alpha === 1 && beta === 0) return cauchy(x);
  if (Math.abs(alpha - 1) > NEAR_ONE) return undefined;
  if (x >= NEAR_ONE_TAIL_FROM) return beta > -1 ? nearOneTail(alpha, beta, x) : undefined;
  return Math.abs(beta) <= NEAR_CAUCHY_BETA ? nearCauchy(alpha, beta, x) : undefined;
}

/** At alpha = 2 the law is normal with variance 2. */
function normal(x: number): LogValues {
  const logpdf = -((x / 2) ** 2) - Math.log(4 * Math.PI) / 2;
  return fromUpperTail(logpdf, normalLogCdf(-x * Math.SQRT1_2));
}

function cauchy(x: number): LogValues {
  const logNorm = x < 1e100 ? Math.log1p(x * x) : 2 * Math.log(x);
  const logPi = Math.log(Math.PI);
  return fromUpperTail(-logNorm - logPi, Math.log(Math.atan2(1, x)) - logPi);
}
