import type { Control, Sample } from '@paretian/core';
import { checkpointOf, poseProblem, type Pins, type Problem } from './problem.js';
import { thoroughFit, type BestSummit } from './search.js';

/** Each search holds a copy of the data, so a scan over pinned values must not keep them all. */
const KEPT_SEARCHES = 4;

/** A likelihood and its highest maximum, if it showed one. */
export interface SampleFit {
  readonly problem: Problem;
  readonly summit: BestSummit | undefined;
}

const searches = /* @__PURE__ */ new WeakMap<Sample, Map<string, SampleFit>>();

/** The thorough fit of a sample. It is kept, since a report asks for it once for each risk measure. */
export function fitSample(sample: Sample, pins: Pins, control: Control): SampleFit {
  const { alpha, beta, scale, location, parameterization } = pins;
  // The parameterization bears on the search only through a pinned location.
  const key = [alpha, beta, scale, location, location !== undefined && parameterization].join();
  const kept = searches.get(sample) ?? new Map<string, SampleFit>();
  let fit = kept.get(key);
  if (!fit) {
    const problem = poseProblem(sample.sorted(), pins, control);
    fit = { problem, summit: thoroughFit(problem) };
  }
  kept.delete(key);
  searches.set(sample, new Map([...kept, [key, fit] as const].slice(-KEPT_SEARCHES)));
  const problem = { ...fit.problem, parameterization, checkpoint: checkpointOf(control) };
  return { problem, summit: fit.summit };
}
