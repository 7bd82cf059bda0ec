import type { AnyAnalysis, ReturnLevelRoute } from '@paretian/analysis';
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
