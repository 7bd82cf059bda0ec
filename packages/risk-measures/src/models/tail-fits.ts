import {
  inheritTail,
  ParetianError,
  type Control,
  type Estimator,
  type Input,
  type Result,
  type Tail,
  type Warning,
} from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { gpd, lpyTail, pengQi, weissmanTail, type PowerTail } from '@paretian/tail-index';
import { noInterval } from './fitted-loss.js';
import type { TailCurve } from './tail-curve.js';

/** A tail fitted to the k largest values, which are measured from the center. */
export interface TailFit {
  readonly curve: TailCurve;
  /** What the tail's losses are measured from: the center for a power tail, else the threshold. */
  readonly origin: number;
  /**
   * For each independent source of error, the curves at the two ends of its interval; or why there
   * are none.
   */
  readonly variants: readonly (readonly TailCurve[])[] | Warning;
  readonly warnings: readonly Warning[];
}

/** What the tail models read from an estimator's options. */
export interface TailOptions {
  readonly model: 'weissman' | 'lpy' | 'gpd';
  readonly estimator: Estimator;
  readonly tied: boolean;
  readonly confidence: number;
}

/** The estimator that fits a model's tails. */
export function tailEstimator({ model, estimator, tied }: TailOptions): Estimator {
  return { weissman: estimator, lpy: pengQi.with({ tied }), gpd }[model];
}

/** Fits one tail at k. */
export function fitTail(
  input: Input,
  tail: Tail,
  k: number,
  options: TailOptions,
  control: Control,
): TailFit {
  const { model, confidence } = options;
  const estimator = inheritTail(tailEstimator(options), { tail: tail.side, center: tail.center });
  const given = Object.entries({ k, confidence }).filter(([name]) => name in estimator.options);
  const found = estimator.estimate(input.data, Object.fromEntries(given), control);
  // Whatever the estimator's own cut, the tail joins the data at this one, about a center of 0.
  const fit = { ...found, options: {}, n: tail.n, k, threshold: tail.threshold(k) };
  const z = normalQuantile((1 + confidence) / 2);
  if (model === 'gpd') return gpdFit(fit, z);
  return model === 'lpy' ? lpyFit(fit, z, options.tied) : weissmanFit(fit, z);
}

type Fit = Result & { n: number; k: number; threshold: number };

const valueOf = (fit: Fit, quantity: string) => fit.estimates[quantity]?.value ?? NaN;

function curveOf({ tailProbability, terms }: PowerTail): TailCurve {
  return {
    p: tailProbability,
    start: terms.reduce((sum, { coefficient }) => sum + coefficient, 0),
    slopes: terms.map(({ coefficient, exponent }) => ({ size: -coefficient * exponent, exponent })),
  };
}

/** The ends of gamma's interval, from whatever the estimator gives; none unless both are finite. */
function gammaLimits({ estimates: { gamma, alpha } }: Fit, z: number): number[] | undefined {
  const { value = NaN, standardError = NaN, interval } = gamma ?? alpha ?? {};
  const ends = interval
    ? [interval.lower, interval.upper]
    : [value - z * standardError, value + z * standardError];
  const limits = gamma ? ends : ends.map((end) => 1 / Math.max(0, end));
  return limits.every(Number.isFinite) ? limits : undefined;
}

const unboundedGamma = ({ estimator }: Fit) =>
  noInterval(`${estimator} gives no bounded interval for gamma here.`, [
    { option: 'k', text: 'Try another k.' },
    { option: 'estimator', text: 'Try another estimator.' },
  ]);

function weissmanFit(fit: Fit, z: number): TailFit {
  const curve = curveOf(weissmanTail(fit));
  const ends = gammaLimits(fit, z)
    ?.map((gamma) => Math.max(0, gamma))
    .map((gamma) => ({ ...curve, slopes: [{ size: fit.threshold * gamma, exponent: -gamma }] }));
  return {
    curve,
    origin: 0,
    variants: ends ? [ends] : unboundedGamma(fit),
    warnings: fit.warnings,
  };
}

/** Gamma and scale × (1 + gamma) are estimated independently (Cox and Reid 1987). */
function gpdFit(fit: Fit, z: number): TailFit {
  const [gamma, scale] = [valueOf(fit, 'gamma'), valueOf(fit, 'scale')];
  const curveAt = (shape: number, size: number) => ({
    p: fit.k / fit.n,
    start: fit.threshold,
    slopes: [{ size, exponent: -shape }],
  });
  const shapes = gammaLimits(fit, z)?.map((end) =>
    curveAt(end, (scale * (1 + gamma)) / (1 + Math.max(-0.5, end))),
  );
  const margin = z * Math.sqrt((1 + 2 * gamma) / fit.k);
  const scales = [-margin, margin].map((step) => curveAt(gamma, scale * Math.exp(step)));
  return {
    curve: curveAt(gamma, scale),
    origin: fit.threshold,
    variants: shapes ? [shapes, scales] : unboundedGamma(fit),
    // That the tail has no index alpha is of no concern to a risk.
    warnings: fit.warnings.filter(({ code }) => code !== 'light-tail'),
  };
}

/**
 * In a tied fit, gamma is Hill's estimate over a = (weight + 1)/2. The two are independent, with
 * relative variances 1/k and 3/k.
 */
function lpyFit(fit: Fit, z: number, tied: boolean): TailFit {
  const tail = lpyTail(fit);
  // The bounds on its weight keep a tied fit from exploding.
  if (!tied && explodes(tail)) {
    const [{ message, finding = message, advice }] = tail.warnings;
    throw new ParetianError('undefined-estimate', finding, { advice });
  }
  const curve = curveOf(tail);
  const warnings = [...fit.warnings, ...tail.warnings];
  if (!tied) {
    const reason = 'the second exponent of a free Li-Peng-Yang fit has no reliable error.';
    return {
      curve,
      origin: 0,
      variants: noInterval(reason, [{ option: 'tied', value: true, text: 'Try a fit with tied.' }]),
      warnings,
    };
  }
  const a = (valueOf(fit, 'weight') + 1) / 2;
  const curveAt = (hillFactor: number, aFactor: number) => {
    // The fit keeps its weight from 1/2 to 2.
    const moved = Math.min(1.5, Math.max(0.75, a * aFactor));
    const gamma = (tail.gamma * hillFactor * a) / moved;
    const values = { gamma, secondAlpha: 2 / gamma, weight: 2 * moved - 1 };
    const estimates = Object.entries(values).map(([name, value]) => [name, { value }] as const);
    return curveOf(lpyTail({ ...fit, estimates: Object.fromEntries(estimates) }));
  };
  const factors = (variance: number) =>
    [-z, z].map((end) => Math.exp(end * Math.sqrt(variance / fit.k)));
  const variants = [
    factors(1).map((each) => curveAt(each, 1)),
    factors(3).map((each) => curveAt(1, each)),
  ];
  return { curve, origin: 0, variants, warnings };
}

/**
 * Whether the second term exceeds the first on average over the tail. One that is large only at the
 * threshold, and dies away at once, moves a risk little.
 */
function explodes({ terms: [first, second] }: PowerTail): boolean {
  const ratioAtThreshold = Math.abs(second.coefficient / first.coefficient);
  return ratioAtThreshold / (1 + second.exponent - first.exponent) > 1;
}
