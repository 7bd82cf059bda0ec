import { defineLaw } from '@paretian/core';
import { logBeta, regularizedBeta } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { skewStudentDerivatives } from './derivatives/student.js';
import { halfStudent } from './half-student.js';
import { LOCATION, SCALE } from './parameters.js';
import type { Shape } from './shape.js';
import { studentShape, studentStart } from './student.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link skewStudent}. The location is the mode. */
export interface SkewStudentParameters extends LocationScale {
  /** The degrees of freedom, above 0, which are the tail index of both sides. */
  readonly degreesOfFreedom: number;
  /** Above 0: below 1 the law leans left, and above 1 right. 1 by default. */
  readonly xi?: number;
}

/** The upper tail and its inverse. The lower ones are those of the mirror image, which has 1/xi. */
function upperSide(student: Shape, df: number, xi: number) {
  const [below, above] = [1 / (1 + xi ** 2), 1 / (1 + xi ** -2)];
  function logsf(z: number): number {
    if (z >= 0) {
      // Where z / xi overflows, the tail is a power.
      const logTail =
        z / xi < Infinity ? student.logsf(z / xi) : student.logsf(z) + df * Math.log(xi);
      return Math.LN2 - Math.log1p(xi ** -2) + logTail;
    }
    const beyond = 2 * below * Math.exp(student.logsf(-z * xi));
    if (beyond < 0.5) return Math.log1p(-beyond);
    return Math.log(above + below * regularizedBeta(1 / (1 + df / (z * xi) ** 2), 0.5, df / 2));
  }
  const isf = (p: number) =>
    p <= above ? xi * student.isf(p / (2 * above)) : -student.isf((1 - p) / (2 * below)) / xi;
  return { logsf, isf, above };
}

function skewStudentShape(df: number, xi: number): Shape {
  const student = studentShape(df);
  const [right, left] = [xi, 1 / xi].map((stretch) => upperSide(student, df, stretch));
  const logHeight = Math.log(2 / (xi + 1 / xi));
  const mean = ((xi - 1 / xi) * 2 * Math.sqrt(df)) / ((df - 1) * Math.exp(logBeta(0.5, df / 2)));
  return {
    lower: -Infinity,
    upper: Infinity,
    gamma: 1 / df,
    mean: df > 1 ? mean : undefined,
    variance: df > 2 ? (xi ** 2 - 1 + xi ** -2) * student.variance - mean ** 2 : Infinity,
    logpdf: (z) => logHeight + student.logpdf(z >= 0 ? z / xi : z * xi),
    logsf: right.logsf,
    logcdf: (z) => left.logsf(-z),
    isf: right.isf,
    quantile: (p) => -left.isf(p),
    uniformsPerDraw: 3,
    draw(uniforms, out) {
      const pairs = uniforms.filter((_, i) => i % 3 < 2);
      student.draw(pairs, out);
      for (let i = 0; i < out.length; i++) {
        out[i] = Math.abs(out[i]) * (uniforms[3 * i + 2] < right.above ? xi : -1 / xi);
      }
    },
  };
}

/** The family of {@link skewStudent}, for fits, studies and the command. */
export const skewStudentFamily = /* @__PURE__ */ defineLaw({
  name: 'skew-student',
  title: 'Skewed Student',
  summary: 'A bell with two power tails, one side stretched and the other shrunk.',
  contains: ['student', 'normal'],
  parameters: {
    degreesOfFreedom: {
      type: 'number',
      help: 'The degrees of freedom, and the tail index.',
      above: 0,
    },
    xi: { type: 'number', help: 'Below 1 it leans left, above 1 right.', above: 0, default: 1 },
    scale: SCALE,
    location: LOCATION,
  },
  create: (law) =>
    buildLaw('skewStudent', law, skewStudentShape(law.degreesOfFreedom, law.xi), law),
  start(sample) {
    const { shape, ...placement } = studentStart(sample);
    return { degreesOfFreedom: shape, xi: 1, ...placement };
  },
  derivatives: skewStudentDerivatives,
  fallback: halfStudent,
  tailIndex: ({ degreesOfFreedom }) => degreesOfFreedom,
});

/**
 * The skewed Student law of Fernández and Steel (1998), where t is Student's density. fGarch's
 * `sstd` is the same law, given by its mean and standard deviation.
 *
 * ```math
 * f(x) = \frac{2}{\xi + 1/\xi} \, \frac{t(z \, \xi^{-\operatorname{sign} z})}{\text{scale}}, \qquad
 * z = \frac{x - \text{location}}{\text{scale}}
 * ```
 *
 * @example
 * ```ts
 * import { skewStudent } from '@paretian/laws';
 *
 * skewStudent({ degreesOfFreedom: 3, xi: 2 }).sf(0); // about 0.8
 * ```
 */
export function skewStudent(
  parameters: SkewStudentParameters,
): ParametricLaw<SkewStudentParameters> {
  return skewStudentFamily.create(parameters);
}
