import {
  ParetianError,
  resolveOptions,
  type Control,
  type FamilyLaw,
  type LawFamily,
  type Observations,
  type ParameterDeclarations,
  type ParameterValues,
  type Sample,
} from '@paretian/core';
import { fitWithFallback } from './fallback.js';
import { boundaryWarning } from './likelihood/boundaries.js';
import type { Point } from './likelihood/climb.js';
import { coordinateOf, hastened } from './likelihood/coordinates.js';
import { logLikelihoodOf } from './likelihood/log-likelihood.js';
import { mostLikely } from './likelihood/most-likely.js';
import { maximize, type Problem } from './likelihood/problem.js';
import { checkData, checkSupport } from './likelihood/refusals.js';
import { findMaximum } from './likelihood/search.js';
import { nudged, numberParameters, startOf } from './likelihood/start.js';
import { checkedData, edgesOf, standInFor, termsOf, type Terms } from './likelihood/terms.js';
import { shareBelowTruncation, truncationWarnings } from './likelihood/truncation.js';
import { fixingOptions, intervalOptions } from './options.js';
import type {
  FitIntervalOptions,
  FitLawOptions,
  FittableFamily,
  FittedLaw,
  Solution,
} from './types.js';
import { uncertaintyOf } from './uncertainty.js';

/**
 * Fits a family to independent values by maximum likelihood, and gives the law with the uncertainty
 * of its parameters and of any function of it. Where the likelihood has no interior maximum, the
 * law is at or next to its limit, and `boundaries` says which.
 *
 * Observations may be counted, censored, binned or truncated, and the law is then that of the
 * values before any of this. For a discrete family, a censored value, a truncation point and both
 * ends of a bin are values that the observation may have had.
 *
 * A location that is an end of the support is a threshold, and keeps its default unless it is fixed.
 *
 * @throws `invalid-data` if the data are too few, or outside the support of the family. Its
 * `indices` are then the rows at fault.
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
  data: ArrayLike<number> | Sample | Observations,
  options?: FitLawOptions,
  control?: Control,
): FittedLaw<Made>;
export function fitLaw(
  family: FittableFamily,
  data: ArrayLike<number> | Sample | Observations,
  options: FitLawOptions = {},
  control: Control = {},
): FittedLaw {
  const checked = checkedData(data);
  return fitTerms(family, { checked, terms: termsOf(checked) }, options, control);
}

/** Data that several fits share. A `standIn` gives the start and support of a large sample. */
interface Prepared {
  readonly checked: Sample | Observations;
  readonly terms: Terms;
  readonly standIn?: Sample;
}

export function fitTerms(
  family: FittableFamily,
  data: Prepared,
  options: FitLawOptions,
  control: Control,
): FittedLaw {
  const fit = (which: LawFamily, known?: Solution) =>
    fitAsDeclared(
      which,
      data,
      which === family ? options : { ...options, fixed: {} },
      control,
      known,
    );
  const isFree = Object.keys(fixedOf(family, options.fixed)).length === 0;
  return isFree ? fitWithFallback(family, fit) : fit(family);
}

function fitAsDeclared(
  family: FittableFamily,
  { checked, terms, standIn }: Prepared,
  { fixed: given, ...defaults }: FitLawOptions,
  control: Control,
  known?: Solution,
): FittedLaw {
  const requestOf = (options?: FitIntervalOptions) =>
    resolveOptions('fitLaw', intervalOptions, { ...defaults, ...options });
  requestOf();
  const sample = checked.form === 'sample' ? checked : standInFor(terms);
  const fixed = fixedOf(family, given);
  const { start, free, spread } = startOf(family, standIn ?? sample, fixed, edgesOf(terms));
  checkData(family, checked, terms, free.size);
  const held = Object.fromEntries(Object.entries(start).filter(([name]) => !free.has(name)));
  const solve = () =>
    checked.form === 'sample'
      ? family.solve?.(checked, held, control)
      : family.solveObservations?.(checked, held, control);
  const solution = known ?? (free.size > 0 ? blamingRows(solve) : undefined);

  /** A failure may be due to values that only one shape allows, as a zero needs a shape of 1. */
  function blamingRows<Found>(find: () => Found): Found {
    try {
      return find();
    } catch (error) {
      if (!(error instanceof ParetianError) || error.indices) throw error;
      checkSupport(standIn ?? checked, family.create(nudged(start, free)));
      throw error;
    }
  }

  function search() {
    const from = { ...start, ...solution?.parameters };
    const box = [...free]
      .map(([name, each]) => coordinateOf(name, each, Number(from[name]), spread))
      .map((each) => (terms.truncation.values.length > 0 ? hastened(each) : each));
    const find = (problem: Problem, point: Point) =>
      solution
        ? { maximum: maximize(problem, point), boundaries: solution.boundaries ?? [] }
        : findMaximum(problem, point);
    const found = blamingRows(() => mostLikely({ family, terms, start: from, box, control }, find));
    if (!found) {
      checkSupport(standIn ?? checked, family.create(from));
      throw new ParetianError('undefined-estimate', `The ${family.name} likelihood is not finite.`);
    }
    return { ...found, ...uncertaintyOf(found, terms.n) };
  }
  let searched: ReturnType<typeof search> | undefined;
  const engine = () => (searched ??= search());

  const law = solution ? family.create({ ...held, ...solution.parameters }) : engine().law;
  const boundaries = solution ? (solution.boundaries ?? []) : engine().boundaries;
  const fitted = [...free.keys()];
  const share = shareBelowTruncation(terms, law);
  return {
    law,
    logLikelihood: solution
      ? (solution.logLikelihood ?? logLikelihoodOf(terms, law))
      : engine().logLikelihood,
    fitted,
    boundaries,
    ...(share !== undefined && { shareBelowTruncation: share }),
    warnings: [
      ...(solution?.warnings ?? (boundaries.length > 0 ? [boundaryWarning(boundaries)] : [])),
      ...truncationWarnings(share),
    ],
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
