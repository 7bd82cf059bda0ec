import { defineEstimator, ParetianError, type Law, type Warning } from '@paretian/core';
import { spanOf, type Span } from '@paretian/time-series';
import { acceptedBy, type ModelOptions } from '../estimators/model-options.js';
import { unusedOptionWarnings } from '../estimators/warnings.js';
import { lossModelOf } from '../models/model-of.js';
import { floorOf, observationsOf } from '../models/observed/losses.js';
import { needOfWholeLaw } from '../severity/fit-loss-law.js';
import { fitSeverity } from '../severity/fit-severity.js';
import type { Severity } from '../severity/severity.js';
import { isfOf } from '../severity/whole-law.js';
import { countModel, lossCounter, rateFactors, type DispersionTest } from './claim-count.js';
import { observedYears, type ObservedYear } from './observed-years.js';
import { annualOptions, coverOf, OF_CLAIMS } from './options.js';
import { totalFigures } from './total-figures.js';
import { totalWarnings } from './warnings.js';

/** The details of {@link annualTotal}'s result. */
export interface AnnualTotalDetails {
  /** The time that the claims cover. */
  span: Omit<Span, 'warnings'>;
  /** The model of one claim; under `'auto'`, the one that was chosen. */
  model: string;
  /** The extreme value index of a tail that was spliced on the data. */
  gamma?: number;
  /** The variance of the yearly count over its mean: 1 for Poisson counts, more for negative binomial ones. */
  varianceToMean: number;
  /** Left out with fewer than three whole years of dates. */
  dispersionTest?: DispersionTest;
  /** The whole years from the first date on. */
  observedYears: ObservedYear[];
  /** For truncated claims, the least truncation point. Only losses that reach it are in the total. */
  truncatedAt?: number;
  /** The total that is exceeded once in so many years, to about three digits. */
  curve: {
    /** The return period, in years. */
    period: number;
    /** The total before the layer. */
    gross: number;
    /** The total after it. */
    net?: number;
  }[];
}

const PERIODS = [2, 3, 5, 10, 20, 30, 50, 100, 200, 300, 500, 1000];
const NEGLIGIBLE = 1e-14;
const KINDS = ['counts', 'censored', 'truncated'] as const;

const amount = (help: string) => ({ help, unit: 1, optional: true, range: [0, Infinity] }) as const;

/**
 * The total of a year's claims: its mean, value at risk and expected shortfall, gross and net of a
 * layer. It is {@link aggregateLoss} of the law that {@link fitLossLaw} gives, at the rate of the data.
 * The intervals add the errors of that law, the rate and the dispersion in squares, each side apart.
 * A measure that is infinite is left out, with a warning.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { annualTotal } from '@paretian/risk-measures';
 *
 * const claims = pareto({ alpha: 2.5 }).sample(1000, { seed: 1 });
 * const { estimates } = annualTotal.estimate(claims, { years: 10, retention: 5, limit: 20 });
 * estimates.rate.value; // 100
 * estimates.netValueAtRisk?.interval;
 * ```
 */
export const annualTotal = /* @__PURE__ */ defineEstimator({
  name: 'annual-total',
  kind: 'risk-measure',
  summary: "The total of a year's claims, gross and net of a layer.",
  readsOnly: true,
  needs: (given) => needOfWholeLaw({ ...given, ...OF_CLAIMS } as ModelOptions),
  accepts(given) {
    const accepted = acceptedBy(given as ModelOptions);
    return KINDS.filter((kind) => accepted.includes(kind) || accepted.includes('observations'));
  },
  options: /* @__PURE__ */ annualOptions(),
  quantities: {
    rate: { help: 'The mean number of claims in a year.', unit: 0 },
    mean: /* @__PURE__ */ amount('The mean total.'),
    valueAtRisk: {
      help: 'The total that a year stays within, with the given probability.',
      unit: 1,
    },
    expectedShortfall: /* @__PURE__ */ amount('The mean total of the years beyond that.'),
    netMean: /* @__PURE__ */ amount('The mean, net of the layer.'),
    netValueAtRisk: /* @__PURE__ */ amount('The value at risk, net of the layer.'),
    netExpectedShortfall: /* @__PURE__ */ amount('The expected shortfall, net of the layer.'),
  },
  estimate(input, given, control) {
    const options = { ...given, ...OF_CLAIMS };
    const { probability, confidence } = options;
    const cover = coverOf(options);
    const data = observationsOf(input);
    const { warnings: ofSpan, ...span } = spanOf(input.observations.times, {
      years: options.years,
    });
    checkClaims(-input.tailOn('lower').threshold(0));
    const years = observedYears(input.observations);
    const counts = countModel(
      years.map(({ count }) => count),
      options,
    );
    const model = lossModelOf(options.model);
    const severity = fitSeverity({ input, model, options, control });
    checkSeverity(severity);

    const { varianceToMean } = counts;
    const lossesUnder = lossCounter(input.n, data);
    const countUnder = (law: Law) => ({
      rate: lossesUnder(law).count / span.years,
      varianceToMean,
    });
    const { rate } = countUnder(severity.law);
    const events = lossesUnder(severity.law).effectiveCount / varianceToMean;
    const [lower, upper] = rateFactors(events, confidence).map((factor) => factor * rate);
    const otherCounts = [
      [lower, upper].map((end) => ({ rate: end, varianceToMean })),
      counts.dispersionLimits.map((end) => ({ rate, varianceToMean: end })),
    ];
    const year = { severity, countUnder, otherCounts, probability, confidence };
    const gross = totalFigures(year, undefined, control);
    const net = cover && totalFigures(year, cover, control);

    const floor = floorOf(data);
    const details: AnnualTotalDetails = {
      span,
      model: severity.model,
      gamma: severity.gamma,
      varianceToMean,
      dispersionTest: counts.test,
      observedYears: years,
      ...(floor > -Infinity && { truncatedAt: floor }),
      curve: PERIODS.map((period) => ({
        period,
        gross: isfOf(gross.total, 1 / period),
        ...(net && { net: isfOf(net.total, 1 / period) }),
      })),
    };
    const warnings: Warning[] = [
      ...ofSpan,
      ...counts.warnings,
      ...unusedOptionWarnings(model, options, false),
      ...severity.warnings,
      ...gross.warnings,
      ...totalWarnings(gross.estimates, { floor, data, years, total: gross.total }),
    ];
    return {
      ...severity.cut,
      // A k that was chosen by its checks is not recorded: given again, it would narrow the interval.
      options: model.name === 'auto' || !severity.cut ? {} : { k: severity.cut.k },
      estimates: {
        rate: { value: rate, interval: { lower, upper, confidence, method: 'garwood' } },
        valueAtRisk: NaN,
        ...gross.estimates,
        netMean: net?.estimates.mean,
        netValueAtRisk: net?.estimates.valueAtRisk,
        netExpectedShortfall: net?.estimates.expectedShortfall,
      },
      warnings,
      details,
    };
  },
});

function checkSeverity({ law, model }: Severity): void {
  const negative = law.cdf(-Number.MIN_VALUE);
  if (negative <= NEGLIGIBLE) return;
  const message = `The ${model} fit gives a claim below 0 the probability ${+negative.toPrecision(2)}, so it is no law of claims.`;
  throw new ParetianError('undefined-estimate', message, {
    advice: [{ option: 'model', text: 'Try a model of positive values, such as lognormal.' }],
  });
}

function checkClaims(least: number): void {
  if (least >= 0) return;
  const message = `A year's total needs claims of 0 or more, but the least is ${least}. Set each recovery off against its claim.`;
  throw new ParetianError('invalid-data', message);
}
