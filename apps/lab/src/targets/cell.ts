import { ParetianError, type Estimator, type Law, type Result } from 'paretian';

/** One setting of a simulation. */
export interface Cell {
  readonly label: string;
  readonly law: Pick<Law, 'sample'>;
  readonly n: number;
  readonly estimator: Pick<Estimator, 'estimate'>;
  /** The true values whose coverage is measured. Without them, the rejections at 5% are. */
  readonly truth?: Readonly<Record<string, number>>;
  /** Where each measured share must lie. */
  readonly range?: readonly [least: number, most: number];
  readonly replications?: number;
}

export interface TargetSuite {
  readonly name: string;
  readonly cells: () => Cell[];
}

export interface Measure {
  readonly quantity: string;
  /** Of all samples: one with no answer or no interval counts as a miss. */
  readonly share: number;
  readonly meanSquaredError?: number;
}

const SEED = 20_261_221;

export function measure(cell: Cell, replications: number) {
  const results: Result[] = [];
  for (let i = 0; i < replications; i++) {
    try {
      results.push(cell.estimator.estimate(cell.law.sample(cell.n, { seed: SEED + i })));
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
    }
  }
  const shareOf = (holds: (result: Result) => boolean) =>
    results.filter(holds).length / replications;

  const coverage = ([quantity, truth]: [string, number]): Measure => {
    const errors = results.flatMap(({ estimates }) => {
      const estimate = estimates[quantity];
      return estimate ? [(estimate.value - truth) ** 2] : [];
    });
    const share = shareOf(({ estimates }) => {
      const interval = estimates[quantity]?.interval;
      return interval !== undefined && interval.lower <= truth && truth <= interval.upper;
    });
    return { quantity, share, meanSquaredError: errors.reduce((a, b) => a + b, 0) / errors.length };
  };
  const rejects = ({ estimates }: Result) => (estimates.pValue?.value ?? 1) < 0.05;
  const measures: Measure[] = cell.truth
    ? Object.entries(cell.truth).map(coverage)
    : [{ quantity: 'rejections', share: shareOf(rejects) }];
  return { measures, noAnswer: 1 - results.length / replications };
}
