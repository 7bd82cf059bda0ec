import {
  type Control,
  createSample,
  type GivenOptions,
  type OptionDeclarations,
  resolveOptions,
  type ResultOf,
  type Sample,
} from '@paretian/core';
import { chooseVariance, type VarianceChoice } from './choose-variance.js';
import { garchOptions, INNOVATIONS } from './declarations.js';
import { garch } from './garch.js';
import type { VarianceModel } from './model.js';
import type { Relay, WarmStart } from './warm-start.js';

/** The declarations of the options that ask for a volatility filter, for flags and forms. */
export const filterOptions = {
  filter: {
    type: 'choice',
    help: 'With garch, the risk is that of the residuals, scaled to the next volatility.',
    choices: ['none', 'garch'],
    default: 'none',
  },
  variance: {
    type: 'choice',
    help: 'Filter by this variance model, or with auto by the one that suits the data.',
    choices: ['garch', 'gjr', 'aparch', 'auto'],
  },
  innovations: {
    type: 'choice',
    help: 'Filter with this law of the residuals: by default normal, or student under auto.',
    choices: INNOVATIONS,
  },
} as const satisfies OptionDeclarations;

const declarations = /* @__PURE__ */ (() => {
  const { ar, ma, confidence } = garchOptions;
  return { ...filterOptions, ar, ma, confidence };
})();

/** What {@link fitFilter} takes: the {@link filterOptions}, and those of the mean and intervals. */
export interface FitFilterOptions extends GivenOptions<typeof filterOptions> {
  /** The autoregressive order of the mean; 0 by default. */
  ar?: number;
  /** The moving-average order of the mean; 0 by default. */
  ma?: number;
  /** The confidence of the intervals; 0.95 by default. */
  confidence?: number;
  /**
   * What `fitFilter` returned for nearly the same data, such as yesterday's window. It only saves
   * time, and a copy of it saves none.
   */
  start?: FittedFilter;
}

/** A result of {@link garch}, with the `choice` of its model if that was left to the data. */
export type FittedFilter = ResultOf<typeof garch> & {
  /** Only with `variance: 'auto'`. */
  choice?: VarianceChoice;
};

/** For each result, the warm start of every model that was fitted for it. */
const warmStarts = /* @__PURE__ */ new WeakMap<object, Map<string, WarmStart | undefined>>();

/**
 * Fits the volatility filter that the options ask for, or gives `undefined` if they ask for none.
 * `filter: 'garch'` alone is GARCH(1,1) with normal innovations, and `variance` or `innovations`
 * turns the filter on too.
 *
 * With `variance: 'auto'` it takes the lowest BIC among the models that leave no clusters in their
 * residuals. They are compared under Student innovations, since a normal likelihood rewards a
 * needless parameter when tails are heavy. With `control.wantsOnlyValue` it leaves out standard
 * errors.
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { fitFilter } from '@paretian/time-series';
 *
 * const noise = normal().sample(501, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const start = fitFilter(returns.slice(0, 500), { variance: 'auto' });
 * start?.choice?.reason; // which model, and why
 * fitFilter(returns.slice(1), { variance: 'auto', start })?.details.forecast; // a day later
 * ```
 */
export function fitFilter(
  data: ArrayLike<number> | Sample,
  { start, ...given }: FitFilterOptions,
  control: Control = {},
): FittedFilter | undefined {
  const { filter, variance, innovations, ...rest } = resolveOptions(
    'fitFilter',
    declarations,
    given,
  );
  if (filter === 'none' && variance === undefined && innovations === undefined) return undefined;
  const sample = createSample(data);
  const earlier = start && warmStarts.get(start);
  const later = new Map<string, WarmStart | undefined>();
  const fitOf = (model: VarianceModel, law: (typeof INNOVATIONS)[number], own: Control) => {
    const key = `${model} ${law} ${rest.ar} ${rest.ma}`;
    const relay: Relay = { start: later.get(key) ?? earlier?.get(key) };
    const relayed = { ...own, relay };
    const fit = garch.estimate(sample, { ...rest, variance: model, innovations: law }, relayed);
    later.set(key, relay.start);
    return fit;
  };
  const chosenFit = (law: (typeof INNOVATIONS)[number]) => {
    const heavy = law === 'normal' ? 'student' : law;
    const { fit, choice } = chooseVariance((model) => fitOf(model, heavy, control), control);
    return { ...(law === heavy ? fit : fitOf(choice.variance, law, control)), choice };
  };
  const fitted =
    variance === 'auto'
      ? chosenFit(innovations ?? 'student')
      : fitOf(variance ?? 'garch', innovations ?? 'normal', control);
  warmStarts.set(fitted, later);
  return fitted;
}
