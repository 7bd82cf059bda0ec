import type { AnyAnalysis, ReturnLevelRoute } from '@paretian/analysis';
import type { Estimate, Result } from '@paretian/core';
import { formatNumber } from './numbers.js';

const ROUTE_LABELS = { peaks: 'Peaks (GPD)', maxima: 'Maxima (GEV)' };

export const levelName = (period: number) => `${period}-year level`;

/** The routes to the return levels that have an answer. */
export function routesOf({ returnLevels }: AnyAnalysis) {
  return (['peaks', 'maxima'] as const).flatMap((name) => {
    const route: ReturnLevelRoute | undefined = returnLevels?.[name];
    return route ? [{ name, label: ROUTE_LABELS[name], ...route }] : [];
  });
}

export const describeSpan = (years: number) =>
  `${formatNumber(Number(years.toPrecision(4)))} years of data`;

/** A result's estimates by name. Levels by the year stand in place of the estimate that repeats one. */
export function namedEstimates({ estimates, details }: Result): [string, Estimate | undefined][] {
  const { returnLevels } = { ...(details as { returnLevels?: unknown }) };
  if (!Array.isArray(returnLevels)) return Object.entries(estimates);
  const levels = returnLevels as (Estimate & { period: number })[];
  return [
    ...Object.entries(estimates).filter(([name]) => name !== 'risk' && name !== 'returnLevel'),
    ...levels.map(({ period, ...level }): [string, Estimate] => [levelName(period), level]),
  ];
}
