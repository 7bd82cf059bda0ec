import { ParetianError, type Observations, type Warning } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';
import { noInterval, shareOf, type Figure, type FittedLoss } from '../fitted-loss.js';
import type { End } from '../spliced/ends.js';
import { combinedLimits, limitsAbove, obstacleAt } from '../spliced/limits.js';
import { bodyWarnings, fewExceedances, tailExceedance } from '../spliced/points.js';
import type { SplicedTail } from '../spliced/spliced-tail.js';
import type { EndWeight } from '../weights/weight.js';
import { STEP, survivalSteps } from './survival-steps.js';

/**
 * Kaplan and Meier's law of the losses, with the fitted tail of `end` if it has one. The tail keeps
 * its shape, and takes the probability of its threshold from the curve.
 */
export function kaplanMeierLoss(losses: Observations, end: End, confidence: number): FittedLoss {
  const steps = survivalSteps(losses, confidence);
  const { largest, least, unseen } = steps;
  const { fit } = end;
  const z = normalCriticalValue(confidence);
  const edge = fit ? end.tail.threshold(end.k) : largest;
  const p = steps.sf(edge);

  /** A figure of the tail, its changes with the tail's parameters, and its value at another p. */
  function inTail(read: (curve: SplicedTail) => number) {
    const at = (factor: number) => (fit ? read(fit.curve.withProbability(p * factor)) : 0);
    const value = at(1);
    const own = fit?.changes((curve) => read(curve.withProbability(p)), value) ?? [];
    const withThreshold = (): number[][] | Warning =>
      'code' in own
        ? own
        : [...own, [-z, z].map((step) => at(Math.exp(step * steps.logError(edge))) - value)];
    return { value, own, at, withThreshold };
  }

  /** `base` + ∫ g(S(x)) dx. */
  function integral(weight: EndWeight, from: number, to: number, base: number): Figure {
    if (!fit && unseen > 0 && to > largest) throw new OnlyCensored(unseen);
    const layerFrom = (x: number) => (curve: SplicedTail) =>
      curve.layer(weight, Math.max(from, x), to);
    const tail = inTail(layerFrom(edge));
    const slope = (tail.at(1 + STEP) - tail.at(1 - STEP)) / (2 * STEP);
    const body = steps.integral((s) => weight.at(s), from, Math.min(to, edge), edge, slope);
    const value = base + body.value + tail.value;
    const beyond = fit ? layerFrom(largest)(fit.curve.withProbability(p)) : 0;
    const figure = { value, extrapolatedShare: shareOf(value, beyond) };
    const count = steps.countAbove(from);
    const few = fewExceedances(end, count);
    if ('code' in tail.own) return { ...figure, warnings: [tail.own] };
    const order = to === Infinity ? weight.order : Infinity;
    const obstacle = obstacleAt(end, count, order, confidence, losses);
    if (obstacle) return { ...figure, warnings: [...few, obstacle] };
    const changes = [[-z * body.error, z * body.error], ...tail.own];
    const limits = combinedLimits(value, changes, fit ? 'mover' : 'normal');
    return { ...figure, limits, warnings: few };
  }

  const within = (figure: Figure, lower: number, upper = Infinity): Figure => ({
    ...figure,
    limits: figure.limits && {
      ...figure.limits,
      lower: Math.min(figure.value, Math.max(lower, figure.limits.lower)),
      upper: Math.max(figure.value, Math.min(upper, figure.limits.upper)),
    },
  });

  return {
    quantile(s) {
      if (!fit || s >= p) {
        const value = steps.isf(s);
        if (value === Infinity) throw new OnlyCensored(unseen);
        const warnings = bodyWarnings(end, steps.countAbove(value));
        return within({ value, extrapolatedShare: 0, limits: steps.isfLimits(s), warnings }, least);
      }
      const tail = inTail((curve) => curve.lossAt(s));
      const { value } = tail;
      const figure = { value, extrapolatedShare: shareOf(value, Math.max(0, value - largest)) };
      const changes = tail.withThreshold();
      if ('code' in changes) return { ...figure, warnings: [changes] };
      const limits = limitsAbove(fit.origin, value, changes, 'mover');
      return within({ ...figure, limits }, Math.min(fit.origin, steps.isfLimits(s).lower));
    },
    exceedance(x) {
      if (fit && x >= edge) {
        const { withThreshold } = inTail((curve) => curve.exceedanceAt(x));
        return tailExceedance(fit.curve.withProbability(p), x, largest, withThreshold());
      }
      if (unseen > 0 && x > largest) throw new OnlyCensored(unseen);
      const warnings = bodyWarnings(end, steps.countAbove(x));
      return { value: steps.sf(x), extrapolatedShare: 0, limits: steps.sfLimits(x), warnings };
    },
    layer: (weight, from, to) => within(integral(weight, from, to, 0), 0, to - from),
    weighted(weight) {
      // Below the least loss every weight is its total.
      const start = Math.min(least, edge);
      const figure = integral(weight.upper, start, Infinity, weight.total * start);
      const count = 'reach' in weight ? steps.countAbove(steps.isf(weight.reach)) : Infinity;
      const rough = obstacleAt(end, count, Infinity, confidence);
      const obstacle = 'lower' in weight && least < 0 ? LOWER_TAIL : rough;
      if (!obstacle) return within(figure, weight.total * start);
      return { ...figure, limits: undefined, warnings: [...fewExceedances(end, count), obstacle] };
    },
  };
}

const LOWER_TAIL = /* @__PURE__ */ noInterval(
  'no lower tail is fitted to censored, truncated or binned values, and these reach below the center.',
);

/** The refusal of a figure that lies in the part of the losses that is censored. */
export class OnlyCensored extends ParetianError {
  constructor(unseen: number) {
    const percent = Number((100 * unseen).toPrecision(2));
    super(
      'undefined-estimate',
      `The largest ${percent}% of the losses are known only to pass a limit, so the data alone cannot give this figure.`,
      { advice: [{ option: 'model', value: 'gpd', text: "Try the model 'gpd'." }] },
    );
  }
}
