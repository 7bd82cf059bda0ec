import { ParetianError, type Result } from '@paretian/core';
import type { TailDependenceLevel } from '@paretian/portfolio';
import { drawFigure, type DrawOptions } from '../charts/draw.js';
import { estimateLayers } from '../charts/estimate-layers.js';
import type { Panel } from '../charts/figure.js';
import type { ReportFigure } from '../html/options.js';
import { printable } from '../text/layout.js';
import { isTailDependence, type TailDependenceResult } from './words.js';

const TICKS = [0.5, 0.8, 0.9, 0.95, 0.98, 0.99, 0.999, 0.9999, 0.99999, 0.999999];

/** The levels near 1 get most of the axis. */
const placeOf = (level: number) => -Math.log10(1 - level);

function panelOf(curve: readonly TailDependenceLevel[], quantity: 'chi' | 'chiBar'): Panel {
  const x = curve.map(({ level }) => placeOf(level));
  const estimates = curve.map((point) => point[quantity]);
  const least = Math.min(0, ...estimates.map(({ interval }) => interval?.lower ?? 0));
  const domain = [least - 0.02, 1.02] as const;
  const isLong = x[x.length - 1] > 3;
  const ticks = TICKS.filter((level) => !isLong || ![0.8, 0.95, 0.98].includes(level))
    .map((level) => ({ at: placeOf(level), label: String(level) }))
    .filter(({ at }) => at <= x[x.length - 1]);
  const y = curve.map(({ level }) => (quantity === 'chi' ? 1 - level : 0));
  return {
    x: { label: 'Level', ticks },
    y: { label: quantity === 'chi' ? 'Chi' : 'Chi-bar', domain },
    layers: [
      { type: 'line', label: 'Independent series', color: 'neutral', dashed: true, x, y },
      ...estimateLayers(x, estimates, domain),
    ],
  };
}

/** The chart of a pair. A result for more columns has none. */
export function dependenceFigures({ details }: TailDependenceResult): ReportFigure[] {
  const { curve = [], names } = details;
  if (curve.length === 0) return [];
  const title = `Tail dependence of ${printable(names.join(' and '))}`;
  const caption =
    'Under asymptotic dependence, chi levels off above 0 and chi-bar rises to 1. Otherwise chi ' +
    'falls to 0, perhaps very slowly. The bands hold the interval at each level alone.';
  const panels = [panelOf(curve, 'chi'), panelOf(curve, 'chiBar')];
  return [{ title, caption, figure: { title, caption, panels } }];
}

/**
 * Chi and chi-bar of two series against the level, with their intervals, as SVG.
 *
 * @throws `invalid-data` unless the result is that of `tail-dependence` on two columns.
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 * import { normal } from '@paretian/laws';
 * import { tailDependence } from '@paretian/portfolio';
 * import { tailDependenceChart } from '@paretian/report/charts';
 *
 * const [a, b] = [1, 2].map((seed) => normal().sample(1000, { seed }));
 * const svg = await tailDependenceChart(tailDependence.estimate(createColumns({ columns: { a, b } })));
 * ```
 */
export async function tailDependenceChart(
  result: Result<object, object>,
  options?: DrawOptions,
): Promise<string> {
  const drawn = isTailDependence(result) ? dependenceFigures(result).at(0) : undefined;
  if (drawn) return await drawFigure(drawn.figure, options);
  const message = 'This chart needs the result of tail-dependence on two columns.';
  throw new ParetianError('invalid-data', message);
}
