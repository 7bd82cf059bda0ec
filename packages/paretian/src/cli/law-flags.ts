import type { LawFamily } from '@paretian/core';
import { Option, type Command } from 'commander';
import { flagOf } from './flags.js';

/** Those of both `dist` and `sample`, so that a parameter has the same flag in each. */
const COMMAND_FLAGS = [
  'n',
  'seed',
  'out',
  'json',
  'parameter',
  'plugin',
  'debug',
  'help',
  'version',
];
const NAME_WIDTH = 20;
const USAGE_WIDTH = 56;

export const isClashing = (key: string): boolean => COMMAND_FLAGS.includes(flagOf(key).slice(2));

/** A parameter whose flag is the command's goes behind its family's name: `--binomial-n`. */
export function parameterFlag({ name }: LawFamily, key: string): string {
  return flagOf(isClashing(key) ? `${name}-${key}` : key);
}

/**
 * Adds one flag for each parameter, which the families that have it share, and lists the families in
 * the help. Returns what the user typed by flag, which is filled in as the line is parsed.
 */
export function addParameterFlags(command: Command, families: readonly LawFamily[]) {
  const uses = families.flatMap((family) =>
    Object.entries(family.parameters).map(([key, declaration]) => {
      const { help, type, default: fallback } = declaration;
      const facts = [
        ...(type === 'choice' ? [declaration.choices.join(' or ')] : []),
        ...(fallback === undefined ? [] : [`default: ${fallback}`]),
      ];
      const text = [help, facts.length > 0 && `(${facts.join('; ')})`].filter(Boolean).join(' ');
      return { law: family.name, key, type, flag: parameterFlag(family, key), help: text };
    }),
  );
  const typed = new Map<string, { key: string; text: string }>();
  for (const flag of new Set(uses.map((use) => use.flag))) {
    const sharing = uses.filter((use) => use.flag === flag);
    const [{ key, type }] = sharing;
    const option = new Option(`${flag} <${type}>`, sharedHelp(sharing));
    command.addOption(option.helpGroup('Parameters:'));
    command.on(`option:${option.name()}`, (text: string) => typed.set(flag, { key, text }));
  }
  command.addHelpText('after', `\nLaws:\n${families.map(helpLine).join('\n')}`);
  return typed;
}

/** Where families mean different things by a flag, each meaning has a line. */
function sharedHelp(uses: readonly { law: string; help: string }[]): string {
  const meanings = [...new Set(uses.map(({ help }) => help))];
  if (meanings.length === 1) return meanings[0];
  const lawsOf = (meaning: string) =>
    uses.filter(({ help }) => help === meaning).map(({ law }) => law);
  return meanings.map((meaning) => `${lawsOf(meaning).join(', ')}: ${meaning}`).join('\n');
}

function helpLine(family: LawFamily): string {
  const lines = usageOf(family).match(new RegExp(`\\S.{0,${USAGE_WIDTH}}(?= |$)|\\S+`, 'g')) ?? [];
  const usage = lines.join(`\n  ${' '.repeat(NAME_WIDTH)}`);
  return `  ${family.name.padEnd(NAME_WIDTH - 1)} ${usage}`.trimEnd();
}

export function usageOf(family: LawFamily): string {
  const flags = Object.entries(family.parameters).map(([key, one]) => {
    const flag = parameterFlag(family, key);
    return one.default === undefined ? flag : `[${flag}]`;
  });
  return flags.join(' ');
}
