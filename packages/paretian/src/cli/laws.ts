import { ParetianError, resolveOptions } from '@paretian/core';
import { builtInLaws, type BuiltInLaw } from '@paretian/study';
import type { Command } from 'commander';
import { addFlags, flagOf } from './flags.js';
import { unknownName } from './unknown-name.js';

/** The ranges differ from law to law, so each law checks its own. */
const PARAMETERS = {
  alpha: { type: 'number', help: 'The tail index; of a stable law, at most 2.' },
  beta: { type: 'number', help: 'The skew, from -1 to 1; 0 by default.' },
  gamma: { type: 'number', help: 'The extreme value index, of any sign.' },
  rho: { type: 'number', help: 'The second-order parameter, below 0; -1 by default.' },
  degreesOfFreedom: { type: 'number', help: 'Above 0.' },
  mu: { type: 'number', help: 'The mean of the logarithm; 0 by default.' },
  sigma: { type: 'number', help: 'The standard deviation of the logarithm; 1 by default.' },
  scale: { type: 'number', help: 'Above 0; 1 by default.' },
  location: { type: 'number', help: '0 by default.' },
  parameterization: {
    type: 'choice',
    help: 'Of a stable law; S1 by default.',
    choices: ['S1', 'S0'],
  },
} as const;

/** A law that the command knows by name. */
export type NamedLaw = ReturnType<BuiltInLaw['create']>;

export const LAW_NAMES = Object.keys(builtInLaws);

/** Adds the parameters of all laws as flags, and returns the function that makes a law by name. */
export function addLawFlags(command: Command): (name: string) => NamedLaw {
  const given = addFlags(command, 'Parameters:', { name: 'law', options: PARAMETERS });
  const lines = Object.entries(builtInLaws).map(
    ([name, family]) =>
      `  ${name.padEnd(20)}${usageOf(family).replace(/ (?=\[--param)/, `\n${' '.repeat(22)}`)}`,
  );
  command.addHelpText('after', `\nLaws:\n${lines.join('\n')}`);

  return (name) => {
    if (!LAW_NAMES.includes(name)) throw unknownName('law', name, LAW_NAMES);
    const family = builtInLaws[name];
    const { create, parameters } = family;
    const foreign = Object.keys(given).find((key) => !(key in parameters));
    if (foreign) {
      const message = `The ${name} law has no ${flagOf(foreign)}. It takes ${usageOf(family)}.`;
      throw new ParetianError('invalid-option', message);
    }
    const needs = Object.keys(parameters).find(
      (key) => (given[key] ?? parameters[key].default) === undefined,
    );
    if (needs) {
      const message = `The ${name} law needs ${flagOf(needs)}, as in ${flagOf(needs)} 1.5.`;
      throw new ParetianError('invalid-option', message);
    }
    resolveOptions(name, PARAMETERS, given);
    return create(given);
  };
}

function usageOf({ parameters }: BuiltInLaw): string {
  return Object.entries(parameters)
    .map(([name, one]) => (one.default === undefined ? flagOf(name) : `[${flagOf(name)}]`))
    .join(' ');
}
