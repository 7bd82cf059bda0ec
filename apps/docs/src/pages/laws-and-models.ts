import type { Registry } from 'paretian';
import { code, link, paragraphs, plain, table } from '../markdown.js';
import { LAWS_AND_MODELS, type Page } from '../page.js';
import type { Export } from '../reference/api.js';
import { optionsTable } from './catalogue.js';

/** The registry's families of laws and its loss models, from their own declarations. */
export function lawsAndModelsPage(
  registry: Registry,
  exportOf: (entry: object) => Export | undefined,
): Page {
  function exportLink(entry: object): string {
    const exported = exportOf(entry);
    return exported ? link(exported.path, code(exported.name)) : '';
  }
  const laws = registry.laws().map((law) => {
    const { name, title, summary = `${title}.`, parameters } = law;
    return paragraphs(
      `### ${name} {#law-${name}}`,
      `${plain(summary)} ${exportLink(law)}`,
      optionsTable('Parameter', parameters),
    );
  });
  const models = registry
    .models()
    .map((model) => [code(model.name), exportLink(model), plain(model.summary ?? '')]);
  const text = paragraphs(
    '# Laws and loss models',
    '## Laws',
    'The name is for `registry.law`, study files and the command (`paretian dist NAME`).',
    ...laws,
    '## Loss models',
    'The name is for `registry.model` and the option `model` of a risk measure, which also takes a law.',
    table(['Name', 'Export', 'Summary'], models),
  );
  return { path: LAWS_AND_MODELS, text };
}
