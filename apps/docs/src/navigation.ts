import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CATALOGUE,
  LAWS_AND_MODELS,
  REFERENCE,
  type Navigation,
  type NavigationLink,
  type Page,
} from './page.js';
import type { Manual } from './pages/manual.js';

const item = (text: string, path: string) => ({ text, link: `/${path}` });

/** The sidebars: the manual's from its table of contents, and the reference's from typedoc. */
export function navigationOf(manual: Manual, measurements: Page[], out: string): Navigation {
  const sidebar = readFileSync(join(out, 'reference/typedoc-sidebar.json'), 'utf8');
  const modules = (JSON.parse(sidebar) as NavigationLink[]).sort((a, b) =>
    a.text.localeCompare(b.text, 'en'),
  );
  const packages = (scoped: boolean) =>
    modules
      .filter(({ text }) => text.startsWith('@') === scoped)
      .map(({ text, link }) => ({ text: text.replace('@paretian/', ''), link }));
  return {
    manual: [
      ...manual.groups.map(({ title, links }) => ({
        text: title,
        items: links.map((chapter) => item(chapter.title, chapter.path)),
      })),
      {
        text: 'Measurements',
        items: measurements.map(({ path, text }) => item(/^# (.*)/.exec(text)?.[1] ?? path, path)),
      },
    ],
    reference: [
      {
        text: 'Overview',
        items: [
          item('Catalogue of estimators', CATALOGUE),
          item('Laws and loss models', LAWS_AND_MODELS),
          item('All packages', REFERENCE),
        ],
      },
      { text: 'Packages of @paretian', items: packages(true) },
      { text: 'One install', items: packages(false) },
    ],
  };
}
