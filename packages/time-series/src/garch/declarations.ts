import { ParetianError, type ResolvedOptions, sharedOptions } from '@paretian/core';
import type { Shape } from './coordinates.js';
import { FACTOR_NAMES, stepOf, VARIANCE_MODELS } from './model.js';
import { LOWER_ORDERS } from './lower-orders.js';

export const LEAST_SIZE = 30;
const VALUES_PER_COEFFICIENT = 5;

const order = (max: number, help: string) =>
  ({ type: 'integer', default: 0, min: 0, max, help }) as const;

export const INNOVATIONS = ['normal', 'student', 'skew-student'] as const;

export const garchOptions = {
  variance: {
    type: 'choice',
    choices: VARIANCE_MODELS,
    default: 'garch',
    help: 'With gjr, falls and rises move the variance unequally; aparch also fits the power.',
  },
  innovations: {
    type: 'choice',
    choices: INNOVATIONS,
    default: 'normal',
    help: 'The law of the residuals. The normal fit has robust errors, and serves other laws too.',
  },
  ar: /* @__PURE__ */ order(5, 'The autoregressive order of the mean.'),
  ma: /* @__PURE__ */ order(5, 'The moving-average order of the mean.'),
  seasonalAr: /* @__PURE__ */ order(2, 'The seasonal autoregressive order; needs a period.'),
  seasonalMa: /* @__PURE__ */ order(2, 'The seasonal moving-average order; needs a period.'),
  period: { type: 'integer', min: 2, help: 'The number of steps in one season.' },
  covariance: {
    type: 'choice',
    choices: ['sandwich', 'hessian'],
    help: 'The source of standard errors: by default the robust sandwich for a normal fit only.',
  },
  confidence: sharedOptions.confidence,
} as const;

const invariant = { shift: 'invariant', reflection: 'invariant' } as const;
const optional = (help: string) =>
  ({ help, unit: 0, shift: 'invariant', reflection: 'invariant', optional: true }) as const;

export const garchQuantities = {
  mu: { help: 'The mean of the series.', unit: 1, shift: 'equivariant', reflection: 'opposite' },
  ar1: /* @__PURE__ */ optional('Autoregressive coefficient 1.'),
  ar2: /* @__PURE__ */ optional('Autoregressive coefficient 2.'),
  ar3: /* @__PURE__ */ optional('Autoregressive coefficient 3.'),
  ar4: /* @__PURE__ */ optional('Autoregressive coefficient 4.'),
  ar5: /* @__PURE__ */ optional('Autoregressive coefficient 5.'),
  ma1: /* @__PURE__ */ optional('Moving-average coefficient 1.'),
  ma2: /* @__PURE__ */ optional('Moving-average coefficient 2.'),
  ma3: /* @__PURE__ */ optional('Moving-average coefficient 3.'),
  ma4: /* @__PURE__ */ optional('Moving-average coefficient 4.'),
  ma5: /* @__PURE__ */ optional('Moving-average coefficient 5.'),
  sar1: /* @__PURE__ */ optional('Seasonal autoregressive coefficient 1.'),
  sar2: /* @__PURE__ */ optional('Seasonal autoregressive coefficient 2.'),
  sma1: /* @__PURE__ */ optional('Seasonal moving-average coefficient 1.'),
  sma2: /* @__PURE__ */ optional('Seasonal moving-average coefficient 2.'),
  omega: {
    help: 'The constant in the variance; under aparch, in the unit to the power delta.',
    unit: ({ variance }: Readonly<Record<string, unknown>>) => (variance === 'aparch' ? 'none' : 2),
    ...invariant,
  },
  alpha1: { help: 'The weight of the last squared shock in the variance.', unit: 0, ...invariant },
  beta1: { help: 'The weight of the last variance.', unit: 0, range: [0, 1], ...invariant },
  degreesOfFreedom: /* @__PURE__ */ optional('The degrees of freedom of Student innovations.'),
  gamma1: {
    help: 'The leverage: above 0, a fall raises the variance more than a rise does.',
    unit: 0,
    range: [-1, 1],
    shift: 'invariant',
    reflection: 'opposite',
    optional: true,
    onlyWith: 'variance=gjr|aparch',
  },
  delta: {
    help: 'The power of the volatility that follows the recursion.',
    unit: 0,
    ...invariant,
    optional: true,
    onlyWith: 'variance=aparch',
  },
  xi: {
    help: 'The skew of skewed Student innovations: below 1, the lower side is the longer.',
    unit: 0,
    shift: 'invariant',
    optional: true,
    onlyWith: 'innovations=skew-student',
  },
} as const;

/** The model that the options ask for, once it is known that n values can carry it. */
export function shapeOf(options: ResolvedOptions<typeof garchOptions>, n: number): Shape {
  const { ar, ma, seasonalAr: sar, seasonalMa: sma, period } = options;
  if (sar + sma > 0 && period === undefined) {
    throw new ParetianError(
      'invalid-option',
      'A seasonal order needs a period: the number of steps in one season, such as 12 for months.',
    );
  }
  if (sar + sma === 0 && period !== undefined) {
    throw new ParetianError(
      'invalid-option',
      `A period of ${period} does nothing without a seasonal order.`,
      {
        advice: [
          { option: 'seasonalAr', text: 'Set seasonalAr to 1.' },
          { option: 'seasonalMa', text: 'Or set seasonalMa to 1.' },
          { option: 'period', text: 'Or leave period out.' },
        ],
      },
    );
  }
  const least =
    LEAST_SIZE + VALUES_PER_COEFFICIENT * (ar + ma + sar + sma) + (sar + sma) * (period ?? 0);
  if (n < least) {
    throw new ParetianError(
      'invalid-data',
      `This ARMA mean needs at least ${least} values, but there are ${n}.`,
      { advice: LOWER_ORDERS },
    );
  }
  const orders = { ar, ma, sar, sma };
  const factors = FACTOR_NAMES.filter((name) => orders[name] > 0).map((name) => ({
    name,
    step: stepOf(name, period),
    order: orders[name],
  }));
  const { innovations, variance } = options;
  return {
    student: innovations !== 'normal',
    skewed: innovations === 'skew-student',
    variance,
    factors,
  };
}
