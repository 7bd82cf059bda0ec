import { link, paragraphs } from '../markdown.js';
import { DEMO, FRONT, REFERENCE, type Page } from '../page.js';
import type { Manual } from './manual.js';

const box = (name: string, ...parts: string[]) =>
  paragraphs(`<div class="${name}">`, ...parts, '</div>');

/** The front page: what Paretian is, the README's first example, and the table of contents. */
export function frontPage({ lead, groups }: Manual, readme: string, figure: string): Page {
  const actions = [
    link(groups[0].links[0].path, 'Get started'),
    // A target keeps VitePress from looking for the demo among its own pages.
    `${link(DEMO, 'Open the demo')}{target="_self"}`,
    link(REFERENCE, 'Reference'),
  ];
  const contents = groups.map(({ title, links }) => {
    const items = links.map(
      (each) => `- ${link(each.path, each.title)} <span>${each.topic}</span>`,
    );
    return box('group', `## ${title}`, items.join('\n'));
  });
  const text = paragraphs(
    '---\nlayout: home\ntitle: Heavy-tail statistics for TypeScript\nsearch: false\n---',
    box(
      'opening',
      box('pitch', '# Paretian', lead, box('actions', actions.join(' '))),
      // Vue would drop the styles of a drawing that it compiled.
      `<figure v-html="$frontmatter.figure"></figure>`,
    ),
    /^```ts\n.*?^```/ms.exec(readme)?.[0] ?? '',
    box('groups', ...contents),
  ).replace('---\n', () => `---\nfigure: ${JSON.stringify(figure)}\n`);
  return { path: FRONT, text };
}
