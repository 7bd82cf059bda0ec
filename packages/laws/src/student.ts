import { defineLaw, type Sample } from '@paretian/core';
import { cosPi, inverseRegularizedBeta, logBeta, logRegularizedBeta } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { studentDerivatives } from './derivatives/student.js';
import { LOCATION, SCALE } from './parameters.js';
import { mirrored, type Shape } from './shape.js';
import { symmetricStart } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link student}. */
export interface StudentParameters extends LocationScale {
  /** Any number above 0. It is also the tail index: 1 gives the Cauchy law. */
  readonly degreesOfFreedom: number;
}

/** From this t/√ν on, the tail is a power to full precision, and t² may overflow. */
const POWER_FROM = 1e20;

export function studentShape(nu: number): Shape {
  const root = Math.sqrt(nu);
  const logBetaOfHalves = logBeta(nu / 2, 0.5);
  const logTailConstant = -Math.log(nu) - logBetaOfHalves;
  const logRatio = (t: number) => Math.log(Math.abs(t)) - Math.log(root);
  const isFar = (t: number) => Math.abs(t) > POWER_FROM * root;

  function logsf(t: number): number {
    if (t < 0) return Math.log1p(-Math.exp(logsf(-t)));
    if (isFar(t)) return logTailConstant - nu * logRatio(t);
    const odds = (t / root) ** 2;
    return logRegularizedBeta(1 / (1 + odds), nu / 2, 0.5, odds / (1 + odds)) - Math.LN2;
  }

  function isf(p: number): number {
    if (p > 0.5) return -isf(1 - p);
    const byPower = Math.exp(Math.log(root) + (logTailConstant - Math.log(p)) / nu);
    if (isFar(byPower)) return byPower;
    const { x, complement } = inverseRegularizedBeta(2 * p, nu / 2, 0.5);
    return root * Math.sqrt(complement / x);
  }

  return {
    lower: -Infinity,
    upper: Infinity,
    gamma: 1 / nu,
    mean: nu > 1 ? 0 : undefined,
    variance: nu > 2 ? nu / (nu - 2) : Infinity,
    logpdf(t) {
      const logSpread = isFar(t) ? logRatio(t) : Math.log1p((t / root) ** 2) / 2;
      return -(nu + 1) * logSpread - Math.log(root) - logBetaOfHalves;
    },
    ...mirrored(logsf, isf),
    uniformsPerDraw: 2,
    // One coordinate of the bivariate law, whose radius has a closed form (Bailey 1994).
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) {
        const exponent = -Math.log(uniforms[2 * i]) / nu;
        const radius = exponent > 20 ? Math.exp(exponent) : Math.sqrt(Math.expm1(2 * exponent));
        const cosine = cosPi(uniforms[2 * i + 1]);
        out[i] = cosine === 0 ? 0 : root * radius * cosine;
      }
    },
  };
}

export function studentStart(sample: Sample) {
  const candidates = [0.3, 0.5, 0.7, 1, 1.5, 2, 3, 4, 6, 10, 30];
  return symmetricStart(sample, candidates, (nu, p) => studentShape(nu).isf(p));
}

/** The family of {@link student}, for fits, studies and the command. */
export const studentFamily = /* @__PURE__ */ defineLaw({
  name: 'student',
  title: "Student's t",
  summary: 'A symmetric bell with two power tails.',
  contains: ['normal'],
  parameters: {
    degreesOfFreedom: { type: 'number', help: 'Also the tail index.', above: 0 },
    scale: SCALE,
    location: LOCATION,
  },
  create: (law) => buildLaw('student', law, studentShape(law.degreesOfFreedom), law),
  start(sample) {
    const { shape, ...placement } = studentStart(sample);
    return { degreesOfFreedom: shape, ...placement };
  },
  derivatives: studentDerivatives,
  tailIndex: ({ degreesOfFreedom }) => degreesOfFreedom,
});

/**
 * Student's t law with $\nu$ degrees of freedom. The scale is not the standard deviation. The
 * density is
 *
 * ```math
 * f(x) = \frac{(1 + z^2/\nu)^{-(\nu + 1)/2}}{\text{scale} \, \sqrt{\nu} \, B(\nu/2, 1/2)}, \qquad
 * z = \frac{x - \text{location}}{\text{scale}}
 * ```
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 *
 * student({ degreesOfFreedom: 3 }).isf(0.025); // 3.1824…
 * ```
 */
export function student(parameters: StudentParameters): ParametricLaw<StudentParameters> {
  return studentFamily.create(parameters);
}
