import { runStudy, type Estimator, type Law } from 'paretian';
import { seededFrom } from '../simulation/seeded-from.js';

/** One setting of a simulation. */
export interface Cell {
  readonly label: string;
  readonly law: Pick<Law, 'sample'>;
  readonly n: number;
  readonly estimator: Estimator;
  /** The true values whose coverage is measured. Without them, the rejections at 5% are. */
  readonly truth?: Readonly<Record<string, number>>;
  /** Where each measured share must lie. */
  readonly range?: readonly [least: number, most: number];
  readonly replications?: number;
  /** For a test that may withhold its verdict: the share is of the samples that get one. */
  readonly amongAnswers?: boolean;
}

/** A setting that a study cannot measure, and that scores its own samples. */
export interface ScoredCell extends Pick<Cell, 'label' | 'n' | 'range' | 'replications'> {
  readonly score: (replications: number) => { measures: Measure[]; noAnswer: number };
}

export interface TargetSuite {
  readonly name: string;
  readonly cells: () => (Cell | ScoredCell)[];
}

export interface Measure {
  readonly quantity: string;
  /** Of all samples: one with no answer or no interval counts as a miss. */
  readonly share: number;
  readonly meanSquaredError?: number;
  /** Whether it is only shown, and not held to the range. */
  readonly isAside?: boolean;
}

const SEED = 20_261_221;

export async function measure(cell: Cell, replications: number) {
  const { law, n, estimator, truth, amongAnswers } = cell;
  const { rows } = await runStudy({
    laws: [{ law: seededFrom(SEED, law), label: 'law', truth }],
    sizes: [n],
    estimators: [{ estimator, quantities: truth ? Object.keys(truth) : ['pValue'] }],
    replications,
  });
  const measures = rows.map((row): Measure => {
    const [counted, missing] = truth
      ? [row.coverage, row.noInterval]
      : [row.rejectionRate, row.noAnswer];
    const count = Math.round(replications * (counted?.value ?? 0) * (1 - (missing?.value ?? 0)));
    return {
      quantity: truth ? row.quantity : 'rejections',
      share: amongAnswers ? (counted?.value ?? 0) : count / replications,
      meanSquaredError: row.meanSquaredError?.value,
    };
  });
  return { measures, noAnswer: Math.min(...rows.map(({ noAnswer }) => noAnswer.value)) };
}
