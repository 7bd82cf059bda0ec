import MiniSearch from 'minisearch';

/** One section of one page. */
export interface Passage {
  readonly path: string;
  /** The part of the site and the page that hold it. */
  readonly place: string;
  readonly title: string;
  readonly text: string;
}

export interface Match extends Passage {
  /** The words that were found, in lower case. */
  readonly terms: readonly string[];
}

const wordsOf = (text: string) => text.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
const compact = (text: string) => wordsOf(text).join('').toLowerCase();

/** Makes the function that finds passages, the best first. */
export function createSearch(passages: readonly Passage[]): (query: string) => Match[] {
  const index = new MiniSearch({
    fields: ['title', 'text'],
    tokenize: wordsOf,
    // `valueAtRisk` is found by its whole name and by its words.
    processTerm: (word) =>
      [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].map((term) => term.toLowerCase()),
  });
  index.addAll(passages.map((passage, id) => ({ ...passage, id })));

  return (query) => {
    const search = (fuzzy: number) =>
      index.search(query, {
        processTerm: (word) => word.toLowerCase(),
        combineWith: 'AND',
        prefix: (term) => term.length > 1,
        boost: { title: 4 },
        fuzzy,
      });
    const exact = search(0);
    const isNamed = ({ title }: Match) => Number(compact(title) === compact(query));
    return (exact.length > 0 ? exact : search(0.2))
      .map(({ id, terms }) => ({ ...passages[id as number], terms }))
      .sort((a, b) => isNamed(b) - isNamed(a));
  };
}
