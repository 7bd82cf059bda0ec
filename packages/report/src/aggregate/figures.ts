import type { AnnualTotalDetails } from '@paretian/risk-measures';
import type { ChartLayer } from '../charts/figure.js';
import type { ReportFigure } from '../html/options.js';
import type { AnnualTotalResult } from './words.js';

/** Beyond this ratio of the highest total to the lowest, the axis is logarithmic. */
const MOST_LINEAR_RATIO = 8;

/** The tail of the total, with the years that were observed. */
export function totalFigure(
  { estimates, options }: AnnualTotalResult,
  { curve, observedYears }: AnnualTotalDetails,
): ReportFigure {
  const x = curve.map(({ period }) => period);
  const reported = 1 / (1 - options.probability);
  const observed = observedYears
    .map(({ total }) => total)
    .sort((a, b) => b - a)
    .slice(0, Math.floor((observedYears.length + 1) / x[0]));
  const layers: ChartLayer[] = [
    { type: 'line', label: 'Gross', x, y: curve.map(({ gross }) => gross) },
  ];
  if (estimates.netValueAtRisk)
    layers.push({ type: 'line', label: 'Net', x, y: curve.map(({ net }) => net ?? NaN) });
  const { interval } = estimates.valueAtRisk;
  if (interval && interval.upper < Infinity) {
    layers.push({
      type: 'line',
      label: 'Interval of the gross value at risk',
      color: 'neutral',
      x: [reported, reported],
      y: [interval.lower, interval.upper],
    });
  }
  if (observed.length > 0) {
    const periods = observed.map((_, rank) => (observedYears.length + 1) / (rank + 1));
    layers.push({ type: 'points', label: 'Observed years, gross', x: periods, y: observed });
  }
  const [low, high] = [
    curve[0].net ?? curve[0].gross,
    Math.max(interval?.upper ?? 0, curve[curve.length - 1].gross),
  ];
  const title = 'The tail of the total';
  const caption =
    "The year's total that is exceeded once in so many years." +
    (observed.length > 0
      ? ' The dots are the worse half of the observed years, as they were recorded.'
      : '');
  const panel = {
    x: { label: 'Return period, in years', scale: 'log' },
    y: {
      label: "A year's total",
      scale: low > 0 && high > MOST_LINEAR_RATIO * low ? 'log' : 'linear',
    },
    layers,
  } as const;
  return { title, caption, figure: { title, caption, panels: [panel] } };
}
