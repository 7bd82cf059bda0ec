import {
  isEstimator,
  resolveOptions,
  type Estimator,
  type OptionDeclaration,
} from '@paretian/core';
import { Command, Help } from 'commander';
import type { Context } from '../context.js';
import { addEstimatorFlags } from '../estimator-flags.js';
import { addFlags } from '../flags.js';
import { addOutputFlags } from '../output.js';
import { loadRegistry, lookUp } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian list
  paretian list hill
  paretian list --kind risk-measure --json`;

type Item = readonly [term: string, description: string];

export async function configure(command: Command, { io, plugins }: Context): Promise<void> {
  const registry = await loadRegistry(plugins);
  const kinds = [...new Set(registry.list().map(({ kind }) => kind))];
  const options = { kind: { type: 'choice', help: 'Only this kind.', choices: kinds } } as const;
  const given = addFlags(command, 'Options:', { name: 'list', options });
  const print = addOutputFlags(command, io);

  command
    .argument('[name]', 'One estimator, to see in full.')
    .addHelpText('after', EXAMPLES)
    .action((name?: string) => {
      const filter = resolveOptions('list', options, given);
      if (name === undefined) {
        const estimators = registry.list(filter);
        print(estimators.map(asData), (width) => overview(estimators, width));
      } else {
        const estimator = lookUp(registry, name);
        print(asData(estimator), (width) => inFull(estimator, width));
      }
    });
}

/** The flags exactly as `estimate` has them. */
function flagsOf(estimator: Estimator): Item[] {
  const command = new Command();
  addEstimatorFlags(command, estimator);
  const shown = command.options.filter(({ hidden }) => !hidden);
  return shown.map(({ flags, description }) => [flags, description]);
}

function overview(estimators: readonly Estimator[], width: number): string {
  const byKind: Record<string, Item[] | undefined> = {};
  for (const estimator of estimators) {
    const flags = flagsOf(estimator).map(([term]) => term.split(' ')[0]);
    const description = `${estimator.summary}\n${flags.join(' ')}`.trim();
    (byKind[estimator.kind] ??= []).push([estimator.name, description]);
  }
  return `${sections(byKind, width)}\n\nRun "paretian list NAME" to see what the flags mean.`;
}

function inFull(estimator: Estimator, width: number): string {
  const { name, kind, summary, source, quantities } = estimator;
  const about = [`${name} (${kind})`, summary, ...(source ? [`Source: ${source}.`] : [])];
  const estimates = Object.entries(quantities).map(([term, { help }]): Item => [term, help]);
  const tables = sections({ Estimates: estimates, Options: flagsOf(estimator) }, width);
  return `${helpOfWidth(width).boxWrap(about.join('\n'), width)}\n\n${tables}`;
}

/** Lists under headings, laid out like the help. */
function sections(lists: Record<string, Item[] | undefined>, width: number): string {
  const help = helpOfWidth(width);
  const filled = Object.entries(lists).flatMap(([heading, items = []]) =>
    items.length > 0 ? [{ heading, items }] : [],
  );
  const termWidth = Math.max(...filled.flatMap(({ items }) => items.map(([term]) => term.length)));
  const line = ([term, description]: Item) => help.formatItem(term, termWidth, description, help);
  return filled
    .map(({ heading, items }) => [`${heading}:`, ...items.map(line)].join('\n'))
    .join('\n\n');
}

function helpOfWidth(helpWidth: number): Help {
  return Object.assign(new Help(), { helpWidth });
}

/** The declarations as JSON can hold them: a default that is an estimator goes by its name. */
function asData({ name, kind, summary, source, needs, options, preset, quantities }: Estimator) {
  const plain = ([option, declaration]: [string, OptionDeclaration]) => {
    const value = preset[option] ?? declaration.default;
    return [option, { ...declaration, default: isEstimator(value) ? value.name : value }] as const;
  };
  const plainOptions = Object.fromEntries(Object.entries(options).map(plain));
  return { name, kind, summary, source, needs, options: plainOptions, quantities };
}
