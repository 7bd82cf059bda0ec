import type { OptionDeclarations } from '@paretian/core';
import type { Command } from 'commander';
import { refuseFlag } from '../flags.js';

/** Serves a k of a tenth of n, the deepest default, up to ten million rows. */
export const USUAL_KEEP = 2 ** 20;

export const extremesOptions = {
  stream: {
    type: 'boolean',
    help: 'Read in constant memory. A tail estimator is exact where the kept extremes suffice; otherwise a summary answers.',
    default: false,
  },
  keep: {
    type: 'integer',
    help: `How many values --stream keeps at each end; ${USUAL_KEEP} unless given. If given, the result is exact or refused.`,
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
export function refuseExtremesFlags(command: Command, takesStream = false): void {
  for (const [syntax, example] of [
    ...(takesStream ? [] : [['--stream', '--stream']]),
    ['--keep <n>', '--stream --keep N'],
    ['--largest-of <n>', '--largest-of N'],
  ]) {
    refuseFlag(
      command,
      syntax,
      `paretian ${command.name()} needs every value, and ${example} gives only the extremes. ` +
        `Use a tail estimator, as in: paretian estimate hill FILE ${example}. ` +
        'For a risk, name value-at-risk or expected-shortfall in place of hill.',
    );
  }
}
