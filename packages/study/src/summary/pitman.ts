import type { StudyNearness } from '../result.js';
import { shareOf } from './means.js';
import type { Contender } from './ranks.js';

/** Pitman nearness of every pair that has a sample on which both answer. */
export function nearnessOf(group: readonly Contender[]): StudyNearness[] {
  return group.flatMap((first, i) =>
    group.slice(i + 1).flatMap((second) => {
      const { nearer, ties, pairs } = contest(first.values, second.values, first.truth);
      if (pairs === 0) return [];
      const { law, size, quantity, estimator } = first.row;
      const names = { first: estimator, second: second.row.estimator };
      return { law, size, quantity, ...names, pairs, ties, nearness: shareOf(nearer, pairs) };
    }),
  );
}

function contest(first: Float64Array, second: Float64Array, truth: number) {
  let nearer = 0;
  let ties = 0;
  let farther = 0;
  for (let i = 0; i < first.length; i++) {
    // With no answer the lead is NaN, which is counted nowhere.
    const lead = Math.abs(second[i] - truth) - Math.abs(first[i] - truth);
    nearer += +(lead > 0);
    ties += +(lead === 0);
    farther += +(lead < 0);
  }
  return { nearer, ties, pairs: nearer + ties + farther };
}
