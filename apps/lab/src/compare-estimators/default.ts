import { hill } from 'paretian';
import { analysisDefault, LAWS, scoreMethods, SIZES } from './design.js';
import { percent, printTable, sizeHeading } from './table.js';

/** The range that the Reiss-Thomas rule searches, as shares of n, in steps of 0.5%. */
const SEARCHED = Array.from({ length: 17 }, (_, i) => 0.02 + 0.005 * i);
/** From 0.2% of n to 90%, outside that range. */
const OUTSIDE = [
  0.002, 0.004, 0.007, 0.01, 0.015, 0.12, 0.15, 0.18, 0.22, 0.26, 0.3, 0.4, 0.6, 0.9,
];

/** The default against Hill's estimator at its best k in hindsight, on seeds that chose nothing. */
export async function confirmDefault(replications = 1000): Promise<void> {
  const rows = LAWS.map(({ label }) => [label]);
  for (const size of SIZES) {
    const hills = [...SEARCHED, ...OUTSIDE].map((share) => ({
      label: String(share),
      estimator: hill.with({ k: Math.round(share * size) }),
    }));
    const methods = [{ label: 'default', estimator: analysisDefault }, ...hills];
    const score = await scoreMethods(methods, { size, replications, seed: 2 });
    LAWS.forEach(({ label: law }, row) => {
      const { error, coverage } = score('default', law);
      const ratios = [SEARCHED, [...SEARCHED, ...OUTSIDE]].map((shares) => {
        const scores = shares.map((share) => score(String(share), law));
        const errors = scores.filter(({ noAnswer }) => noAnswer === 0).map((each) => each.error);
        return (error / Math.min(...errors)).toFixed(2);
      });
      rows[row].push(percent(coverage, 1), `${ratios[0]} (${ratios[1]})`);
    });
  }
  printTable(['Law', ...SIZES.flatMap((size) => [`${sizeHeading(size)}: covers`, 'Ratio'])], rows);
}
