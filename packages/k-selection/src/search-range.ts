import { largestK, ParetianError, type KOption, type Tail, type Warning } from '@paretian/core';

/** The options that bound a search for k. */
export const rangeOptions = {
  kMin: { type: 'integer', help: 'The least k to consider: 2% of n, and at least 5.', min: 2 },
  kMax: { type: 'integer', help: 'The greatest k to consider: 10% of n, and at least 15.', min: 2 },
} as const;

/** The same for a rule that searches the whole tail. */
export const wholeRangeOptions = {
  kMin: { type: 'integer', help: 'The least k to consider: 5 by default.', min: 2 },
  kMax: { type: 'integer', help: 'The greatest k to consider: all that the data allow.', min: 2 },
} as const;

interface GivenRange {
  kMin?: number;
  kMax?: number;
}

export interface SearchRange {
  kMin: number;
  kMax: number;
  warnings: Warning[];
}

const RANGE_RATIO = 5;
const USUAL_LEAST_K = 5;

/** The range to search: as given, or 2% to 10% of n, moved down where the tail does not reach. */
export function searchRange(tail: Tail, declaration: KOption, given: GivenRange): SearchRange {
  const limit = searchLimit(tail, declaration);
  const { kMin: least = 2, kMax: most = limit } = given;
  checkRange(least, most, limit);

  const usualMin = Math.max(USUAL_LEAST_K, Math.round(0.02 * tail.n));
  const usualMax = Math.max(15, Math.round(0.1 * tail.n));
  // A threshold among the last positive values is near 0, where its logarithm runs away.
  const reachesCenter = declaration.positive && tail.positiveCount < tail.size;
  const reach = reachesCenter ? Math.max(2, Math.floor(tail.positiveCount / 2)) : limit;
  const defaultMax = Math.min(usualMax, reach, limit);
  const kMax = given.kMax ?? (least < defaultMax ? defaultMax : Math.min(limit, 2 * least));
  const kMin =
    given.kMin ?? (usualMin <= kMax / 2 ? usualMin : Math.max(2, Math.round(kMax / RANGE_RATIO)));

  const warnings: Warning[] = [];
  if (given.kMax === undefined && kMax < usualMax) {
    warnings.push({
      code: 'narrow-search',
      message:
        `The ${tail.side} tail has too few usable values to search k from ${usualMin} to ` +
        `${usualMax}, so the search ran from ${kMin} to ${kMax}.`,
    });
  }
  return { kMin, kMax, warnings };
}

/** The range to search: as given, or as far as `limit`. */
export function wholeRange(tail: Tail, limit: number, given: GivenRange): SearchRange {
  const { kMax = limit, kMin = Math.min(USUAL_LEAST_K, kMax) } = given;
  checkRange(kMin, kMax, limit);
  return { kMin, kMax, warnings: given.kMax === undefined ? summaryWarnings(tail) : [] };
}

/** Warns where a search of the whole tail was given only a part of it. */
export function summaryWarnings({ n, size, positiveCount, side }: Tail): Warning[] {
  if (size === n || positiveCount < size) return [];
  const message =
    `The search covered only the ${size} known values of the ${side} tail. On all ${n} values ` +
    'the rule may choose another k.';
  return [{ code: 'narrow-search', message }];
}

/** The greatest k that an estimator can use on a tail, which must leave something to choose. */
export function searchLimit(tail: Tail, declaration: KOption): number {
  const limit = largestK(declaration, tail);
  if (limit >= 2) return limit;
  const kind = tail.size > 2 && declaration.positive ? ` beyond the center ${tail.center}` : '';
  throw new ParetianError(
    kind ? 'undefined-estimate' : 'invalid-data',
    `The ${tail.side} tail has too few values${kind} to choose k from.`,
  );
}

function checkRange(kMin: number, kMax: number, limit: number): void {
  if (kMin <= kMax && kMax <= limit) return;
  throw new ParetianError(
    'invalid-option',
    `The search cannot run from k = ${kMin} to ${kMax}: these data allow 2 to ${limit}.`,
    {
      advice: [
        { option: 'kMin', text: 'Set kMin within that range.' },
        { option: 'kMax', text: 'Set kMax within it, and above the start.' },
      ],
    },
  );
}

/** From a first guess at k to twice that, as far as `limit` allows. An end that is given stays. */
export function doublingRange(guess: number, limit: number, given: GivenRange): SearchRange {
  const { kMax = Math.min(limit, 2 * Math.max(guess, given.kMin ?? 0)) } = given;
  const { kMin = Math.min(guess, kMax) } = given;
  checkRange(kMin, kMax, limit);
  if (given.kMax !== undefined || kMax >= 2 * guess) return { kMin, kMax, warnings: [] };
  const message =
    `The tail has too few usable values to search k from ${guess} to ${2 * guess}, so the ` +
    `search ran from ${kMin} to ${kMax}.`;
  return { kMin, kMax, warnings: [{ code: 'narrow-search', message }] };
}
