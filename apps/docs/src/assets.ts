import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Passage } from './client/search.js';
import { sectionsOf } from './outline.js';
import type { Page } from './page.js';

const PARTS = { front: '', manual: 'Manual', catalogue: 'Catalogue', reference: 'Reference' };

const passagesOf = ({ path, title: page, part, html }: Page): Passage[] =>
  sectionsOf(html)
    .filter(({ text }) => text !== '')
    .map(({ depth, id, title, text }) => ({
      path: depth === 1 ? path : `${path}#${id}`,
      place: depth === 1 || part === 'catalogue' ? PARTS[part] : `${PARTS[part]} › ${page}`,
      title,
      text,
    }));

/** Writes the script, the styles with KaTeX's fonts, and the text that is searched. */
export async function writeAssets(out: string, pages: readonly Page[]): Promise<void> {
  await build({
    absWorkingDir: fileURLToPath(new URL('client', import.meta.url)),
    entryPoints: ['./site.ts', './site.css', './logo.svg'],
    outdir: join(out, 'assets'),
    bundle: true,
    minify: true,
    // Every browser that reads the styles takes the first of KaTeX's three font formats.
    loader: { '.svg': 'copy', '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
  });
  // A script, not JSON, so that the search also works when the site is opened from a disk.
  const passages = JSON.stringify(pages.flatMap(passagesOf));
  writeFileSync(join(out, 'assets/passages.js'), `window.passages=${passages};`);
}
