import {
  defineEstimator,
  ParetianError,
  type Estimate,
  type Estimator,
  type LawFamily,
  type NumberParameter,
  type ParameterDeclarations,
  type ParameterValues,
  type QuantityDeclaration,
  type Result,
} from '@paretian/core';
import { fitLaw } from './fit-law.js';
import type { FitBoundary } from './likelihood/boundaries.js';
import { unitOf } from './likelihood/coordinates.js';
import { numberParameters } from './likelihood/start.js';
import { fixingOptions, intervalOptions } from './options.js';
import type { FitCovariance, FitIntervalOptions } from './types.js';

/** The details of a {@link maximumLikelihood} result. */
export interface FitDetails {
  /** The name of the family. */
  law: string;
  /** The parameters of the fitted law, ready for the family's `create`. */
  parameters: ParameterValues;
  /** The same law in other usual terms, if the family has any: for Burr, `shape1` and `shape2`. */
  alternativeParameters?: Record<string, number>;
  /** The names of those that were fitted. */
  fitted: string[];
  /** The log-likelihood at the fit, with every constant. */
  logLikelihood: number;
  /** The parameters in which the likelihood has no interior maximum. */
  boundaries: FitBoundary[];
  /**
   * Under truncation, the share of the fitted law below the truncation point. With several points,
   * it is the share of all values that went unseen.
   */
  shareBelowTruncation?: number;
  /** Left out where the likelihood has no peak, and for a family whose solver gives the intervals. */
  covariance?: FitCovariance;
}

/** The estimator that {@link maximumLikelihood} makes of a family with these parameters. */
export type FitEstimator<Declarations = ParameterDeclarations> = Estimator<
  Partial<ParameterValues<Declarations>> & FitIntervalOptions,
  Result<{
    -readonly [
      Name in keyof Declarations as Declarations[Name] extends { type: 'choice' } ? never : Name
    ]: Estimate;
  }> & {
    /** The fitted law, its likelihood and its covariance. */
    details: FitDetails;
  }
>;

/**
 * The maximum likelihood fit of a family as an ordinary estimator, of kind `fit` and named
 * `<family>-mle`. Each parameter is a quantity, and is fixed if it is given as an option. It is
 * {@link fitLaw} with plain data as its result.
 *
 * @example
 * ```ts
 * import { maximumLikelihood } from '@paretian/fitting';
 * import { paretoFamily } from '@paretian/laws';
 *
 * const paretoMle = maximumLikelihood(paretoFamily);
 * paretoMle.estimate([2, 4, 8], { scale: 1 }).estimates.alpha.value; // 0.7213…
 * ```
 */
export function maximumLikelihood<Declarations extends ParameterDeclarations>(
  family: LawFamily<Declarations>,
): FitEstimator<Declarations>;
export function maximumLikelihood(family: LawFamily): unknown {
  const taken = Object.keys(intervalOptions).find((name) => name in family.parameters);
  if (taken) {
    const message = `The parameter "${taken}" of ${family.name} has the name of an option of every fit. Give it another.`;
    throw new ParetianError('invalid-option', message);
  }
  const declared = numberParameters(family);
  const logScales = declared.filter(([, { role }]) => role === 'log-scale').map(([name]) => name);
  // A family that does not say how its parameters follow the unit promises nothing.
  const hasUnit = logScales.length > 0 || declared.some(([, each]) => unitOf(each) !== 0);
  const quantityOf = (parameter: NumberParameter): QuantityDeclaration => ({
    help: parameter.help,
    range: [
      parameter.min ?? parameter.above ?? -Infinity,
      parameter.max ?? parameter.below ?? Infinity,
    ],
    unit: (options) =>
      !hasUnit ||
      parameter.role === 'log-scale' ||
      logScales.some((name) => options[name] !== undefined)
        ? 'none'
        : unitOf(parameter),
  });

  return defineEstimator({
    name: `${family.name}-mle`,
    kind: 'fit',
    summary: `Maximum likelihood for the ${family.title} distribution.`,
    source: 'Fisher (1922); Wilks (1938)',
    needs: 'sample',
    accepts: ['observations'],
    minSize: Math.max(declared.length, 3),
    options: { ...fixingOptions(family), ...intervalOptions },
    quantities: Object.fromEntries(declared.map(([name, each]) => [name, quantityOf(each)])),

    estimate(input, { confidence, interval, ...fixed }, control) {
      const data = input.given.form === 'observations' ? input.given : input.sample;
      const fit = fitLaw(family, data, { fixed, confidence, interval }, control);
      const solver = data.form === 'sample' ? 'solve' : 'solveObservations';
      const alternativeParameters = family.alternativeParameters?.(fit.law.parameters);
      const covariance = solver in family ? undefined : fit.covariance();
      const { shareBelowTruncation } = fit;
      const details: FitDetails = {
        law: family.name,
        parameters: { ...fit.law.parameters },
        ...(alternativeParameters && { alternativeParameters }),
        fitted: [...fit.fitted],
        logLikelihood: fit.logLikelihood,
        boundaries: [...fit.boundaries],
        ...(shareBelowTruncation !== undefined && { shareBelowTruncation }),
        ...(covariance && { covariance }),
      };
      return { estimates: fit.estimates(), warnings: fit.warnings, details };
    },

    truth({ family: name, parameters }, options: Readonly<Record<string, unknown>>) {
      if (name !== family.name || !parameters) return {};
      // With a parameter held at another value, the fit aims at some other law.
      const isWrong = (key: string) => (options[key] ?? parameters[key]) !== parameters[key];
      if (Object.keys(parameters).some(isWrong)) return {};
      return Object.fromEntries(declared.map(([key]) => [key, Number(parameters[key])]));
    },
  });
}
