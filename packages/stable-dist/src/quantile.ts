import { ParetianError } from '@paretian/core';
import { compress, expand, type Frame } from './frame.js';
import { support, tailConstants } from './summaries.js';

/** Halving the whole range of doubles down to one of them takes about 70 steps. */
const MAX_STEPS = 200;

/** log(p / (1 − p)), which keeps the digits of both tails. */
export function logOdds(p: number): number {
  return Math.log(p / (1 - p));
}

/** From log odds to the w where the power tail would put them, drawn in as the median nears. */
export function quantileGuess({ law, body }: Frame): (target: number) => number {
  const { lower, upper } = tailConstants({ ...law, scale: 1 });
  return (target) => {
    const constant = target < 0 ? lower : upper;
    const distance = Math.exp((Math.log(constant) + Math.abs(target)) / law.alpha);
    return body + Math.tanh(target) * Math.min(distance, Number.MAX_VALUE);
  };
}

function midpoint(lower: number, upper: number, unit: number): number {
  const from = compress(lower, unit);
  const to = compress(upper, unit);
  return to - from < 1 ? lower + (upper - lower) / 2 : expand((from + to) / 2, unit);
}

/**
 * The w at which log(cdf / sf) is `target`. Newton's method runs on asinh of the log odds against
 * the compressed w, where heavy and light tails are both nearly straight, inside a bracket.
 */
function solveLogOdds(frame: Frame, target: number): number {
  const { unit } = frame;
  let lower = -Infinity;
  let upper = Infinity;
  let w = quantileGuess(frame)(target);
  let reach = 2 / Math.min(frame.law.alpha, 1);
  let lastMiss = Infinity;
  for (let count = 0; count < MAX_STEPS; count++) {
    const { logpdf, logcdf, logsf } = frame.evaluate(w);
    const level = logcdf - logsf;
    const miss = target - level;
    if (Math.abs(miss) <= Number.EPSILON * Math.max(1, Math.abs(target))) return w;
    if (w === Math.sign(miss) * Number.MAX_VALUE) return w * Infinity;
    if (miss > 0) lower = w;
    else upper = w;

    const width = Math.abs(w) + unit;
    const slope = Math.exp(logpdf - logcdf - logsf + Math.log(width));
    const linearStep = miss / slope;
    // What Newton's step leaves over is of the order of this product.
    if (Math.abs(miss) * (Math.abs(miss) + Math.abs(linearStep)) < 1e-17) {
      return w + width * linearStep;
    }
    let step =
      Math.abs(miss) < 1e-3
        ? linearStep
        : ((Math.asinh(target) - Math.asinh(level)) * Math.hypot(1, level)) / slope;
    // Deep in a light tail the slope is a difference of huge logarithms, and means nothing.
    if (!(Math.abs(step) <= reach && Math.abs(level) < 1e13)) {
      step = Math.sign(miss) * reach;
      reach *= 2;
    }
    let next = Math.abs(step) < 1e-3 ? w + width * step : expand(compress(w, unit) + step, unit);
    if (next === w) return w;

    const stalled = Math.abs(miss) > lastMiss / 2;
    if (upper - lower < Infinity && (stalled || !(next > lower && next < upper))) {
      next = midpoint(lower, upper, unit);
      if (next <= lower || next >= upper) return w;
    }
    lastMiss = Math.abs(miss);
    w = Math.max(-Number.MAX_VALUE, Math.min(next, Number.MAX_VALUE));
  }
  throw new ParetianError(
    'no-convergence',
    `No quantile was found at log odds ${target} for alpha ${frame.law.alpha} and beta ${frame.law.beta}. Please report these values.`,
  );
}

/** scale · w for a w that overflows, along the power tail: a small scale may bring it back. */
function farOffset(frame: Frame, target: number, side: number): number {
  const { alpha, scale } = frame.law;
  const { logcdf, logsf } = frame.evaluate(side * Number.MAX_VALUE);
  const logTail = -Math.max(side * target, 0) - Math.log1p(Math.exp(-Math.abs(target)));
  const logExcess = ((side < 0 ? logcdf : logsf) - logTail) / alpha;
  return side * Number.MAX_VALUE * Math.exp(logExcess + Math.log(scale));
}

/** The x at which log(cdf / sf) is `target`, by the exact route. */
export function exactQuantile(frame: Frame, target: number): number {
  const { law, origin } = frame;
  if (target === 0 && law.beta === 0) return law.location;
  const { lower, upper } = support(law);
  if (Math.abs(target) === Infinity) return target < 0 ? lower : upper;
  const w = solveLogOdds(frame, target);
  const offset = Number.isFinite(w) ? law.scale * w : farOffset(frame, target, Math.sign(w));
  return Math.max(lower, Math.min(origin + offset, upper));
}
