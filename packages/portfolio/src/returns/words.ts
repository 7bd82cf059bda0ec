const MOST_LISTED = 8;

export const counted = (count: number, noun: string) =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** A sum of weights, without the rounding error of adding them. */
export const amount = (value: number) =>
  value.toLocaleString('en-US', { maximumSignificantDigits: 10 });

export function listed(items: readonly string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
