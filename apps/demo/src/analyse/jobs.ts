import type { FormValues } from '../shared/option-form.js';

interface Kind {
  readonly title: string;
  /** The settings that it brings into view. */
  readonly offers: readonly string[];
  /** What is set when the user chooses it. */
  readonly start?: FormValues;
}

/** What the data may be. */
export const KINDS: Readonly<Record<string, Kind>> = {
  returns: { title: 'Returns or prices', offers: ['transform', 'portfolio', 'filter', 'horizon'] },
  claims: {
    title: 'Claims or losses',
    offers: ['truncatedAt', 'censoredAt', 'retention', 'limit', 'model'],
  },
  levels: {
    title: 'Levels over time',
    offers: ['returnPeriod', 'block', 'years', 'tail'],
    start: { returnPeriod: '10, 100' },
  },
  sizes: { title: 'Sizes or counts', offers: ['counts'] },
};

/** What may be asked of them, by the name of the subcommand that gives the same answer. */
export const TASKS = {
  analyze: 'The tail and the risk',
  fit: 'Which distribution fits',
  aggregate: "A year's total of claims",
};

export type Task = keyof typeof TASKS;

export const kindOf = (name: unknown): Kind | undefined =>
  Object.hasOwn(KINDS, String(name)) ? KINDS[String(name)] : undefined;

export const taskOf = (name: unknown): Task =>
  Object.hasOwn(TASKS, String(name)) ? (name as Task) : 'analyze';
