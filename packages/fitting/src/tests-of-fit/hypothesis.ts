import {
  createSample,
  ParetianError,
  type Control,
  type FamilyLaw,
  type LawFamily,
  type ParameterValues,
  type Sample,
  type Warning,
} from '@paretian/core';
import { fitLaw, fixedOf } from '../fit-law.js';
import { coordinateOf } from '../likelihood/coordinates.js';
import { centerAndSpread, numberParameters, startOf } from '../likelihood/start.js';
import type { FitLawOptions, FittedLaw } from '../types.js';

/** The functions of a law that a test of fit calls, each on many values at once. */
export type TestedLaw = Readonly<
  Record<'cdf' | 'logcdf' | 'logsf' | 'quantile', (values: Float64Array) => Float64Array>
>;

/** Data and the law that they are tested against, given or fitted by maximum likelihood. */
export interface Hypothesis {
  /** The data, in ascending order. */
  readonly sorted: Float64Array;
  /** The law under test. */
  readonly law: TestedLaw;
  /** For each fitted parameter, the law with that one changed a little. A given law has none. */
  readonly neighbors: readonly Pick<TestedLaw, 'cdf'>[];
  /** What to know before trusting a test. */
  readonly warnings: readonly Warning[];
}

/** What a test of fit found. */
export interface FitTestFindings {
  /** The statistic, and the share of samples from the law, fitted alike, that fit as badly. */
  estimates: { statistic: number; pValue: number };
  /** What to know before trusting them. */
  warnings: Warning[];
}

const MIN_SIZE = 10;
/** Below this size the limiting laws are a rough guide for a fitted shape. */
const SMALL_SAMPLE = 50;
const STEP = 1e-5;

/**
 * Fits a continuous family to data, for {@link andersonDarlingTest}, {@link kolmogorovSmirnovTest}
 * or {@link chiSquareTest}. Their p-values then allow for the parameters that were fitted.
 *
 * @example
 * ```ts
 * import { andersonDarlingTest, fitHypothesis } from '@paretian/fitting';
 * import { normalFamily, student } from '@paretian/laws';
 *
 * const returns = student({ degreesOfFreedom: 3 }).sample(1000, { seed: 1 });
 * andersonDarlingTest(fitHypothesis(normalFamily, returns)).estimates.pValue < 0.001; // true
 * ```
 */
export function fitHypothesis(
  family: LawFamily,
  data: ArrayLike<number> | Sample,
  options: Pick<FitLawOptions, 'fixed'> = {},
  control: Control = {},
): Hypothesis & { readonly parameters: ParameterValues } {
  const sample = createSample(data);
  checkTestable(family, sample.n);
  const { start, free } = startOf(family, sample, fixedOf(family, options.fixed));
  // A given law needs no fit, which would refuse data outside its support.
  const fit = free.size > 0 ? fitLaw(family, sample, options, control) : undefined;
  const law = fit?.law ?? family.create(start);
  const { parameters } = law;
  const given = givenBy(fit?.boundaries ?? []);
  const { spread } = centerAndSpread(sample);
  const neighbors = fit ? neighborsOf(family, fit, spread).map(tested) : [];

  // An extreme value that is the estimate of the law's end is no draw from that law. The rest are.
  const all = sample.sorted();
  const isEnd = (x: number, mass: number) =>
    Number(mass === 0 && given.some(({ limit }) => limit === x));
  const [least, most] = [all[0], all[sample.n - 1]];
  const sorted = all.slice(isEnd(least, law.cdf(least)), sample.n - isEnd(most, law.sf(most)));
  const warnings = [...(fit?.warnings ?? []), ...cautions(all, free.size > 0)];
  return { sorted, law: tested(law), neighbors, warnings, parameters: { ...parameters } };
}

/** A parameter on its boundary counts as given. So does one of several that run off together. */
function givenBy(boundaries: FittedLaw['boundaries']) {
  const runaway = boundaries.find(({ attained }) => !attained);
  return boundaries.filter((each) => each.attained || each === runaway);
}

/** For each parameter that the fit moves, the law with that one changed a little. */
export function neighborsOf(family: LawFamily, fit: FittedLaw, spread: number): FamilyLaw[] {
  const { parameters } = fit.law;
  const given = givenBy(fit.boundaries).map(({ parameter }) => parameter);
  return numberParameters(family)
    .filter(([name]) => fit.fitted.includes(name) && !given.includes(name))
    .map(([name, declaration]) => {
      const coordinate = coordinateOf(name, declaration, Number(parameters[name]), spread);
      const moved = coordinate.valueAt(coordinate.most > STEP ? STEP : -STEP);
      return family.create({ ...parameters, [name]: moved });
    });
}

function tested(law: FamilyLaw): TestedLaw {
  const over = (name: keyof TestedLaw) => (values: Float64Array) => values.map((x) => law[name](x));
  return {
    cdf: over('cdf'),
    logcdf: over('logcdf'),
    logsf: over('logsf'),
    quantile: over('quantile'),
  };
}

function checkTestable({ name, discrete }: LawFamily, n: number): void {
  if (discrete) {
    const message = `The tests of fit need a continuous distribution, and ${name} is discrete.`;
    throw new ParetianError('invalid-option', message);
  }
  if (n < MIN_SIZE) {
    const message = `A test of fit needs at least ${MIN_SIZE} values, and the data have ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
}

function cautions(sorted: Readonly<Float64Array>, isFitted: boolean): Warning[] {
  const n = sorted.length;
  const warnings: Warning[] = [];
  const repeats = sorted.reduce((count, x, i) => count + Number(x === sorted[i - 1]), 0);
  if (repeats > n / 10) {
    const message = `${repeats} of the ${n} values repeat another. Rounding alone can make a test reject a continuous distribution.`;
    warnings.push({ code: 'ties', message });
  }
  if (isFitted && n < SMALL_SAMPLE) {
    const message = `With ${n} values, fewer than ${SMALL_SAMPLE}, the p-value of a fitted law is rough, and few laws would be rejected.`;
    warnings.push({ code: 'small-sample', message });
  }
  return warnings;
}
