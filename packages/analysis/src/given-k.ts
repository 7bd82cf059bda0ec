import { plainOptions, type Estimator } from '@paretian/core';
import type { ResolvedAnalysisOptions, AnalysisOptions } from './options.js';
import { registry } from './registry.js';

/** The options with a rule that was given as data, as a saved analysis holds it, looked up. */
export function withRuleLookedUp(options: AnalysisOptions | undefined) {
  const k = options?.k;
  const isData = typeof k === 'string' || (typeof k === 'object' && !('estimate' in Object(k)));
  return isData ? { ...options, k: registry.get(k) } : options;
}

export function recordedK(k: number | Estimator | undefined): Pick<ResolvedAnalysisOptions, 'k'> {
  return plainOptions({ k });
}
