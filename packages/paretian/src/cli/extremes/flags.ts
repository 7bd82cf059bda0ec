import { ParetianError, type OptionDeclarations } from '@paretian/core';
import { Option, type Command } from 'commander';

/** Serves a k of a tenth of n, the deepest default, up to ten million rows. */
export const USUAL_KEEP = 2 ** 20;

export const extremesOptions = {
  stream: {
    type: 'boolean',
    help: 'Keep only the extremes while reading, in constant memory. For tail estimators.',
    default: false,
  },
  keep: {
    type: 'integer',
    help: `How many values --stream keeps at each end; ${USUAL_KEEP} unless given.`,
    min: 2,
    max: 100_000_000,
  },
  largestOf: {
    type: 'integer',
    help: 'The file holds only the largest values of a sample of this size.',
    min: 2,
  },
} as const satisfies OptionDeclarations;

/** For a command that needs every value: answers these flags with what to use instead. */
export function refuseExtremesFlags(command: Command): void {
  for (const [flag, value] of [
    ['stream', ''],
    ['largest-of', ' N'],
  ]) {
    command.addOption(new Option(value ? `--${flag} <n>` : `--${flag}`).hideHelp());
    command.on(`option:${flag}`, () => {
      throw new ParetianError(
        'invalid-option',
        `paretian ${command.name()} needs every value, and --${flag} gives only the extremes. ` +
          `Use a tail estimator, as in: paretian estimate hill FILE --${flag}${value}. ` +
          'For a risk, name value-at-risk or expected-shortfall in place of hill.',
      );
    });
  }
}
