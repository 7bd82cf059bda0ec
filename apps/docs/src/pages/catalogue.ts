import { describeAllowed } from '@paretian/core';
import type { Estimator, OptionDeclaration, QuantityDeclaration } from 'paretian';
import { code, link, paragraphs, plain, table } from '../markdown.js';
import { CATALOGUE, LAWS_AND_MODELS, type Page } from '../page.js';

/** An estimator of the registry, and where else it is described. */
export interface CatalogueEntry {
  readonly estimator: Estimator;
  readonly exportName: string;
  /** The page and anchor of its export. */
  readonly reference: string;
  /** A link into the manual. */
  readonly manual: string;
}

/** Other names in the field. They stand in the heading, where the search looks first. */
const ALIASES: Partial<Record<string, string>> = {
  'value-at-risk': 'VaR',
  'expected-shortfall': 'ES, CVaR, TVaR',
};

const KINDS: Partial<Record<string, string>> = {
  'order-stats': 'Order statistics',
  'tail-index': 'Tail index',
  'k-selection': 'Rules for k',
  fit: 'Fits of a family',
  'stable-params': 'Stable parameters',
  'risk-measure': 'Risk measures',
  test: 'Tests',
  'time-series': 'Time series',
  portfolio: 'Several series',
};

const NEEDS = {
  tail: 'The tail',
  sample: 'The whole sample',
  sequence: 'The sample in time order',
  records: 'The records',
};

const DEPENDS = 'Depends on the options';

function defaultOf(option: OptionDeclaration, preset: unknown): string {
  const value = preset ?? option.default;
  if (typeof value === 'function') return 'its own';
  if (value === undefined) return 'none';
  if (typeof value === 'object') return code((value as Estimator).name);
  return code(typeof value === 'string' ? `'${value}'` : JSON.stringify(value));
}

export function optionsTable(
  noun: string,
  options: Estimator['options'],
  preset: Estimator['preset'] = {},
): string {
  const rows = Object.entries(options).map(([name, option]) => [
    code(name),
    defaultOf(option, preset[name]),
    plain(describeAllowed(option)),
    plain(option.help),
  ]);
  return table([noun, 'Default', 'Allowed', 'Meaning'], rows);
}

function unitOf({ unit }: QuantityDeclaration): string {
  if (typeof unit === 'function') return DEPENDS.toLowerCase();
  if (unit === 'none') return 'not declared';
  if (unit === 0) return 'none';
  return unit === 1 ? 'the data’s' : `the data’s, to the power ${unit}`;
}

function quantitiesTable({ quantities }: Estimator): string {
  const rows = Object.entries(quantities).map(([name, quantity]) => [
    code(name),
    unitOf(quantity),
    plain(quantity.help) + (quantity.optional ? ' _Optional._' : ''),
  ]);
  return table(['Quantity', 'Unit', 'Meaning'], rows);
}

function entryText({ estimator, exportName, reference, manual }: CatalogueEntry): string {
  const { name, kind, summary, source, needs, options, preset } = estimator;
  const facts = Object.entries({
    Export: link(reference, code(exportName)),
    Manual: manual,
    Kind: code(kind),
    Needs: typeof needs === 'function' ? DEPENDS : NEEDS[needs],
    ...(source && { Source: plain(source) }),
  });
  const aliases = ALIASES[name];
  return paragraphs(
    `### ${name}${aliases ? ` (${aliases})` : ''} {#${name}}`,
    plain(summary),
    facts.map(([term, text]) => `- **${term}:** ${text}`).join('\n'),
    optionsTable('Option', options, preset),
    quantitiesTable(estimator),
  );
}

function kindText(kind: string, entries: readonly CatalogueEntry[]): string {
  const overview = entries.map(({ estimator: { name, summary } }) => [
    `[${code(name)}](#${name})`,
    plain(summary),
  ]);
  return paragraphs(
    `## ${KINDS[kind] ?? kind} {#kind-${kind}}`,
    table(['Name', 'Summary'], overview),
    ...entries.map(entryText),
  );
}

/** Every estimator, by kind, from its own declarations. */
export function cataloguePage(entries: readonly CatalogueEntry[]): Page {
  const kinds = [...new Set(entries.map(({ estimator }) => estimator.kind))];
  const ofKind = (kind: string) => entries.filter(({ estimator }) => estimator.kind === kind);
  const text = paragraphs(
    '# Catalogue of estimators',
    `The ${entries.length} estimators of the registry, as they declare themselves. The name is for
${code('registry.get')}, study files and the command (${code('paretian estimate NAME FILE')}); the
export is for ${code('import')}. The registry also holds ${link(LAWS_AND_MODELS, 'laws and loss models')}.`,
    ...kinds.map((kind) => kindText(kind, ofKind(kind))),
  );
  return { path: CATALOGUE, text };
}
