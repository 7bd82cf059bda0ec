import {
  describeAllowed,
  isEstimator,
  ParetianError,
  type OptionDeclaration,
  type OptionDeclarations,
} from '@paretian/core';
import { Option, type Command } from 'commander';
import { parseValue } from './values.js';

const PLACEHOLDERS = {
  number: '<number>',
  integer: '<integer>',
  choice: '<choice>',
  text: '<text>',
  k: '<count|rule>',
  estimator: '<name>',
  boolean: '',
};

/** The flags that stand for declared options, in the order in which each command got them. */
const declared = new WeakMap<Command, { owner: string; name: string; flag: string }[]>();

/** The holder of some option declarations, such as an estimator. */
export interface OptionOwner {
  readonly name: string;
  readonly options: OptionDeclarations;
  /** Values that stand in for the declared defaults. */
  readonly preset?: Readonly<Record<string, unknown>>;
}

/**
 * Adds a flag for each declared option, under a heading of the help. Returns the options that the
 * user gave, which are filled in as the line is parsed. An option whose flag is `reserved` goes
 * behind its owner's name.
 */
export function addFlags(
  command: Command,
  heading: string,
  owner: OptionOwner,
  reserved: readonly string[] = [],
): Record<string, unknown> {
  const given: Record<string, unknown> = {};
  function add(option: Option, name: string, valueOf: (text: string) => unknown) {
    command.addOption(option.helpGroup(heading));
    command.on(`option:${option.name()}`, (text: string) => {
      const declaration = owner.options[name];
      const isAdded = name in given && 'repeatable' in declaration && declaration.repeatable;
      given[name] = isAdded ? [given[name], valueOf(text)].flat() : valueOf(text);
    });
  }
  for (const [name, declaration] of Object.entries(owner.options)) {
    const taken = [...reserved, ...command.options.map(({ long }) => long)];
    const flag = flagOf(taken.includes(flagOf(name)) ? `${owner.name}-${name}` : name);
    declared.set(command, [...(declared.get(command) ?? []), { owner: owner.name, name, flag }]);
    const fallback = owner.preset?.[name] ?? declaration.default;
    const short = name === 'n' ? '-n, ' : '';
    const term = `${short}${flag} ${PLACEHOLDERS[declaration.type]}`.trim();
    const option = new Option(term, helpOf(declaration, fallback));
    if (declaration.type !== 'boolean') {
      add(option, name, (text) => parseValue(flag, declaration, text));
      continue;
    }
    add(option, name, () => true);
    const off = new Option(`--no-${flag.slice(2)}`, `Turn ${flag} off.`);
    add(off.hideHelp(fallback !== true), name, () => false);
  }
  return given;
}

/** The flag by which a command sets an option, if it has one: the owner's, or else the first. */
export function flagFor(command: Command, option: string, owner?: string): string | undefined {
  const flags = (declared.get(command) ?? []).filter(({ name }) => name === option);
  const plain = command.options.find(({ long, hidden }) => long === flagOf(option) && !hidden);
  return flags.find((each) => each.owner === owner)?.flag ?? plain?.long ?? flags.at(0)?.flag;
}

/** Adds a flag that takes a list: with commas, or by being repeated. JSON is one entry. */
export function addListFlag(command: Command, heading: string, syntax: string, help: string) {
  const option = new Option(syntax, help).helpGroup(heading);
  let entries: string[] | undefined;
  command.addOption(option).on(`option:${option.name()}`, (text: string) => {
    const added = text.startsWith('{') ? [text] : text.split(',').map((entry) => entry.trim());
    entries = [...(entries ?? []), ...added];
  });
  return () => entries;
}

/** `kMin` has the flag `--k-min`. */
export function flagOf(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').split(/[_\s]+/);
  return `--${words.join('-').toLowerCase()}`;
}

function helpOf(declaration: OptionDeclaration, fallback: unknown): string {
  // A function or an object cannot be typed on a command line.
  const allowed = describeAllowed(
    declaration.type === 'choice' ? { ...declaration, custom: undefined } : declaration,
  );
  const facts = [];
  const isPlain = ['boolean', 'k', 'text'].includes(declaration.type) || allowed === 'a number';
  if (!isPlain) facts.push(allowed);
  if (isEstimator(fallback)) facts.push(`default: ${fallback.name}`);
  if (typeof fallback === 'number' || typeof fallback === 'string' || fallback === true) {
    facts.push(`default: ${String(fallback)}`);
  }
  return facts.length > 0 ? `${declaration.help} (${facts.join('; ')})` : declaration.help;
}

/** Answers a flag that users expect, but that this command cannot have, with what to do instead. */
export function refuseFlag(command: Command, syntax: string, message: string): void {
  const option = new Option(syntax).hideHelp();
  command.addOption(option).on(`option:${option.name()}`, () => {
    throw new ParetianError('invalid-option', message);
  });
}
