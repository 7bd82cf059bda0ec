import { defineLaw } from '@paretian/core';
import { normalLogCdf, normalPdf, normalQuantile } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { excessAt, generalizedParetoShape } from './generalized-pareto.js';
import { normalLogPdf } from './normal.js';
import { alphaOf, GAMMA, LOCATION, SCALE } from './parameters.js';
import { mirrored, type Shape } from './shape.js';
import { symmetricStart } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link dumouchel}. */
export interface DumouchelParameters extends LocationScale {
  /** The extreme value index of both tails, of any sign: 0 gives exponential tails. */
  readonly gamma: number;
}

/** Φ(−1), the mass of each tail. */
const TAIL_MASS = 0.15865525393145705;
const LOG_TAIL_MASS = -1.8410216450092636;
/** Φ(−1)/φ(1), the scale of the tails that makes the density continuous. */
const TAIL_SCALE = 0.6556795424187984;

function upperQuantile(gamma: number, p: number): number {
  const smaller = Math.min(p, 1 - p);
  if (smaller >= TAIL_MASS) return -normalQuantile(p);
  const size = 1 + TAIL_SCALE * excessAt(gamma, LOG_TAIL_MASS - Math.log(smaller));
  return p < 0.5 ? size : -size;
}

function varianceOf(gamma: number): number {
  if (gamma >= 0.5) return Infinity;
  const meanExcess = TAIL_SCALE / (1 - gamma);
  const meanSquareExcess = (2 * TAIL_SCALE * meanExcess) / (1 - 2 * gamma);
  return 1 - 2 * normalPdf(1) + 2 * TAIL_MASS * (2 * meanExcess + meanSquareExcess);
}

function dumouchelShape(gamma: number): Shape {
  const tail = generalizedParetoShape(gamma);
  const upper = 1 + TAIL_SCALE * tail.upper;
  const excess = (z: number) => (Math.abs(z) - 1) / TAIL_SCALE;

  function logsf(z: number): number {
    if (Math.abs(z) <= 1) return normalLogCdf(-z);
    const logOuter = LOG_TAIL_MASS + tail.logsf(Math.min(excess(z), Number.MAX_VALUE));
    return z > 0 ? logOuter : Math.log1p(-Math.exp(logOuter));
  }

  return {
    lower: -upper,
    upper,
    gamma,
    mean: gamma < 1 ? 0 : undefined,
    variance: varianceOf(gamma),
    logpdf: (z) =>
      Math.abs(z) <= 1
        ? normalLogPdf(z)
        : normalLogPdf(1) + tail.logpdf(Math.min(excess(z), Number.MAX_VALUE)),
    ...mirrored(logsf, (p) => upperQuantile(gamma, p)),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = upperQuantile(gamma, uniforms[i]);
    },
  };
}

/** The family of {@link dumouchel}, for fits, studies and the command. */
export const dumouchelFamily = /* @__PURE__ */ defineLaw({
  name: 'dumouchel',
  title: 'DuMouchel (normal middle)',
  summary: 'A normal middle between two generalized Pareto tails.',
  parameters: { gamma: GAMMA, scale: SCALE, location: LOCATION },
  create: (law) => buildLaw('dumouchel', law, dumouchelShape(law.gamma), law),
  start(sample) {
    const candidates = [0, 0.15, 0.3, 0.5, 0.75, 1, 1.5, 2, 3];
    const { shape, ...placement } = symmetricStart(sample, candidates, upperQuantile);
    return { gamma: shape, ...placement };
  },
  tailIndex: ({ gamma }) => alphaOf(gamma),
});

/**
 * DuMouchel's family: a standard normal centre, with generalized Pareto tails that keep the density
 * continuous. The tails can change while the centre stays the same, which shows how little a stable
 * fit knows about them. The law is symmetric, and with $z = (x - \text{location})/\text{scale}$,
 *
 * ```math
 * P(X > x) = \begin{cases}
 *   \Phi(-z) & |z| \le 1 \\
 *   \Phi(-1) \, (1 + \gamma (z - 1)/s)^{-1/\gamma} & z > 1
 * \end{cases} \qquad s = \frac{\Phi(-1)}{\varphi(1)}
 * ```
 *
 * Source: DuMouchel (1983).
 *
 * @example
 * ```ts
 * import { dumouchel } from '@paretian/laws';
 *
 * dumouchel({ gamma: 0.5 }).quantile(0.995); // 7.0755…
 * ```
 */
export function dumouchel(parameters: DumouchelParameters): ParametricLaw<DumouchelParameters> {
  return dumouchelFamily.create(parameters);
}
