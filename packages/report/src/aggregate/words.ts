import { formatTime, type Estimate } from '@paretian/core';
import type { annualTotal } from '@paretian/risk-measures';
import { formatNumber, formatPercent, formatPValue, roundEstimate } from '../numbers.js';

/** What `annualTotal.estimate` returns. */
export type AnnualTotalResult = ReturnType<typeof annualTotal.estimate>;

export interface Part {
  readonly heading: string;
  readonly rows: readonly { label: string; estimate: Estimate }[];
}

export function levelOf({ options: { probability } }: AnnualTotalResult): string {
  return `${formatPercent(probability)} (1 in ${formatNumber(1 / (1 - probability), 3)})`;
}

/** The figures of the gross total, and those of the net one if there is a layer. */
export function partsOf(result: AnnualTotalResult): Part[] {
  const { estimates, options } = result;
  const part = (heading: string, ...figures: (Estimate | undefined)[]) => ({
    heading,
    rows: ['Mean', 'Value at risk', 'Expected shortfall'].map((label, i) => ({
      label,
      estimate: figures[i] ?? { value: Infinity },
    })),
  });
  const gross = part(
    `A year's total, at ${levelOf(result)}`,
    estimates.mean,
    estimates.valueAtRisk,
    estimates.expectedShortfall,
  );
  const { retention, limit } = options;
  if (retention === undefined) return [gross];
  const layer = `${limit === undefined ? 'all' : formatNumber(limit, 10)} in excess of ${formatNumber(retention, 10)}`;
  return [
    gross,
    part(
      `Net of ${layer} on each claim`,
      estimates.netMean,
      estimates.netValueAtRisk,
      estimates.netExpectedShortfall,
    ),
  ];
}

/** What the total was made from. */
export function basisOf({
  details,
  estimates,
  k,
  threshold,
}: AnnualTotalResult): [string, string][] {
  const { span, model, gamma, varianceToMean, dispersionTest: test, observedYears } = details;
  const { from, to } = span;
  const dates =
    from === undefined || to === undefined
      ? 'as given'
      : `from the dates ${formatTime(from)} to ${formatTime(to)}`;
  const { lower, upper } = roundEstimate(estimates.rate);
  const law =
    varianceToMean > 1
      ? `negative binomial, with a variance of ${formatNumber(varianceToMean, 3)} times the mean`
      : 'Poisson';
  const p = test && formatPValue(test.pValue).replace(/^\d/, '= $&');
  const tested = p ? ` (test for overdispersion in ${observedYears.length} years: p ${p})` : '';
  const index = gamma === undefined ? '' : ` (gamma ${formatNumber(gamma, 2)})`;
  const severity =
    k === undefined || threshold === undefined
      ? model
      : `the data, with a ${model} tail${index} for the ${formatNumber(k)} claims above ${formatNumber(threshold)}`;
  return [
    ['Span', `${formatNumber(span.years)} ${span.years === 1 ? 'year' : 'years'}, ${dates}`],
    [
      'Rate',
      `${formatNumber(estimates.rate.value)} claims a year (${lower ?? ''} to ${upper ?? ''})`,
    ],
    ['Counts', law + tested],
    ['Severity', severity],
  ];
}
