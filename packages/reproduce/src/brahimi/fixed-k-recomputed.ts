// To compute the recomputed values again, run: python3 scripts/brahimi.py

/** Recomputed values for one r. The lists are for the empirical, Weissman, free and tied models. */
export interface FixedKRow {
  readonly r: number;
  readonly medianBias: readonly string[];
  readonly noAnswer: readonly number[];
}

/** One law and size, with the k of both tails. */
export interface FixedKRun {
  readonly alpha: number;
  readonly n: number;
  readonly weissmanK: number;
  readonly lpyK: number;
  /** The mean of Hill's alpha at `weissmanK`. */
  readonly meanHill?: string;
  readonly rows: readonly FixedKRow[];
}

export const RECOMPUTED_SAMPLES = 500;

/** From a separate implementation in Python, with its own samples. */
export const FIXED_K_RUNS: readonly FixedKRun[] = [
  {
    alpha: 1.7,
    n: 2000,
    weissmanK: 180,
    lpyK: 260,
    meanHill: '2.293(6)',
    rows: [
      {
        r: 0.6,
        medianBias: ['-13.69(2)', '-13.37(1)', '-13.44(2)', '-13.59(1)'],
        noAnswer: [0, 0, 0.286, 0.092],
      },
      {
        r: 0.8,
        medianBias: ['-0.125(3)', '-0.127(2)', '-0.132(2)', '-0.145(2)'],
        noAnswer: [0, 0, 0.256, 0],
      },
      {
        r: 0.9,
        medianBias: ['-0.027(1)', '-0.031(1)', '-0.032(1)', '-0.036(1)'],
        noAnswer: [0, 0, 0.246, 0],
      },
    ],
  },
  {
    alpha: 1.7,
    n: 5000,
    weissmanK: 450,
    lpyK: 770,
    meanHill: '2.283(4)',
    rows: [
      {
        r: 0.6,
        medianBias: ['-13.55(2)', '-13.37(1)', '-13.46(1)', '-13.57(1)'],
        noAnswer: [0, 0, 0.054, 0.002],
      },
      {
        r: 0.8,
        medianBias: ['-0.101(3)', '-0.126(1)', '-0.133(1)', '-0.143(1)'],
        noAnswer: [0, 0, 0.054, 0],
      },
      {
        r: 0.9,
        medianBias: ['-0.020(1)', '-0.031', '-0.032', '-0.035'],
        noAnswer: [0, 0, 0.054, 0],
      },
    ],
  },
  {
    alpha: 1.7,
    n: 5000,
    weissmanK: 100,
    lpyK: 100,
    rows: [
      {
        r: 0.8,
        medianBias: ['-0.101(3)', '-0.092(3)', '-0.001(10)', '-0.008(6)'],
        noAnswer: [0, 0, 0.354, 0.012],
      },
      {
        r: 0.9,
        medianBias: ['-0.020(1)', '-0.021(1)', '0.010(3)', '-0.001(1)'],
        noAnswer: [0, 0, 0.262, 0.002],
      },
    ],
  },
  {
    alpha: 1.5,
    n: 2000,
    weissmanK: 180,
    lpyK: 260,
    meanHill: '1.753(4)',
    rows: [
      {
        r: 0.7,
        medianBias: ['-5.10(2)', '-4.29(4)', '-4.42(5)', '-4.62(3)'],
        noAnswer: [0, 0.008, 0.448, 0.25],
      },
      {
        r: 0.8,
        medianBias: ['-0.505(10)', '-0.371(8)', '-0.393(12)', '-0.408(11)'],
        noAnswer: [0, 0, 0.408, 0.106],
      },
      {
        r: 0.9,
        medianBias: ['-0.090(3)', '-0.072(2)', '-0.075(4)', '-0.073(4)'],
        noAnswer: [0, 0, 0.374, 0.004],
      },
    ],
  },
  {
    alpha: 1.5,
    n: 5000,
    weissmanK: 450,
    lpyK: 770,
    meanHill: '1.752(3)',
    rows: [
      {
        r: 0.7,
        medianBias: ['-4.99(2)', '-4.40(2)', '-4.44(3)', '-4.70(2)'],
        noAnswer: [0, 0, 0.1, 0.004],
      },
      {
        r: 0.8,
        medianBias: ['-0.468(9)', '-0.394(5)', '-0.400(7)', '-0.459(5)'],
        noAnswer: [0, 0, 0.098, 0.002],
      },
      {
        r: 0.9,
        medianBias: ['-0.082(2)', '-0.077(1)', '-0.080(2)', '-0.093(1)'],
        noAnswer: [0, 0, 0.094, 0],
      },
    ],
  },
  {
    alpha: 1.5,
    n: 5000,
    weissmanK: 100,
    lpyK: 100,
    rows: [
      {
        r: 0.8,
        medianBias: ['-0.468(9)', '-0.171(16)', '0.082(43)', '-0.079(29)'],
        noAnswer: [0, 0.01, 0.474, 0.302],
      },
      {
        r: 0.9,
        medianBias: ['-0.082(2)', '-0.030(4)', '0.023(11)', '0.009(5)'],
        noAnswer: [0, 0, 0.378, 0.076],
      },
    ],
  },
];
