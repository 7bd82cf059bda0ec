import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Records,
  type Warning,
} from '@paretian/core';
import { normalEstimate, recordsOf } from '@paretian/order-stats';
import { berredPath } from './berred-path.js';
import { averageOverPermutations } from './berred-permutations.js';
import { gapQuantities, logGapRatio, logGapRatioVariance, tiedValues } from './gap-ratio.js';
import { anyTailFindings, withAlphaPath } from './index-estimates.js';

/**
 * Berred's estimator, from the last of the $N$ k-th record values $R$.
 *
 * ```math
 * \hat\gamma = \ln \frac{R_N - R_{N-k}}{R_{N-k} - R_{N-2k}}
 * ```
 *
 * It takes a sequence in its order, or `Records` alone, with n unknown; records are read as they
 * stand, and those of `kthRecords` need the `tail` and `center` that they were taken with. It needs
 * N > 2k, which takes about 7.4k values. The interval is normal, with the variance
 * $\gamma^2 (e^{2\gamma} + 1) / (k (e^\gamma - 1)^2)$.
 *
 * With `permutations` it is the mean over random orders of the data, which removes the part of that
 * variance that comes from the order. Orders that give no estimate are left out, with a warning;
 * `details.permutationsUsed` counts the others.
 *
 * Source: Berred (1995), as given by Stachura and Wodecka.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { kthRecords } from '@paretian/order-stats';
 * import { berred } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * berred.estimate(losses, { k: 50 }).estimates.gamma.value; // 0.3512…
 * berred.estimate(kthRecords(losses, { k: 50 })); // the same, from the records alone
 * berred.estimate(losses, { k: 50, permutations: 20, seed: 7 });
 * ```
 */
export const berred = /* @__PURE__ */ defineEstimator({
  name: 'berred',
  kind: 'tail-index',
  summary: 'The ratio of two gaps between k-th record values; it needs the records alone.',
  source: 'Berred (1995), as given by Stachura and Wodecka',
  needs: ({ permutations }) => (permutations ? 'sample' : 'records'),
  readsOnly: true,
  minSize: 3,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'The order of the records: a count or a rule. The default is 3/4 of the root of n.',
      default: (n: number) => 0.75 * Math.sqrt(n),
      max: (size: number) => size / 3,
      depth: (k: number) => Math.round(Math.E ** 2 * k),
    },
    confidence: sharedOptions.confidence,
    permutations: {
      type: 'integer',
      help: 'How many random orders of the data to average over; 0 keeps the order given.',
      default: 0,
      min: 0,
      max: 1_000_000,
    },
    seed: sharedOptions.seed,
  },
  quantities: gapQuantities,

  estimate(input, { k, tail, center, confidence, permutations, seed }, control) {
    const findings = (gamma: number, orders: number) =>
      anyTailFindings(normalEstimate(gamma, standardError(gamma, k, orders), confidence));
    if (permutations === 0) {
      const records = recordsOf(input, { k, tail, center });
      const details: BerredDetails = { recordCount: records.values.length };
      return { ...findings(gammaOfRecords(records), 1), details };
    }
    const { gamma, used } = averageOverPermutations(input.tail, { k, permutations, seed }, control);
    const { estimates, warnings } = findings(gamma, used);
    if (used < permutations) warnings.push(ordersLeftOut(permutations - used, permutations));
    return { estimates, warnings, details: { permutationsUsed: used } };
  },

  path({ sample, tail }, { k, permutations }) {
    return permutations === 0 ? withAlphaPath(berredPath(sample.values, tail, k)) : undefined;
  },
});

/** What {@link berred} adds to its result. */
export interface BerredDetails {
  /** The number N of k-th records, where the order given was used. */
  recordCount?: number;
  /** How many of the random orders gave an estimate, where `permutations` was given. */
  permutationsUsed?: number;
}

function gammaOfRecords({ k, values }: Records): number {
  const count = values.length;
  if (count <= 2 * k) {
    throw new ParetianError(
      'undefined-estimate',
      `At k = ${k} berred needs ${2 * k + 1} records, but there are ${count}. The gpd estimator needs none.`,
      {
        advice: [
          { option: 'k', text: 'Use k under a tenth of n.' },
          { option: 'permutations', text: 'Use permutations if the order is not random.' },
        ],
      },
    );
  }
  const places = [count, count - k, count - 2 * k];
  const [high, middle, low] = places.map((place) => values[place - 1]);
  const gamma = logGapRatio(high, middle, low);
  if (Number.isNaN(gamma)) throw tiedValues(`Records ${places.join(', ')}`, [high, middle, low]);
  return gamma;
}

/**
 * On the exponential scale each of the two steps between the records has variance 1/k. The mean over
 * all orders keeps only what the order statistics of ranks k, ek and e²k have of it.
 */
function standardError(gamma: number, k: number, orders: number): number {
  const step = (kept: number) => (kept + (1 - kept) / orders) / k;
  const outer = 1 - 1 / Math.E;
  return Math.sqrt(logGapRatioVariance(gamma, 1, step(outer), step(outer / Math.E)));
}

function ordersLeftOut(count: number, permutations: number): Warning {
  const message =
    `${count} of the ${permutations} random orders had too few records, or tied ones, and are ` +
    'left out of the mean, which can bias it. Unrounded data have fewer ties.';
  return {
    code: 'undefined-permutations',
    message,
    advice: [{ option: 'k', text: 'Try a smaller k.' }],
  };
}
