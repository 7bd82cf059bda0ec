import { ParetianError } from '@paretian/core';
import type { RiskContributions } from '@paretian/portfolio';
import { figureName, leadingPlaces } from '../contributions.js';
import type { Figure, Panel } from './figure.js';

const MOST_ROWS = 12;
const LONGEST_NAME = 14;

/**
 * What each holding adds to some risk figures, as a chart for `drawFigure`, with a panel for each.
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { createPortfolio, riskContributions } from '@paretian/portfolio';
 * import { contributionFigure, drawFigure } from '@paretian/report/charts';
 *
 * const law = student({ degreesOfFreedom: 4, scale: 0.01 });
 * const returns = { a: law.sample(2000, { seed: 1 }), b: law.sample(2000, { seed: 2 }) };
 * const split = riskContributions(createPortfolio(returns, { weights: 'equal' }));
 * const svg = await drawFigure(contributionFigure([split]));
 * ```
 */
export function contributionFigure(
  splits: readonly RiskContributions[],
): Figure & Required<Pick<Figure, 'caption'>> {
  if (splits.length === 0)
    throw new ParetianError('invalid-data', 'There are no contributions to draw.');
  const isCut = splits[0].holdings.length > MOST_ROWS;
  return {
    title: 'Risk by holding',
    caption:
      `What ${isCut ? `the ${MOST_ROWS} holdings that count most add` : 'each holding adds'} to the loss, with two standard errors ` +
      'on either side. A holding to the left of zero is a hedge.',
    panels: splits.map(panelOf),
  };
}

function panelOf(split: RiskContributions): Panel {
  const rows = leadingPlaces(split, MOST_ROWS).map((at) => split.holdings[at]);
  const places = rows.map((_, at) => rows.length - at);
  const ticks = rows.map(({ name }, at) => ({
    at: places[at],
    label: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name,
  }));
  const ends = rows.flatMap(({ value, standardError }) => [
    value - 2 * standardError,
    value + 2 * standardError,
    null,
  ]);
  return {
    title: figureName(split),
    x: { label: 'Contribution' },
    y: { label: '', ticks, domain: [0.5, rows.length + 0.5] },
    layers: [
      { type: 'rule', axis: 'x', at: 0 },
      { type: 'line', x: ends, y: places.flatMap((at) => [at, at, null]), color: 0 },
      { type: 'points', x: rows.map(({ value }) => value), y: places, color: 0 },
    ],
  };
}
