import { describeValue, type Warning } from '@paretian/core';
import type { Alignment } from './align.js';
import type { HoldingSummary, PortfolioOptions, PortfolioSummary } from './types.js';
import { amount, counted, listed } from './words.js';

/** Weights whose absolute values add up to more than this are taken for amounts, not for leverage. */
const MOST_LEVERAGE = 20;
/** The fraction of steps that may span a gap before they weigh on the tail. */
const MOST_LONGER = 0.05;

export const holdsMoney = ({ grossWeight }: Pick<PortfolioSummary, 'grossWeight'>) =>
  grossWeight > MOST_LEVERAGE;

export function summaryOf(
  weights: readonly (readonly [string, number])[],
  { shared, partial, sizes }: Alignment,
  options: PortfolioOptions,
): PortfolioSummary {
  const holdings = weights.map(([name, weight], at) => ({
    name,
    weight,
    missing: shared.length + partial.length - sizes[at],
    dropped: sizes[at] - shared.length,
  }));
  const grossWeight = holdings.reduce((sum, { weight }) => sum + Math.abs(weight), 0);
  const sum = holdings.reduce((total, { weight }) => total + weight, 0);
  const netWeight = Math.abs(sum) < 1e-12 * grossWeight ? 0 : sum;
  return {
    holdings,
    netWeight,
    grossWeight,
    datesUsed: shared.length,
    datesDropped: partial.length,
    description: describe(holdings, netWeight, grossWeight, options),
  };
}

function describe(
  holdings: readonly HoldingSummary[],
  netWeight: number,
  grossWeight: number,
  { transform, returnsAs }: PortfolioOptions,
): string {
  if (transform === 'differences') {
    return 'The weights are the numbers of units held, so a loss is in the unit of the prices.';
  }
  const gross = holdings.some(({ weight }) => weight < 0) ? ` (${amount(grossWeight)} gross)` : '';
  const unit =
    holdsMoney({ grossWeight }) && transform !== 'log-returns'
      ? ' They count as amounts of money, and a loss is in the same unit.'
      : '';
  const given = (transform ?? returnsAs) ? '' : ' The values count as simple returns.';
  return `The weights sum to ${amount(netWeight)}${gross}, and are rebalanced at every step.${unit}${given}`;
}

interface Dropped extends Pick<PortfolioSummary, 'datesUsed' | 'datesDropped'> {
  readonly holdings: readonly Pick<HoldingSummary, 'name' | 'missing'>[];
}

/** Says which holdings cost how many dates, and what that does to the steps around them. */
export function droppedWarnings(
  { holdings, datesUsed, datesDropped }: Dropped,
  { shared, partial }: Alignment,
  {
    isDated,
    isPriced,
    member = 'holding',
  }: Record<'isDated' | 'isPriced', boolean> & { member?: 'holding' | 'series' },
): Warning[] {
  if (datesDropped === 0) return [];
  const noun = isDated ? 'date' : 'row';
  const lacking = holdings
    .filter(({ missing }) => missing > 0)
    .sort((a, b) => b.missing - a.missing)
    .map(({ name, missing }) => `${describeValue(name)} lacks ${amount(missing)}`);
  let [longer, next] = [0, 0];
  for (let at = 1; at < shared.length; at++) {
    while (next < partial.length && partial[next] < shared[at - 1]) next++;
    if (partial[next] < shared[at]) longer++;
  }
  // Other series need not be returns.
  const ofReturns =
    member === 'holding'
      ? ` After ${counted(longer, 'gap')}, the holdings' returns may span different days. Prices would avoid that.`
      : '';
  const effect = isPriced
    ? ` That makes ${counted(longer, 'step')} longer, alike for all ${member === 'holding' ? 'holdings' : member}.${
        longer > MOST_LONGER * shared.length
          ? ` So many of them overstate the risk of one ${noun}.`
          : ''
      }`
    : ofReturns;
  const message =
    `Dropped ${amount(datesDropped)} of ${counted(datesUsed + datesDropped, noun)}, on which some ${member} has no value: ` +
    `${listed(lacking)}.${longer > 0 ? effect : ''}`;
  return [{ code: 'dates-dropped', message }];
}
