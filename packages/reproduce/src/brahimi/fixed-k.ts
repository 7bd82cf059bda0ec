import type { StudyEstimator, StudyResult } from '@paretian/study';
import { compare } from '../compare.js';
import { measuredShare } from '../statistics.js';
import type { Cell, ReproductionContext, Table } from '../types.js';
import {
  FIXED_K_RUNS,
  RECOMPUTED_SAMPLES,
  type FixedKRow,
  type FixedKRun,
} from './fixed-k-recomputed.js';
import { MODEL_NAMES, SIDES, trueDeviation } from './protocol.js';
import { answered, meanOf, medianOf, missingShare } from './summaries.js';

const DEFAULT_SAMPLES = 60;

function modelsOf({ weissmanK, lpyK }: FixedKRun) {
  return [
    { name: 'empirical', options: {} },
    { name: MODEL_NAMES.weissman, options: { model: 'weissman', k: weissmanK } },
    { name: MODEL_NAMES.lpy, options: { model: 'lpy', k: lpyK } },
    { name: 'tied', options: { model: 'lpy', k: lpyK, tied: true } },
  ];
}

/** The library's estimators at fixed k, beside a separate implementation. The paper has no such table. */
export async function fixedKTable(context: ReproductionContext): Promise<Table> {
  const replications = context.replications(DEFAULT_SAMPLES, RECOMPUTED_SAMPLES);
  const cells: Cell[] = [];
  for (const [index, run] of FIXED_K_RUNS.entries()) {
    const { alpha, n, lpyK } = run;
    context.progress(`Fixed k, alpha ${alpha}, n = ${n}, k = ${lpyK}`);
    const result = await context.runStudy({
      laws: [{ name: 'stable', parameters: { alpha } }],
      sizes: [n],
      estimators: estimatorsOf(run),
      replications,
      seed: index + 1,
      pitman: false,
      keepEstimates: true,
    });
    cells.push(...run.rows.flatMap((row) => cellsOf(run, row, result)));
    if (run.meanHill) {
      const row = `alpha ${alpha}, n ${n}, k ${run.weissmanK}`;
      const ours = meanOf(answered(estimatesOf(result, 'hill')));
      cells.push(compare({ row, column: "mean of Hill's alpha", ours, recomputed: run.meanHill }));
    }
  }
  return {
    title: 'A check of our code: the deviation at fixed k, with exact tail integrals',
    note:
      `${replications} samples. Bias is the median less the true deviation. Of two k, the first is ` +
      "Weissman's. To match the recomputed values, a Li-Peng-Yang fit that the library refuses " +
      'because it explodes counts here as an answer above all others.',
    cells,
  };
}

function estimatorsOf(run: FixedKRun): StudyEstimator[] {
  const deviations = run.rows.flatMap(({ r }) =>
    modelsOf(run).map(({ name, options }) => ({
      name: 'two-sided-deviation',
      label: `${name} ${r}`,
      options: { ...options, r },
    })),
  );
  const indices = [
    { name: 'hill', label: 'hill', options: { k: run.weissmanK } },
    ...SIDES.map((tail) => ({ name: 'peng-qi', label: tail, options: { k: run.lpyK, tail } })),
  ];
  return [...deviations, ...indices.map((each) => ({ ...each, quantities: ['alpha'] }))];
}

function estimatesOf({ rows }: StudyResult, label: string): (number | undefined)[] {
  const values = rows.find(({ estimator }) => estimator === label)?.estimates?.values ?? [];
  return Array.from(values, (value) => (Number.isNaN(value) ? undefined : value));
}

function cellsOf(run: FixedKRun, given: FixedKRow, result: StudyResult): Cell[] {
  const { r, medianBias, noAnswer } = given;
  const counts = [...new Set([run.weissmanK, run.lpyK])].join('/');
  const row = `alpha ${run.alpha}, r ${r}, n ${run.n}, k ${counts}`;
  const truth = trueDeviation(run.alpha, r);
  const alphas = SIDES.map((tail) => estimatesOf(result, tail));
  // Where both tails have a fit with a finite deviation, only an explosion is refused.
  const explosion = (sample: number) =>
    alphas.every((tail) => r * (tail[sample] ?? 0) > 1) ? Infinity : undefined;

  return modelsOf(run).flatMap(({ name }, i) => {
    const estimates = estimatesOf(result, `${name} ${r}`).map(
      (value, sample) => value ?? (name === MODEL_NAMES.lpy ? explosion(sample) : undefined),
    );
    const ours = medianOf(answered(estimates).map((value) => value - truth));
    const bias = compare({ row, column: `${name}: bias`, ours, recomputed: medianBias[i] });
    if (name === 'empirical') return [bias];
    const missing = compare({
      row,
      column: `${name}: no answer`,
      ours: missingShare(estimates),
      shareOf: estimates.length,
      recomputed: measuredShare(noAnswer[i], RECOMPUTED_SAMPLES),
    });
    return [bias, missing];
  });
}
