const HIDDEN = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
/** Normalising sorts a run of accents in quadratic time. Unicode's stream-safe form allows 30. */
const PILED_ACCENTS = /(?:\p{M}|[\uff9e\uff9f]){30}(?=\p{M}|[\uff9e\uff9f])/gu;
/** Most text is this, and spares a short run the compiling of Unicode's classes. */
const PLAIN = /^[ -~]*$/;
const MAX_LISTED = 30;

/** Users' text with its control characters spelled out, so that it cannot steer a terminal. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(
    HIDDEN,
    (character) => `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`,
  );
}

/** Users' text as a message shows it. */
export function quote(text: string, maxLength = 60): string {
  return `"${printable(text.length > maxLength ? `${text.slice(0, maxLength)}…` : text)}"`;
}

/** What a format's rows are called in messages. */
export type RowNoun = 'line' | 'row' | 'record';

/** For the start of a sentence. */
export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  // Intl takes longer to start than a small file to read.
  const digits = Number.isSafeInteger(count)
    ? String(count).replace(/\B(?=(\d{3})+$)/g, ',')
    : count.toLocaleString('en-US');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** Names as a message lists them. */
export function quoteAll(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => quote(name));
  const rest = names.length - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A name without the differences that people do not see: case, spacing, composed accents. */
export function foldName(name: string): string {
  const composed = PLAIN.test(name) ? name : name.replace(PILED_ACCENTS, '').normalize('NFKC');
  return composed.trim().replace(/\s+/g, ' ').toLowerCase();
}

/** A copy of a cell that is kept for long. A mere slice would keep its whole passage in memory. */
export const detached = (cell: string): string => ` ${cell}`.slice(1);
