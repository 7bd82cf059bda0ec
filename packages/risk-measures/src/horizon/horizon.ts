import {
  looksDependent,
  ParetianError,
  withAdvice,
  type Control,
  type Estimator,
  type Result,
  type Sample,
  type Warning,
} from '@paretian/core';
import { filteredBy } from '../filtered/filter-series.js';
import { fitWithMean } from '../filtered/fit-with-mean.js';
import { underFilter, type FilterSummary } from '../filtered/with-filter.js';
import { stableModel } from '../models/built-in/stable.js';
import { lossModelOf } from '../models/model-of.js';
import { measurerByPaths } from './by-paths.js';
import type { HorizonSettings } from './options.js';
import { stableSumModel } from './stable-sum.js';
import { fitStepLaw, type StepOptions } from './step-law.js';
import { pathCount } from './sums.js';
import type { HorizonEstimate, HorizonMethod } from './types.js';
import { basisOf, DEPENDENT, NO_INTERVAL, USE_FILTER } from './words.js';

/** With fewer values, neither two tails nor the tests of dependence can be trusted. */
const LEAST_SIZE = 100;

/** A measure of the sum, with the result for one step that its `squareRootOfTime` rests on. */
interface Measured {
  readonly estimate: HorizonEstimate;
  readonly oneStep: Result & { filter?: FilterSummary };
  readonly warnings: Warning[];
}

/** Fits what the sum of the next steps needs. Every measure that is then taken shares it. */
export function createHorizon(
  sample: Sample,
  settings: HorizonSettings,
  given: StepOptions,
  control: Control,
) {
  const { horizon: steps, filter, variance, innovations, seed = 1 } = settings;
  if (sample.n < LEAST_SIZE) {
    const message = `A horizon needs at least ${LEAST_SIZE} values, but there are ${sample.n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const { confidence } = given;
  const fit = fitWithMean(sample, { filter, variance, innovations, confidence }, 'sum', control);
  const filtered = fit && filteredBy(fit, sample, control);
  const model = given.model ?? (fit ? 'gpd' : 'auto');
  const isExact = !fit && model !== 'auto' && lossModelOf(model) === stableModel;
  const isDependent = !fit && looksDependent(sample);
  if (isDependent && !isExact) {
    const message = `${DEPENDENT}, so one step does not give the risk of ${steps}.`;
    throw new ParetianError('undefined-estimate', message, { advice: [USE_FILTER] });
  }
  const options = { ...given, model };
  const law = isExact ? undefined : fitStepLaw(filtered?.residuals ?? sample, options, control);
  const measurers = new Map<number, ReturnType<typeof measurerByPaths>>();

  function measure(estimator: Estimator): Measured {
    const oneStep = filtered
      ? underFilter(filtered, estimator, { model }, control)
      : estimator.estimate(sample, { model }, control);
    const { value = NaN, interval } = oneStep.estimates.risk ?? {};
    const squareRootOfTime = Math.sqrt(steps) * value;
    if (!law) {
      const sum = estimator.estimate(sample, { model: stableSumModel(steps) }, control);
      const message = `${DEPENDENT}, but the law of a stable sum assumes that they do not.`;
      const doubt = withAdvice({ code: 'assumes-independence', message }, [USE_FILTER]);
      return {
        estimate: { value: NaN, ...sum.estimates.risk, squareRootOfTime },
        oneStep,
        warnings: [...(isDependent ? [doubt] : []), ...oneStep.warnings],
      };
    }
    const paths = pathCount(Number(oneStep.options.probability), settings.paths);
    const plan = { horizon: steps, paths, seed };
    const measurer = measurers.get(paths) ?? measurerByPaths(sample, fit, law, plan, control);
    measurers.set(paths, measurer);
    const plainly = {
      model: 'empirical',
      ...('dependence' in oneStep.options && { dependence: 'none' }),
    };
    const ofSums = (sums: Sample) =>
      estimator.estimate(sums, plainly, { wantsOnlyValue: true }).estimates.risk?.value ?? NaN;
    const found = measurer(ofSums, Number(oneStep.options.confidence));
    // Where the data allow one step an infinite figure, they allow the sum one too.
    if (found.interval && interval?.upper === Infinity) found.interval.upper = Infinity;
    if (found.interval && !fit) {
      const rarer = 1 - (1 - Number(oneStep.options.probability)) / steps;
      const reach =
        found.value + marginAbove(estimator, sample, { model, probability: rarer }, control);
      found.interval.upper = Math.max(found.interval.upper, reach);
    }
    // A model that can give one step no interval gives the sum none, and its warning says why.
    if (!interval) delete found.interval;
    const warnings = [
      ...oneStep.warnings,
      ...(found.interval || !interval || control.wantsOnlyValue ? [] : [NO_INTERVAL]),
    ];
    return { estimate: { ...found, squareRootOfTime, paths }, oneStep, warnings };
  }

  const method = !law ? 'stable-sum' : fit ? 'filtered-paths' : 'independent-paths';
  const basis = basisOf(method, law, fit);
  const summary: HorizonMethod = { steps, method, basis, ...(law && { seed }) };
  return { summary, measure };
}

/**
 * A large sum of heavy-tailed steps is mostly one rarer step. The likelihood knows how far that may
 * reach, which refits without a block understate where the data happen to lack such steps.
 */
function marginAbove(
  estimator: Estimator,
  sample: Sample,
  options: Record<string, unknown>,
  control: Control,
): number {
  try {
    const { value = 0, interval } =
      estimator.estimate(sample, options, control).estimates.risk ?? {};
    return (interval?.upper ?? value) - value;
  } catch (error) {
    if (error instanceof ParetianError) return 0;
    throw error;
  }
}
