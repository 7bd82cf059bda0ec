import { computed, signal } from '@preact/signals';
import { registry } from 'paretian';
import { describeEstimator, type EstimatorInfo } from './info.js';

export type { EstimatorInfo, OptionInfo } from './info.js';

/** A plugin that the user has run. Only workers evaluate its `source`, by `registryWith`. */
export interface ActivePlugin {
  readonly source: string;
  readonly estimators: readonly EstimatorInfo[];
}

export const activePlugin = signal<ActivePlugin | undefined>(undefined);

export const builtInEstimators = registry.list().map(describeEstimator);

/** The built-in estimators, then those of the active plugin. */
export const availableEstimators = computed<readonly EstimatorInfo[]>(() => [
  ...builtInEstimators,
  ...(activePlugin.value?.estimators ?? []),
]);
