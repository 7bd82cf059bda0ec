import { tailDependence } from 'paretian';
import { adHoc } from '../simulation/ad-hoc.js';
import type { Cell, TargetSuite } from './cell.js';
import { garchPair, gaussianPair, stacked, studentPair, unstacked, type Pair } from './pairs.js';

const TRUTH_ROWS = 400_000;
const PAIRS: Record<string, Pair> = {
  Independent: gaussianPair(0),
  'Gaussian copula, rho 0.5': gaussianPair(0.5),
  'Gaussian copula, rho 0.9': gaussianPair(0.9),
  'Student 4 copula, rho 0.5': studentPair(4, 0.5),
  'Student 2 copula, rho 0.9': studentPair(2, 0.9),
  'GARCH, common volatility': garchPair(0.5, 'common'),
};

const fit = (values: Readonly<Float64Array>) =>
  tailDependence.estimate(unstacked(values), {}, { wantsOnlyValue: true });

/** Chi at 0.95 and eta of the outer 5%, by their definitions on one long sample. */
function truthOf(pair: Pair) {
  const { x, y } = unstacked(stacked(pair).sample(2 * TRUTH_ROWS, { seed: 1 })).columns;
  const [first, second] = [x, y].map((values) => {
    // The outer 5% of the rows lie within the outer quarter of each series.
    const largest = values
      .toSorted()
      .reverse()
      .subarray(0, TRUTH_ROWS / 4);
    const ranks = new Map(Array.from(largest, (value, i) => [value, i + 1]));
    const edge = largest[largest.length - 1];
    return values.map((value) => (value < edge ? 1 : (ranks.get(value) ?? NaN) / TRUTH_ROWS));
  });
  const k = 0.05 * TRUTH_ROWS;
  const joint = first.map((share, row) => Math.max(share, second[row])).sort();
  return {
    chi: joint.findIndex((share) => share > 0.05) / k,
    eta: joint.subarray(0, k).reduce((sum, share) => sum + Math.log(joint[k] / share), 0) / k,
  };
}

function coverage(label: string, pair: Pair): Cell[] {
  const estimator = adHoc(['chi', 'chiBar', 'eta'], ({ values }) => fit(values).estimates);
  const [law, truth] = [stacked(pair), truthOf(pair)];
  return [500, 2500].map((rows) => {
    const range = [0.9, 1] as const;
    return { label: `${label}, ${rows} rows`, law, n: 2 * rows, estimator, truth, range };
  });
}

/** A verdict counts as a rejection, so that the table gives its share. */
const verdicts = (kind: string, label: string, rows: number, most?: number): Cell => ({
  label: `Called ${kind}: ${label}, ${rows} rows`,
  law: stacked(PAIRS[label]),
  n: 2 * rows,
  estimator: adHoc(['pValue'], ({ values }) => ({
    pValue: fit(values).details.verdict?.kind === kind ? 0 : 1,
  })),
  ...(most !== undefined && { range: [0, most] as const }),
});

/** The coverage of chi and eta at their default depth, and how often the verdict is wrong. */
export const tailDependenceSuite: TargetSuite = {
  name: 'tail-dependence',
  cells: () => [
    ...Object.entries(PAIRS).flatMap(([label, pair]) => coverage(label, pair)),
    verdicts('dependent', 'Gaussian copula, rho 0.5', 500, 0.05),
    verdicts('dependent', 'Gaussian copula, rho 0.9', 500, 0.05),
    verdicts('dependent', 'Gaussian copula, rho 0.9', 2500, 0.05),
    verdicts('dependent', 'Student 4 copula, rho 0.5', 2500),
    verdicts('dependent', 'Student 2 copula, rho 0.9', 2500),
    verdicts('independent', 'Gaussian copula, rho 0.5', 2500),
    verdicts('independent', 'Student 4 copula, rho 0.5', 2500),
  ],
};
