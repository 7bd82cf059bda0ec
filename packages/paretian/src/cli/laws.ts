import { ParetianError, resolveOptions } from '@paretian/core';
import {
  burr,
  dumouchel,
  frechet,
  generalizedPareto,
  lognormal,
  normal,
  pareto,
  student,
  type KnownLaw,
} from '@paretian/laws';
import { stable, type StableLaw } from '@paretian/stable-dist';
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

type Parameter = keyof typeof PARAMETERS;

/** A law that the command knows by name. */
export type NamedLaw = StableLaw | (KnownLaw & { toJSON(): object });

interface Family {
  readonly make: (parameters: never) => NamedLaw;
  readonly needs?: Parameter;
  readonly takes: readonly Parameter[];
}

const PLACE = ['scale', 'location'] as const;
const FAMILIES: Record<string, Family> = {
  stable: { make: stable, needs: 'alpha', takes: ['beta', ...PLACE, 'parameterization'] },
  pareto: { make: pareto, needs: 'alpha', takes: ['scale'] },
  'generalized-pareto': { make: generalizedPareto, needs: 'gamma', takes: PLACE },
  frechet: { make: frechet, needs: 'alpha', takes: PLACE },
  burr: { make: burr, needs: 'alpha', takes: ['rho', ...PLACE] },
  student: { make: student, needs: 'degreesOfFreedom', takes: PLACE },
  lognormal: { make: lognormal, takes: ['mu', 'sigma'] },
  normal: { make: normal, takes: PLACE },
  dumouchel: { make: dumouchel, needs: 'gamma', takes: PLACE },
};

export const LAW_NAMES = Object.keys(FAMILIES);

/** Adds the parameters of all laws as flags, and returns the function that makes a law by name. */
export function addLawFlags(command: Command): (name: string) => NamedLaw {
  const given = addFlags(command, 'Parameters:', { name: 'law', options: PARAMETERS });
  const lines = Object.entries(FAMILIES).map(
    ([name, family]) =>
      `  ${name.padEnd(20)}${usageOf(family).replace(/ (?=\[--param)/, `\n${' '.repeat(22)}`)}`,
  );
  command.addHelpText('after', `\nLaws:\n${lines.join('\n')}`);

  return (name) => {
    if (!LAW_NAMES.includes(name)) throw unknownName('law', name, LAW_NAMES);
    const family = FAMILIES[name];
    const { make, needs, takes } = family;
    const foreign = Object.keys(given).find((key) => ![needs, ...takes].includes(key as Parameter));
    if (foreign) {
      const message = `The ${name} law has no ${flagOf(foreign)}. It takes ${usageOf(family)}.`;
      throw new ParetianError('invalid-option', message);
    }
    if (needs && !(needs in given)) {
      const message = `The ${name} law needs ${flagOf(needs)}, as in ${flagOf(needs)} 1.5.`;
      throw new ParetianError('invalid-option', message);
    }
    resolveOptions(name, PARAMETERS, given);
    return make(given as never);
  };
}

function usageOf({ needs, takes }: Family): string {
  const optional = takes.map((name) => `[${flagOf(name)}]`);
  return [...(needs ? [flagOf(needs)] : []), ...optional].join(' ');
}
