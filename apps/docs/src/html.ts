const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escape = (text: string) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

export const code = (text: string) => `<code>${escape(text)}</code>`;

export const each = <Item>(items: readonly Item[], html: (item: Item) => string) =>
  items.map(html).join('\n');

/** An address from the site's root. It is made relative when its page is written. */
export const inSite = (path: string) => `site:${path}`;

export const link = (path: string, html: string) => `<a href="${inSite(path)}">${html}</a>`;

export const heading = (depth: number, id: string, html: string) =>
  `<h${depth} id="${escape(id)}"><a href="#${escape(id)}">${html}</a></h${depth}>\n`;

// What scrolls must take the focus, or a keyboard could not scroll it.
export const TABLE_OPEN = '<div class="table" tabindex="0"><table>';
export const TABLE_CLOSE = '</table></div>\n';

/** Figures and names are kept on one line, and sentences at a readable width. */
export function cellClass(text: string): string {
  if (text.length <= 22) return 'short';
  return text.length > 45 ? 'long' : 'medium';
}

const cellHtml = (html: string) =>
  `<td class="${cellClass(html.replace(/<[^>]*>/g, ''))}">${html}</td>`;

export function table(columns: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = `<tr>${each(columns, (column) => `<th>${column}</th>`)}</tr>`;
  const body = each(rows, (row) => `<tr>${each(row, cellHtml)}</tr>`);
  return `${TABLE_OPEN}<thead>${head}</thead><tbody>${body}</tbody>${TABLE_CLOSE}`;
}
