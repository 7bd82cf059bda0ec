import type { OptionDeclarations, ResolvedOptions } from '@paretian/core';
import type { filterOptions } from '@paretian/time-series';

/** The declarations of the options that ask for the risk of a sum of steps, for flags and forms. */
export const horizonOptions = {
  horizon: {
    type: 'integer',
    help: 'Give the risk of the sum of this many next steps, such as 10 days.',
    min: 1,
    max: 1000,
  },
  paths: {
    type: 'integer',
    help: 'How many paths are simulated for a horizon: by default 100,000, and more beyond 99%.',
    min: 2000,
    max: 10_000_000,
  },
  seed: {
    type: 'integer',
    help: 'The seed of those paths; 1 by default.',
    min: 0,
  },
} as const satisfies OptionDeclarations;

/** The checked options of a horizon and of its filter. */
export type HorizonSettings = ResolvedOptions<typeof filterOptions> &
  Pick<ResolvedOptions<typeof horizonOptions>, 'paths' | 'seed'> & { readonly horizon: number };
