import { posix } from 'node:path';
import { placeOfFile } from './page.js';

export const code = (text: string) => `\`${text}\``;

export const link = (path: string, text: string) => `[${text}](/${path})`;

/** Plain text, such as an option's help, as Markdown. */
export const plain = (text: string) => text.replace(/[\\<>*_{}[\]$]/g, '\\$&');

export function table(columns: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [columns, columns.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export const paragraphs = (...parts: readonly string[]) => parts.filter(Boolean).join('\n\n');

const CODE_OR_TARGET = /^ *```[^]*?^ *```|`[^`\n]*`|(?<!\\)\]\(([^)\s]+)\)/gm;

/** Changes the targets of the links and images that stay inside the site. */
function withTargets(text: string, change: (path: string) => string): string {
  return text.replace(CODE_OR_TARGET, (whole, target?: string) => {
    if (target === undefined || /^([a-z]+:|\/\/|#)/.test(target)) return whole;
    const [path] = target.split('#');
    return `](${change(path)}${target.slice(path.length)})`;
  });
}

/** Points the links of a file of the repository into the site, and notes the files they lead to. */
export const withSiteLinks = (text: string, file: string, linkedFiles: Set<string>) =>
  withTargets(text, (path) => {
    const target = posix.join(posix.dirname(file), decodeURI(path));
    linkedFiles.add(target);
    return `/${placeOfFile(target)}`;
  });

/** Makes a page's links relative, so that they hold under any path. */
export const withRelativeLinks = (text: string, page: string) =>
  withTargets(text, (path) =>
    path.startsWith('/') ? `./${posix.relative(posix.dirname(`/${page}`), path)}` : path,
  );
