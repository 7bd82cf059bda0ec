import type { Result } from '@paretian/core';
import type { FilterSummary, HorizonMethod, OverHorizon } from '@paretian/risk-measures';
import { formatNumber } from './numbers.js';

const VARIANCE_NAMES = { garch: 'GARCH(1,1)', gjr: 'GJR', aparch: 'APARCH' };
const INNOVATION_NAMES = { normal: '', student: 'Student', 'skew-student': 'skewed Student' };

/** Such as "GJR". An analysis saved without the name of its variance is of GARCH(1,1). */
export const varianceName = ({ variance = 'garch' }: Partial<Pick<FilterSummary, 'variance'>>) =>
  VARIANCE_NAMES[variance];

/** Such as "GJR with Student innovations". */
export function filterName(
  filter: Partial<Pick<FilterSummary, 'variance' | 'innovations'>>,
  noun = '',
): string {
  const law = INNOVATION_NAMES[filter.innovations ?? 'normal'];
  return varianceName(filter) + noun + (law && ` with ${law} innovations`);
}

export const stepsName = (horizon: number) => `${horizon} ${horizon === 1 ? 'step' : 'steps'}`;

export const rootRuleName = (horizon: number) => `1 step × √${horizon}`;

export const describeHorizon = ({ steps, basis }: HorizonMethod) =>
  `A figure for ${steps} steps is of their sum: log returns add up exactly, but simple returns are not compounded. ${basis}`;

export const ROOT_RULE = 'The square-root-of-time figure is only for comparison.';

/** What a result's filter is, and which of its figures are forecasts. */
export function describeFilter({ filter, horizon, estimates, k }: Result & OverHorizon) {
  if (!filter) return undefined;
  const { forecasts, forecast, choice, ar } = filter;
  const others = Object.keys(estimates).filter((name) => !forecasts.includes(name));
  const ahead = horizon ? `the next ${horizon.steps} steps` : 'the next step';
  return [
    `${filterName(filter)}${ar > 0 ? `, AR(${ar}) mean` : ''}; next volatility ${formatNumber(forecast.volatility, 3)}.`,
    choice?.reason,
    forecasts.length === 0
      ? 'The estimates describe its standardised residuals, which have no unit.'
      : `The ${forecasts.join(' and ')} is that of ${ahead}, in the unit of the data.`,
    forecasts.length > 0 && others.length > 0 && `The other estimates describe the residuals.`,
    forecasts.length > 0 && k !== undefined && 'The extremes are residuals.',
  ]
    .filter(Boolean)
    .join(' ');
}
