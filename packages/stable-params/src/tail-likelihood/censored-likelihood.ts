import type { Tail } from '@paretian/core';
import { erfc } from '@paretian/numerics';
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
  /** The value at alpha = 2. */
  normalAt(depth: number): number;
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

    // The derivatives of the censored probability, each over that probability.
    const [mass, massSlope, massCurvature] = massBeyond(alpha, depth);
    const inside = 1 - share * mass;
    atLog(density, alpha, depth, d);
    const byAlpha = (-share * massSlope) / inside;
    const byDepth = (2 * share * Math.exp(d[VALUE] + depth)) / inside;
    return {
      point,
      value: sum[VALUE] + k * depth + censoredCount * Math.log1p(-share * mass),
      gradient: [sum[A] + censoredCount * byAlpha, sum[X] + k + censoredCount * byDepth],
      curvature: [
        sum[AA] - censoredCount * ((share * massCurvature) / inside + byAlpha * byAlpha),
        sum[XX] + censoredCount * byDepth * (1 + d[X] - byDepth),
      ],
      cross: sum[XA] + censoredCount * byDepth * (d[A] - byAlpha),
    };
  }

  function normalAt(depth: number): number {
    const squares = logExcesses.reduce((sum, y) => sum + Math.exp(2 * (depth + y)), 0);
    const censored = censoredCount * Math.log1p(-share * erfc(Math.exp(depth) / 2));
    return k * (depth - Math.log(4 * Math.PI) / 2) - squares / 4 + censored;
  }

  // Hill's alpha, and the depth at which a rough power tail holds k of the n values.
  const alpha = Math.min(Math.max(k / sumOf((node) => node), 0.3), 1.7);
  const odds = Math.max((share * tail.n) / k - 1, 1 / tail.n);
  return { start: [alpha, Math.log(0.6 * odds) / alpha], at, normalAt };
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
