// JavaScript lists the keys of an object that are whole numbers first, in rising order. To keep the
// file's order, such keys get a mark before they are parsed, and lose it when they are listed.
const MARK = '\x7f';
/** A quote inside a string has a backslash before it, so this matches only keys. */
const WHOLE_KEY = /([{,]\s*")(?=\d+"\s*:)/g;

export function markKeys(text: string): string {
  return text.replace(WHOLE_KEY, `$1${MARK}`);
}

/** The entries of a parsed object, in the order of the file. */
export function entriesOf(object: Record<string, unknown>): [string, unknown][] {
  const entries = Object.entries(object);
  for (const entry of entries) if (entry[0].startsWith(MARK)) entry[0] = entry[0].slice(1);
  return entries;
}
