import { readFileSync } from 'node:fs';
import katexPlugin from '@vscode/markdown-it-katex';
import { slug } from 'github-slugger';
import katex, { type KatexOptions } from 'katex';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import { CATALOGUE, DEMO, LAWS_AND_MODELS, REFERENCE, type Navigation } from './page.js';
import { STAND_IN } from './portable.js';
import { search } from './search.js';

const { manual, reference } = JSON.parse(
  readFileSync(new URL('../generated/navigation.json', import.meta.url), 'utf8'),
) as Navigation;

const withoutEnding = (page: string) => `/${page.replace(/\.md$/, '')}`;

/** Vue must not read a formula's braces, and what scrolls must take the focus. */
const renderToString = (formula: string, options: KatexOptions) =>
  katex
    .renderToString(formula, { ...options, strict: 'ignore' })
    .replace('<span', options.displayMode ? '<span v-pre tabindex="0"' : '<span v-pre');

function extend(markdown: MarkdownRenderer): void {
  // Node hands over the plugin's CommonJS exports whole, and a bundler only their default.
  const plugin = typeof katexPlugin === 'function' ? katexPlugin : katexPlugin.default;
  markdown.use(plugin as never, { enableFencedBlocks: true, katex: { renderToString } });

  markdown.core.ruler.push('paretian', ({ tokens }) => {
    for (const [at, token] of tokens.entries()) {
      // Sentences in a table get a readable width, and figures and names stay on one line.
      if (token.type === 'td_open') {
        const { length } = tokens[at + 1].children?.map(({ content }) => content).join('') ?? '';
        if (length <= 22 || length > 45) token.attrSet('class', length <= 22 ? 'short' : 'long');
      }
      for (const child of token.children ?? []) {
        const isExample = child.attrGet('href')?.includes('files/docs/examples/');
        if (isExample) child.attrSet('download', '');
      }
    }
  });
}

export default defineConfig({
  title: 'Paretian',
  description: 'Heavy-tail statistics for TypeScript',
  lang: 'en',
  base: STAND_IN,
  srcDir: 'generated',
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: `${STAND_IN}logo.svg` }]],
  // The links of the built pages are checked instead, with their anchors.
  ignoreDeadLinks: true,
  // A page of the reference is large, and is fetched only when it is opened.
  router: { prefetchLinks: false },
  markdown: {
    anchor: { slugify: slug, level: [1, 2, 3] },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: extend,
  },
  vite: { build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false } },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: manual[0].items[0].link, activeMatch: '^/(manual|files)/' },
      { text: 'Estimators', link: withoutEnding(CATALOGUE) },
      { text: 'Reference', link: `/${REFERENCE}`, activeMatch: '^/reference/' },
      { text: 'Demo', link: `/${DEMO}`, target: '_self', noIcon: true },
    ],
    sidebar: {
      '/manual/': manual,
      '/files/': manual,
      '/reference/': reference,
      [withoutEnding(CATALOGUE)]: reference,
      [withoutEnding(LAWS_AND_MODELS)]: reference,
    },
    outline: [2, 3],
    search: { provider: 'local', options: search },
  },
});
