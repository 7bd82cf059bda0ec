import {
  describeAllowed,
  ParetianError,
  resolveOptions,
  type FamilyLaw,
  type LawFamily,
  type ParameterValues,
} from '@paretian/core';
import { Option, type Command } from 'commander';
import type { Io } from './context.js';
import { flagOf } from './flags.js';
import { addParameterFlags, isClashing, parameterFlag, usageOf } from './law-flags.js';
import { printNote } from './output.js';
import { unknownName } from './unknown-name.js';
import { DECIMAL, parseValue } from './values.js';

const refusal = (message: string) => new ParetianError('invalid-option', message);

/** Adds the parameters of all families as flags, and returns the function that makes a law by name. */
export function addLawFlags(
  command: Command,
  families: readonly LawFamily[],
  io: Io,
): (name: string) => FamilyLaw {
  const typed = addParameterFlags(command, families);
  const undeclared = addUndeclaredFlag(command);

  return (name) => {
    const family = families.find((one) => one.name === name);
    if (!family)
      throw unknownName(
        'law',
        name,
        families.map((one) => one.name),
      );
    const keys = Object.keys(family.parameters);
    if (keys.length === 0) {
      // A plugin's function declares nothing, so it is handed whatever was typed.
      const flagged = [...typed.values()].map(({ key, text }) => [key, text] as const);
      const given = [...flagged, ...undeclared].map(([key, text]) => [key, valueOf(text)]);
      return family.create(Object.fromEntries(given) as ParameterValues);
    }
    const own = keys.map((key) => parameterFlag(family, key));
    const foreign =
      undeclared.size > 0 ? '--parameter' : [...typed.keys()].find((flag) => !own.includes(flag));
    if (foreign) throw refusal(`The ${name} law has no ${foreign}. It takes ${usageOf(family)}.`);

    const given = keys.map((key, i) => {
      const text = typed.get(own[i])?.text;
      if (text === undefined && isClashing(key) && key in command.optsWithGlobals()) {
        printNote(io, `${flagOf(key)} is this command's flag. The law's ${key} is ${own[i]}.`);
      }
      return [key, parameterValue(family, key, text)];
    });
    return family.create(Object.fromEntries(given) as ParameterValues);
  };
}

function parameterValue(family: LawFamily, key: string, text: string | undefined): unknown {
  const declaration = family.parameters[key];
  const [flag, allowed] = [parameterFlag(family, key), describeAllowed(declaration)];
  if (text === undefined) {
    if (declaration.default !== undefined) return declaration.default;
    throw refusal(`The ${family.name} law needs ${flag}, ${allowed}.`);
  }
  const value = parseValue(flag, declaration, text);
  try {
    return resolveOptions(family.name, { value: declaration }, { value }).value;
  } catch {
    throw refusal(`${flag} must be ${allowed}, not ${text}.`);
  }
}

function addUndeclaredFlag(command: Command): ReadonlyMap<string, string> {
  const texts = new Map<string, string>();
  const help = "For a plugin's law that declares no parameters. May be repeated.";
  command.addOption(new Option('--parameter <name=value>', help).helpGroup('Parameters:'));
  command.on('option:parameter', (text: string) => {
    const at = text.indexOf('=');
    if (at < 1) throw refusal(`--parameter must be NAME=VALUE, such as shape=2, not '${text}'.`);
    texts.set(text.slice(0, at), text.slice(at + 1));
  });
  return texts;
}

function valueOf(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return DECIMAL.test(text) ? Number(text) : text;
}
