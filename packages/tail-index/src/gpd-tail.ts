import { ParetianError, resolveOptions, type Result, type TailModel } from '@paretian/core';
import { checkInTail, logShareOfTail, probabilityOfTail, timesExp, valueOf } from './power-tail.js';

/** What {@link gpdTail} returns. */
export interface GpdTail extends TailModel {
  /** The scale of the excesses over the threshold. */
  readonly scale: number;
}

/** Options of {@link gpdTail}. */
export interface GpdTailOptions {
  /** Which tail of a pooled fit to model; `'upper'` by default. */
  readonly tail?: 'upper' | 'lower';
}

const DECLARATIONS = { tail: { type: 'choice', help: '', choices: ['upper', 'lower'] } } as const;

/**
 * The tail that {@link gpd} fitted. The loss exceeded with probability $p$ is
 *
 * ```math
 * x_p = u + \frac{\text{scale}}{\gamma} \left(\left(\frac{np}{k}\right)^{-\gamma} - 1\right)
 * ```
 *
 * Here $u$ is the threshold with the center added back. For the lower tail, losses are the negated
 * data. A negative gamma ends the tail at `isf(0)`.
 *
 * Source: Smith (1987).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { gpd, gpdTail } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const tail = gpdTail(gpd.estimate(losses));
 * tail.isf(1e-4); // 69.5224…, the loss exceeded once in 10,000 times
 * tail.sf(2 * tail.threshold); // 0.02355…
 * ```
 */
export function gpdTail(result: Result<object, object>, options: GpdTailOptions = {}): GpdTail {
  const { gamma, scale, threshold, tailProbability } = readFit(result, options);
  // Products with so small a gamma would underflow, and it changes no digit.
  const isExponential = Math.abs(gamma) < 1e-30;
  return Object.freeze({
    threshold,
    tailProbability,
    gamma,
    scale,
    sf(x: number) {
      checkInTail(x, threshold);
      // Halving first keeps the difference of two huge values finite.
      const excess = 2 * ((x / 2 - threshold / 2) / scale);
      if (isExponential) return tailProbability * Math.exp(-excess);
      if (gamma * excess <= -1) return 0;
      const logBase =
        gamma * excess < Infinity
          ? Math.log1p(gamma * excess)
          : Math.log(2 * gamma) + Math.log(x / 2 - threshold / 2) - Math.log(scale);
      return tailProbability * Math.exp(-logBase / gamma);
    },
    isf(p: number) {
      const logShare = logShareOfTail(p, tailProbability);
      if (isExponential) return threshold - scale * logShare;
      const growth = Math.expm1(-gamma * logShare) / gamma;
      return (
        threshold +
        (growth < Infinity ? scale * growth : timesExp(scale / gamma, -gamma * logShare))
      );
    },
  });
}

function readFit(result: Result<object, object>, given: GpdTailOptions) {
  const { tail: asked } = resolveOptions('gpdTail', DECLARATIONS, given);
  const fit = Object(result) as Result;
  const { estimator, n, tails, options } = fit as Partial<Result>;
  const side = tails ? (asked ?? 'upper') : (options?.tail ?? 'upper');
  const { k, threshold } = tails ? tails[asked ?? 'upper'] : fit;
  const gamma = valueOf(fit, 'gamma') ?? NaN;
  const scale = valueOf(fit, 'scale') ?? NaN;
  if (!(Number.isFinite(gamma) && scale > 0 && threshold !== undefined && k && n)) {
    throw new ParetianError(
      'invalid-option',
      `gpdTail needs a result with n, k, a threshold, gamma and scale, which ` +
        `${estimator ? `that of ${estimator}` : 'this'} is not. Pass what gpd.estimate() returns.`,
    );
  }
  if (asked !== undefined && asked !== side) {
    const message = `This fit does not cover the ${asked} tail. Fit that tail, or pooled tails.`;
    throw new ParetianError('invalid-option', message);
  }
  const center = typeof options?.center === 'number' ? options.center : 0;
  const offset = side === 'lower' ? -center : center;
  return {
    gamma,
    scale,
    threshold: threshold + offset,
    tailProbability: probabilityOfTail(result, k / n),
  };
}
