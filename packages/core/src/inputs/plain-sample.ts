import { prepare } from './prepare.js';
import { createSample } from './sample.js';
import type { Observations, Sample } from './types.js';

/**
 * The values of a method that takes dated observations, but allows for no counts, censoring, bins
 * or truncation. It refuses those as an estimator does.
 *
 * @param owner The method's name, for the refusal.
 * @example
 * ```ts
 * import { createObservations, plainSampleOf } from '@paretian/core';
 *
 * const dated = createObservations({ values: [3, 1], times: [0, 86_400_000] });
 * plainSampleOf('mine', dated).n; // 2
 * ```
 */
export function plainSampleOf(
  owner: string,
  data: ArrayLike<number> | Sample | Observations,
): Sample {
  // A summary or records pass as they are, and createSample refuses them.
  return createSample(prepare(data, { name: owner }, {}) as Sample);
}
