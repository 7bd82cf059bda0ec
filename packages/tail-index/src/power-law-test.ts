import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  type Control,
  type Observations,
} from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { fitPowerLaw, requirePowerLaw, type MeasuredFit } from './power-law/choose-x-min.js';
import { drawReplicate } from './power-law/draw.js';
import { logLikelihoodOf } from './power-law/fit.js';
import { checkWholeNumbers, frequenciesOf, type Frequencies } from './power-law/frequencies.js';
import { betterRivals, compareRivals, type PowerLawRivals } from './power-law/rivals.js';

/** The level at which the conclusion is put into words. */
const LEVEL = 0.05;
/** On a shorter tail the test rejects hardly any law. */
const LEAST_TELLING_TAIL = 50;
/** Values that have to be drawn one by one, for each replicate. */
const MOST_CONTINUOUS_DRAWS = 1e8;

const unit = 'none';

/**
 * Tests whether the values from some xMin on follow a power law, discrete or continuous.
 *
 * The statistic is the Kolmogorov-Smirnov distance of the fit. Each replicate draws its tail from the
 * fitted law and its body from the data, and is fitted anew, xMin too unless that was given.
 *
 * A large p-value does not show that the tail is a power law, so three rivals are fitted to the same
 * tail. The lognormal and the exponential are compared by Vuong's test. The power law with an
 * exponential cut-off contains the pure one, and is compared by a likelihood ratio test.
 *
 * Source: Clauset, Shalizi and Newman (2009); Vuong (1989).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { powerLawTest } from '@paretian/tail-index';
 *
 * const sizes = pareto({ alpha: 1.5 }).sample(500, { seed: 1 });
 * const { estimates, details } = powerLawTest.estimate(sizes, { resamples: 200 });
 * estimates.pValue.value > 0.05; // true
 * details.rivals.exponential.statistic > 0; // true
 * ```
 */
export const powerLawTest = /* @__PURE__ */ defineEstimator({
  name: 'power-law-test',
  kind: 'test',
  summary: 'Tests a power-law tail by bootstrap, and compares it with three rival laws.',
  source: 'Clauset, Shalizi and Newman (2009); Vuong (1989)',
  needs: 'sample',
  accepts: ['counts'],
  readsOnly: true,
  minSize: 10,
  options: {
    xMin: {
      type: 'number',
      help: 'The least value of the tail. By default it is the one that gives the closest fit.',
      above: 0,
      unit: 1,
    },
    support: {
      type: 'choice',
      help: 'The kind of power law. By default it is discrete if all values are whole numbers.',
      choices: ['auto', 'discrete', 'continuous'],
      default: 'auto',
    },
    resamples: { type: 'integer', help: 'How many samples to simulate.', default: 1000, min: 1 },
    seed: sharedOptions.seed,
  },
  quantities: {
    statistic: { help: 'The Kolmogorov-Smirnov distance of the fit from the tail.', unit },
    pValue: { help: 'The share of samples from the power law that fit as badly.', unit },
    exponent: { help: 'The fitted exponent: the tail index plus 1.', unit },
    xMin: { help: 'The least value of the tail.', unit },
    vsLognormal: { help: "Vuong's statistic: above 0 the power law fits better.", unit },
    pLognormal: { help: 'Its two-sided p-value.', unit },
    vsExponential: { help: 'The same against an exponential tail.', unit },
    pExponential: { help: 'Its two-sided p-value.', unit },
    vsCutOff: { help: 'The signed root of the likelihood ratio test against a cut-off.', unit },
    pCutOff: { help: 'Its p-value: a small one points to an exponential cut-off.', unit },
  },

  estimate({ observations }, options, control) {
    const { xMin, support } = options;
    refuseBins(observations, xMin);
    const table = frequenciesOf(observations);
    if (support === 'discrete') checkWholeNumbers('A discrete power law', observations.values);
    const isDiscrete = support !== 'continuous' && table.values.every(Number.isInteger);
    const fit = requirePowerLaw(table, isDiscrete, xMin && isDiscrete ? Math.ceil(xMin) : xMin);
    const pValue = bootstrap(table, fit, options, control);
    const rivals = compareRivals(table, fit);
    return {
      estimates: {
        statistic: fit.distance,
        pValue,
        exponent: 1 + fit.alpha,
        xMin: fit.xMin,
        vsLognormal: rivals.lognormal.statistic,
        pLognormal: rivals.lognormal.pValue,
        vsExponential: rivals.exponential.statistic,
        pExponential: rivals.exponential.pValue,
        vsCutOff: rivals.cutOff.statistic,
        pCutOff: rivals.cutOff.pValue,
      },
      k: fit.tailCount,
      warnings: warningsOf(table, fit),
      details: {
        support: isDiscrete ? 'discrete' : 'continuous',
        logLikelihood: logLikelihoodOf(fit),
        conclusion: conclusionOf(pValue, rivals),
        rivals,
      },
    };
  },
});

/** The distance would measure the steps of a summary's bins, and the simulated samples have none. */
function refuseBins({ spans }: Observations, xMin = 0): void {
  const end = spans?.greatest.findLast((greatest, row) => greatest > spans.least[row]);
  if (end === undefined || end < xMin) return;
  throw new ParetianError(
    'invalid-data',
    `power-law-test needs exact values, and the summary has them only above ${end}.`,
    { advice: [{ option: 'xMin', text: 'Give an xMin above that.' }] },
  );
}

function bootstrap(
  table: Frequencies,
  fit: MeasuredFit,
  { xMin, resamples, seed }: { xMin: number | undefined; resamples: number; seed: number },
  control: Control,
): number {
  if (!fit.isDiscrete && fit.tailCount > MOST_CONTINUOUS_DRAWS) {
    const message = `The continuous test takes a tail of at most ${MOST_CONTINUOUS_DRAWS} values.`;
    throw new ParetianError('limit-exceeded', message);
  }
  const random = createRandom(seed);
  let [fitted, asBad] = [0, 0];
  for (let done = 1; done <= resamples; done++) {
    control.signal?.throwIfAborted();
    const replicate = drawReplicate(random, table, fit);
    // The data could be fitted, so a replicate that cannot is no match for them.
    const again = fitPowerLaw(replicate, fit.isDiscrete, xMin && fit.xMin);
    if (again) fitted++;
    if (again && again.distance >= fit.distance) asBad++;
    control.onProgress?.({ done, total: resamples });
  }
  return asBad / fitted;
}

function warningsOf({ values }: Frequencies, { isDiscrete, first, tailCount }: MeasuredFit) {
  const messages = {
    'small-sample':
      tailCount < LEAST_TELLING_TAIL &&
      `The tail holds only ${tailCount} values, so the test would reject few laws.`,
    ties:
      !isDiscrete &&
      values.length - first < tailCount / 2 &&
      'Most values of the tail are tied, which alone can reject a continuous law. If they are ' +
        'rounded, divide them by the step of the rounding and test the discrete law.',
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message } : []));
}

function conclusionOf(pValue: number, rivals: PowerLawRivals): string {
  const better = betterRivals(rivals, LEVEL);
  const open = (['lognormal', 'exponential'] as const).filter(
    (name) => rivals[name].pValue >= LEVEL,
  );
  return [
    `At the 5% level a power law is ${pValue < LEVEL ? 'rejected' : 'not rejected'}.`,
    better.length > 0 ? `The data favour ${better.join(', and ')}.` : 'No rival is clearly better.',
    ...(open.length > 0 ? [`The ${open.join(' and the ')} may fit as well.`] : []),
  ].join(' ');
}
