import { nearestName, ParetianError, type FamilyLaw } from '@paretian/core';
import type { StableLaw } from '@paretian/stable-dist';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addLawFlags } from '../laws.js';
import { addOutputFlags } from '../output.js';
import { loadRegistry } from '../registry.js';
import { unknownName } from '../unknown-name.js';
import { DECIMAL } from '../values.js';

/** The methods of a law, by their names on the command line. */
const OF_VALUES = {
  pdf: 'pdf',
  logpdf: 'logpdf',
  cdf: 'cdf',
  logcdf: 'logcdf',
  sf: 'sf',
  logsf: 'logsf',
  quantile: 'quantile',
  isf: 'isf',
  'characteristic-function': 'characteristicFunction',
} as const;
const OF_THE_LAW = {
  mean: 'mean',
  variance: 'variance',
  support: 'support',
  mode: 'mode',
  'tail-constants': 'tailConstants',
} as const;
const METHODS: Record<string, keyof StableLaw> = { ...OF_VALUES, ...OF_THE_LAW };
const FUNCTIONS = Object.keys(METHODS);

const HELP = `
Functions:
  pdf, logpdf X...              The density.
  cdf, logcdf X...              The probability of at most X.
  sf, logsf X...                The probability of more than X.
  quantile, isf P...            The inverses of cdf and sf.
  mean, variance, support
  mode, tail-constants          Of a stable law.
  characteristic-function T...  Of a stable law: real and imaginary part.

Examples:
  paretian dist pdf -1 0 2.5 --alpha 1.5 --beta 0.3
  paretian dist sf 1e100 --alpha 1.7 --json
  paretian dist student quantile 0.99 0.999 --degrees-of-freedom 3`;

const INFINITY = /^[+-]?inf(inity)?$/i;
const MINUS = '\u2212';

type Answer = number | Record<string, number>;

export async function configure(command: Command, { io, plugins }: Context): Promise<void> {
  const families = (await loadRegistry(plugins)).laws();
  command.usage('[law] <function> [values...] [options]').argument('[words...]');
  const makeLaw = addLawFlags(command, families, io);
  const lawNames = families.map(({ name }) => name);
  const print = addOutputFlags(command, io);
  keepNegativeNumbers(command);

  command.addHelpText('after', HELP).action((words: string[]) => {
    const [lawName, name, ...texts] = namesLaw(words, lawNames) ? words : ['stable', ...words];
    checkFunction(name);
    const law = makeLaw(lawName);
    const method = methodOf(law, name);
    const points = pointsOf(name, texts);
    const values = points.length > 0 ? points.map((x) => method(x)) : [method()];
    const call = { law: lawName, parameters: law.parameters, function: name, arguments: points };
    print({ schemaVersion: 1, ...call, values }, () => values.map(asLine).join('\n'));
  });
}

/** Whether the first word is meant as a law, be it mistyped. */
function namesLaw(
  [first = '', second = '']: readonly string[],
  lawNames: readonly string[],
): boolean {
  if (FUNCTIONS.includes(second)) return true;
  return !FUNCTIONS.includes(first) && nearestName(first, lawNames) !== undefined;
}

function checkFunction(name: string | undefined): void {
  if (name === undefined || numberIn(name) !== undefined) {
    const message = `Name a function, as in: paretian dist pdf 0 --alpha 1.5. Choose one of ${FUNCTIONS.join(', ')}.`;
    throw new ParetianError('invalid-option', message);
  }
  if (!FUNCTIONS.includes(name)) throw unknownName('function', name, FUNCTIONS);
}

function methodOf(law: FamilyLaw, name: string): (x?: number) => Answer {
  const memberOf = (word: string): unknown => Reflect.get(law, METHODS[word]);
  // A bare sampler has a logpdf only to refuse a fit.
  const has = (word: string) => typeof memberOf(word === 'logpdf' ? 'pdf' : word) === 'function';
  const offered = FUNCTIONS.filter(has);
  if (offered.includes(name)) return (memberOf(name) as (x?: number) => Answer).bind(law);
  const instead = offered.length > 0 ? `It has ${offered.join(', ')}.` : 'It can only be sampled.';
  const message = `The ${law.family} law has no function ${name}. ${instead}`;
  throw new ParetianError('invalid-option', message);
}

function pointsOf(name: string, texts: readonly string[]): number[] {
  const refuse = (message: string) => new ParetianError('invalid-option', message);
  if (name in OF_THE_LAW && texts.length > 0) throw refuse(`${name} takes no values.`);
  if (name in OF_VALUES && texts.length === 0) {
    throw refuse(`${name} needs one or more values, as in: ${name} 0.5 0.9.`);
  }
  return texts.map((text) => {
    const x = numberIn(text);
    if (x === undefined) {
      throw refuse(`A value must be a plain number such as 0.99, -2e-3 or inf, not '${text}'.`);
    }
    if ((name === 'quantile' || name === 'isf') && !(x >= 0 && x <= 1)) {
      throw refuse(`${name} takes probabilities from 0 to 1, not ${x}.`);
    }
    return x;
  });
}

function numberIn(word: string): number | undefined {
  const text = word.replace(MINUS, '-');
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Commander would take `-inf` and `-1E3` for flags, so they reach it with a true minus sign. */
function keepNegativeNumbers(command: Command): void {
  const parseOptions = command.parseOptions.bind(command);
  const takesValue = (word?: string) =>
    command.options.some(({ long, required }) => required && long === word);
  command.parseOptions = (words) =>
    parseOptions(
      words.map((word, i) =>
        numberIn(word) === undefined || takesValue(words[i - 1]) ? word : word.replace(/^-/, MINUS),
      ),
    );
}

function asLine(answer: Answer): string {
  return typeof answer === 'number' ? String(answer) : Object.values(answer).join(' ');
}
