import {
  createSample,
  ParetianError,
  resolveOptions,
  type Control,
  type FamilyLaw,
  type LawFamily,
  type ParameterDeclarations,
  type ParameterValues,
  type Sample,
} from '@paretian/core';
import { boundaryWarning } from './likelihood/boundaries.js';
import { coordinateOf } from './likelihood/coordinates.js';
import { outsideSupport, sampleLogLikelihood } from './likelihood/of-sample.js';
import { feasibleNear, maximize, poseProblem } from './likelihood/problem.js';
import { findMaximum } from './likelihood/search.js';
import { numberParameters, startOf } from './likelihood/start.js';
import { fixingOptions, intervalOptions } from './options.js';
import type { FitIntervalOptions, FitLawOptions, FittableFamily, FittedLaw } from './types.js';
import { uncertaintyOf } from './uncertainty.js';

/**
 * Fits a family to independent values by maximum likelihood, and gives the law with the uncertainty
 * of its parameters and of any function of it. Where the likelihood has no interior maximum, the
 * law is at or next to its limit, and `boundaries` says which.
 *
 * A location that is an end of the support is a threshold, and keeps its default unless it is fixed.
 *
 * @throws `invalid-data` if the data are too few, or outside the support of the family.
 * @throws `undefined-estimate` if the likelihood grows without bound.
 * @example
 * ```ts
 * import { fitLaw } from '@paretian/fitting';
 * import { student, studentFamily } from '@paretian/laws';
 *
 * const returns = student({ degreesOfFreedom: 4 }).sample(1000, { seed: 1 });
 * const fit = fitLaw(studentFamily, returns, { fixed: { location: 0 } });
 * fit.estimates().degreesOfFreedom.interval;
 * fit.estimateOf((law) => law.quantile(0.99)).interval;
 * ```
 */
export function fitLaw<Made extends FamilyLaw>(
  family: LawFamily<ParameterDeclarations, Made>,
  data: ArrayLike<number> | Sample,
  options?: FitLawOptions,
  control?: Control,
): FittedLaw<Made>;
export function fitLaw(
  family: FittableFamily,
  data: ArrayLike<number> | Sample,
  { fixed: given, ...defaults }: FitLawOptions = {},
  control: Control = {},
): FittedLaw {
  const requestOf = (options?: FitIntervalOptions) =>
    resolveOptions('fitLaw', intervalOptions, { ...defaults, ...options });
  requestOf();
  const sample = createSample(data);
  const fixed = fixedOf(family, given);
  const { start, free, spread } = startOf(family, sample, fixed);
  checkSize(family, sample, free.size);
  const held = Object.fromEntries(Object.entries(start).filter(([name]) => !free.has(name)));
  const solution = free.size > 0 ? family.solve?.(sample, held, control) : undefined;

  function search() {
    const from = { ...start, ...solution?.parameters };
    const box = [...free].map(([name, each]) =>
      coordinateOf(name, each, Number(from[name]), spread),
    );
    const logLikelihood = (law: FamilyLaw) => sampleLogLikelihood(sample, law);
    const problem = poseProblem(family, from, box, logLikelihood, control);
    const origin = box.map(() => 0);
    const feasible = feasibleNear(problem, origin);
    if (!feasible) throw outsideSupport(sample, problem.lawAt(origin));
    const { maximum, boundaries } = solution
      ? { maximum: maximize(problem, feasible), boundaries: solution.boundaries ?? [] }
      : findMaximum(problem, feasible);
    const law = problem.lawAt(maximum.point);
    return { law, maximum, boundaries, ...uncertaintyOf(problem, maximum, boundaries, sample.n) };
  }
  let searched: ReturnType<typeof search> | undefined;
  const engine = () => (searched ??= search());

  const law = solution ? family.create({ ...held, ...solution.parameters }) : engine().law;
  const boundaries = solution ? (solution.boundaries ?? []) : engine().boundaries;
  const fitted = [...free.keys()];
  return {
    law,
    logLikelihood: solution
      ? (solution.logLikelihood ?? sampleLogLikelihood(sample, law))
      : engine().maximum.value,
    fitted,
    boundaries,
    warnings: solution?.warnings ?? (boundaries.length > 0 ? [boundaryWarning(boundaries)] : []),
    covariance: () => engine().covariance(),
    estimates(options) {
      const request = requestOf(options);
      const own = solution?.estimates?.(request);
      const estimateOf = (name: string) =>
        own || !free.has(name)
          ? (own?.[name] ?? { value: Number(law.parameters[name]) })
          : engine().ofParameter(fitted.indexOf(name), request);
      return Object.fromEntries(numberParameters(family).map(([name]) => [name, estimateOf(name)]));
    },
    estimateOf: (measure, options) => engine().ofFunction(measure, requestOf(options)),
  };
}

/** The checked parameters that were given, and the defaults of those that are words. */
export function fixedOf(family: LawFamily, given: unknown): ParameterValues {
  const resolved = Object.entries<unknown>(
    resolveOptions(family.name, fixingOptions(family), given),
  );
  return Object.fromEntries(resolved.filter(([, value]) => value !== undefined)) as ParameterValues;
}

function checkSize({ name }: LawFamily, sample: Sample, parameterCount: number): void {
  if (sample.n <= parameterCount) {
    const message = `A ${name} fit needs at least ${parameterCount + 1} values, and the data have ${sample.n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const sorted = sample.sorted();
  if (parameterCount > 1 && sorted[0] === sorted[sample.n - 1]) {
    const message = `All ${sample.n} values equal ${sorted[0]}, and a ${name} fit needs some spread.`;
    throw new ParetianError('invalid-data', message);
  }
}
