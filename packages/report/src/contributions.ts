import type { HoldingContribution, RiskContributions } from '@paretian/portfolio';
import { MEASURE_NAMES } from './answer.js';
import { formatNumber, formatPercent } from './numbers.js';
import { capitalized } from './tables.js';

/** A holding's row, or one for all the smaller holdings, which has no error. */
export type ContributionRow = Omit<HoldingContribution, 'standardError'> & {
  standardError?: number;
};

const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

/** Such as "Expected shortfall at 99% over 10 steps". */
export const figureName = ({ measure, probability, horizon }: RiskContributions) =>
  `${capitalized(MEASURE_NAMES[measure])} at ${formatPercent(probability)}${horizon > 1 ? ` over ${horizon} steps` : ''}`;

/** The holdings in their order; or if there are too many, those that count most, and the rest as one. */
export function leadingRows({ holdings }: RiskContributions, most: number): ContributionRow[] {
  if (holdings.length <= most) return holdings;
  const ranked = holdings.toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const rest = ranked.slice(most - 1);
  return [...ranked.slice(0, most - 1), together(`${formatNumber(rest.length)} others`, rest)];
}

function together(name: string, holdings: readonly HoldingContribution[]): ContributionRow {
  const weights = holdings.map(({ weight }) => weight);
  const weight = sumOf(weights);
  return {
    name,
    weight: Math.abs(weight) < 1e-12 * sumOf(weights.map(Math.abs)) ? 0 : weight,
    value: sumOf(holdings.map(({ value }) => value)),
    ...(holdings[0].share !== undefined && {
      share: sumOf(holdings.map(({ share = 0 }) => share)),
    }),
  };
}

/** A table's headings and cells. Every contribution has the same decimals, so that they can be added. */
export function contributionTable(split: RiskContributions, most: number) {
  const rows = [
    ...leadingRows(split, most),
    { ...together('Total', split.holdings), value: split.total },
  ];
  const largest = Math.max(...rows.map(({ value }) => Math.abs(value)));
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(largest || 1)));
  const fixed = (value: number, digits: number) =>
    value.toLocaleString('en-US', {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: 'negative',
    });
  const amount = (value?: number) =>
    value === undefined ? '' : decimals > 10 ? formatNumber(value) : fixed(value, decimals);
  const percent = (value?: number) => (value === undefined ? '' : `${fixed(100 * value, 1)}%`);
  const hasShares = rows[0].share !== undefined;
  return {
    headings: ['Holding', 'Weight', 'Contribution', ...(hasShares ? ['Share'] : []), 'Std. error'],
    rows: rows.map((row) => [
      row.name,
      row.weight.toLocaleString('en-US', {
        maximumSignificantDigits: Math.abs(row.weight) < 1 ? 4 : 10,
      }),
      amount(row.value),
      ...(hasShares
        ? [percent(row.share), percent(row.shareStandardError)]
        : [amount(row.standardError)]),
    ]),
  };
}
