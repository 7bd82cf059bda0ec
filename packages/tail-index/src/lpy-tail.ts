import { logRatio, ParetianError, withAdvice, type Result, type Warning } from '@paretian/core';
import { bracketRoot, findRoot } from '@paretian/numerics';
import {
  checkInTail,
  logShareOfTail,
  readPowerFit,
  timesExp,
  valueOf,
  type PowerTail,
} from './power-tail.js';

/** What {@link lpyTail} returns. */
export interface LpyTail extends PowerTail {
  /** `unstable-expansion` where the second term is no small correction. Pass it on with a risk. */
  readonly warnings: readonly Warning[];
}

/**
 * The tail of Li, Peng and Yang, from a result of {@link pengQi} with exponents $a \lt b$, weight
 * $w$ and threshold $u$. With $s = np/k$, the loss exceeded with probability $p$ is the center plus
 *
 * ```math
 * u \left(\frac{w}{s}\right)^{1/a} \left(1 + \frac{1 - w}{a} \, w^{-b/a} s^{b/a - 1}\right)
 * ```
 *
 * `sf` is the inverse of that. The formula inverts the fitted tail to first order only, so it
 * misses the threshold at p = k/n. Where its second term is large it has a warning, and where it
 * does not rise as p falls, `isf` and `sf` throw `undefined-estimate`. A `tied` fit is less prone
 * to both.
 *
 * Source: Li, Peng and Yang, as given by Brahimi, Meraghni, Necir and Touba (2012).
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { lpyTail, pengQi } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * lpyTail(pengQi.estimate(claims, { k: 300, tied: true })).isf(1e-4); // 84.5408…
 * ```
 */
export function lpyTail(result: Result<object, object>): LpyTail {
  const { gamma, scale, offset, tailProbability } = readPowerFit('lpyTail', result);
  const { weight, ratio } = readSecondTerm(result, gamma);
  const leading = scale * weight ** gamma;
  const correction = (1 - weight) * gamma * weight ** -ratio;
  if (!Number.isFinite(leading * correction)) throw unstable('overflows');
  const exponent = ratio - 1 - gamma;

  // These take ln s. The quantile falls as s rises, up to `turn`.
  const factor = (logShare: number) => 1 + correction * Math.exp((ratio - 1) * logShare);
  const loss = (logShare: number) =>
    offset + timesExp(leading, -gamma * logShare) * factor(logShare);
  const bend = (correction * exponent) / gamma;
  const turn = bend > 1 ? -Math.log(bend) / (ratio - 1) : 0;
  const pastTurn = () => {
    const limit = Number((tailProbability * Math.exp(turn)).toPrecision(3));
    return unstable(`is a quantile function only for probabilities under ${limit}`);
  };

  const threshold = offset + scale;
  return Object.freeze({
    threshold,
    tailProbability,
    gamma,
    offset,
    terms: [
      { coefficient: leading, exponent: -gamma },
      { coefficient: leading * correction, exponent },
    ],
    warnings: turn < 0 || Math.abs(correction) > 1 ? [largeCorrection(correction)] : [],
    sf(x: number) {
      checkInTail(x, Math.min(threshold, loss(turn)));
      if (x < loss(turn) && turn < 0) throw pastTurn();
      if (x <= loss(turn)) return tailProbability * Math.exp(turn);
      if (x === Infinity) return 0;
      const target =
        x - offset > leading ? logRatio(x - offset, leading) : Math.log((x - offset) / leading);
      const excess = (logShare: number) => factor(logShare) - Math.exp(target + gamma * logShare);
      if (excess(turn) >= 0) return tailProbability * Math.exp(turn);
      const bracket = bracketRoot(excess, turn, -1);
      if (!bracket) throw unstable(`does not reach ${x} beyond the center`);
      return tailProbability * Math.exp(findRoot(excess, ...bracket));
    },
    isf(p: number) {
      const logShare = logShareOfTail(p, tailProbability);
      if (logShare > turn) throw pastTurn();
      return loss(logShare);
    },
  });
}

function readSecondTerm(result: Result<object, object>, gamma: number) {
  const weight = valueOf(result, 'weight') ?? NaN;
  const ratio = (valueOf(result, 'secondAlpha') ?? NaN) * gamma;
  if (weight > 0 && ratio > 1) return { weight, ratio };
  throw new ParetianError(
    'invalid-option',
    `lpyTail needs a positive weight and a secondAlpha above alpha, which this result of ` +
      `${result.estimator} does not have. Pass a result of pengQi, or use weissmanTail.`,
  );
}

const ONE_TERM = 'The Weissman tail has no such term.';
const ADVICE = [
  { option: 'tied', value: true, text: 'Try a fit with tied.' },
  { option: 'k', text: 'Try another k.' },
];

function unstable(what: string): ParetianError {
  const message = `The second term of the Li-Peng-Yang tail is so large that the tail ${what}.`;
  return new ParetianError('undefined-estimate', `${message} ${ONE_TERM}`, { advice: ADVICE });
}

function largeCorrection(correction: number): Warning {
  const message =
    `At the threshold the second term of the Li-Peng-Yang tail is ` +
    `${Number(correction.toPrecision(3))} times the first, too large for its expansion. ${ONE_TERM}`;
  return withAdvice({ code: 'unstable-expansion', message }, ADVICE);
}
