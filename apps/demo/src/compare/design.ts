import { resolveOptions, type Study } from 'paretian';
import type { FormValues } from '../shared/option-form.js';
import { laws } from './laws.js';

/** One estimator of the comparison. */
export interface Entry {
  name: string;
  options?: FormValues;
}

/** A comparison as the address holds it. `parameters` and `estimators` are JSON. */
export type DesignText = Record<
  'law' | 'parameters' | 'estimators' | 'n' | 'replications' | 'seed',
  string
>;

export const SIZES = {
  n: { type: 'integer', min: 2, max: 1_000_000, help: 'Values in a sample.' },
  replications: { type: 'integer', min: 1, max: 100_000, help: 'Samples to draw.' },
  seed: { type: 'integer', help: 'Repeats the run.' },
} as const;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isValues = (value: unknown): value is FormValues =>
  isRecord(value) &&
  Object.values(value).every((one) => ['string', 'number', 'boolean'].includes(typeof one));

const isEntry = (value: unknown): value is Entry =>
  isRecord(value) &&
  typeof value.name === 'string' &&
  (value.options === undefined || isValues(value.options));

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** `undefined` if the text is not such a list. */
export function readEntries(json: string): Entry[] | undefined {
  const value = parsed(json);
  return Array.isArray(value) && value.every(isEntry) ? value : undefined;
}

/** `undefined` if the text is not such a record. */
export function readValues(json: string): FormValues | undefined {
  const value = parsed(json);
  return isValues(value) ? value : undefined;
}

/** The law's starting values, with those that were set. */
export function parametersOf(law: string, given: FormValues = {}): FormValues {
  const declarations = Object.entries(laws.value.get(law)?.parameters ?? {});
  return {
    ...Object.fromEntries(declarations.map(([name, one]) => [name, one.default])),
    ...given,
  };
}

/**
 * The study file of a comparison. The library checks the law's parameters and the options.
 *
 * @throws If the settings do not even have the shape of a study.
 */
export function studyOf(text: DesignText, ownEntries: readonly Entry[]): Study {
  const entries = readEntries(text.estimators);
  const parameters = readValues(text.parameters);
  if (!entries) throw unreadable('estimators');
  if (!parameters) throw unreadable("law's parameters");
  const estimators = withoutTwins([...entries, ...ownEntries]);
  if (estimators.length === 0) throw new Error('Add at least one estimator.');
  const numberOf = (given: string) =>
    Number.isNaN(Number(given)) || !given ? given : Number(given);
  const [n, replications, seed] = [text.n, text.replications, text.seed].map(numberOf);
  resolveOptions('the study', SIZES, { n, replications, seed });
  return {
    laws: [{ name: text.law, parameters: parametersOf(text.law, parameters) }],
    sizes: [Number(n)],
    estimators,
    replications: Number(replications),
    seed: Number(seed),
  };
}

const unreadable = (part: string) =>
  new Error(`The ${part} in this link cannot be read. It may be cut short: choose a preset.`);

/** An estimator that is added again is the same as the first until its options are changed. */
function withoutTwins(entries: readonly Entry[]): Entry[] {
  const keys = entries.map(({ name, options = {} }) =>
    JSON.stringify([name, Object.entries(options).sort()]),
  );
  return entries.filter((_, i) => keys.indexOf(keys[i]) === i);
}
