import {
  createSample,
  ParetianError,
  type Control,
  type Observations,
  type Sample,
} from '@paretian/core';
import { poseUnrounded } from '../rounding/unround.js';
import { poseCounted } from '../rounding/weighted.js';
import { checkpointOf, type Pins, type Problem } from './problem.js';
import { thoroughFit, type BestSummit } from './search.js';

/** Each search holds a copy of the data, so a scan over pinned values must not keep them all. */
const KEPT_SEARCHES = 4;

/** The fewest values that are fitted. */
export const MIN_SIZE = 10;

/** A likelihood and its highest maximum, if it showed one. */
export interface SampleFit {
  readonly problem: Problem;
  readonly summit: BestSummit | undefined;
}

const searches = /* @__PURE__ */ new WeakMap<Sample | Observations, Map<string, SampleFit>>();

/** The thorough fit of a sample. It is kept, since a report asks for it once for each risk measure. */
export function fitSample(sample: Sample | Observations, pins: Pins, control: Control): SampleFit {
  const { alpha, beta, scale, location, parameterization } = pins;
  // The parameterization bears on the search only through a pinned location.
  const key = [alpha, beta, scale, location, location !== undefined && parameterization].join();
  const kept = searches.get(sample) ?? new Map<string, SampleFit>();
  let fit = kept.get(key);
  if (!fit) {
    const problem =
      sample.form === 'sample'
        ? poseUnrounded(sample.sorted(), pins, control)
        : poseCounted(sample, pins, control);
    fit = { problem, summit: thoroughFit(problem) };
  }
  kept.delete(key);
  searches.set(sample, new Map([...kept, [key, fit] as const].slice(-KEPT_SEARCHES)));
  const problem = { ...fit.problem, parameterization, checkpoint: checkpointOf(control) };
  return { problem, summit: fit.summit };
}

/** Checks the data of a function that is no estimator, as `stableMle` has its own checked. */
export function sampleToFit(data: ArrayLike<number> | Sample): Sample {
  const sample = createSample(data);
  if (sample.n < MIN_SIZE) {
    const message = `A stable fit needs at least ${MIN_SIZE} values, and the data have ${sample.n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const sorted = sample.sorted();
  if (sorted[0] === sorted[sample.n - 1]) {
    const message = `All ${sample.n} values equal ${sorted[0]}, and a stable fit needs some spread.`;
    throw new ParetianError('invalid-data', message);
  }
  return sample;
}
