import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  type KOption,
  type Records,
  type Warning,
} from '@paretian/core';
import { recordSampleSize, recordsOf } from '@paretian/order-stats';
import { berred, type BerredDetails } from '@paretian/tail-index';
import {
  scaleOptions,
  threeDigits,
  symmetricQuantities,
  symmetricTail,
  twoSidedShare,
} from './published/declarations.js';
import { noStableTail, scaleFromTail, selectionWarnings } from './published/scale-from-tail.js';

/** What {@link recordScale} adds to its result. */
export interface RecordScaleDetails extends BerredDetails {
  /** The n in the formula, known or estimated. */
  sampleSize: number;
  /** The last record, which is the k-th largest value, measured outwards from the center. */
  lastRecord: number;
}

const SIZE_QUANTITIES = { unbiased: 'n', psi: 'nPsi', log: 'nLog' } as const;

/**
 * The scale of a symmetric stable law from $R$, the last k-th record of the absolute values:
 *
 * ```math
 * \hat c = R \left( \frac{k}{n \, C(\alpha)} \right)^{1/\alpha}, \qquad
 * C(\alpha) = \frac{2}{\pi} \Gamma(\alpha) \sin\frac{\pi\alpha}{2}
 * ```
 *
 * Alpha is that of `berred`, and must lie below 2. It takes a sequence in its order, or `Records`
 * alone, for which `tail` says what they were taken from. `sampleSize` estimates n from the count
 * of records, and `permutations` averages gamma over random orders of the data.
 *
 * It is very noisy: given the whole sample, prefer {@link stableTailMle} or {@link stableMle}.
 *
 * Source: Stachura and Wodecka.
 *
 * @example
 * ```ts
 * import { kthRecords } from '@paretian/order-stats';
 * import { stable } from '@paretian/stable-dist';
 * import { recordScale } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.2 }).sample(3000, { seed: 1 });
 * recordScale.estimate(data, { k: 60, permutations: 100 }).estimates.scale.value; // 0.7541…
 * const { values } = kthRecords(data, { k: 60, tail: 'absolute' });
 * recordScale.estimate({ form: 'records', k: 60, values }); // n is estimated
 * ```
 */
export const recordScale = /* @__PURE__ */ defineEstimator({
  name: 'record-scale',
  kind: 'stable-params',
  summary: 'The scale of a symmetric stable law from its k-th records; n may be unknown.',
  source: 'Stachura and Wodecka',
  needs: ({ permutations }) => (permutations ? 'sample' : 'records'),
  readsOnly: true,
  minSize: 3,
  options: {
    k: berred.options.k as KOption,
    tail: symmetricTail,
    center: sharedOptions.center,
    sampleSize: {
      type: 'choice',
      help: 'Take n as known, or estimate it from the count of records; auto is known, else unbiased.',
      choices: ['auto', 'known', 'unbiased', 'psi', 'log'],
      default: 'auto',
    },
    ...scaleOptions,
    permutations: {
      type: 'integer',
      help: 'How many random orders of the data to average gamma over; 0 keeps the order given.',
      default: 0,
      min: 0,
      max: 1_000_000,
    },
    seed: sharedOptions.seed,
  },
  quantities: symmetricQuantities,

  estimate(input, options, control) {
    const { k, tail, center, confidence, permutations, seed, sampleSize } = options;
    const { data } = input;
    const automatic = data.n === undefined ? 'unbiased' : 'known';
    const sizeMethod = sampleSize === 'auto' ? automatic : sampleSize;
    if (permutations > 0 && sizeMethod !== 'known') throw sizeWithPermutations(sizeMethod);
    const records = permutations === 0 ? recordsOf(input, { k, tail, center }) : undefined;
    if (records && tail === 'absolute' && records.values[0] < 0) throw signedRecords(records);

    const settings = { k, tail, center, confidence, permutations, seed };
    const index = berred.estimate(records ?? data, settings, control);
    const { gamma, alpha } = index.estimates;
    if (!alpha || gamma.value <= 0.5) {
      throw new ParetianError('undefined-estimate', noStableTail('berred', gamma.value));
    }
    const lastRecord = records?.values[records.values.length - 1] ?? input.tail.threshold(k - 1);
    const { n, ...errors } =
      records && sizeMethod !== 'known'
        ? estimatedSize(records, sizeMethod, gamma.value)
        : knownSize(input.n, k, gamma.value);
    const point = {
      gamma: gamma.value,
      gammaError: gamma.standardError,
      k,
      threshold: lastRecord,
      share: twoSidedShare(k / n, tail),
      ...errors,
    };
    const { scale, warnings } = scaleFromTail(point, options);
    if (sizeMethod === 'psi' || sizeMethod === 'log') warnings.push(biasedSize(sizeMethod));
    const details: RecordScaleDetails = { ...index.details, sampleSize: n, lastRecord };
    return {
      estimates: { alpha, scale },
      warnings: [...index.warnings, ...warnings, ...selectionWarnings(point)],
      details,
    };
  },
});

/**
 * On the exponential scale the last record shares (1 − 1/e)/k of its variance with the outer step
 * of Berred's ratio, and 1/e of that with the inner one.
 */
function knownSize(n: number, k: number, gamma: number) {
  const [outerSlope, innerSlope] = [-gamma / Math.expm1(-gamma), -gamma / Math.expm1(gamma)];
  return { n, covariance: ((1 - 1 / Math.E) * (outerSlope + innerSlope / Math.E)) / k };
}

/** On the exponential scale the last record is a sum of N steps, each of variance 1/k². */
function estimatedSize(records: Records, method: keyof typeof SIZE_QUANTITIES, gamma: number) {
  const { k, values } = records;
  const { estimates } = recordSampleSize.estimate({ form: 'records', k, values });
  const n = estimates[SIZE_QUANTITIES[method]].value;
  return { n, shareVariance: values.length / k ** 2, covariance: gamma / k };
}

function sizeWithPermutations(method: string): ParetianError {
  const message =
    `Permutations need the whole sample, whose size is then known, so sampleSize '${method}' ` +
    'does not go with them. Leave one of the two out.';
  return new ParetianError('invalid-option', message);
}

function signedRecords({ values }: Records): ParetianError {
  const message = `The first record is ${threeDigits(values[0])}, so these are not records of absolute values.`;
  return new ParetianError('invalid-data', message, {
    advice: [
      {
        option: 'tail',
        value: 'absolute',
        text: "Take them with tail 'absolute', or give the tail that they came from.",
      },
    ],
  });
}

function biasedSize(method: string): Warning {
  const message = `The ${method} estimate of n is biased upwards, badly at a small k, which lowers the scale.`;
  return {
    code: 'biased-size',
    message,
    advice: [
      {
        option: 'sampleSize',
        value: 'unbiased',
        text: "Use sampleSize 'unbiased', or 'known' if n is.",
      },
    ],
  };
}
