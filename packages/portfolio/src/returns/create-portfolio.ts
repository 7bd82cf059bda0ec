import {
  createColumns,
  createObservations,
  describeValue,
  nearestName,
  ParetianError,
  resolveOptions,
  type Columns,
  type OptionDeclarations,
} from '@paretian/core';
import { align, keyed, placeOf, type Keyed } from './align.js';
import { checkGivenReturns, holdingReturns } from './holding-returns.js';
import { droppedWarnings, holdsMoney, summaryOf } from './summary.js';
import type { HoldingSeries, Portfolio, PortfolioOptions } from './types.js';
import { entriesOf, weightsOf } from './weights.js';
import { listed } from './words.js';

/** The prices or returns of the holdings by name, or columns that are aligned already. */
export type Holdings =
  | Columns
  | Readonly<Record<string, ArrayLike<number> | HoldingSeries>>
  | ReadonlyMap<string, ArrayLike<number> | HoldingSeries>;

/** The settings of {@link createPortfolio} beside its weights, for flags and forms. */
export const portfolioOptions = {
  transform: {
    type: 'choice',
    help: 'What to make of prices. Without it, the values are returns.',
    choices: ['log-returns', 'simple-returns', 'differences'],
  },
  returnsAs: {
    type: 'choice',
    help: 'What the values of a portfolio are, if they are returns. They become simple returns, as fractions.',
    choices: ['simple', 'percent', 'log', 'log-percent'],
  },
} as const satisfies OptionDeclarations;

/**
 * The returns $R_t = \sum_i w_i r_{it}$ of a portfolio whose weights are restored at every step.
 * The holdings are aligned first, on the dates that all of them have, so that their returns span
 * the same days. Simple returns are combined, and `'log-returns'` gives $\ln(1 + R_t)$.
 *
 * @throws `invalid-option` for an unknown holding. `invalid-data` for a repeated date, no shared
 * dates, a price of zero or less, prices given as returns, or a loss that has no log return.
 * @example
 * ```ts
 * import { createPortfolio } from '@paretian/portfolio';
 *
 * const prices = { stocks: [100, 125, 100], bonds: [64, 64, 80] };
 * const weights = { stocks: 0.5, bonds: 0.5 };
 * createPortfolio(prices, { weights, transform: 'simple-returns' }).values[0]; // 0.125
 * ```
 */
export function createPortfolio(given: Holdings, options: PortfolioOptions): Portfolio {
  const { weights: wanted, ...rest } = { ...options };
  const { transform, returnsAs } = resolveOptions('createPortfolio', portfolioOptions, rest);
  if (transform && returnsAs) {
    throw new ParetianError(
      'invalid-option',
      'returnsAs describes returns, but a transform takes prices. Give only one of them.',
      {
        subject: { option: 'returnsAs', text: 'returnsAs' },
      },
    );
  }
  const offered = seriesOf(given);
  const weights = weightsOf(wanted, [...offered.keys()]);
  const holdings = weights.map(([name]) => holdingOf(offered, name));
  const alignment = align(holdings);
  const lost = transform ? 1 : 0;
  if (alignment.shared.length === lost) {
    const message = `The holdings share only the prices ${placeOf(holdings[0], alignment.rows[0][0])}, and a return needs two.`;
    throw new ParetianError('invalid-data', message);
  }

  const summary = summaryOf(weights, alignment, options);
  const columns = new Map(
    holdings.map((one, at) => [one.name, holdingReturns(one, alignment.rows[at], options)]),
  );
  const [{ times: dates, lines }] = holdings;
  const warnings = [
    ...droppedWarnings(summary, alignment, { isDated: !!dates, isPriced: !!transform }),
    ...(transform ? [] : checkGivenReturns(columns, options, holdsMoney(summary))),
  ];
  const rows = alignment.rows[0].subarray(lost);
  const simple = new Float64Array(rows.length);
  [...columns.values()].forEach((returns, at) => {
    const weight = weights[at][1];
    for (let step = 0; step < simple.length; step++) simple[step] += weight * returns[step];
  });
  if (transform === 'log-returns') checkSolvent(simple, holdings[0], rows, holdsMoney(summary));
  const values = transform === 'log-returns' ? simple.map(Math.log1p) : simple;
  const times = dates && alignment.shared.subarray(lost);
  return Object.freeze({
    ...createObservations({ values, times }),
    holdings: createColumns({ columns, times }),
    summary,
    ...(lines && { lines: rows.map((row) => lines[row]) }),
    warnings,
  });
}

/**
 * Whether some data are a portfolio from {@link createPortfolio}.
 *
 * @example
 * ```ts
 * import { isPortfolio } from '@paretian/portfolio';
 *
 * isPortfolio([0.01, -0.02]); // false
 * ```
 */
export function isPortfolio(data: unknown): data is Portfolio {
  return typeof data === 'object' && data !== null && 'holdings' in data && 'summary' in data;
}

export function seriesOf(given: Holdings): Map<string, ArrayLike<number> | HoldingSeries> {
  if (typeof given !== 'object' || (given as unknown) === null || 'length' in given) {
    const message = `The holdings must be series by name, not ${describeValue(given)}.`;
    throw new ParetianError('invalid-data', message);
  }
  if (!('form' in given && given.form === 'columns')) {
    return new Map(entriesOf(given as Exclude<Holdings, Columns>));
  }
  const { names, columns, times, lines } = given as Columns & Pick<HoldingSeries, 'lines'>;
  return new Map(names.map((name) => [name, { values: columns[name], times, lines }]));
}

function holdingOf(offered: ReturnType<typeof seriesOf>, name: string): Keyed {
  const series = offered.get(name);
  if (series) return keyed(name, series);
  const names = [...offered.keys()];
  const nearest = nearestName(name, names);
  const hint = nearest
    ? `Did you mean ${describeValue(nearest)}?`
    : `Choose from ${listed(names.map(describeValue))}.`;
  throw new ParetianError('invalid-option', `There is no holding ${describeValue(name)}. ${hint}`);
}

function checkSolvent(simple: Float64Array, first: Keyed, rows: Uint32Array, isMoney: boolean) {
  const step = simple.findIndex((value) => value <= -1);
  if (step < 0 && !isMoney) return;
  const finding = isMoney
    ? 'Weights this large are amounts of money, and a profit or loss has no log return. Write percentages as A=60%.'
    : `The portfolio loses ${(-100 * simple[step]).toFixed(0)}% ${placeOf(first, rows[step])}, and a loss of 100% or more has no log return.`;
  const text = "Pass transform 'simple-returns'.";
  throw new ParetianError('invalid-data', finding, {
    advice: [{ option: 'transform', value: 'simple-returns', text }],
  });
}
