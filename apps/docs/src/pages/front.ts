import { each, escape, inSite, link } from '../html.js';
import type { Markdown } from '../markdown.js';
import { DEMO, FRONT, REFERENCE, type Page } from '../page.js';
import { CONTENTS, type Chapter, type Manual } from './manual.js';

/** The front page: what Paretian is, the README's first example, and the table of contents. */
export function frontPage(
  manual: Manual,
  readme: string,
  figure: string,
  markdown: Markdown,
): Page {
  const origin = { file: CONTENTS };
  const example = /^```ts\n.*?^```/ms.exec(readme)?.[0] ?? '';
  const entry = ({ path, title, topic }: Chapter) =>
    `<li>${link(path, escape(title))}<span>${markdown.renderInline(topic, origin)}</span></li>`;
  const html = `
<div class="hero">
  <div>
    <h1>Paretian</h1>
    <div class="lead">${markdown.render(manual.lead, origin)}</div>
    <p class="actions">
      <a class="primary" href="${inSite(manual.groups[0].links[0].path)}">Get started</a>
      ${link(DEMO, 'Open the demo')} ${link(REFERENCE, 'Reference')}
    </p>
  </div>
  ${figure}
</div>
${markdown.render(example, { file: 'README.md' })}
<div class="groups">
${each(
  manual.groups,
  ({ title, links }) =>
    `<section><h2>${escape(title)}</h2><ul>${each(links, entry)}</ul></section>`,
)}
</div>`;
  return { path: FRONT, title: 'Heavy-tail statistics for TypeScript', part: 'front', html };
}
