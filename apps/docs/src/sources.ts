import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Registry } from 'paretian';
import { link, withRelativeLinks, withSiteLinks } from './markdown.js';
import { navigationOf } from './navigation.js';
import { CATALOGUE, placeOfFile, type Page } from './page.js';
import { cataloguePage, type CatalogueEntry } from './pages/catalogue.js';
import { frontPage } from './pages/front.js';
import { lawsAndModelsPage } from './pages/laws-and-models.js';
import { manualLinkOf } from './pages/manual-link.js';
import { readManual } from './pages/manual.js';
import { overviewPage, readmeOf, referencePage } from './pages/reference.js';
import { readApi, type Export } from './reference/api.js';

export interface SourceOptions {
  /** The repository. */
  readonly root: string;
  /** The folder to write, which is emptied first. */
  readonly out: string;
  readonly registry: Registry;
  /** The name under which an estimator, a law or a model of the registry is exported. */
  readonly exportNameOf: (entry: object) => string | undefined;
  /** The front page's picture, as HTML. */
  readonly figure: string;
}

/** Leads from an estimator's export to the catalogue and the manual. */
function addFurtherLinks({ reflection }: Export, { estimator, manual }: CatalogueEntry): void {
  const options = link(`${CATALOGUE}#${estimator.name}`, 'Options and quantities');
  reflection.comment?.summary.push({ kind: 'text', text: `\n\n${options} · Manual: ${manual}` });
}

const filesIn = (root: string, folder: string) =>
  existsSync(join(root, folder))
    ? readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
    : [];

/** Writes the Markdown, files and sidebars that VitePress reads, and returns what is wrong with them. */
export async function writeSources(options: SourceOptions): Promise<string[]> {
  const { root, out, registry, exportNameOf, figure } = options;
  rmSync(out, { recursive: true, force: true });
  const faults: string[] = [];
  const manual = readManual(root, faults);
  const chapters = manual.groups.flatMap(({ links }) => links);
  const api = await readApi(root, out, faults);
  // Of two exports of one name, the umbrella has that of the later package.
  const exportOf = (entry: object) =>
    api.exports.findLast(({ name }) => name === exportNameOf(entry));

  const catalogue = registry.list().flatMap((estimator): CatalogueEntry[] => {
    const exported = exportOf(estimator);
    const manual =
      exported &&
      manualLinkOf([estimator.name, exported.name], chapters, readmeOf(root, exported.home));
    if (!exported || !manual) {
      const fault = exported ? 'named on no page of the manual' : 'not exported';
      faults.push(`The estimator ${estimator.name} is ${fault}`);
      return [];
    }
    const entry = { estimator, exportName: exported.name, reference: exported.path, manual };
    if (!exported.reflection.signatures) addFurtherLinks(exported, entry);
    return [entry];
  });
  await api.write();

  const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
  const measurements = filesIn(root, 'docs/measurements');
  const linkedFiles = new Set([...measurements, ...filesIn(root, 'docs/examples')]);
  const pageOfFile = (file: string): Page => ({
    path: placeOfFile(file),
    text: withSiteLinks(read(root, file), file, linkedFiles),
  });
  const pages = [
    frontPage(manual, read(root, 'README.md'), figure),
    ...chapters.map(({ file }) => pageOfFile(file)),
    cataloguePage(catalogue),
    lawsAndModelsPage(registry, exportOf),
    overviewPage(api.entries),
    ...api.entries.map((entry) => {
      const readme = withSiteLinks(readmeOf(root, entry), `${entry.folder}/README.md`, linkedFiles);
      return referencePage(entry, api, readme, read(out, entry.path));
    }),
  ];
  // The links of these files join the set on the way.
  for (const file of linkedFiles) {
    const place = placeOfFile(file);
    if (!place.startsWith('files/') || file.startsWith('../') || !existsSync(join(root, file)))
      continue;
    if (file.endsWith('.md')) pages.push(pageOfFile(file));
    else cpSync(join(root, file), join(out, 'public', place), { recursive: true });
  }

  for (const { path, text } of pages) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), withRelativeLinks(text, path));
  }
  const navigation = navigationOf(manual, measurements.map(pageOfFile), out);
  writeFileSync(join(out, 'navigation.json'), JSON.stringify(navigation));
  return faults;
}
