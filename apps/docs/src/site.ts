import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Estimator } from 'paretian';
import { writeAssets } from './assets.js';
import { checkLinks } from './check-links.js';
import { documentOf } from './layout.js';
import { createMarkdown } from './markdown.js';
import { CATALOGUE, REFERENCE, type NavigationGroup } from './page.js';
import { cataloguePage, type CatalogueEntry } from './pages/catalogue.js';
import { frontPage } from './pages/front.js';
import { manualLinkOf } from './pages/manual-link.js';
import { filePage, isFileOf, linkedPages, readManual } from './pages/manual.js';
import { readmeOf, referencePages } from './pages/reference.js';
import { readApi, type Module } from './reference/api.js';

export interface SiteOptions {
  /** The repository. */
  readonly root: string;
  /** The folder to write, which is emptied first. */
  readonly out: string;
  /** The folder of the built demo. */
  readonly demo: string;
  /** The estimators of the catalogue, each with the name that it is exported under. */
  readonly estimators: readonly { estimator: Estimator; exportName: string | undefined }[];
  /** The front page's picture, as HTML. */
  readonly figure: string;
}

function referenceGroups(modules: readonly Module[]): NavigationGroup[] {
  const links = (scoped: boolean) =>
    modules
      .filter(({ specifier }) => specifier.startsWith('@') === scoped)
      .map(({ path, specifier }) => ({ path, title: specifier.replace('@paretian/', '') }));
  const overviews = [
    { path: CATALOGUE, title: 'Catalogue of estimators' },
    { path: REFERENCE, title: 'All packages' },
  ];
  return [
    { title: 'Overview', links: overviews },
    { title: 'One install', links: links(false) },
    { title: 'Packages of @paretian', links: links(true) },
  ];
}

/** Writes the site, and returns all that is wrong with it. */
export async function buildSite(options: SiteOptions): Promise<string[]> {
  const { root, out, demo, estimators, figure } = options;
  const faults: string[] = [];
  const markdown = createMarkdown(faults);
  const manual = readManual(root, faults);
  const chapters = manual.groups.flatMap(({ links }) => links);
  const modules = await readApi(root, faults);

  const catalogue = estimators.flatMap(({ estimator, exportName }): CatalogueEntry[] => {
    const exported = modules
      .flatMap(({ exports }) => exports)
      .find(({ name }) => name === exportName);
    if (!exported) {
      faults.push(`The estimator ${estimator.name} is not exported`);
      return [];
    }
    const readme = readmeOf(root, exported.home);
    const described = manualLinkOf([estimator.name, exported.name], chapters, readme);
    if (!described) {
      faults.push(`The estimator ${estimator.name} is named on no page of the manual`);
      return [];
    }
    return [{ estimator, exportName: exported.name, reference: exported.path, manual: described }];
  });

  const pages = [
    frontPage(manual, readFileSync(join(root, 'README.md'), 'utf8'), figure, markdown),
    ...chapters.map(({ file }) => filePage(root, file, markdown)),
    cataloguePage(catalogue),
    ...(await referencePages(root, modules, catalogue, markdown)),
    ...linkedPages(root, markdown),
  ];

  rmSync(out, { recursive: true, force: true });
  const navigation = { manual: manual.groups, reference: referenceGroups(modules) };
  for (const page of pages) {
    mkdirSync(dirname(join(out, page.path)), { recursive: true });
    writeFileSync(join(out, page.path), documentOf(page, navigation));
  }
  for (const image of markdown.images) {
    if (isFileOf(root, image)) cpSync(join(root, image), join(out, 'files', image));
  }
  cpSync(demo, join(out, 'demo'), { recursive: true });
  await writeAssets(out, pages);

  const paths = pages.map(({ path }) => path);
  return [...new Set([...faults, ...checkLinks(out, paths)])];
}
