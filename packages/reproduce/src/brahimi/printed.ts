// To compute the recomputed values again, run: python3 scripts/brahimi.py

/** One column of Table 1 or 2. The pairs are for the upper tail, then the lower. */
export interface PrintedColumn {
  readonly bias: string;
  readonly rmse: string;
  readonly k: readonly [string, string];
  readonly alpha: readonly [string, string];
}

/** One sample size of a table, with its figure. */
export interface Run {
  readonly n: number;
  readonly figure: number;
  /** How far beyond the k of Cheng and Peng the figure goes. */
  readonly reach: number;
  readonly weissman: PrintedColumn;
  readonly lpy: PrintedColumn;
  /** The k of Reiss and Thomas, which the text gives. The tables have that of the figures. */
  readonly reissThomasK: readonly [string, string];
}

export interface Design {
  readonly table: number;
  readonly alpha: number;
  readonly r: number;
  /** What the paper takes for the true deviation. */
  readonly printedTruth: number;
  readonly recomputedTruth: string;
  readonly runs: readonly Run[];
}

export const PAPER_SAMPLES = 200;

export const DESIGNS: readonly Design[] = [
  {
    table: 1,
    alpha: 1.7,
    r: 0.6,
    printedTruth: 1.659,
    recomputedTruth: '15.143733',
    runs: [
      {
        n: 2000,
        figure: 1,
        reach: 200,
        weissman: { bias: '0.553', rmse: '0.554', k: ['182', '191'], alpha: ['2.588', '2.330'] },
        lpy: { bias: '0.093', rmse: '0.189', k: ['262', '271'], alpha: ['2.321', '2.120'] },
        reissThomasK: ['277', '269'],
      },
      {
        n: 5000,
        figure: 2,
        reach: 500,
        weissman: { bias: '0.301', rmse: '0.302', k: ['433', '441'], alpha: ['2.506', '2.045'] },
        lpy: { bias: '0.019', rmse: '0.082', k: ['773', '781'], alpha: ['2.092', '1.920'] },
        reissThomasK: ['772', '771'],
      },
    ],
  },
  {
    table: 2,
    alpha: 1.5,
    r: 0.7,
    printedTruth: 1.508,
    recomputedTruth: '6.484124',
    runs: [
      {
        n: 2000,
        figure: 3,
        reach: 200,
        weissman: { bias: '0.407', rmse: '0.408', k: ['181', '180'], alpha: ['1.878', '2.003'] },
        lpy: { bias: '0.087', rmse: '0.153', k: ['251', '250'], alpha: ['1.751', '1.717'] },
        reissThomasK: ['256', '247'],
      },
      {
        n: 5000,
        figure: 4,
        reach: 500,
        weissman: { bias: '0.168', rmse: '0.172', k: ['452', '449'], alpha: ['1.782', '1.747'] },
        lpy: { bias: '0.009', rmse: '0.051', k: ['772', '769'], alpha: ['1.710', '1.708'] },
        reissThomasK: ['763', '760'],
      },
    ],
  },
];
