import type { DefaultTheme } from 'vitepress';

/** VitePress sends these functions to the browser as text, so they can use nothing around them. */
export const search: DefaultTheme.LocalSearchOptions = {
  // Code and formulas would swell the index, and match every word.
  _render(source, env, markdown) {
    const html = markdown.render(source.replace(/^ *```[^]*?^ *```/gm, ''), env);
    return env.frontmatter?.search === false ? '' : html.replace(/<math[^]*?<\/math>/g, '');
  },
  miniSearch: {
    options: {
      tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean),
      // `valueAtRisk` is found by its whole name and by its words.
      processTerm: (word) =>
        [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z][a-z])/)])].map((term) =>
          term.toLowerCase(),
        ),
    },
    searchOptions: {
      combineWith: 'AND',
      processTerm: (word) => word.toLowerCase(),
      // One letter off, a short word is another word: VaR is not CVaR.
      fuzzy: (term) => (term.length > 5 ? 0.2 : false),
      // What bears the very name comes first, and the catalogue's entry before the export.
      boostDocument: (id: string, term, stored) => {
        const title = String(stored?.title).toLowerCase();
        const isNamed = title.split(/[(),]/).some((name) => name.trim() === term);
        const isListed = id.includes('catalogue.html') && title.split(/\W/).includes(term);
        return (isNamed ? 10 : 1) * (isListed ? 6 : 1);
      },
    },
  },
};
