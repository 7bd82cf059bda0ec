import { pareto } from '@paretian/laws';
import { createSample } from '@paretian/order-stats';
import type { Panel } from '@paretian/report/charts';
import { stable } from '@paretian/stable-dist';
import { hill } from '@paretian/tail-index';
import { compare, compareText } from '../compare.js';
import type { NamedFigure, ReproductionContext, Table } from '../types.js';
import { median } from './summaries.js';

const ALPHA = 1.7;
const SIZE = 10_000;
const KS = /* @__PURE__ */ Array.from({ length: 196 }, (_, i) => 50 + 10 * i);

type Draw = (seed: number) => Float64Array;
const paretoSample: Draw = (seed) => pareto({ alpha: ALPHA }).sample(SIZE, { seed });
const stableSample: Draw = (seed) => stable({ alpha: ALPHA }).sample(SIZE, { seed });
const halfStableSample: Draw = (seed) => stableSample(seed).map(Math.abs);

/** The paper's two figures on new samples, and what its text says of them, over many samples. */
export function hillPlots(context: ReproductionContext): { table: Table; figure: NamedFigure } {
  const count = Math.max(10, context.replications(200, 1000));
  const [ofPareto, ofHalf, ofWhole] = [paretoSample, halfStableSample, stableSample].map(
    (draw, law) =>
      Array.from({ length: count }, (_, i) => {
        context.progress('Hill plots', law * count + i, 3 * count);
        return hill.path(draw(i + 1), { k: KS }).estimates.alpha;
      }),
  );
  return {
    table: claims(ofPareto, ofHalf, ofWhole),
    figure: {
      name: 'hill-plots',
      title: "Mittnik and Rachev, Figures 1 and 2: Hill's estimate against k",
      caption:
        'Both laws have the index 1.7, and each sample has 10,000 positive values. On the stable ' +
        'sample most estimates exceed 2, though the variance is infinite.',
      panels: [panel('Pareto', paretoSample, ofPareto), panel('Stable', halfStableSample, ofHalf)],
    },
  };
}

const medianOf = (paths: Float64Array[], statistic: (path: Float64Array) => number) =>
  median(Float64Array.from(paths, statistic));

const medianPath = (paths: Float64Array[]) =>
  KS.map((_, i) => medianOf(paths, (path) => path[i])?.value ?? NaN);

function panel(title: string, draw: Draw, paths: Float64Array[]): Panel {
  const sample = createSample(draw(1));
  const fits = KS.map((k) => hill.estimate(sample, { k }).estimates.alpha);
  const ends = (end: 'lower' | 'upper') => fits.map(({ interval }) => interval?.[end] ?? NaN);
  const label = 'One sample, with its 95% interval';
  return {
    title,
    x: { label: 'k' },
    y: { label: 'Estimate of alpha', domain: [1.2, 2.8] },
    layers: [
      { type: 'band', label, x: KS, lower: ends('lower'), upper: ends('upper') },
      { type: 'line', label, x: KS, y: fits.map(({ value }) => value) },
      { type: 'line', label: `Median of ${paths.length} samples`, x: KS, y: medianPath(paths) },
      { type: 'rule', label: 'True index', axis: 'y', at: ALPHA, dashed: true },
    ],
  };
}

function claims(ofPareto: Float64Array[], ofHalf: Float64Array[], ofWhole: Float64Array[]): Table {
  const aboveTwo =
    medianOf(ofHalf, (path) => path.filter((a) => a > 2).length / KS.length)?.value ?? 0;
  const [half, whole] = [shapeOf(ofHalf), shapeOf(ofWhole)];
  return {
    title: 'What the text says of Figures 1 and 2',
    note: `Medians over ${ofHalf.length} samples of 10,000 values, for k from 50 to 2,000.`,
    cells: [
      ...[500, 2000].map((k) =>
        compare({
          row: 'Pareto',
          column: `estimate at k = ${k}`,
          printed: '1.7',
          ours: medianOf(ofPareto, (path) => path[KS.indexOf(k)]),
        }),
      ),
      compareText({
        row: 'Stable',
        column: 'estimates above 2',
        printed: 'most',
        ours: `${Math.round(100 * aboveTwo)}%`,
        agrees: aboveTwo > 0.5,
        reason: 'Fewer than half of the estimates exceed 2.',
      }),
      compareText({
        row: 'Stable',
        column: 'as k grows',
        printed: 'falls',
        ours: half.trend,
        reason:
          `On 10,000 positive values, as the paper describes, the curve ${half.course}. On the ` +
          `upper tail of 10,000 symmetric values it ${whole.course}, which is nearer to the text.`,
      }),
    ],
  };
}

/** Whether the median curve falls over most of the range of k, and its course in words. */
function shapeOf(paths: Float64Array[]) {
  const curve = medianPath(paths);
  const peak = curve.indexOf(Math.max(...curve));
  const [first, top, last] = [0, peak, KS.length - 1].map((i) => curve[i].toFixed(2));
  const where = 100 * Math.round(KS[peak] / 100);
  return {
    trend: peak < KS.length / 2 ? 'falls' : 'mostly rises',
    course: `rises from ${first} to ${top} near k = ${where} and ends at ${last}`,
  };
}
