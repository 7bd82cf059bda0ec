import type { StudyRow } from '@paretian/study';
import { compare } from '../compare.js';
import type { Cell, Measured, NamedFigure, Table } from '../types.js';
import { RECOMPUTED_ERRORS, RECOMPUTED_REPLICATIONS, recomputedAt } from './recomputed.js';
import { ALPHAS, HILL, METHODS, SERIES, type Run } from './simulate.js';
import { interquartileRange, LEAST_COUNT, percentSolved } from './summaries.js';

const count = (n: number) => n.toLocaleString('en-US');

const countsOf = ({ n, replications }: Run) => ({
  ours: replications,
  paper: RECOMPUTED_REPLICATIONS[n],
});

/** For one n: how often each method has an answer, where its answers lie, and how they spread. */
export function studyTables(run: Run): Table[] {
  const table = (
    title: string,
    part: 'percent' | 'median' | 'spread',
    summarize: (row: StudyRow) => Measured | undefined,
    methods = METHODS,
  ): Table => ({
    title: `The study left open, n = ${count(run.n)}: ${title}`,
    layout: 'grid',
    cells: run.ks.flatMap((k) =>
      ALPHAS.flatMap((alpha) =>
        methods.map((method) =>
          compare({
            row: `k ${k}, alpha ${alpha}`,
            column: method.label,
            ours: summarize(run.row(alpha, method, k)),
            recomputed: recomputedAt(run.n, k, alpha, METHODS.indexOf(method))[part],
            recomputedError: countsOf(run),
          }),
        ),
      ),
    ),
  });
  const note =
    `${count(run.replications)} symmetric stable samples for each alpha, as absolute values. ` +
    '"Eq. 6" is the paper\'s system of two powers, "tied" fixes the second exponent at twice the ' +
    'first, and "m" counts the terms kept of the series in equation 4.';
  // Hill's estimator and equation 5 have an answer on any sample without ties.
  return [
    {
      ...table('percent of samples with an answer', 'percent', percentSolved, METHODS.slice(2)),
      note,
    },
    table('median of the answers', 'median', (row) =>
      row.answered >= LEAST_COUNT ? row.median : undefined,
    ),
    table(
      'interquartile range of the answers',
      'spread',
      ({ estimates }) => estimates && interquartileRange(estimates.values),
    ),
  ];
}

/** The best of the paper's ideas against Hill's estimator with all the luck on its side. */
export function errorTable(runs: readonly Run[]): Table {
  const cells = runs.flatMap((run) =>
    ALPHAS.flatMap((alpha, i): Cell[] => {
      const errorAt = (method: typeof HILL, k: number) =>
        run.row(alpha, method, k).medianErrorOfAll;
      const ofHill = run.hillKs.flatMap((k) => errorAt(HILL, k) ?? []);
      const shared = { row: `n ${count(run.n)}, alpha ${alpha}`, recomputedError: countsOf(run) };
      const { series, hill } = RECOMPUTED_ERRORS[run.n];
      return [
        compare({
          ...shared,
          column: 'series, m = 3',
          ours: errorAt(SERIES, run.n / 50),
          recomputed: series[i],
        }),
        compare({
          ...shared,
          column: 'Hill, best k',
          ours: ofHill.sort((a, b) => a.value - b.value).at(0),
          recomputed: hill[i],
        }),
      ];
    }),
  );
  return {
    title: 'The study left open: median absolute error',
    note:
      "The series has k = 0.02 n. Hill's k is the best in hindsight, of 10, 20, 50, 100 and so on to 0.05 n. " +
      'The series assumes a centred stable law, so it cannot test for infinite variance.',
    layout: 'grid',
    cells,
  };
}

export function studyFigure(run: Run): NamedFigure {
  const k = run.ks[run.ks.length - 1];
  const shown = METHODS.filter((method) => method === SERIES || method.name !== SERIES.name);
  const panel = (label: string, statistic: (row: StudyRow) => number) => ({
    x: { label: 'True alpha' },
    y: { label },
    layers: shown.flatMap((method) => {
      const y = ALPHAS.map((alpha) => statistic(run.row(alpha, method, k)));
      return (['line', 'points'] as const).map((type) => ({
        type,
        label: method.label,
        x: ALPHAS,
        y,
      }));
    }),
  });
  return {
    name: 'study',
    title: `The estimators of Mittnik and Rachev on stable samples, n = ${count(run.n)}, k = ${k}`,
    caption:
      "The paper's system (eq. 6) often has no solution. Three terms of the series (m = 3) leave " +
      'little bias at this k, but need the law to be stable. Hill, eq. 5 and m = 3 overlap at 100%.',
    panels: [
      panel('Median answer minus alpha', ({ medianBias }) => medianBias?.value ?? NaN),
      panel('Samples with an answer (%)', (row) => percentSolved(row).value),
    ],
  };
}
