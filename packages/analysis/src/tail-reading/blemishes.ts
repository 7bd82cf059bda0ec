import type { Tail } from '@paretian/core';
import { countAtCap, countWild } from '@paretian/tail-index';
import { countSecondPopulation } from './departures.js';

/** The extremes that do not continue the tail beneath them. */
export interface Blemishes {
  /** How many values sit at a cap. */
  readonly capped: number;
  /** How many values are wild. */
  readonly wild: number;
  /** About how many values form a second population. */
  readonly secondPopulation: number;
}

/** @param depth How many extremes to search for a second population, at most. */
export function blemishesOf(tail: Tail, depth?: number): Blemishes {
  const wild = countWild(tail);
  // A code for a missing value may occur a few times, and is no cap.
  const capped = wild > 0 || tail.positiveCount === 0 ? 0 : countAtCap(tail);
  return { capped, wild, secondPopulation: countSecondPopulation(tail, capped + wild, depth) };
}
