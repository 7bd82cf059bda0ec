import { describeAllowed } from '@paretian/core';
import type { Estimator, OptionDeclaration, QuantityDeclaration } from 'paretian';
import { code, each, escape, heading, link, table } from '../html.js';
import { CATALOGUE, type NavigationLink, type Page } from '../page.js';

/** An estimator of the registry, and where else it is described. */
export interface CatalogueEntry {
  readonly estimator: Estimator;
  readonly exportName: string;
  readonly reference: string;
  readonly manual: NavigationLink;
}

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

function optionsTable({ options, preset }: Estimator): string {
  const rows = Object.entries(options).map(([name, option]) => [
    code(name),
    defaultOf(option, preset[name]),
    escape(describeAllowed(option)),
    escape(option.help),
  ]);
  return rows.length > 0 ? table(['Option', 'Default', 'Allowed', 'Meaning'], rows) : '';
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
    escape(quantity.help) + (quantity.optional ? ' <span class="tag">optional</span>' : ''),
  ]);
  return table(['Quantity', 'Unit', 'Meaning'], rows);
}

function entryHtml({ estimator, exportName, reference, manual }: CatalogueEntry): string {
  const { name, kind, summary, source, needs } = estimator;
  const facts = Object.entries({
    Export: link(reference, code(exportName)),
    Manual: link(manual.path, escape(manual.title)),
    Kind: code(kind),
    Needs: typeof needs === 'function' ? DEPENDS : NEEDS[needs],
    ...(source && { Source: escape(source) }),
  });
  return `<section class="entry">${heading(3, name, code(name))}
<p>${escape(summary)}</p>
<dl class="facts">${each(facts, ([term, html]) => `<dt>${term}</dt><dd>${html}</dd>`)}</dl>
${optionsTable(estimator)}${quantitiesTable(estimator)}</section>`;
}

function kindHtml(kind: string, entries: readonly CatalogueEntry[]): string {
  const overview = entries.map(({ estimator: { name, summary } }) => [
    `<a href="#${name}">${code(name)}</a>`,
    escape(summary),
  ]);
  return `${heading(2, `kind-${kind}`, escape(KINDS[kind] ?? kind))}
<div data-unsearched>${table(['Name', 'Summary'], overview)}</div>
${each(entries, entryHtml)}`;
}

/** Every estimator, by kind, from its own declarations. */
export function cataloguePage(entries: readonly CatalogueEntry[]): Page {
  const title = 'Catalogue of estimators';
  const kinds = [...new Set(entries.map(({ estimator }) => estimator.kind))];
  const ofKind = (kind: string) => entries.filter(({ estimator }) => estimator.kind === kind);
  const html = `${heading(1, 'catalogue', title)}
<p>The ${entries.length} estimators of the registry, as they declare themselves. The name is for
${code('registry.get')}, study files and the command (${code('paretian estimate NAME FILE')}); the
export is for ${code('import')}.</p>
${each(kinds, (kind) => kindHtml(kind, ofKind(kind)))}`;
  return { path: CATALOGUE, title, part: 'catalogue', html };
}
