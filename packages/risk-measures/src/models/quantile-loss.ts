import { ParetianError } from '@paretian/core';
import { findRoot } from '@paretian/numerics';
import { growth, type EndWeight } from './weights/weight.js';
import { shareOf, type FittedLoss } from './fitted-loss.js';
import type { QuantileFunction } from './loss-model.js';
import {
  exceedanceAt,
  integralAbove,
  integralBeyond,
  integrateOutwards,
  lossAt,
  type TailCurve,
} from './tail-curve.js';

/** 1 − p is exact at this power of 2, and still has seven digits near it. */
const SHALLOW = 2 ** -30;
const DEEP = 2 ** -50;

/** How many points of the grid of an integral fall on a factor of e in probability. */
const DENSITY = 64;

/** The losses of any quantile function, fitted to losses from `least` to `greatest`. */
export function quantileLoss(law: QuantileFunction, least: number, greatest: number): FittedLoss {
  const upper = upperEndOf(law);
  const lower = endOf((s) => -law.quantile(s), DEEP);
  return {
    quantile(s) {
      const value = upper.isf(s);
      return { value, extrapolatedShare: shareOf(value, Math.max(0, value - greatest)) };
    },
    exceedance(x) {
      const value = upper.sf(x);
      return { value, extrapolatedShare: x >= greatest ? 1 : shareOf(value, upper.sf(greatest)) };
    },
    layer(weight, from, to) {
      const value = upper.layer(weight, from, to);
      return {
        value,
        extrapolatedShare: shareOf(value, upper.layer(weight, Math.max(from, greatest), to)),
      };
    },
    weighted(weight) {
      const s = 'reach' in weight ? weight.reach : 0.5;
      let value = weight.total * upper.isf(s) + upper.beyond(weight.upper, s);
      const outside = [upper.above(weight.upper, greatest)];
      if ('lower' in weight) {
        value -= lower.beyond(weight.lower, s);
        outside.push(-lower.above(weight.lower, -least));
      }
      return { value, extrapolatedShare: shareOf(value, ...outside) };
    },
  };
}

/** The losses of a quantile function, as read from its upper end. */
export const upperEndOf = (law: QuantileFunction) =>
  endOf((s) => law.isf?.(s) ?? law.quantile(1 - s), law.isf ? DEEP : SHALLOW);

/** One end of a quantile function, continued below `floor` as a generalized Pareto tail. */
function endOf(given: (s: number) => number, floor: number) {
  let continuation: TailCurve | undefined;
  const checked = (s: number) => checkedLoss(given(s), s);
  const far = () => (continuation ??= continuationOf(checked, floor));
  const isf = (s: number) => (s < floor ? lossAt(far(), s) : checked(s));

  function sf(x: number): number {
    if (x >= far().start) return far().slopes[0].size > 0 ? exceedanceAt(far(), x) : 0;
    if (x < isf(1 - DEEP)) return 1;
    const gap = (logS: number) => Math.asinh(isf(Math.min(1 - DEEP, Math.exp(logS))) - x);
    return Math.exp(findRoot(gap, Math.log(floor) - 1e-9, 0));
  }

  /** A Stieltjes sum needs no derivative of either function; two grids cancel its leading error. */
  function beyond(weight: EndWeight, s: number): number {
    if (s <= floor) return integralBeyond(far(), weight, s);
    const { flatFrom = 1 } = weight;
    if (s > flatFrom) return (isf(flatFrom) - isf(s)) * weight.at(s) + beyond(weight, flatFrom);
    const [top, bottom] = [logit(s), logit(floor)];
    const steps = 2 * Math.ceil((DENSITY * (top - bottom)) / 2);
    const grid = Array.from({ length: steps + 1 }, (_, i) => {
      const at =
        i === 0 ? s : i === steps ? floor : 1 / (1 + Math.exp(((top - bottom) * i) / steps - top));
      return { loss: isf(at), weight: weight.at(at) };
    });
    const sum = (stride: number) => {
      let total = 0;
      for (let i = 0; i < steps; i += stride) {
        const [inner, outer] = [grid[i], grid[i + stride]];
        if (outer.loss < inner.loss - 1e-9 * Math.abs(inner.loss))
          throw notRising(inner.loss, outer.loss);
        total += ((inner.weight + outer.weight) / 2) * (outer.loss - inner.loss);
      }
      return total;
    };
    return (4 * sum(1) - sum(2)) / 3 + integralBeyond(far(), weight, floor);
  }

  function above(weight: EndWeight, x: number): number {
    if (x >= far().start) return integralAbove(far(), weight, x);
    const s = Math.min(1 - DEEP, sf(x));
    return (isf(s) - x) * weight.at(s) + beyond(weight, s);
  }

  function layer(weight: EndWeight, from: number, to: number): number {
    if (to === Infinity) return above(weight, from);
    const width = Math.abs(from - isf(0.5)) + isf(0.01) - isf(0.99) || to - from;
    return integrateOutwards((x) => weight.at(sf(x)), from, to, width);
  }

  const hasEnd = () => far().slopes.every(({ size, exponent }) => size === 0 || exponent > 0);
  return { hasEnd, isf, sf, beyond, above, layer };
}

const logit = (s: number) => Math.log(s / (1 - s));

function continuationOf(isf: (s: number) => number, p: number): TailCurve {
  const [start, middle, inner] = [1, 2, 4].map((factor) => isf(factor * p));
  if (!(start > middle && middle > inner)) return { p, start, slopes: [{ size: 0, exponent: 0 }] };
  const exponent = Math.log2((middle - inner) / (start - middle));
  return { p, start, slopes: [{ size: (start - middle) / growth(exponent, Math.LN2), exponent }] };
}

function checkedLoss(loss: unknown, s: number): number {
  if (typeof loss === 'number' && Number.isFinite(loss)) return loss;
  throw new ParetianError(
    'undefined-estimate',
    `The model's quantile at a probability ${s} from its end is ${String(loss)}. It must be a ` +
      'finite number for every probability between 0 and 1.',
  );
}

function notRising(inner: number, outer: number): ParetianError {
  const message = `The model's quantile function must rise with the probability, but it turns back between ${inner} and ${outer}.`;
  return new ParetianError('invalid-option', message);
}
