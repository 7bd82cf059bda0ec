import { defineLaw, type LawFallback } from '@paretian/core';
import { SCALE } from './parameters.js';
import { logOneMinusExp } from './shape.js';
import { quantileOf, spreadOf } from './start.js';
import { studentShape } from './student.js';

/** At this xi, the short side of a skewed Student law holds 1e-16 of it. */
const ONE_SIDED = 1e8;

/** The limit of the skewed Student law as xi runs to an end: half a Student law, on one side of `end`. */
export const halfStudent: LawFallback = {
  family: /* @__PURE__ */ defineLaw({
    name: 'skew-student',
    parameters: {
      degreesOfFreedom: { type: 'number', help: 'The degrees of freedom.', above: 0 },
      scale: SCALE,
      end: { type: 'number', help: 'The mode, where the law ends.', role: 'location' },
      side: { type: 'integer', help: '1 for a law above its end, and -1 for one below.' },
    },
    create({ degreesOfFreedom, scale, end, side }) {
      const student = studentShape(degreesOfFreedom);
      const depth = (x: number) => (side * (x - end)) / scale;
      const logOuter = (x: number) => (depth(x) > 0 ? Math.LN2 + student.logsf(depth(x)) : 0);
      const logInner = (x: number) => logOneMinusExp(logOuter(x));
      const [logcdf, logsf] = side > 0 ? [logInner, logOuter] : [logOuter, logInner];
      return {
        logpdf: (x: number) =>
          depth(x) < 0 ? -Infinity : Math.LN2 + student.logpdf(depth(x)) - Math.log(scale),
        cdf: (x: number) => Math.exp(logcdf(x)),
        logcdf,
        logsf,
        support: () =>
          side > 0 ? { lower: end, upper: Infinity } : { lower: -Infinity, upper: end },
      };
    },
    start(sample) {
      const [below, above] = [spreadOf(sample, 0, 0.5), spreadOf(sample, 0.5, 1)];
      const side = above > below ? 1 : -1;
      return {
        degreesOfFreedom: 3,
        scale: Math.min(below, above),
        end: quantileOf(sample, side > 0 ? 0 : 1),
        side,
      };
    },
  }),
  convert: ({ degreesOfFreedom, scale, end, side }) => ({
    degreesOfFreedom,
    xi: ONE_SIDED ** Number(side),
    scale: Number(scale) / ONE_SIDED,
    location: end,
  }),
  limits: (boundaries, { side }) => ({
    ...(boundaries.some(({ parameter }) => parameter === 'degreesOfFreedom') && {
      degreesOfFreedom: Infinity,
    }),
    xi: side === 1 ? Infinity : 0,
    scale: 0,
  }),
};
