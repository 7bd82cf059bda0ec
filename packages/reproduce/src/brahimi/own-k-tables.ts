import type { Sample } from '@paretian/core';
import { reissThomas } from '@paretian/k-selection';
import { hill, pengQi } from '@paretian/tail-index';
import { cannotRecompute, compare } from '../compare.js';
import type { Cell, ReproductionContext, Table } from '../types.js';
import { PAPER_SAMPLES, type Design, type Run } from './printed.js';
import {
  attempt,
  chengPengCounts,
  drawSample,
  MODEL_NAMES,
  printedError,
  SIDES,
  trueDeviation,
  type Counts,
  type Model,
} from './protocol.js';
import { answered, meanOf, medianOf, missingShare } from './summaries.js';

const DEFAULT_SAMPLES = 40;

/** Each point of a path is a likelihood search, so the rule reads the path on a grid. */
const pathPoints = (full: boolean) => (full ? 50 : 16);

const REASONS = {
  truth: 'The printed value is the integral cut off near x = 100 (Table 1) or x = 176 (Table 2).',
  bias:
    'Ours is the median, less the printed true value. The printed column implies a far smaller ' +
    'spread than the estimator has, so it cannot come from the stated protocol.',
  rmse:
    'The estimator has a pole at r × alpha = 1, so it has no mean or RMSE. Ours is the median ' +
    'distance from the printed true value.',
  chengPeng:
    "The paper gives neither the formula nor the level of Cheng and Peng's rule. Ours is `chengPeng` at 95%.",
  reissThomas:
    'This is the k given in the text; the table has a near one, read from the figures. The ' +
    "rule's range starts at Cheng and Peng's k, and the paper does not say which Peng-Qi root it follows.",
  weissman:
    'Both tails of a symmetric law have the same mean estimate, yet the printed pairs differ by up to 0.46.',
  lpy:
    'The Peng-Qi equations have several roots and a line of degenerate ones, and the paper does ' +
    'not say which it took. Ours is the highest maximum of the likelihood.',
};

interface Outcome {
  readonly k: Counts;
  readonly alpha: readonly (number | undefined)[];
  readonly error: number | undefined;
}

/** Table 1 or 2, with k chosen on each sample as the paper describes. */
export function ownKTable(design: Design, context: ReproductionContext): Table {
  const { table, alpha, r } = design;
  const count = context.replications(DEFAULT_SAMPLES, PAPER_SAMPLES);
  const points = pathPoints(context.full);
  const truth = compare({
    row: 'law',
    column: 'true deviation',
    printed: String(design.printedTruth),
    ours: { value: trueDeviation(alpha, r) },
    recomputed: design.recomputedTruth,
    reason: REASONS.truth,
  });
  const cells = design.runs.flatMap((run) => {
    const outcomes = Array.from({ length: count }, (_, i) => {
      context.progress(`Table ${table}, n = ${run.n}`, i, count);
      return estimateBoth(design, drawSample(design, run, i), points);
    });
    return (['weissman', 'lpy'] as const).flatMap((model) =>
      cellsOf(
        run,
        model,
        outcomes.map((outcome) => outcome[model]),
      ),
    );
  });
  return {
    title: `Table ${table}: the two-sided deviation at alpha ${alpha} and r ${r}`,
    note:
      `${count} samples, with tails integrated to leading order as published. Weissman's k is Cheng ` +
      "and Peng's. Li-Peng-Yang's is Reiss and Thomas's, from that k to twice it, on the Peng-Qi " +
      `path read at ${points} points.`,
    cells: [truth, ...cells],
  };
}

function estimateBoth(design: Design, sample: Sample, points: number): Record<Model, Outcome> {
  const rule = reissThomas.with({ estimator: pengQi, range: 'cheng-peng', theta: 0.3, points });
  const outcome = (model: Model, counts: Counts): Outcome => ({
    k: counts,
    alpha: SIDES.map((tail, i) => {
      const k = counts[i];
      const estimator = model === 'lpy' ? pengQi : hill;
      return k && attempt(() => estimator.estimate(sample, { k, tail }).estimates.alpha.value);
    }),
    error: printedError(design, sample, model, counts),
  });
  const chosen = SIDES.map((tail) =>
    attempt(() => rule.estimate(sample, { tail }).estimates.k.value),
  );
  return { weissman: outcome('weissman', chengPengCounts(sample)), lpy: outcome('lpy', chosen) };
}

function cellsOf(run: Run, model: Model, outcomes: Outcome[]): Cell[] {
  const row = `n ${run.n}, ${MODEL_NAMES[model]}`;
  const { bias, rmse, k, alpha } = run[model];
  const paperError = { ours: outcomes.length, paper: PAPER_SAMPLES };
  const errors = outcomes.map(({ error }) => error);
  const isLpy = model === 'lpy';
  const tails = SIDES.flatMap((side, i) => [
    compare({
      row,
      column: `mean k, ${side}`,
      printed: (isLpy ? run.reissThomasK : k)[i],
      ours: meanOf(answered(outcomes.map((outcome) => outcome.k[i]))),
      paperError,
      reason: isLpy ? REASONS.reissThomas : REASONS.chengPeng,
    }),
    compare({
      row,
      column: `mean alpha, ${side}`,
      printed: alpha[i],
      ours: meanOf(answered(outcomes.map((outcome) => outcome.alpha[i]))),
      paperError,
      reason: REASONS[model],
    }),
  ]);
  const distance = medianOf(answered(errors).map(Math.abs));
  return [
    compare({
      row,
      column: 'bias',
      printed: bias,
      ours: medianOf(answered(errors)),
      paperError: Math.sqrt((Number(rmse) ** 2 - Number(bias) ** 2) / PAPER_SAMPLES),
      reason: REASONS.bias,
    }),
    cannotRecompute({ row, column: 'RMSE', printed: rmse, ours: distance, reason: REASONS.rmse }),
    ...tails,
    compare({ row, column: 'no answer', ours: missingShare(errors) }),
  ];
}
