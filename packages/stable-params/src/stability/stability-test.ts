import {
  defineEstimator,
  dependenceOption,
  isMerelySorted,
  looksDependent,
  ParetianError,
  type Dependence,
  type Sample,
  type Warning,
} from '@paretian/core';
import type { Summit } from '../likelihood/climb.js';
import { ALPHA_FLOOR } from '../likelihood/model.js';
import type { Problem } from '../likelihood/problem.js';
import { isOnFloor } from '../likelihood/search.js';
import { tieWarnings, tooManyTies } from '../likelihood/ties.js';
import { plainOrCounted } from '../rounding/tables.js';
import { cellsForTest, poseUnrounded } from '../rounding/unround.js';
import { everyCellOf, poseCounted } from '../rounding/weighted.js';
import { calibrate } from './calibration.js';
import { describeComponents } from './details.js';
import { componentsOf, fitForTest, measureFit } from './statistics.js';
import { varianceInflation } from './variance-inflation.js';

/** Below this size even Student samples mostly pass. */
const WEAK_BELOW = 500;

const invariant = { unit: 0, shift: 'invariant', reflection: 'invariant' } as const;

/**
 * Tests whether a stable law is tenable, above all in the tails. It fits all four parameters, and
 * compares the data with what samples of that law would show: by the likelihood ratio to the best
 * Student law, by the mean of $-\ln(S(x)/S(u))$ over the outer 2% of each tail and of both, and by
 * the Anderson-Darling distance. From their five p-values and fixed weights $w_j$,
 *
 * ```math
 * T = \max \left( 0, \; \max_j \ln \frac{w_j}{p_j} \right)
 * ```
 *
 * which is itself calibrated on simulated stable samples. Under `dependence`, each statistic is first
 * scaled down by the spread that its sums over blocks show. Rounded values are spread by the fitted
 * law over the intervals that they came from, and `details.rounded` says so.
 *
 * `details` holds the fitted law `s0`, the `components` with their own p-values, and the name of
 * the `strongest` of them.
 *
 * Source: DuMouchel (1983) for the question; Cox (1961); Anderson and Darling (1954).
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { stabilityTest } from '@paretian/stable-params';
 *
 * const data = student({ degreesOfFreedom: 3 }).sample(2000, { seed: 1 });
 * const { estimates, details } = stabilityTest.estimate(data);
 * estimates.pValue.value < 0.05; // true
 * details.components.bothTails.direction; // 'lighter'
 * ```
 */
export const stabilityTest = /* @__PURE__ */ defineEstimator({
  name: 'stability-test',
  kind: 'test',
  summary: 'Whether a stable law is tenable, by its tails, its shape and a rival Student law.',
  source: 'DuMouchel (1983) for the question; Cox (1961); Anderson and Darling (1954)',
  needs: 'sample',
  accepts: ['counts'],
  readsOnly: true,
  minSize: 20,
  options: {
    dependence: {
      ...dependenceOption,
      help: 'Whether the p-value allows for dependence: never, where tests find it (auto), or always (blocks).',
    },
  },
  quantities: {
    statistic: { help: 'Minus the log of the least weighted p-value.', ...invariant },
    pValue: { help: 'The share of stable samples with as large a statistic.', ...invariant },
  },

  estimate(input, { dependence }, control) {
    const sample = plainOrCounted(input);
    if (dependence === 'blocks' && input.given.form === 'observations') {
      const message = 'To allow for dependence, stability-test needs plain values in their order.';
      throw new ParetianError('invalid-data', message);
    }
    const pins = { parameterization: 'S0' } as const;
    const cells = sample.form === 'sample' ? cellsForTest(sample.sorted()) : everyCellOf(sample);
    const problem =
      sample.form === 'sample'
        ? poseUnrounded(sample.sorted(), pins, control, cells)
        : poseCounted(sample, pins, control, cells);
    const isRounded = cells && !('spans' in sample && sample.spans?.step === undefined);
    const summit = testableFit(problem);
    const [alpha, beta, logScale, location] = summit.point;
    const measures = measureFit(problem, summit, cells !== undefined);
    const statistics = componentsOf(measures);
    const { center, unit, sign } = problem;
    const inflation =
      input.given.form === 'sample' && allowsFor(dependence, input.given)
        ? varianceInflation(
            sample.values.map((x) => (sign * (x - center)) / unit),
            measures,
          )
        : undefined;
    const deflated = statistics.map((value, i) => value / Math.sqrt(inflation?.[i] ?? 1));
    const calibrated = calibrate(deflated, alpha, beta, sample.n);

    const s0 = {
      alpha,
      beta: alpha === 2 ? 0 : sign * beta + 0,
      scale: unit * Math.exp(logScale),
      location: center + sign * unit * location,
      parameterization: 'S0' as const,
    };
    return {
      estimates: { statistic: calibrated.statistic, pValue: calibrated.pValue },
      warnings: [...tieWarnings(problem.ties), ...powerWarnings(sample.n, calibrated.pValue)],
      details: {
        s0,
        ...describeComponents(measures, statistics, calibrated, sign, inflation),
        ...(isRounded && { rounded: true }),
      },
    };
  },
});

function allowsFor(dependence: Dependence, sample: Sample): boolean {
  if (dependence === 'none' || isMerelySorted(sample.values)) return false;
  return dependence === 'blocks' || looksDependent(sample);
}

function powerWarnings(n: number, pValue: number): Warning[] {
  if (n >= WEAK_BELOW || pValue < 0.05) return [];
  const message =
    `With ${n} values the test passes many laws that are not stable, so its p-value is little ` +
    'support for one. It takes about 1,000 values to tell a Student law from a stable one.';
  return [{ code: 'low-power', message }];
}

function testableFit(problem: Problem): Summit {
  const summit = fitForTest(problem);
  if (!summit) {
    throw new ParetianError(
      'no-convergence',
      'The search for a stable law to test did not settle: the data are far from any. Look for ' +
        'clusters or repeated values in them.',
    );
  }
  if (!isOnFloor(problem, summit)) return summit;
  if (problem.alphaFloor > ALPHA_FLOOR) throw tooManyTies(problem.ties);
  throw new ParetianError(
    'undefined-estimate',
    `There is no fitted law to test: the likelihood still rises at alpha = ${ALPHA_FLOOR}, the ` +
      'least that is searched. The data are too few, span too many orders of magnitude, or ' +
      'cluster too tightly. Use a tail estimator.',
  );
}
