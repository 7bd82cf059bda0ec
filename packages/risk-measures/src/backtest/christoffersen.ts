import { resolveOptions, sharedOptions, type Warning } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import {
  cellDeviance,
  checkExceedances,
  type Exceedances,
  type ExceedanceTestOptions,
  type LikelihoodRatioTest,
} from './exceedances.js';
import { kupiecTest } from './kupiec.js';

/** Counts of periods, by the state before and the state in each. */
export type ExceedanceTransitions = [[number, number], [number, number]];

/** What {@link christoffersenTest} returns. */
export interface ChristoffersenTest {
  /** Tests that an exceedance is as likely after an exceedance as after none. */
  independence: LikelihoodRatioTest;
  /** Tests independence and the rate together. */
  conditionalCoverage: LikelihoodRatioTest;
  /** `transitions[i][j]` counts the periods in state j after one in state i; 1 is an exceedance. */
  transitions: ExceedanceTransitions;
  /** Says so where independence cannot be judged. */
  warnings: Warning[];
}

/**
 * Christoffersen's tests that exceedances do not cluster. The statistic of independence is the
 * likelihood ratio of a first-order Markov chain to independent periods, over the table of $N$
 * transitions, and has one degree of freedom:
 *
 * ```math
 * \mathrm{LR} = 2 \sum_{i,j} n_{ij} \ln \frac{n_{ij} N}{n_{i \cdot} \, n_{\cdot j}}
 * ```
 *
 * That of conditional coverage adds Kupiec's statistic to it, and has two. No transition is counted
 * across a gap.
 *
 * Source: Christoffersen (1998).
 *
 * @example
 * ```ts
 * import { christoffersenTest } from '@paretian/risk-measures';
 *
 * const exceedances = [0, 0, 0, 0, 1, 1, 1, 0, 0, 0];
 * christoffersenTest(exceedances, { probability: 0.9 }).independence.pValue; // 0.1352…
 * ```
 */
export function christoffersenTest(
  exceedances: Exceedances,
  options: ExceedanceTestOptions = {},
): ChristoffersenTest {
  resolveOptions('christoffersenTest', { probability: sharedOptions.probability }, options);
  const series = checkExceedances(exceedances);
  const transitions = countTransitions(series);
  const from = transitions.map(([toNone, toExceedance]) => toNone + toExceedance);
  const to = [0, 1].map((state) => transitions[0][state] + transitions[1][state]);
  const total = from[0] + from[1];

  const isDegenerate = [...from, ...to].includes(0);
  const deviances = transitions.flatMap((row, i) =>
    row.map((count, j) => (isDegenerate ? 0 : cellDeviance(count, (from[i] * to[j]) / total))),
  );
  const independence = deviances.reduce((sum, deviance) => sum + deviance);
  const joint = independence + kupiecTest(series, options).statistic;
  const message =
    'Independence cannot be judged: it takes exceedances and other periods, both before and ' +
    'after another period. Its statistic is 0, which is no evidence of independence.';
  return {
    independence: { statistic: independence, pValue: chiSquareSf(independence, 1) },
    conditionalCoverage: { statistic: joint, pValue: chiSquareSf(joint, 2) },
    transitions,
    warnings: isDegenerate ? [{ code: 'independence-untested', message }] : [],
  };
}

function countTransitions(series: readonly (boolean | null)[]): ExceedanceTransitions {
  const counts: ExceedanceTransitions = [
    [0, 0],
    [0, 0],
  ];
  for (let i = 1; i < series.length; i++) {
    const [before, now] = [series[i - 1], series[i]];
    if (before !== null && now !== null) counts[Number(before)][Number(now)]++;
  }
  return counts;
}
