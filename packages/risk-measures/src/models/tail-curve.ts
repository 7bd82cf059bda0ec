import { ParetianError } from '@paretian/core';
import { bracketRoot, findRoot, integrate } from '@paretian/numerics';
import { growth, type EndWeight } from './weights/weight.js';

/** One term of how fast a tail's loss rises with ln(1/s): size × (s/p)^exponent. */
export interface Slope {
  /** The rise for each unit of ln(1/s), where the tail starts. */
  readonly size: number;
  /** Minus the extreme value index of the term. */
  readonly exponent: number;
}

/**
 * A tail that is a sum of powers, whose integrals have closed forms. Its quantile function is `start` at the probability `p` of exceedance and
 * rises by its slopes, the heaviest first. Weissman and generalized Pareto tails have one slope.
 */
export interface TailCurve {
  /** The probability of a loss in the tail, as a rule k/n. */
  readonly p: number;
  /** The loss at which it starts, as a rule the threshold. */
  readonly start: number;
  /** One or two terms. */
  readonly slopes: readonly Slope[];
}

/** Below e⁻⁷⁰⁰ a probability is as good as 0. */
const DEEPEST = 700;

function lossAtDepth({ start, slopes }: TailCurve, depth: number): number {
  return slopes.reduce((sum, { size, exponent }) => sum + size * growth(-exponent, depth), start);
}

/** The loss exceeded with probability s. */
export function lossAt(curve: TailCurve, s: number): number {
  return lossAtDepth(curve, Math.log(curve.p / s));
}

/** Whether the loss rises as s falls, which a large second term can prevent near the start. */
export function risesAt({ p, slopes }: TailCurve, s: number): boolean {
  return !(slopes.reduce((sum, { size, exponent }) => sum + size * (s / p) ** exponent, 0) < 0);
}

/** The depth ln(p/s) from which the loss rises: 0, unless a large second term makes it dip first. */
function troughDepth(curve: TailCurve): number {
  if (curve.slopes.length === 1) return 0;
  const [first, second] = curve.slopes;
  if (!Number.isFinite(first.size) || !Number.isFinite(second.size)) {
    const message = 'The terms of the fitted tail overflow. Rescale the data.';
    throw new ParetianError('undefined-estimate', message);
  }
  if (risesAt(curve, curve.p)) return 0;
  const depth = Math.log(-second.size / first.size) / (second.exponent - first.exponent);
  return Math.min(depth, DEEPEST);
}

function leastLoss(curve: TailCurve): number {
  const depth = troughDepth(curve);
  return depth > 0 ? lossAtDepth(curve, depth) : curve.start;
}

/** The probability of exceeding x, where the loss rises; `p` for an x under the least loss. */
export function exceedanceAt(curve: TailCurve, x: number): number {
  const { p, start, slopes } = curve;
  const least = leastLoss(curve);
  if (x <= least) return p;
  if (x === Infinity) return 0;
  if (slopes.length === 1) {
    const [{ size, exponent }] = slopes;
    const excess = (x - start) / size;
    if (Math.abs(exponent) < 1e-30) return p * Math.exp(-excess);
    return exponent * excess >= 1 ? 0 : p * Math.exp(Math.log1p(-exponent * excess) / exponent);
  }
  const gap = (depth: number) => {
    // Where both terms overflow, the heavier one has long passed x.
    const share = (lossAtDepth(curve, depth) - least) / (x - least);
    return share < 2 ? share - 1 : 1;
  };
  const bracket = bracketRoot(gap, troughDepth(curve), 1, { upper: DEEPEST });
  return bracket ? p * Math.exp(-findRoot(gap, ...bracket)) : 0;
}

/** ∫ g(S(x)) dx over the losses that are exceeded with probability s or less. */
export function integralBeyond({ p, slopes }: TailCurve, weight: EndWeight, s: number): number {
  if (s === 0) return 0;
  let sum = 0;
  for (const { size, exponent } of slopes) {
    if (size !== 0) sum += size * (s / p) ** exponent * weight.moment(s, exponent);
    if (!Number.isFinite(sum)) break;
  }
  return sum;
}

/** ∫ g(S(x)) dx from x on, where S is taken to be `p` up to the least loss. */
export function integralAbove(curve: TailCurve, weight: EndWeight, x: number): number {
  const before = x <= leastLoss(curve) ? (curve.start - x) * weight.at(curve.p) : 0;
  return before + integralBeyond(curve, weight, exceedanceAt(curve, x));
}

/** ∫ g(S(x)) dx between two losses, where S is taken to be `p` up to the least loss. */
export function layerOf(curve: TailCurve, weight: EndWeight, from: number, to: number): number {
  if (!(to > from)) return 0;
  if (to === Infinity) return integralAbove(curve, weight, from);
  const least = leastLoss(curve);
  const start = Math.min(to, Math.max(from, least));
  const width = start - least + curve.slopes[0].size;
  const rest = integrateOutwards((x) => weight.at(exceedanceAt(curve, x)), start, to, width);
  return (start - from) * weight.at(curve.p) + rest;
}

/** ∫ f(x) dx in the logarithm of the distance, which makes a long tail a short, smooth integral. */
export function integrateOutwards(
  f: (x: number) => number,
  from: number,
  to: number,
  width: number,
): number {
  if (!(to > from && width > 0)) return 0;
  const term = (t: number) => f(from + width * Math.expm1(t)) * Math.exp(t);
  const reach = Math.min(DEEPEST, Math.log1p((to - from) / width));
  const options = { relativeTolerance: 1e-11, breakpoints: [1, 4, 16, 64], maxPanels: 100 };
  return width * integrate(term, 0, reach, options).value;
}
