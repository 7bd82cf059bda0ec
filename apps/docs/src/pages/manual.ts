import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { codeBlock } from '../highlight.js';
import { escape, heading } from '../html.js';
import type { Markdown } from '../markdown.js';
import { sectionsOf } from '../outline.js';
import { pageOfFile, type NavigationLink, type Page } from '../page.js';

export interface Chapter extends NavigationLink {
  readonly file: string;
  /** What the table of contents says of it, as Markdown. */
  readonly topic: string;
  readonly text: string;
}

export interface Manual {
  /** The text of docs/index.md between its title and its first group, as Markdown. */
  readonly lead: string;
  readonly groups: readonly { readonly title: string; readonly links: readonly Chapter[] }[];
}

export const CONTENTS = 'docs/index.md';

/** Reads the manual in the order of its table of contents, which must list every page. */
export function readManual(root: string, faults: string[]): Manual {
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  const unlisted = new Set(readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md')));
  unlisted.delete('index.md');

  function chaptersOf(item: string): Chapter[] {
    const [, title = '', name = '', topic = ''] = /^\[(.+?)\]\((.+?)\):?\s*(.*)/s.exec(item) ?? [];
    if (!unlisted.delete(name)) {
      faults.push(`${CONTENTS}: "${name || item}" is not a page of docs/, or is listed twice`);
      return [];
    }
    const file = `docs/${name}`;
    return [{ title, file, path: pageOfFile(file), topic: topic.trim(), text: read(file) }];
  }

  const [opening, ...blocks] = read(CONTENTS).split(/^## /m);
  const groups = blocks.map((block) => ({
    title: block.split('\n')[0],
    links: block.split(/^- /m).slice(1).flatMap(chaptersOf),
  }));
  for (const name of unlisted) faults.push(`docs/${name}: is missing from ${CONTENTS}`);
  return { lead: opening.replace(/^# .*/, ''), groups };
}

/** The page of one file of the repository: Markdown rendered, anything else as code. */
export function filePage(root: string, file: string, markdown: Markdown): Page {
  const text = readFileSync(join(root, file), 'utf8');
  const html = file.endsWith('.md')
    ? markdown.render(text, { file })
    : heading(1, 'file', escape(file)) + codeBlock(text, extname(file).slice(1));
  const title = sectionsOf(html).at(0)?.title ?? file;
  return { path: pageOfFile(file), title, part: 'manual', html };
}

export const isFileOf = (root: string, file: string) =>
  !file.startsWith('../') && existsSync(join(root, file)) && statSync(join(root, file)).isFile();

/** Pages for the examples and notes that are linked to. Their own links join the set on the way. */
export function linkedPages(root: string, markdown: Markdown): Page[] {
  const pages: Page[] = [];
  for (const file of markdown.linkedFiles) {
    if (pageOfFile(file).startsWith('files/') && isFileOf(root, file)) {
      pages.push(filePage(root, file, markdown));
    }
  }
  return pages;
}
