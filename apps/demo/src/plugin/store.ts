import { computed, signal } from '@preact/signals';
import { registry } from 'paretian';
import {
  describeEstimator,
  describeModel,
  type EstimatorInfo,
  type OptionInfo,
  type PluginContents,
} from './info.js';

export type { EstimatorInfo, OptionInfo } from './info.js';

/** A plugin that the user has run. Only workers evaluate its `source`, by `registryWith`. */
export interface ActivePlugin extends PluginContents {
  readonly source: string;
}

export const activePlugin = signal<ActivePlugin | undefined>(undefined);

export const builtInEstimators = registry.list().map(describeEstimator);
export const builtInModels = registry.models().map(describeModel);

/** The active plugin's loss models and laws. Each can be named wherever a loss model can. */
export const ownModelNames = computed(() => {
  const { models = [], laws = [] } = activePlugin.value ?? {};
  return [...new Set([...models, ...laws].map(({ name }) => name))];
});

function withOwnModels(option: OptionInfo): OptionInfo {
  const { takesModel, choices = [] } = option;
  return takesModel ? { ...option, choices: [...choices, ...ownModelNames.value] } : option;
}

/** The built-in estimators, then those of the active plugin. Its models are among their choices. */
export const availableEstimators = computed<readonly EstimatorInfo[]>(() => {
  const { estimators = [], fits = [] } = activePlugin.value ?? {};
  return [...builtInEstimators, ...estimators, ...fits].map((one) => ({
    ...one,
    options: Object.fromEntries(
      Object.entries(one.options).map(([name, option]) => [name, withOwnModels(option)]),
    ),
  }));
});
