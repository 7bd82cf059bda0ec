import {
  isEstimator,
  type Estimator,
  type LawFamily,
  type OptionDeclaration,
  type RegisteredModel,
  type Registry,
} from '@paretian/core';
import { Command } from 'commander';
import { addEstimatorFlags } from './estimator-flags.js';
import { addFlags } from './flags.js';

export type Item = readonly [term: string, description: string];

/** An estimator, a family of laws or a loss model, as `list` shows it. */
export interface Listing {
  readonly name: string;
  readonly kind: string;
  readonly summary: string;
  readonly source?: string;
  readonly estimates?: Item[];
  readonly flags: Item[];
  /** Its declarations, for JSON. */
  readonly data: object;
}

export function listingsOf(registry: Registry): Record<'estimators' | 'others', Listing[]> {
  return {
    estimators: registry.list().map(ofEstimator),
    others: [...registry.laws().map(ofLaw), ...registry.models().map(ofModel)],
  };
}

function ofEstimator(estimator: Estimator): Listing {
  const { name, kind, summary, source, needs, options, preset, quantities } = estimator;
  // JSON cannot hold a default that is an estimator, so that goes by its name.
  const plain = ([option, declaration]: [string, OptionDeclaration]) => {
    const value = preset[option] ?? declaration.default;
    return [option, { ...declaration, default: isEstimator(value) ? value.name : value }] as const;
  };
  const plainOptions = Object.fromEntries(Object.entries(options).map(plain));
  const about = { name, kind, summary, source };
  return {
    ...about,
    estimates: Object.entries(quantities).map(([term, { help }]) => [term, help]),
    flags: flagsOf((command) => addEstimatorFlags(command, estimator)),
    data: { ...about, needs, options: plainOptions, quantities },
  };
}

function ofLaw({ name, title, summary = `${title}.`, parameters, discrete }: LawFamily): Listing {
  const about = { name, kind: 'law', summary };
  return {
    ...about,
    flags: flagsOf((command) => addFlags(command, '', { name, options: parameters })),
    data: { ...about, title, discrete, parameters },
  };
}

function ofModel({ name, label = name, summary = `${label}.` }: RegisteredModel): Listing {
  const about = { name, kind: 'loss-model', summary };
  return { ...about, flags: [], data: { ...about, label } };
}

function flagsOf(add: (command: Command) => unknown): Item[] {
  const command = new Command();
  add(command);
  const shown = command.options.filter(({ hidden }) => !hidden);
  return shown.map(({ flags, description }) => [flags, description]);
}
