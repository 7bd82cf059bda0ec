import { posix } from 'node:path';
import katexPlugin from '@vscode/markdown-it-katex';
import Slugger from 'github-slugger';
import katex, { type KatexOptions } from 'katex';
import MarkdownIt, { type PluginWithOptions, type Token } from 'markdown-it';
import { codeBlock } from './highlight.js';
import { cellClass, escape, inSite, TABLE_CLOSE, TABLE_OPEN } from './html.js';
import { pageOfFile } from './page.js';

/** Where a piece of Markdown comes from. */
export interface Origin {
  /** From the repository's root; relative links start there. */
  readonly file: string;
  /** What a fault calls it; the file by default. */
  readonly subject?: string;
  /** Keeps anchors apart on a page that is made of several pieces. */
  readonly slugger?: Slugger;
}

export type Markdown = ReturnType<typeof createMarkdown>;

const ABSOLUTE_OR_ANCHOR = /^([a-z]+:|\/|#)/;
const IMAGE = /\.(png|jpe?g|svg|webp|gif)$/;

const wordsOf = ({ children }: Token) => children?.map(({ content }) => content).join('') ?? '';

/** Renders Markdown as GitHub does, and notes bad formulas and the files that links lead to. */
export function createMarkdown(faults: string[]) {
  const linkedFiles = new Set<string>();
  const images = new Set<string>();
  let origin: Required<Origin>;

  function renderToString(formula: string, options: KatexOptions): string {
    try {
      const html = katex.renderToString(formula, { ...options, strict: 'ignore' });
      return html.replace('class="katex-display"', '$& tabindex="0"');
    } catch (error) {
      faults.push(`${origin.subject}: bad formula: ${(error as Error).message}`);
      return escape(formula);
    }
  }

  function addressOf(target: string): string {
    if (ABSOLUTE_OR_ANCHOR.test(target)) return target;
    const [path] = target.split('#');
    const file = posix.join(posix.dirname(origin.file), decodeURI(path));
    const isImage = IMAGE.test(file);
    (isImage ? images : linkedFiles).add(file);
    return inSite(isImage ? `files/${file}` : pageOfFile(file) + target.slice(path.length));
  }

  const parser = new MarkdownIt({ html: true });
  const { rules } = parser.renderer;
  parser.normalizeLink = addressOf;
  rules.fence = (tokens, at) => codeBlock(tokens[at].content, tokens[at].info.trim().split(' ')[0]);
  rules.table_open = () => TABLE_OPEN;
  rules.table_close = () => TABLE_CLOSE;
  rules.td_open = (tokens, at, options) => {
    tokens[at].attrSet('class', cellClass(wordsOf(tokens[at + 1])));
    return parser.renderer.renderToken(tokens, at, options);
  };
  rules.heading_open = (tokens, at) => {
    const id = origin.slugger.slug(wordsOf(tokens[at + 1]));
    return `<${tokens[at].tag} id="${id}"><a href="#${id}">`;
  };
  rules.heading_close = (tokens, at) => `</a></${tokens[at].tag}>\n`;
  // Node hands over the plugin's CommonJS exports whole, and a bundler only their default.
  const plugin = typeof katexPlugin === 'function' ? katexPlugin : katexPlugin.default;
  // Its types are those of markdown-it's CommonJS build, which TypeScript holds to be different.
  parser.use(plugin as unknown as PluginWithOptions, {
    enableFencedBlocks: true,
    katex: { renderToString },
  });

  const from =
    (render: (text: string) => string) =>
    (text: string, { file, subject = file, slugger = new Slugger() }: Origin) => {
      origin = { file, subject, slugger };
      return render(text);
    };

  return {
    render: from((text) => parser.render(text)),
    renderInline: from((text) => parser.renderInline(text)),
    linkedFiles,
    images,
  };
}
