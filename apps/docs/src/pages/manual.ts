import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { placeOfFile } from '../page.js';

export interface Chapter {
  readonly title: string;
  readonly path: string;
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
    return [{ title, file, path: placeOfFile(file), topic: topic.trim(), text: read(file) }];
  }

  const [opening, ...blocks] = read(CONTENTS).split(/^## /m);
  const groups = blocks.map((block) => ({
    title: block.split('\n')[0],
    links: block.split(/^- /m).slice(1).flatMap(chaptersOf),
  }));
  for (const name of unlisted) faults.push(`docs/${name}: is missing from ${CONTENTS}`);
  return { lead: opening.replace(/^# .*/, ''), groups };
}
