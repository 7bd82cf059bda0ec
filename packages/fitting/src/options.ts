import {
  sharedOptions,
  type LawFamily,
  type OptionDeclaration,
  type OptionDeclarations,
} from '@paretian/core';
import { unitOf } from './likelihood/coordinates.js';

export const intervalOptions = {
  confidence: sharedOptions.confidence,
  interval: {
    type: 'choice',
    help: 'Intervals from the profile likelihood or the standard errors; auto profiles where they differ.',
    choices: ['auto', 'profile', 'normal'],
    default: 'auto',
  },
} as const;

/** A family's parameters as options. A number has no default, since giving it fixes it. */
export function fixingOptions({ parameters }: LawFamily): OptionDeclarations {
  const entries = Object.entries(parameters).map(
    ([name, declaration]): [string, OptionDeclaration] => {
      if (declaration.type === 'choice') return [name, declaration];
      const help = `Fixes ${name} at this value.`;
      const option = { ...declaration, help, unit: unitOf(declaration) };
      delete option.default;
      delete option.role;
      return [name, option];
    },
  );
  return Object.fromEntries(entries);
}
