import type { Tail } from '@paretian/core';
import { erfc, minimizeScalar } from '@paretian/numerics';
import { A, AA, DERIVATIVE_COUNT, VALUE, X, XA, XX } from '../likelihood/inversion-ray.js';
import { logDensity, type LogDensity } from '../likelihood/log-density.js';
import { reduceSample } from '../likelihood/reduce-sample.js';
import { massBeyond } from './mass-beyond.js';

/** Alpha, and the depth ln(threshold/scale), which is free of the data's unit. */
export type TailPoint = readonly [alpha: number, depth: number];

/** The log-likelihood at a point, with the threshold as the unit of the data. */
export interface TailEvaluation {
  readonly point: TailPoint;
  readonly value: number;
  readonly gradient: readonly [number, number];
  /** The second derivatives in alpha and in the depth. */
  readonly curvature: readonly [number, number];
  readonly cross: number;
}

/** The likelihood of the k most extreme values under a symmetric stable law, the rest censored. */
export interface CensoredLikelihood {
  /** Where a search may begin. */
  readonly start: TailPoint;
  /** For alpha below 2. */
  at(point: TailPoint): TailEvaluation;
  /** The maximum at alpha = 2, within 1 of the depth `near`. */
  normalFit(near: number): { depth: number; value: number };
}

const PANEL_SPAN = 0.3;

export function censoredLikelihood(tail: Tail, k: number): CensoredLikelihood {
  const logExcesses = tail.logExcesses(k).reverse();
  const censoredCount = tail.n - k;
  const share = tail.side === 'absolute' ? 1 : 1 / 2;
  // Near alpha = 2 the log density bends sharply, at two to four times the top decile.
  const bend = logExcesses[k - Math.min(k, Math.ceil((share * tail.n) / 10))] + 0.7;
  const { nodes, weights } = reduceSample(logExcesses, { center: bend, width: 0.5 }, PANEL_SPAN);
  const sumOf = (term: (node: number) => number) =>
    nodes.reduce((sum, node, i) => sum + weights[i] * term(node), 0);
  const d = new Float64Array(DERIVATIVE_COUNT);

  function at(point: TailPoint): TailEvaluation {
    const [alpha, depth] = point;
    const density = logDensity(alpha, 0, Math.exp(depth + logExcesses[k - 1]));
    const sum = new Float64Array(DERIVATIVE_COUNT);
    for (let i = 0; i < nodes.length; i++) {
      atLog(density, alpha, depth + nodes[i], d);
      for (let j = 0; j < DERIVATIVE_COUNT; j++) sum[j] += weights[i] * d[j];
    }

    atLog(density, alpha, depth, d);
    const [logInside, byAlpha, byAlphaTwice] = logCensoredMass(alpha, depth, share, d);
    const byDepth = 2 * share * Math.exp(d[VALUE] + depth - logInside);
    return {
      point,
      value: sum[VALUE] + k * depth + censoredCount * logInside,
      gradient: [sum[A] + censoredCount * byAlpha, sum[X] + k + censoredCount * byDepth],
      curvature: [
        sum[AA] + censoredCount * byAlphaTwice,
        sum[XX] + censoredCount * byDepth * (1 + d[X] - byDepth),
      ],
      cross: sum[XA] + censoredCount * byDepth * (d[A] - byAlpha),
    };
  }

  function normalFit(near: number) {
    const squares = logExcesses.reduce((sum, y) => sum + Math.exp(2 * (near + y)), 0);
    const loss = (change: number) => {
      const depth = near + change;
      const logInside = isNarrow(depth, share)
        ? depth - Math.log(Math.PI) / 2
        : Math.log1p(-share * erfc(Math.exp(depth) / 2));
      const seen = k * (depth - Math.log(4 * Math.PI) / 2) - (squares * Math.exp(2 * change)) / 4;
      return -(seen + censoredCount * logInside);
    };
    const { x, value } = minimizeScalar(loss, -1, 1);
    return { depth: near + x, value: -value };
  }

  // Hill's alpha, and the depth at which a rough power tail holds k of the n values.
  const alpha = Math.min(Math.max(k / sumOf((node) => node), 0.3), 1.7);
  const odds = Math.max((share * tail.n) / k - 1, 1 / tail.n);
  return { start: [alpha, Math.log(0.6 * odds) / alpha], at, normalFit };
}

/** So close to the center, the density is flat and one minus the tails is lost in rounding. */
const isNarrow = (depth: number, share: number) => share === 1 && depth < -18;

/** The log probability of being censored, and its two derivatives in alpha; `d` is ln f there. */
function logCensoredMass(alpha: number, depth: number, share: number, d: Float64Array) {
  if (isNarrow(depth, share)) return [Math.LN2 + depth + d[VALUE], d[A], d[AA]];
  const [mass, slope, curvature] = massBeyond(alpha, depth).map((term) => share * term);
  const byAlpha = -slope / (1 - mass);
  return [Math.log1p(-mass), byAlpha, -curvature / (1 - mass) - byAlpha * byAlpha];
}

/** The derivatives of ln f in ln x and alpha. Past its reach the density is a pure power. */
function atLog(density: LogDensity, alpha: number, logX: number, d: Float64Array): void {
  const beyond = Math.max(logX - Math.log(density.reach), 0);
  const x = Math.exp(logX - beyond);
  density.at(x, d);
  d[VALUE] -= (1 + alpha) * beyond;
  d[A] -= beyond;
  d[X] *= x;
  d[XX] = d[XX] * x * x + d[X];
  d[XA] *= x;
}
