import { normalCdf, normalLogCdf } from '@paretian/numerics';
import { ALPHAS, BETAS, SCORES, SHAPES, shapeWeights, SIZES, WEIGHTS } from './grid.js';
import type { Draw } from './simulate.js';

/** For each shape, the quantiles of the values, weighted by how near their fits lie to it. */
function quantilesByShape(values: readonly number[], nearness: readonly number[][]): number[][] {
  const order = values.map((_, i) => i).sort((i, j) => values[i] - values[j]);
  return Array.from({ length: SHAPES }, (_, shape) => {
    const total = nearness.reduce((sum, weights) => sum + weights[shape], 0);
    let [rank, below, previous] = [-1, 0, -Infinity];
    return SCORES.map((score) => {
      while (below < normalCdf(score) * total) below += nearness[order[++rank]][shape];
      return (previous = Math.max(Math.round(100 * values[order[rank]]), previous + 1));
    });
  });
}

function normalScore(value: number, quantiles: readonly number[][], weights: number[]): number {
  const knots = SCORES.map(
    (_, i) => weights.reduce((sum, weight, shape) => sum + weight * quantiles[shape][i], 0) / 100,
  );
  const i = Math.max(1, knots.slice(0, -1).filter((knot) => knot < value).length);
  const share = (value - knots[i - 1]) / (knots[i] - knots[i - 1]);
  return SCORES[i - 1] + share * (SCORES[i] - SCORES[i - 1]);
}

/** A row for each shape: the quantiles of the five components, then of their combination. */
export function tabulate(draws: readonly Draw[]): number[][] {
  const nearness = draws.map(({ alpha, beta }) => shapeWeights(alpha, beta));
  const tableOf = (valueOf: (draw: Draw, i: number) => number) =>
    quantilesByShape(draws.map(valueOf), nearness);
  const tables = WEIGHTS.map((_, column) => tableOf(({ statistics }) => statistics[column]));

  const combined = tableOf(({ statistics }, i) => {
    const evidence = statistics.map((value, column) => {
      const score = normalScore(value, tables[column], nearness[i]);
      const isOneSided = column === 0 || column === WEIGHTS.length - 1;
      const logP = isOneSided ? normalLogCdf(-score) : Math.LN2 + normalLogCdf(-Math.abs(score));
      return Math.log(WEIGHTS[column]) - logP;
    });
    return Math.sqrt(2 * Math.max(0, ...evidence));
  });
  return combined.map((row, shape) => [...tables.flatMap((table) => table[shape]), ...row]);
}

/** The source of the generated module, from the rows of each size. */
export function printTable(tables: readonly number[][][]): string {
  const list = (values: readonly number[]) => `[${values.join(', ')}]`;
  const blocks = tables.map(
    (rows) => `    [\n${rows.map((row) => `      [${row.join()}],\n`).join('')}    ],`,
  );
  return `// Printed by \`npm run -s lab -- stability-table\`.

/**
 * Quantiles under the stable law, in hundredths, by sample size and then by fitted alpha and |beta|;
 * the last row of a size is for the fit alpha = 2. A row holds those at the normal \`scores\` for each
 * of the five components, and then for the root of twice their combination by \`weights\`.
 */
export const NULL_TABLE = {
  sizes: ${list(SIZES)},
  alphas: ${list(ALPHAS)},
  betas: ${list(BETAS)},
  scores: ${list(SCORES)},
  weights: ${list(WEIGHTS)},
  quantiles: [
${blocks.join('\n')}
  ],
};`;
}
