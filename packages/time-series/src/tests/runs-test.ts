import { defineEstimator, ParetianError } from '@paretian/core';
import { normalCdf } from '@paretian/numerics';
import { invariant } from './quantities.js';
import { middleValues } from './ranks.js';

const FEWEST_ON_A_SIDE = 10;

/**
 * The Wald-Wolfowitz test of independence: the count of runs above and below the median, in
 * standard deviations from its mean under a random order, with a two-sided normal p-value. Values
 * equal to the median are left out, unless it is the least or the greatest value, as in data of two
 * values: then they form the side that would be empty. It holds for any tail, but is blind to
 * clusters of volatility.
 *
 * With $R$ runs, $a$ values above the median and $b$ below it,
 *
 * ```math
 * z = \frac{R - \mu}{\sigma}, \qquad \mu = 1 + \frac{2ab}{a + b}, \qquad
 * \sigma^2 = \frac{(\mu - 1)(\mu - 2)}{a + b - 1}
 * ```
 *
 * Source: Wald and Wolfowitz (1940).
 *
 * @example
 * ```ts
 * import { runsTest } from '@paretian/time-series';
 *
 * const wave = Array.from({ length: 40 }, (_, t) => Math.sin(t / 2));
 * runsTest.estimate(wave).estimates.statistic.value; // -4.1647…: too few runs
 * ```
 */
export const runsTest = /* @__PURE__ */ defineEstimator({
  name: 'runs-test',
  kind: 'test',
  summary: 'Tests independence by the count of runs above and below the median.',
  source: 'Wald and Wolfowitz (1940)',
  needs: 'sequence',
  readsOnly: true,
  minSize: 4,
  options: {},
  quantities: {
    statistic: { help: 'The standardised count of runs; negative if they are long.', ...invariant },
    pValue: { help: 'The chance of as unusual a count in a random order.', ...invariant },
  },

  estimate({ sample, n }) {
    const { runs, above, below } = countRuns(sample.values, ...dividers(sample.sorted()));
    const count = above + below;
    const sides = `Of ${n} values, ${above} lie on the upper side of the median and ${below} on the lower`;
    if (above * below <= 1) {
      throw new ParetianError(
        'undefined-estimate',
        `${sides}, so the count of runs cannot vary. Try ljung-box with of: 'ranks'.`,
      );
    }
    const expectedRuns = 1 + (2 * above * below) / count;
    const variance = ((expectedRuns - 1) * (expectedRuns - 2)) / (count - 1);
    const statistic = (runs - expectedRuns) / Math.sqrt(variance);
    const message = `${sides}. The p-value is rough with under ${FEWEST_ON_A_SIDE} on a side.`;
    return {
      estimates: { statistic, pValue: 2 * normalCdf(-Math.abs(statistic)) },
      warnings:
        Math.min(above, below) < FEWEST_ON_A_SIDE ? [{ code: 'unreliable-p-value', message }] : [],
      details: { runs, expectedRuns, above, below },
    };
  },
});

/** Values over the first are above, and values under the second are below. */
function dividers(sorted: Float64Array): [number, number] {
  const [low, high] = middleValues(sorted);
  const [least, greatest] = [sorted[0], sorted[sorted.length - 1]];
  if (high === least) return [least, sorted.find((value) => value > least) ?? least];
  if (low === greatest) return [sorted.findLast((value) => value < greatest) ?? low, greatest];
  return [low, high];
}

function countRuns(values: Float64Array, lowMiddle: number, highMiddle: number) {
  let runs = 0;
  let above = 0;
  let below = 0;
  for (let t = 0, previous = 0; t < values.length; t++) {
    const side = +(values[t] > lowMiddle) - +(values[t] < highMiddle);
    if (side === 0) continue;
    runs += +(side !== previous);
    above += +(side > 0);
    below += +(side < 0);
    previous = side;
  }
  return { runs, above, below };
}
