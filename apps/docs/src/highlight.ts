import hljs from 'highlight.js';
import { escape } from './html.js';

const ALIASES: Record<string, string> = { mjs: 'js' };

/** A block of coloured code; `decorate` may add links to it. */
export function codeBlock(text: string, name: string, decorate = (html: string) => html): string {
  const language = ALIASES[name] ?? name;
  const source = text.trimEnd();
  const html = hljs.getLanguage(language)
    ? hljs.highlight(source, { language }).value
    : escape(source);
  return `<pre tabindex="0"><code>${decorate(html)}</code></pre>\n`;
}
