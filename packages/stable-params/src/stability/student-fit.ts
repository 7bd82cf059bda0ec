import type { FamilyLaw } from '@paretian/core';
import { maximizeLikelihood } from '@paretian/fitting';
import { studentFamily } from '@paretian/laws';
import type { Peak } from '../likelihood/model.js';
import type { ReducedSample } from '../likelihood/reduce-sample.js';

/** Short of the normal law, so that the rival is never itself stable there. */
const MOST_DEGREES = 30;

/** The Student law of highest likelihood, searched from the peak and alpha of the stable fit. */
export function fitStudent(
  { nodes, weights }: ReducedSample,
  { center, width }: Peak,
  alpha: number,
  leastDegrees: number,
) {
  const weighted = ({ logpdf }: FamilyLaw) => {
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) sum += weights[i] * logpdf(nodes[i]);
    return sum;
  };
  const degreesOfFreedom = alpha / Math.sqrt(2.01 - alpha) ** Math.min(alpha, 1);
  const { law, logLikelihood } = maximizeLikelihood(studentFamily, weighted, {
    start: { degreesOfFreedom, scale: width, location: center },
    within: { degreesOfFreedom: { min: leastDegrees, max: MOST_DEGREES } },
  });
  return {
    degreesOfFreedom: Number(law.parameters.degreesOfFreedom),
    logLikelihood,
    logPdf: law.logpdf,
  };
}
