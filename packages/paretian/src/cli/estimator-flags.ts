import type { Estimator } from '@paretian/core';
import type { Command } from 'commander';
import { addFlags, flagOf } from './flags.js';
import { dataOptions } from './input-options.js';
import { withProbabilityList } from './probabilities.js';

/** The flags that no estimator can have. Any other flag of the command gives way to an estimator's. */
const COMMON_FLAGS = [...Object.keys(dataOptions), 'json', 'help', 'plugin', 'debug', 'version'];
const COMMON_SWITCHES = Object.entries(dataOptions)
  .flatMap(([name, { type }]) => (type === 'boolean' ? [name, `no-${name}`] : []))
  .concat('json', 'csv', 'help');

/** Adds the flags of one estimator, and returns the options that the user gives through them. */
export function addEstimatorFlags(command: Command, estimator: Estimator): Record<string, unknown> {
  const owner = { ...estimator, options: withProbabilityList(estimator.options) };
  return addFlags(command, `Options of ${estimator.name}:`, owner, COMMON_FLAGS.map(flagOf));
}

/** The estimator's name, found before its flags are known: those are taken to have a value. */
export function estimatorNameIn(words: readonly string[]): string | undefined {
  const switches = [...COMMON_SWITCHES.map(flagOf), '-h', '--'];
  const standsAlone = (flag: string) => flag.includes('=') || switches.includes(flag);
  for (let i = 0; i < words.length; i += standsAlone(words[i]) ? 1 : 2) {
    if (!words[i].startsWith('-')) return words[i];
  }
  return undefined;
}
