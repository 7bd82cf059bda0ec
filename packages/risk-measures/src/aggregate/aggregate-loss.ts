import { ParetianError, resolveOptions, type Law, type SamplingOptions } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { checkedNumber } from '../distortions.js';
import { countsOf } from './counts.js';
import { paymentOf } from './payment.js';
import { tabulate } from './severity.js';
import { totalOf } from './total.js';

/** Options of {@link aggregateLoss}. */
export interface AggregateLossOptions {
  /** The mean number of losses in a period. */
  readonly rate: number;
  /**
   * The variance of that number over its mean. The default, 1, gives Poisson counts, and more gives
   * negative binomial counts of size `rate / (varianceToMean - 1)`.
   */
  readonly varianceToMean?: number;
  /** The loss at which a layer starts to pay, for each loss. It needs a `part`. */
  readonly retention?: number;
  /** The most that the layer pays for one loss; no limit by default. */
  readonly limit?: number;
  /** What is summed: whole losses (`'gross'`), what the layer pays (`'ceded'`) or the rest. */
  readonly part?: 'gross' | 'ceded' | 'net';
  /** The error allowed in quantiles and shortfalls, from 1e-7 to 0.1; 1e-5 by default. */
  readonly relativeTolerance?: number;
}

/** The law of a period's total loss. Its `pdf` leaves out the atoms, such as the one at 0. */
export interface AggregateLaw extends Law {
  /** The total that is exceeded with probability `p`. */
  isf(p: number): number;
  /** The mean total, which may be `Infinity`. */
  mean(): number;
  /** ∫ sf(x) dx between two totals; `to` may be `Infinity`. */
  sfIntegral(from: number, to: number): number;
}

const OWNER = 'aggregateLoss';
const OPTIONS = {
  rate: { type: 'number', help: 'The mean number of losses.', min: 0 },
  varianceToMean: { type: 'number', help: 'The dispersion of that number.', min: 1, default: 1 },
  retention: { type: 'number', help: 'The start of the layer.', min: 0 },
  limit: { type: 'number', help: 'The most that the layer pays.', min: 0 },
  part: { type: 'choice', help: 'What is summed.', choices: ['gross', 'ceded', 'net'] },
  relativeTolerance: { type: 'number', help: 'The error.', min: 1e-7, max: 0.1, default: 1e-5 },
} as const;

const refuse = (message: string) => new ParetianError('invalid-option', message);

function checked(law: Partial<Law> | undefined, options: AggregateLossOptions | undefined) {
  for (const name of ['pdf', 'sf', 'quantile'] as const) {
    if (typeof law?.[name] !== 'function')
      throw refuse(`${OWNER} needs a law, with a method "${name}".`);
  }
  const given = options?.limit === Infinity ? { ...options, limit: undefined } : options;
  const { rate, retention, limit, part, ...rest } = resolveOptions(OWNER, OPTIONS, given ?? {});
  if (part === undefined && (retention ?? limit) !== undefined) {
    throw refuse(`${OWNER} needs a "part" with a layer: 'ceded' to it, or 'net' of it.`);
  }
  const isGross = part === undefined || part === 'gross';
  return {
    ...rest,
    rate: checkedNumber(OWNER, 'rate', rate),
    part: part ?? 'gross',
    retention: isGross ? 0 : checkedNumber(OWNER, 'retention', retention),
    limit: limit ?? Infinity,
  };
}

function uniformsOf({ random, ...rest }: SamplingOptions): () => number {
  const { seed } = resolveOptions('sample', { seed: { type: 'integer', help: '' } }, rest);
  if (random && seed !== undefined) throw refuse('Give sample either seed or random, not both.');
  if (random) return () => checkedNumber('sample', 'random', random(), { min: 0, below: 1 });
  const source = createRandom(seed ?? Math.floor(Math.random() * 2 ** 53));
  return () => source.uniform();
}

/**
 * The law of a period's total loss, $X_1 + \dots + X_N$, for a Poisson or negative binomial number
 * $N$ of independent losses from `law`. The losses may have atoms, and must not be negative.
 *
 * The losses are put on a grid that keeps their mean, and summed by an exponentially tilted FFT.
 * Each figure doubles its grid until the results agree within `relativeTolerance`, and is a
 * `no-convergence` error if they never do. Grids are kept, so later figures are quick. A
 * probability also has an absolute error of about 1e-11, and below that `sf` gives the
 * probability that a single loss is so large.
 *
 * @example
 * ```ts
 * import { lognormal } from '@paretian/laws';
 * import { aggregateLoss, riskOf } from '@paretian/risk-measures';
 *
 * const total = aggregateLoss(lognormal({ mu: 0, sigma: 2 }), { rate: 100 });
 * riskOf(total).valueAtRisk(0.999); // 5853.0…
 * riskOf(total).expectedShortfall(0.999); // 9470.7…
 * ```
 */
export function aggregateLoss(law: Law, options: AggregateLossOptions): AggregateLaw {
  const { rate, varianceToMean, part, retention, limit, relativeTolerance } = checked(law, options);
  const counts = countsOf(rate, varianceToMean);
  const payment = paymentOf(law, part, retention, limit);
  const severity = tabulate(payment, relativeTolerance / 1000);
  const total = totalOf(counts, severity, relativeTolerance);
  const isZero = rate === 0 || severity.positive === 0;

  function sf(x: number): number {
    if (Number.isNaN(x)) return NaN;
    if (x < 0) return 1;
    return isZero || x === Infinity ? 0 : total.sf(x);
  }

  function isf(p: number): number {
    checkedNumber('The total', 'probability', p, { min: 0, max: 1 });
    if (isZero) return 0;
    return p === 0 ? Infinity : total.isf(p);
  }

  return Object.freeze<AggregateLaw>({
    sf,
    isf,
    probabilityError: total.rounding,
    cdf: (x) => 1 - sf(x),
    quantile: (p) => isf(1 - checkedNumber('The total', 'probability', p, { min: 0, max: 1 })),
    mean: () => (isZero ? 0 : total.mean()),

    pdf(x) {
      if (Number.isNaN(x)) return NaN;
      if (isZero || x < 0 || x === Infinity) return 0;
      return counts.slope(-severity.positive) * payment.pdf(x) + total.densityOfSeveral(x);
    },

    sfIntegral(from, to) {
      if (!(to > from)) return 0;
      const certain = Math.min(to, 0) - Math.min(from, 0);
      return certain + (isZero || to <= 0 ? 0 : total.integral(Math.max(from, 0), to));
    },

    sample(n, sampling = {}) {
      const range = {
        type: 'integer',
        help: 'The number of draws.',
        min: 0,
        max: 2 ** 31 - 1,
      } as const;
      resolveOptions('sample', { n: range }, { n });
      const uniform = uniformsOf(sampling);
      return Float64Array.from({ length: n }, () => (isZero ? 0 : total.draw(1 - uniform())));
    },
  });
}
