import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { ReflectionKind } from 'typedoc';
import { code, each, escape, heading, link, table } from '../html.js';
import type { Markdown } from '../markdown.js';
import { CATALOGUE, REFERENCE, type Page } from '../page.js';
import type { Export, Module } from '../reference/api.js';
import type { EntryPoint } from '../reference/entry-points.js';
import { exportHtml } from '../reference/export-html.js';
import type { CatalogueEntry } from './catalogue.js';

const GROUPS = ['Estimators', 'Functions', 'Constants', 'Classes', 'Types'] as const;

export function readmeOf(root: string, { folder }: EntryPoint): string {
  const file = join(root, folder, 'README.md');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

const namesHtml = (exports: readonly Export[]) =>
  `<p class="names" data-unsearched>${each(exports, ({ path, name }) => link(path, code(name)))}</p>`;

function reexportsHtml(exports: readonly Export[]): string {
  const homes = [...new Set(exports.map(({ home }) => home))];
  homes.sort((a, b) => a.specifier.localeCompare(b.specifier, 'en'));
  return each(
    homes,
    (home) =>
      `<p data-unsearched>From ${link(home.path, code(home.specifier))}:</p>` +
      namesHtml(exports.filter((other) => other.home === home)),
  );
}

function overviewPage(modules: readonly Module[]): Page {
  const rows = modules
    .filter(({ specifier, packageName }) => specifier === packageName)
    .map((main) => [
      link(main.path, code(main.specifier)),
      escape(main.description),
      each(
        modules.filter((other) => other !== main && other.packageName === main.packageName),
        ({ path, specifier }) => link(path, code(specifier.slice(main.specifier.length))),
      ),
    ]);
  const html = `${heading(1, 'reference', 'Reference')}
<p>Every public export, on the page of the package that declares it. The options and quantities of
the estimators are in the ${link(CATALOGUE, 'catalogue')}.</p>
${table(['Package', 'Holds', 'Subpaths'], rows)}`;
  return { path: REFERENCE, title: 'Reference', part: 'reference', html };
}

/** The overview, and a page for each entry point that opens with its package's README. */
export async function referencePages(
  root: string,
  modules: readonly Module[],
  catalogue: readonly CatalogueEntry[],
  markdown: Markdown,
): Promise<Page[]> {
  const all = [...new Set(modules.flatMap(({ exports }) => exports))];
  const entryOf = ({ path }: Export) => catalogue.find(({ reference }) => reference === path);

  function groupOf(subject: Export): (typeof GROUPS)[number] {
    const { reflection } = subject;
    if (entryOf(subject)) return 'Estimators';
    if (reflection.kindOf(ReflectionKind.Function)) return 'Functions';
    if (reflection.kindOf(ReflectionKind.Variable)) return 'Constants';
    return reflection.kindOf(ReflectionKind.Class) ? 'Classes' : 'Types';
  }

  function footerOf(subject: Export): string {
    const entry = entryOf(subject);
    if (!entry) return '';
    const options = link(`${CATALOGUE}#${entry.estimator.name}`, 'Options and quantities');
    const manual = link(entry.manual.path, `Manual: ${escape(entry.manual.title)}`);
    return `<p class="further" data-unsearched>${options} ${manual}</p>`;
  }

  function introductionOf(module: Module, slugger: Slugger): string {
    const { specifier, packageName, folder } = module;
    const main = modules.find((other) => other.specifier === packageName);
    if (main && specifier !== packageName) {
      return `<p>A subpath of ${link(main.path, code(packageName))}.</p>`;
    }
    const text = readmeOf(root, module).replace(/^# .*/, '') || module.description;
    return markdown.render(text, { file: `${folder}/README.md`, slugger });
  }

  async function pageOf(module: Module): Promise<Page> {
    const { path, specifier, exports } = module;
    const own = exports.filter(({ home }) => home.path === path);
    const others = exports.filter(({ home }) => home.path !== path);
    // The exports keep their names as anchors; headings give way.
    const slugger = new Slugger();
    for (const { id } of own) slugger.slug(id, true);
    const titleHtml = (depth: number, title: string) =>
      heading(depth, slugger.slug(title), escape(title));

    let html = titleHtml(1, specifier) + introductionOf(module, slugger);
    for (const group of GROUPS) {
      const members = own.filter((subject) => groupOf(subject) === group);
      if (members.length > 0) html += titleHtml(2, group);
      if (members.length > 1) html += namesHtml(members);
      for (const subject of members) {
        html += await exportHtml(subject, all, markdown, footerOf(subject));
      }
    }
    if (others.length > 0) html += titleHtml(2, 'Re-exports') + reexportsHtml(others);
    return { path, title: specifier, part: 'reference', html };
  }

  return [overviewPage(modules), ...(await Promise.all(modules.map(pageOf)))];
}
