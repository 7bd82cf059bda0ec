/** A number as a sentence holds it. */
export const rounded = (value: number, digits = 3): string =>
  Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumSignificantDigits: digits });

export const describePValue = (p: number): string =>
  p < 0.001 ? 'p < 0.001' : `p = ${rounded(p, 2)}`;

export const listed = (items: readonly string[]): string =>
  new Intl.ListFormat('en-GB').format(items);

export const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');
