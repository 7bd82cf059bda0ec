import { largestK, ParetianError, type KOption, type Tail, type Warning } from '@paretian/core';

/** The options that bound a search for k. */
export const rangeOptions = {
  kMin: { type: 'integer', help: 'The least k to consider: 2% of n, and at least 5.', min: 2 },
  kMax: { type: 'integer', help: 'The greatest k to consider: 10% of n, and at least 15.', min: 2 },
} as const;

export interface SearchRange {
  kMin: number;
  kMax: number;
  warnings: Warning[];
}

const RANGE_RATIO = 5;

/** The range to search: as given, or 2% to 10% of n, moved down where the tail does not reach. */
export function searchRange(
  tail: Tail,
  declaration: KOption,
  given: { kMin?: number; kMax?: number },
): SearchRange {
  const limit = largestK(declaration, tail);
  if (limit < 2) {
    const kind = tail.size > 2 && declaration.positive ? ` beyond the center ${tail.center}` : '';
    throw new ParetianError(
      kind ? 'undefined-estimate' : 'invalid-data',
      `The ${tail.side} tail has too few values${kind} to choose k from.`,
    );
  }
  const { kMin: least = 2, kMax: most = limit } = given;
  if (least > most || most > limit) {
    throw new ParetianError(
      'invalid-option',
      `The search cannot run from kMin = ${least} to kMax = ${most}: these data allow 2 to ${limit}.`,
    );
  }

  const usualMin = Math.max(5, Math.round(0.02 * tail.n));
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
