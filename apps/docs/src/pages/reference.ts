import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Slugger from 'github-slugger';
import { code, link, paragraphs, plain, table } from '../markdown.js';
import { CATALOGUE, REFERENCE, type Page } from '../page.js';
import type { Export } from '../reference/api.js';
import type { EntryPoint } from '../reference/entry-points.js';
import { umbrellaSpecifier, withUmbrellaImports } from '../reference/umbrella-imports.mjs';

export function readmeOf(root: string, { folder }: EntryPoint): string {
  const file = join(root, folder, 'README.md');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

const linkTo = ({ path, specifier }: EntryPoint) => link(path, code(specifier));

export function overviewPage(entries: readonly EntryPoint[]): Page {
  const rows = entries
    .filter(({ specifier, packageName }) => specifier === packageName)
    .map((main) => [
      linkTo(main),
      plain(main.description),
      entries
        .filter((other) => other !== main && other.packageName === main.packageName)
        .map(({ path, specifier }) => link(path, code(specifier.slice(main.specifier.length))))
        .join(' '),
    ]);
  const text = paragraphs(
    '# Reference',
    `Every public export, on the page of the package that declares it. The examples import from
${code('paretian')}, which re-exports them all. The options and quantities of the estimators are in the
${link(CATALOGUE, 'catalogue')}.`,
    table(['Package', 'Holds', 'Subpaths'], rows),
  );
  return { path: REFERENCE, text };
}

/** How a package's entry point and the umbrella's stand to each other. */
function importNote(entry: EntryPoint, entries: readonly EntryPoint[]): string {
  const umbrella = umbrellaSpecifier(entry.specifier);
  if (umbrella !== entry.specifier) {
    return `The examples import from ${code(umbrella)}. If you install this package alone, import its names from ${code(entry.specifier)}.`;
  }
  const held = entries.filter(
    (other) => other !== entry && umbrellaSpecifier(other.specifier) === umbrella,
  );
  return held.length > 0 ? `Its exports are described under ${held.map(linkTo).join(', ')}.` : '';
}

/** Typedoc's page of an entry point, after its package's README. */
export function referencePage(
  entry: EntryPoint,
  { entries, exports }: { entries: readonly EntryPoint[]; exports: readonly Export[] },
  readme: string,
  generated: string,
): Page {
  // The exports keep their names as anchors; other headings give way.
  const slugger = new Slugger();
  for (const { name, home } of exports) if (home === entry) slugger.slug(name, true);
  const isMain = entry.specifier === entry.packageName;
  // The README says more than the module's own comment, which is all before the first group.
  const parts =
    isMain && readme
      ? [readme.replace(/^# .*/, ''), generated.replace(/^[^]*?(?=^## |$(?![^]))/m, '')]
      : [generated];
  const text = paragraphs(`# ${entry.specifier}`, importNote(entry, entries), ...parts).replace(
    /^#{1,3} ([^{\n]*)$/gm,
    (heading, title: string) => `${heading} {#${slugger.slug(title)}}`,
  );
  return { path: entry.path, text: withUmbrellaImports(text) };
}
