import type { Panel } from '@paretian/report/charts';
import type { Measured, NamedFigure, ReproductionContext } from '../types.js';
import { PAPER_SAMPLES, type Design, type Run } from './printed.js';
import {
  chengPengCounts,
  drawSample,
  MODEL_NAMES,
  printedError,
  trueDeviation,
} from './protocol.js';
import { answered, medianOf } from './summaries.js';

const DEFAULT_SAMPLES = 40;
const PAPER_STEP = 10;
const DEFAULT_STEPS = 5;

/** One of Figures 1 to 4: the errors as k grows from that of Cheng and Peng. */
export function errorFigure(design: Design, run: Run, context: ReproductionContext): NamedFigure {
  const { alpha, r, printedTruth } = design;
  const count = context.replications(DEFAULT_SAMPLES, PAPER_SAMPLES);
  const steps = context.full ? run.reach / PAPER_STEP : DEFAULT_STEPS;
  const offsets = Array.from({ length: steps + 1 }, (_, i) => (i * run.reach) / steps);
  const errors = Array.from({ length: count }, (_, i) => {
    context.progress(`Figure ${run.figure}`, i, count);
    const sample = drawSample(design, run, i);
    const start = chengPengCounts(sample);
    return {
      weissman: printedError(design, sample, 'weissman', start),
      lpy: offsets.map((offset) =>
        printedError(
          design,
          sample,
          'lpy',
          start.map((k) => k + offset),
        ),
      ),
    };
  });

  const panel = (
    label: string,
    measure: (error: number) => number,
    printed: 'bias' | 'rmse',
  ): Panel => {
    const summary = (values: (number | undefined)[]) => medianOf(answered(values).map(measure));
    const weissman = summary(errors.map((each) => each.weissman));
    const lpy = offsets.map((_, j) => summary(errors.map((each) => each.lpy[j])));
    const printedOffset = Number(run.lpy.k[0]) - Number(run.weissman.k[0]);
    return {
      x: { label: "k beyond Cheng and Peng's" },
      y: { label },
      layers: [
        { type: 'rule', axis: 'y', at: 0 },
        ...curve(
          MODEL_NAMES.weissman,
          offsets,
          offsets.map(() => weissman),
        ),
        ...curve(MODEL_NAMES.lpy, offsets, lpy),
        { type: 'points', label: 'Weissman, printed', x: [0], y: [Number(run.weissman[printed])] },
        {
          type: 'points',
          label: 'Li-Peng-Yang, printed',
          x: [printedOffset],
          y: [Number(run.lpy[printed])],
        },
      ],
    };
  };
  return {
    name: `figure-${run.figure}`,
    title: `Figure ${run.figure}: errors against k, at alpha ${alpha}, r ${r} and n ${run.n}`,
    caption:
      `Medians over those of ${count} samples that have an answer, ± one standard error; the points are the ` +
      `printed bias and RMSE. Weissman stays at Cheng and Peng's k. As in the paper, errors are measured from ` +
      `${printedTruth}, but the true deviation is ${trueDeviation(alpha, r).toPrecision(4)}.`,
    panels: [
      panel('median error', (error) => error, 'bias'),
      panel('median absolute error', Math.abs, 'rmse'),
    ],
  };
}

function curve(label: string, x: number[], points: (Measured | undefined)[]): Panel['layers'] {
  const moved = (sign: number) =>
    points.map((point) => (point ? point.value + sign * (point.standardError ?? 0) : null));
  return [
    { type: 'band', label, x, lower: moved(-1), upper: moved(1) },
    { type: 'line', label, x, y: moved(0) },
  ];
}
