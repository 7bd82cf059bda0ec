import {
  ParetianError,
  resolveOptions,
  sharedOptions,
  type Control,
  type OptionDeclarations,
} from '@paretian/core';
import { isPortfolio } from '../returns/create-portfolio.js';
import type { Portfolio } from '../returns/types.js';
import { atCurrentVolatility, DECAY } from './current-volatility.js';
import { lossesOf, meanOf, type Losses } from './losses.js';
import { normalSplit, studentSplit, tailDaysSplit, weighted, type Weighing } from './splits.js';
import type { ContributionOptions, RiskContributions } from './types.js';

const SPLITS = { 'tail-days': tailDaysSplit, normal: normalSplit, student: studentSplit };

const OPTIONS = {
  measure: {
    type: 'choice',
    help: '',
    choices: ['valueAtRisk', 'expectedShortfall'],
    default: 'expectedShortfall',
  },
  probability: sharedOptions.probability,
  tail: { type: 'choice', help: '', choices: ['lower', 'upper'], default: 'lower' },
  method: {
    type: 'choice',
    help: '',
    choices: ['tail-days', 'normal', 'student'],
    default: 'tail-days',
  },
  total: { type: 'number', help: '' },
  horizon: { type: 'integer', help: '', min: 1, default: 1 },
  filtered: { type: 'boolean', help: '', default: false },
} as const satisfies OptionDeclarations;

const BLOCKS = 20;
/** A total below this fraction of the sizes of its parts gives shares that say nothing. */
const LEAST_NET = 0.01;
/** A loss this small beside its parts is their rounding error. */
const ROUNDING = 1e-12;

/**
 * Each holding's contribution to the value at risk or the expected shortfall, by Euler's rule: its
 * mean loss, given that the portfolio's loss $L$ is at the figure or beyond it.
 *
 * ```math
 * C_i^{\mathrm{VaR}} = E(L_i \mid L = \mathrm{VaR}), \qquad C_i^{\mathrm{ES}} = E(L_i \mid L \ge \mathrm{VaR})
 * ```
 *
 * The contributions add up to the total. Where that differs from the method's own figure, the
 * difference is shared out as the losses beyond the mean are. No step divides by the total, so it
 * may be near zero. Standard errors come from leaving out each of 20 blocks of steps.
 *
 * Source: Tasche (2008), Capital allocation to business units and sub-portfolios.
 *
 * @throws `invalid-data` for fewer than 20 steps.
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { createPortfolio, riskContributions } from '@paretian/portfolio';
 *
 * const law = student({ degreesOfFreedom: 4, scale: 0.01 });
 * const returns = { a: law.sample(2000, { seed: 1 }), b: law.sample(2000, { seed: 2 }) };
 * const portfolio = createPortfolio(returns, { weights: { a: 0.6, b: 0.4 } });
 * const { total, holdings } = riskContributions(portfolio, { probability: 0.975 });
 * ```
 */
export function riskContributions(
  portfolio: Portfolio,
  options: ContributionOptions = {},
  control: Control = {},
): RiskContributions {
  const settings = resolveOptions('riskContributions', OPTIONS, options);
  const { measure, probability, horizon, filtered } = settings;
  if (!isPortfolio(portfolio) || portfolio.n < BLOCKS) {
    const message = `Contributions need a portfolio from createPortfolio, with at least ${BLOCKS} steps.`;
    throw new ParetianError('invalid-data', message);
  }
  if (settings.total === undefined && horizon > 1) {
    const message = 'With a horizon, riskContributions needs the "total" to split.';
    throw new ParetianError('invalid-option', message);
  }
  const plain = lossesOf(portfolio, settings.tail);
  const losses = filtered ? atCurrentVolatility(plain) : plain;
  const split = SPLITS[settings.method](losses, settings, control);
  const total = settings.total ?? split.ownTotal();

  const { n } = portfolio;
  const size = losses.parts.reduce((sum, part) => sum + meanOf(part.map(Math.abs)), 0);
  const without = (block: number) => {
    control.signal?.throwIfAborted();
    const kept = new Float64Array(n).map((_, t) => +(Math.floor((t * BLOCKS) / n) !== block));
    return allocate(losses, split.weigh(kept), { total, horizon, size });
  };
  const values = without(-1);
  const replicates = Array.from({ length: BLOCKS }, (_, block) => without(block));
  const gross = values.reduce((sum, value) => sum + Math.abs(value), 0);
  const hasShares = Math.abs(total) > Math.max(LEAST_NET * gross, ROUNDING * size);
  const holdings = portfolio.summary.holdings.map(({ name, weight }, i) => {
    const error = jackknifeError(Float64Array.from(replicates, (parts) => parts[i]));
    const standardError = (split.errorFactor ?? 1) * error;
    const shares = {
      share: values[i] / total,
      shareStandardError: standardError / Math.abs(total),
    };
    return { name, weight, value: values[i], standardError, ...(hasShares && shares) };
  });
  const basis = [
    split.basis,
    filtered &&
      `Each holding is scaled to its own current volatility (exponentially weighted, decay ${DECAY}), whose error the standard errors leave out.`,
    horizon > 1 && `The split of single steps is carried over to ${horizon} steps.`,
    !hasShares && 'The contributions all but cancel, so they are given no shares.',
  ];
  const { method } = split;
  return {
    measure,
    probability,
    horizon,
    total,
    method,
    basis: basis.filter(Boolean).join(' '),
    holdings,
  };
}

/** Starts from each holding's loss near the figure, and shares out what is left of the total. */
function allocate(
  { parts, whole }: Losses,
  { centre, slope, level = centre }: Weighing,
  { total, horizon, size }: Record<'total' | 'horizon' | 'size', number>,
): number[] {
  const growth = weighted(slope, whole);
  const isFlat = growth <= ROUNDING * size * weighted(slope, slope.map(Math.sign));
  const start = isFlat
    ? centre.map((weight) => horizon * weight)
    : centre.map((weight, t) => horizon * weight + Math.sqrt(horizon) * (level[t] - weight));
  const starts = parts.map((part) => weighted(start, part));
  const rest = starts.reduce((left, value) => left - value, total);
  const slopes = parts.map((part) => (isFlat ? 1 : weighted(slope, part)));
  const sum = slopes.reduce((all, value) => all + value);
  return starts.map((value, i) => value + (rest * slopes[i]) / sum);
}

function jackknifeError(replicates: Float64Array): number {
  const mean = meanOf(replicates);
  return Math.sqrt(
    (replicates.length - 1) * meanOf(replicates.map((value) => (value - mean) ** 2)),
  );
}
