import { correctedHill, hill, kernel, registry, tailFraction } from 'paretian';
import {
  analysisDefault,
  LAWS,
  OTHER_LAWS,
  scoreMethods,
  SIZES,
  STABLE_LAWS,
  type Score,
} from './design.js';
import { percent, printTable, sizeHeading } from './table.js';

const METHODS = [
  { label: 'The default', estimator: analysisDefault },
  ...registry
    .list({ kind: 'tail-index' })
    .map((estimator) => ({ label: `\`${estimator.name}\``, estimator })),
  { label: '`kernel`, positive', estimator: kernel.with({ variant: 'positive' }) },
  ...registry
    .list({ kind: 'k-selection' })
    .map((k) => ({ label: `\`hill\` at \`${k.name}\``, estimator: hill.with({ k }) })),
  ...[correctedHill, registry.get('moment')].map((estimator) => ({
    label: `\`${estimator.name}\` at \`tail-fraction\``,
    estimator: estimator.with({ k: tailFraction }),
  })),
];

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const cell = ({ error, coverage }: Score) => `${percent(error)} (${percent(coverage)})`;

/** The mean error and the least coverage. */
function overall(scores: Score[]): Score {
  return {
    error: mean(scores.map(({ error }) => error)),
    coverage: Math.min(...scores.map(({ coverage }) => coverage)),
    noAnswer: mean(scores.map(({ noAnswer }) => noAnswer)),
  };
}

/** Every estimator at its own default k, and Hill's at every rule. */
export async function compareMethods(byLaw: boolean, replications = 200): Promise<void> {
  const bySize: Awaited<ReturnType<typeof scoreMethods>>[] = [];
  for (const size of SIZES) {
    const score = await scoreMethods(METHODS, { size, replications, seed: 1 });
    bySize.push(score);
    if (!byLaw) continue;
    printTable(
      [sizeHeading(size), ...LAWS.map(({ label }) => label)],
      METHODS.map(({ label }) => [label, ...LAWS.map((law) => cell(score(label, law.label)))]),
    );
  }
  const rows = METHODS.map(({ label }) => {
    const over = (laws: typeof LAWS) =>
      bySize.map((score) => overall(laws.map((law) => score(label, law.label))));
    const stableErrors = over(STABLE_LAWS).map(({ error }) => percent(error));
    const noAnswer = percent(overall(over(LAWS)).noAnswer, 1);
    return [label, ...over(OTHER_LAWS).map(cell), stableErrors.join(', '), noAnswer];
  });
  printTable(['Method', ...SIZES.map(sizeHeading), 'Stable laws', 'No answer'], rows);
}
