// Prints packages/stable-params/src/goodness-of-fit/normality-table.ts: the null law of the ratio.
import { normalityTest, stable } from 'paretian';

const SEED = 1_983_000_000;
const STATISTICS = [0, 0.1, 0.4, 1, 2, 3.5, 5.5];
const SIZES = [
  [10, 6000],
  [20, 10_000],
  [50, 10_000],
  [200, 15_000],
  [1000, 15_000],
  [10_000, 10_000],
  [100_000, 4000],
];

const normal = stable({ alpha: 2 });
const rows = SIZES.map(([n, samples], row) => {
  const ratios = Array.from({ length: samples }, (_, i) => {
    const data = normal.sample(n, { seed: SEED + 1e6 * row + i });
    return normalityTest.estimate(data).estimates.statistic.value;
  });
  const shares = STATISTICS.map(
    (limit) => ratios.filter((ratio) => ratio > limit).length / samples,
  );
  const rounded = shares.map((share) => Number(share.toPrecision(3)));
  return `  { n: ${n}, shares: [${rounded.join(', ')}] }, // ${samples} samples`;
});

console.log(`// Printed by \`npm run -s lab -- normality-table\`.

export const NULL_STATISTICS = [${STATISTICS.join(', ')}];

/** The share of normal samples of size n whose likelihood ratio exceeds each of those values. */
export const NULL_ROWS = [
${rows.join('\n')}
];`);
