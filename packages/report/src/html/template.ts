import { escapeMarkup } from '../charts/markup.js';

/** Markup that is safe to write out. Any plain string is text, and is escaped. */
export interface Html {
  readonly markup: string;
}

/** What a template takes. `false` and `undefined` leave nothing, for optional parts. */
export type Content = Html | string | false | undefined | readonly Content[];

/** A template whose holes are escaped, so that no name of a user's can become markup. */
export function markup(parts: TemplateStringsArray, ...holes: Content[]): Html {
  return { markup: parts.map((part, i) => part + written(holes[i])).join('') };
}

/** For the style sheet and the charts, which escape their own text. */
export const trusted = (text: string): Html => ({ markup: text });

function written(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content === 'string') return escapeMarkup(content);
  return 'markup' in content ? content.markup : content.map(written).join('');
}
