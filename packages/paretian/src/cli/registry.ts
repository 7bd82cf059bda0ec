import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { registry as builtIns } from '@paretian/analysis';
import {
  createRegistry,
  messageOf,
  ParetianError,
  type Estimator,
  type EstimatorSpec,
  type Registry,
} from '@paretian/core';
import { offerOwnPackages } from './own-packages.js';

/** A new registry of the built-in estimators, laws and models, and those of the plugins. */
export async function loadRegistry(plugins: readonly string[]): Promise<Registry> {
  const registry = createRegistry(builtIns);
  for (const path of plugins) {
    try {
      await registerFile(registry, path);
    } catch (cause) {
      const reason = messageOf(cause);
      const message = `Cannot load the plugin "${path}": ${reason}`;
      throw new ParetianError('invalid-option', message, { cause });
    }
  }
  return registry;
}

/** The estimator of a name that the user typed. */
export function lookUp(registry: Registry, name: string | EstimatorSpec): Estimator {
  try {
    return registry.get(name);
  } catch (cause) {
    const message = `${(cause as Error).message} Run "paretian list" to see them all.`;
    throw new ParetianError('invalid-option', message, { cause });
  }
}

/** Looks up nested names first, so that an unknown one gets the command's advice. */
export function withGiven(
  registry: Registry,
  estimator: Estimator,
  given: Record<string, unknown>,
): Estimator {
  for (const [option, { type }] of Object.entries(estimator.options)) {
    if (type !== 'k' && type !== 'estimator') continue;
    const value = given[option] as number | string | EstimatorSpec | undefined;
    const nested = typeof value === 'object' ? value.name : value;
    if (typeof nested === 'string') lookUp(registry, nested);
  }
  return estimator.with(given);
}

async function registerFile(registry: Registry, path: string): Promise<void> {
  if (!existsSync(path)) throw new Error('There is no such file. Check the name and the folder.');
  offerOwnPackages();
  const { registerPlugin } = await import('@paretian/study');
  registerPlugin(registry, await import(pathToFileURL(path).href));
}
