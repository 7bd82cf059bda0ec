import { nearestName, ParetianError, resolveOptions } from '@paretian/core';
import { Help, type Command } from 'commander';
import type { Context } from '../context.js';
import { addFlags } from '../flags.js';
import { listingsOf, type Item, type Listing } from '../listing.js';
import { addOutputFlags } from '../output.js';
import { loadRegistry } from '../registry.js';

const EXAMPLES = `
Examples:
  paretian list
  paretian list hill
  paretian list --kind risk-measure --json
  paretian list --kind law --json

With --json and no --kind, the list holds the estimators alone.`;

export async function configure(command: Command, { io, plugins }: Context): Promise<void> {
  const { estimators, others } = listingsOf(await loadRegistry(plugins));
  const all = [...estimators, ...others];
  const kinds = [...new Set(all.map(({ kind }) => kind))];
  const options = { kind: { type: 'choice', help: 'Only this kind.', choices: kinds } } as const;
  const given = addFlags(command, 'Options:', { name: 'list', options });
  const print = addOutputFlags(command, io);

  command
    .argument('[name]', 'One estimator, law or loss model, to see in full.')
    .addHelpText('after', EXAMPLES)
    .action((name?: string) => {
      const { kind } = resolveOptions('list', options, given);
      const shown = all.filter((listing) => listing.kind === (kind ?? listing.kind));
      if (name === undefined) {
        const data = (kind === undefined ? estimators : shown).map((listing) => listing.data);
        print(data, (width) => overview(shown, width));
      } else {
        // The kind tells apart an estimator, a law and a model of one name.
        const listing = named(name, [...shown, ...all]);
        print(listing.data, (width) => inFull(listing, width));
      }
    });
}

function named(name: string, listings: readonly Listing[]): Listing {
  const found = listings.find((listing) => listing.name === name);
  if (found) return found;
  const nearest = nearestName(
    name,
    listings.map((listing) => listing.name),
  );
  throw new ParetianError(
    'invalid-option',
    `No estimator, law or model is named ${JSON.stringify(name)}.` +
      `${nearest ? ` Did you mean "${nearest}"?` : ''} Run "paretian list" to see them all.`,
  );
}

function overview(listings: readonly Listing[], width: number): string {
  const byKind: Record<string, Item[] | undefined> = {};
  for (const { name, kind, summary, flags } of listings) {
    const description = `${summary}\n${flags.map(([term]) => term.split(' ')[0]).join(' ')}`;
    (byKind[kind] ??= []).push([name, description.trim()]);
  }
  return `${sections(byKind, width)}\n\nRun "paretian list NAME" to see what the flags mean.`;
}

function inFull({ name, kind, summary, source, estimates, flags }: Listing, width: number): string {
  const about = [`${name} (${kind})`, summary, ...(source ? [`Source: ${source}.`] : [])];
  const tables = sections({ Estimates: estimates, Options: flags }, width);
  return `${helpOfWidth(width).boxWrap(about.join('\n'), width)}\n\n${tables}`.trimEnd();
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
