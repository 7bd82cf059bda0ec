import type { HoldingContribution, RiskContributions } from '@paretian/portfolio';
import { MEASURE_NAMES } from './answer.js';
import { formatNumber, formatPercent } from './numbers.js';
import { capitalized } from './tables.js';

/** A holding's row, or one for all the smaller holdings, which has no error. */
type Row = Omit<HoldingContribution, 'standardError'> & {
  standardError?: number;
};

const SHORT_NAMES = { valueAtRisk: 'VaR', expectedShortfall: 'Shortfall' };
const MOST_DECIMALS = 10;

const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

const levelOf = ({ probability, horizon }: RiskContributions) =>
  `at ${formatPercent(probability)}${horizon > 1 ? ` over ${horizon} steps` : ''}`;

/** Such as "Expected shortfall at 99% over 10 steps". */
export const figureName = (split: RiskContributions) =>
  `${capitalized(MEASURE_NAMES[split.measure])} ${levelOf(split)}`;

/** The places of the holdings in their order; or if there are too many, of those that count most. */
export function leadingPlaces({ holdings }: RiskContributions, most: number): number[] {
  const size = (at: number) => Math.abs(holdings[at].value);
  const all = [...holdings.keys()];
  return all.length <= most ? all : all.sort((a, b) => size(b) - size(a)).slice(0, most);
}

/** One table for each probability and horizon, with its measures side by side. */
export function contributionTables(splits: readonly RiskContributions[], most: number) {
  return [...new Set(splits.map(levelOf))].map((level) => {
    const own = splits.filter((split) => levelOf(split) === level);
    const places = leadingPlaces(own[own.length - 1], most);
    const rows = own.map((split) => rowsOf(split, places));
    const columns = [
      ['Holding', ...rows[0].map(({ name }) => name)],
      ['Weight', ...rows[0].map(({ weight }) => formatWeight(weight))],
      ...own.flatMap((split, at) => figureColumns(SHORT_NAMES[split.measure], rows[at])),
    ];
    const notes = [...new Set(own.flatMap(({ basis }) => basis.split(/(?<=\.) /)))];
    const isBesideSums = own[0].horizon === 1 && splits.some(({ horizon }) => horizon > 1);
    return {
      heading: `Risk by holding ${level}${isBesideSums ? ' over 1 step' : ''}`,
      columns,
      notes,
    };
  });
}

export const formatWeight = (weight: number) =>
  weight.toLocaleString('en-US', { maximumSignificantDigits: Math.abs(weight) < 10 ? 4 : 10 });

function rowsOf({ holdings, total }: RiskContributions, places: readonly number[]): Row[] {
  const shown = new Set(places);
  const rest = holdings.filter((_, at) => !shown.has(at));
  return [
    ...places.map((at) => holdings[at]),
    ...(rest.length > 1 ? [together(`${formatNumber(rest.length)} others`, rest)] : rest),
    { ...together('Total', holdings), value: total },
  ];
}

function together(name: string, holdings: readonly HoldingContribution[]): Row {
  const weights = holdings.map(({ weight }) => weight);
  const weight = sumOf(weights);
  const shares = holdings.flatMap(({ share }) => share ?? []);
  return {
    name,
    weight: Math.abs(weight) < 1e-12 * sumOf(weights.map(Math.abs)) ? 0 : weight,
    value: sumOf(holdings.map(({ value }) => value)),
    ...(shares.length > 0 && { share: sumOf(shares) }),
  };
}

const fixed = (value: number, digits: number) =>
  value.toLocaleString('en-US', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  });

/** Every contribution has the same decimals, so that they can be added. */
function figureColumns(heading: string, rows: readonly Row[]): string[][] {
  const largest = rows.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(largest || 1)));
  const amount = (value: number) =>
    decimals > MOST_DECIMALS ? formatNumber(value) : fixed(value, decimals);
  const isFine = rows.some(({ shareStandardError = 1 }) => shareStandardError < 0.001);
  const percent = (value: number) => `${fixed(100 * value, isFine ? 2 : 1)}%`;
  const column = (name: string, field: Exclude<keyof Row, 'name'>, format: typeof amount) => [
    name,
    ...rows.map((row) => (row[field] === undefined ? '' : format(row[field]))),
  ];
  return [
    column(heading, 'value', amount),
    ...(rows[0].share === undefined
      ? [column('s.e.', 'standardError', amount)]
      : [column('Share', 'share', percent), column('s.e.', 'shareStandardError', percent)]),
  ];
}
