import { Parser } from 'htmlparser2';

/** A heading, and the text from there to the next one. */
export interface Section {
  readonly depth: number;
  readonly id: string;
  title: string;
  text: string;
}

const INLINE = new Set(['a', 'code', 'span', 'em', 'strong']);

/** The sections of a page, for its table of contents and for the search. */
export function sectionsOf(html: string): Section[] {
  const sections: Section[] = [];
  const hidden: boolean[] = [];
  let field: 'title' | 'text' = 'text';
  const add = (text: string) => {
    const section = sections.at(-1);
    if (section && !hidden.at(-1)) section[field] += text;
  };
  new Parser({
    onopentag(tag, attributes) {
      const isNoise = tag === 'svg' || tag === 'math' || 'data-unsearched' in attributes;
      hidden.push(hidden.at(-1) === true || isNoise);
      if (!/^h[123]$/.test(tag) || !attributes.id) return;
      sections.push({ depth: Number(tag[1]), id: attributes.id, title: '', text: '' });
      field = 'title';
    },
    ontext: add,
    onclosetag(tag) {
      hidden.pop();
      if (/^h[123]$/.test(tag)) field = 'text';
      if (!INLINE.has(tag)) add(' ');
    },
  }).end(html);
  return sections.map((section) => ({
    ...section,
    text: section.text.replace(/\s+/g, ' ').trim(),
  }));
}
