import {
  ParetianError,
  resolveOptions,
  type Control,
  type Declared,
  type Estimator,
  type GivenOptions,
  type Result,
} from '@paretian/core';
import { filterOptions, type FittedFilter, type VarianceChoice } from '@paretian/time-series';
import { filterSeries, sequenceOf, type FilteredSeries } from './filter-series.js';
import { filterWarnings } from './residual-warnings.js';

/** The filter behind a result. */
export interface FilterSummary {
  /** The model of the variance. */
  variance: VarianceChoice['variance'];
  /** The law of the innovations under which it was fitted. */
  innovations: FittedFilter['options']['innovations'];
  /** The autoregressive order of the mean. */
  ar: number;
  /** Under `variance: 'auto'`, which model was chosen and why. */
  choice?: VarianceChoice;
  /** The mean and the volatility of the next step. */
  forecast: FittedFilter['details']['forecast'];
  /** The quantities that are forecasts, in the unit of the data. All else describes the residuals. */
  forecasts: string[];
}

type Options = Readonly<Record<string, unknown>>;

/** These count time or stand for a rate, which the next step has not. */
const BY_THE_YEAR = ['returnPeriod', 'years', 'perYear'];

/**
 * The same estimator, run on the standardised residuals of a volatility filter. A risk measure that
 * declares the unit of the data and how it answers a shift becomes that of the next step, with the
 * forecast's error in its interval. Any other quantity describes the residuals, as do `k`,
 * `threshold` and `center`. The result's `filter` says which is which.
 *
 * Source: McNeil and Frey (2000).
 *
 * @param options By default the filter is GARCH(1,1).
 * @throws `invalid-option`, when it is run, for a risk measure by the year or of a given loss.
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { valueAtRisk, withFilter } from '@paretian/risk-measures';
 *
 * const noise = normal().sample(1000, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const next = withFilter(valueAtRisk, { variance: 'gjr' }).estimate(returns, { tail: 'lower' });
 * next.filter?.forecasts; // ['risk']
 * ```
 */
export function withFilter<Given, Output>(
  estimator: Estimator<Given, Output>,
  options: GivenOptions<typeof filterOptions> = { filter: 'garch' },
): Estimator<Given, Output & { filter?: FilterSummary }> {
  const settings = resolveOptions('withFilter', filterOptions, options);
  const plain = estimator as unknown as Estimator;
  const wrapped = !asksForFilter(settings)
    ? plain
    : wrap(plain, 'a filter', settings, (inner, data, given, control = {}) => {
        const { confidence } = { ...inner.preset, ...given };
        const ofFilter = { ...settings, ...(typeof confidence === 'number' && { confidence }) };
        const filtered = filterSeries(sequenceOf('A filter', data), ofFilter, control);
        return filtered
          ? underFilter(filtered, inner, given, control)
          : inner.estimate(data, given, control);
      });
  return wrapped as unknown as ReturnType<typeof withFilter<Given, Output>>;
}

const asksForFilter = ({ filter, variance, innovations }: GivenOptions<typeof filterOptions>) =>
  filter === 'garch' || variance !== undefined || innovations !== undefined;

/** For each estimator that {@link wrap} made, what it has: "a filter" or "a horizon". */
export const wrappers = /* @__PURE__ */ new WeakMap<object, string>();

/** The estimator with another way to estimate, which needs the whole series and has no truth or path. */
export function wrap(
  inner: Estimator,
  noun: string,
  settings: Options,
  estimate: (inner: Estimator, ...given: Parameters<Estimator['estimate']>) => Result,
): Estimator {
  // A result records the settings, so that its options repeat the run. The estimator keeps its names.
  const recorded = Object.entries(settings).filter(
    ([name, value]) => value !== undefined && value !== 'none' && !(name in inner.options),
  );
  const isRecord = (name: string, value: unknown) =>
    recorded.some((entry) => entry[0] === name && entry[1] === value);
  const ownOf = (given: Options = {}) =>
    Object.fromEntries(Object.entries(given).filter((entry) => !isRecord(...entry)));
  const wrapped = Object.freeze<Estimator>({
    ...inner,
    needs: () => 'sequence',
    accepts: [],
    truth: undefined,
    hasFastPath: false,
    estimate(data, options, control) {
      const result = estimate(inner, data, ownOf(options), control);
      return { ...result, options: { ...result.options, ...Object.fromEntries(recorded) } };
    },
    with: (options) => wrap(inner.with(ownOf(options)), noun, settings, estimate),
    path() {
      throw new ParetianError('invalid-option', `With ${noun}, ${inner.name} has no path over k.`);
    },
  });
  wrappers.set(wrapped, noun);
  return wrapped;
}

/** The result on the residuals, with its risk figures moved to the next step. */
export function underFilter(
  filtered: FilteredSeries,
  estimator: Estimator,
  options: Options | undefined,
  control: Control,
): Result & { filter?: FilterSummary } {
  checkScalable(estimator, { ...estimator.preset, ...options });
  const result = estimator.estimate(filtered.residuals, options, control);
  const estimates = { ...result.estimates };
  const forecasts: string[] = [];
  for (const [name, estimate] of Object.entries(result.estimates)) {
    const direction = directionOf(estimator, name, result.options);
    if (!estimate || direction === undefined) continue;
    estimates[name] = filtered.nextStep(estimate, direction);
    forecasts.push(name);
  }
  const { choice, options: fitted, details } = filtered.fit;
  const { variance, innovations, ar } = fitted;
  return {
    ...result,
    estimates,
    warnings: [...filterWarnings(filtered.fit, control), ...result.warnings],
    filter: {
      variance,
      innovations,
      ar,
      ...(choice && { choice }),
      forecast: details.forecast,
      forecasts,
    },
  };
}

const DIRECTIONS = { equivariant: 1, opposite: -1, invariant: 0, none: undefined } as const;

/** How a quantity moves with the mean, if it is a risk in the unit of the data and declares that. */
function directionOf({ kind, quantities }: Estimator, name: string, options: Options) {
  if (kind !== 'risk-measure' || !(name in quantities)) return undefined;
  const valueOf = <Value extends string | number>(declared: Declared<Value>) =>
    typeof declared === 'function' ? declared(options) : declared;
  const { unit, shift = 'none', shiftWithCenter = shift } = quantities[name];
  return valueOf(unit) === 1 ? DIRECTIONS[valueOf(shiftWithCenter)] : undefined;
}

/** An amount in the unit of the data would be compared with residuals, which have none. */
function checkScalable({ kind, name, options: declared }: Estimator, given: Options): void {
  if (kind !== 'risk-measure') return;
  const isAmount = (option: string) =>
    option !== 'center' && option !== 'threshold' && Boolean(Reflect.get(declared[option], 'unit'));
  const obstacle = Object.keys(declared).find(
    (option) =>
      (isAmount(option) && (given[option] ?? declared[option].default) !== undefined) ||
      (BY_THE_YEAR.includes(option) && Boolean(given[option])),
  );
  if (obstacle === undefined) return;
  const cause = isAmount(obstacle)
    ? 'is in the unit of the data, and the residuals of a filter have none'
    : 'asks for a figure by the year, and a filter forecasts only the next step';
  const subject = { option: obstacle, owner: name, text: `Option "${obstacle}" of ${name}` };
  throw new ParetianError('invalid-option', `${subject.text} ${cause}. Leave out the filter.`, {
    subject,
  });
}
