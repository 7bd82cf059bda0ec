import { ParetianError } from '@paretian/core';
import { estimateLayers } from '../charts/estimate-layers.js';
import { drawFigure, type DrawOptions } from '../charts/draw.js';
import type { Axis, ChartLayer } from '../charts/figure.js';
import { isEstimate } from '../groups/table.js';
import type { ReportFigure } from '../html/options.js';
import { formatNumber } from '../numbers.js';
import { windowTable, type RollingResults } from './table.js';

/** What {@link rollingChart} shows, and how it is laid out. */
export interface RollingChartOptions extends DrawOptions {
  /** The quantity: by default `alpha` if there is one, and else the first. */
  readonly quantity?: string;
}

/** A vast interval must not flatten the curve: the axis goes this many spans beyond the estimates. */
const REACH = 1.5;

/** A chart for each quantity, the tail index first. */
export function rollingFigures(rolling: RollingResults): (ReportFigure & { name: string })[] {
  const { windows, window, step } = rolling;
  const { columns, rows } = windowTable(rolling);
  const isDated = windows.every(({ date }) => date !== undefined);
  const x = windows.map(({ date, last }) => (date === undefined ? last + 1 : timeOf(date)));
  const axis: Axis = isDated ? { label: 'End of window', ticks: 'dates' } : { label: 'Last row' };
  const estimated = columns
    .filter(({ isEstimated }) => isEstimated)
    .sort((a, b) => +(b.name === 'alpha') - +(a.name === 'alpha'));
  return estimated.flatMap(({ name, label = name }) => {
    const estimates = rows.map(({ values }) => [values.get(name)].find(isEstimate));
    const found = estimates.filter((estimate) => estimate !== undefined);
    const ends = found.flatMap(({ interval }) =>
      interval ? [interval.lower, interval.upper] : [],
    );
    const [least, most] = extentOf(found.map(({ value }) => value));
    const [lowest, highest] = extentOf([least, most, ...ends.filter(Number.isFinite)]);
    const span = Math.max(most - least, Math.abs(most) / 2, Math.abs(least) / 2) || 1;
    const [low, high] = [
      Math.max(lowest, least - REACH * span),
      Math.min(highest, most + REACH * span),
    ];
    const room = (high - low || span) / 12;
    const domain = [low - room, high + room] as const;
    const gaps = x.filter((_, i) => !estimates[i]);
    const marks: ChartLayer = {
      type: 'points',
      label: 'No answer',
      color: 1,
      x: gaps,
      y: gaps.map(() => low - room / 2),
    };
    const title = `Rolling ${label} (${rolling.estimator}), over windows of ${formatNumber(window)} rows`;
    const caption = [
      ends.length > 0 &&
        'The band holds the interval of each window alone, and may go on beyond the edge.',
      step < window && 'Neighbouring windows share rows, so chance alone makes slow swings.',
      gaps.length > 0 &&
        `Windows with no answer (${formatNumber(gaps.length)}) are marked at the foot.`,
    ]
      .filter(Boolean)
      .join(' ');
    const layers = [...estimateLayers(x, estimates, domain), ...(gaps.length > 0 ? [marks] : [])];
    const panels = [{ x: axis, y: { label, domain }, layers }];
    return { name, title, caption, figure: { title, caption, panels } };
  });
}

/** The dates of windows are in UTC, whether or not they say so. */
const timeOf = (date: string) => Date.parse(date.replace(/[ T]([\d:.]+).*$/, 'T$1Z'));

const extentOf = (values: readonly number[]) => [
  values.reduce((least, value) => Math.min(least, value)),
  values.reduce((most, value) => Math.max(most, value)),
];

/**
 * A rolling estimate with its intervals, as SVG, against the dates if the data had any.
 *
 * @throws `invalid-option` if no window has the quantity.
 * @example
 * ```ts
 * import { rollingEstimates } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { rollingChart } from '@paretian/report/charts';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const svg = await rollingChart(rollingEstimates(losses, { estimator: hill, window: 500, step: 50 }));
 * ```
 */
export async function rollingChart(
  rolling: RollingResults,
  { quantity, ...layout }: RollingChartOptions = {},
): Promise<string> {
  const chosen = rollingFigures(rolling).find(({ name }) => name === (quantity ?? name));
  if (chosen) return await drawFigure(chosen.figure, layout);
  throw new ParetianError(
    'invalid-option',
    `No window has an estimate of ${quantity ?? 'any quantity'}.`,
  );
}
