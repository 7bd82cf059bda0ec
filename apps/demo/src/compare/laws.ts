import { builtInLaws } from 'paretian';
import type { PlainDeclaration } from '../shared/option-form.js';

interface LawChoice {
  title: string;
  /** The defaults are the page's own starting values. */
  parameters: Readonly<Record<string, PlainDeclaration & { default: number }>>;
}

/** Where the page starts a parameter that has no default: by `law.parameter`, or for any law. */
const STARTS: Readonly<Record<string, number | undefined>> = {
  'stable.alpha': 1.8,
  'dumouchel.gamma': 0,
  alpha: 2,
  gamma: 0.5,
  degreesOfFreedom: 3,
};

/** The laws that a study knows by name, with their numeric parameters. */
export const LAWS: ReadonlyMap<string, LawChoice> = new Map(
  Object.entries(builtInLaws).map(([law, { title, parameters }]) => {
    const numeric = Object.entries(parameters).flatMap(([name, one]) => {
      if (one.type === 'choice') return [];
      const start = one.default ?? STARTS[`${law}.${name}`] ?? STARTS[name] ?? 1;
      return [[name, { ...one, default: start }] as const];
    });
    return [law, { title, parameters: Object.fromEntries(numeric) }];
  }),
);
