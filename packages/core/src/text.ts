import { closestMatch } from 'leven';

/** A value as an error message should show it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * The candidate that a mistyped name most likely meant, whatever its case, if any is close.
 */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const lowered = candidates.map((candidate) => candidate.toLowerCase());
  const maxDistance = name.length < 4 ? Math.floor(name.length / 2) : Math.ceil(name.length / 3);
  const match = closestMatch(name.toLowerCase(), lowered, { maxDistance });
  return match === undefined ? undefined : candidates[lowered.indexOf(match)];
}

/** A sentence to append to an error about an unknown name, or nothing. */
export function didYouMean(name: unknown, candidates: readonly string[]): string {
  const nearest = typeof name === 'string' ? nearestName(name, candidates) : undefined;
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
