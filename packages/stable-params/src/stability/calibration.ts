import { normalLogCdf } from '@paretian/numerics';
import { NULL_TABLE } from './null-table.generated.js';

/** From this far below 2 on, the largest tabulated n shows the limit of large samples. */
const SETTLED_GAP = 0.15;
const TAIL_COLUMNS = [1, 2, 3];

/** The two knots around `x`, each with its share; past either end, the knot there. */
function neighbours(knots: readonly number[], x: number): [index: number, share: number][] {
  const i = knots.findIndex((knot) => knot > x);
  if (i <= 0) return [[i === 0 ? 0 : knots.length - 1, 1]];
  const share = (x - knots[i - 1]) / (knots[i] - knots[i - 1]);
  return [
    [i - 1, 1 - share],
    [i, share],
  ];
}

/** Near 2 the null laws turn on n (2 − α), which measures how many outliers to expect. */
function alphaInTable(alpha: number, n: number): number {
  const growth = Math.max(1, n / Math.max(...NULL_TABLE.sizes));
  return Math.min(alpha, 2 - Math.min((2 - alpha) * growth, SETTLED_GAP));
}

/** The null quantiles of all the statistics in a row, for stable samples with this fit. */
function nullQuantiles(alpha: number, beta: number, n: number): number[] {
  const { sizes, alphas, betas, quantiles } = NULL_TABLE;
  const shapes =
    alpha === 2
      ? [[alphas.length * betas.length, 1]]
      : neighbours(alphas, alphaInTable(alpha, n)).flatMap(([i, ofAlpha]) =>
          neighbours(betas, Math.abs(beta)).map(([j, ofBeta]) => [
            i * betas.length + j,
            ofAlpha * ofBeta,
          ]),
        );
  const row = quantiles[0][0].map(() => 0);
  for (const [size, ofSize] of neighbours(sizes.map(Math.log), Math.log(n))) {
    for (const [shape, ofShape] of shapes) {
      quantiles[size][shape].forEach((value, i) => (row[i] += (ofSize * ofShape * value) / 100));
    }
  }
  return row;
}

/**
 * In a large sample close to the normal law, the few outliers that set alpha are a small part of
 * the outer 2%. The fit then takes little from the tail statistics, which near the standard normal.
 */
function widenTails(row: readonly number[], alpha: number, n: number): number[] {
  const { scores, sizes } = NULL_TABLE;
  const beyondTable = Math.max(0, 1 - Math.max(...sizes) / n);
  const share = alpha < 2 ? beyondTable * Math.max(0, 1 - (2 - alpha) / SETTLED_GAP) : 0;
  return row.map((value, i) =>
    TAIL_COLUMNS.includes(Math.floor(i / scores.length))
      ? value + share * (scores[i % scores.length] - value)
      : value,
  );
}

/** The standard normal value of the same rank, linear between the quantiles and past them. */
function normalScore(row: readonly number[], column: number, value: number): number {
  const { scores } = NULL_TABLE;
  const knots = row.slice(column * scores.length, (column + 1) * scores.length);
  let i = 1;
  while (i < scores.length - 1 && knots[i] < value) i++;
  const share = (value - knots[i - 1]) / (knots[i] - knots[i - 1]);
  return scores[i - 1] + share * (scores[i] - scores[i - 1]);
}

/** The p-values of the components, in the order of `componentsOf`, and of their combination. */
export function calibrate(components: readonly number[], alpha: number, beta: number, n: number) {
  const { weights } = NULL_TABLE;
  const row = widenTails(nullQuantiles(alpha, beta, n), alpha, n);
  const scores = components.map((value, column) => normalScore(row, column, value));
  // A tail can fail both ways; the first and the last statistic only by being large.
  const logPValues = scores.map((score, column) =>
    TAIL_COLUMNS.includes(column)
      ? Math.min(0, Math.LN2 + normalLogCdf(-Math.abs(score)))
      : normalLogCdf(-score),
  );
  const evidence = logPValues.map((logP, column) => Math.log(weights[column]) - logP);
  const statistic = Math.max(0, ...evidence);

  // The first component alone, and Bonferroni's sum, bound the p-value where the table ends.
  const least = Math.exp(-statistic);
  const most = least * weights.reduce((sum, weight) => sum + weight, 0);
  const score = normalScore(row, components.length, Math.sqrt(2 * statistic));
  return {
    statistic,
    pValue: Math.min(Math.max(Math.exp(normalLogCdf(-score)), least), most),
    scores,
    pValues: logPValues.map(Math.exp),
    strongest: evidence.indexOf(Math.max(...evidence)),
  };
}
