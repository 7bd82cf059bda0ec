import { correctedHill, hill, kernel, registry, tailFraction } from 'paretian';
import { analysisDefault, LAWS, OTHER_LAWS, scoreMethods, SIZES, type Score } from './design.js';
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

const cell = ({ error, coverage }: Pick<Score, 'error' | 'coverage'>) =>
  `${percent(error)} (${percent(coverage)})`;

const worst = (scores: Score[]) => ({
  error: Math.max(...scores.map(({ error }) => error)),
  coverage: Math.min(...scores.map(({ coverage }) => coverage)),
});

/** The laws that have a column of their own, at the middle size. */
const SHOWN_LAWS = ['Pareto 2', 'stable 1.5'];

/** Every estimator at its own default k, and Hill's at every rule. */
export async function compareMethods(byLaw: boolean, given?: number): Promise<void> {
  const bySize: Awaited<ReturnType<typeof scoreMethods>>[] = [];
  for (const size of SIZES) {
    const replications = given ?? (size > 3000 ? 50 : 200);
    const score = await scoreMethods(METHODS, { size, replications, seed: 1 });
    bySize.push(score);
    if (!byLaw) continue;
    const rows = METHODS.map(({ label }) => {
      const scores = LAWS.map((law) => score(label, law.label));
      const noAnswer = Math.max(...scores.map((each) => each.noAnswer));
      return [label, ...scores.map(cell), percent(noAnswer, 1)];
    });
    printTable([sizeHeading(size), ...LAWS.map(({ label }) => label), 'No answer, at most'], rows);
  }
  const rows = METHODS.map(({ label }) => [
    label,
    ...bySize.map((score) => cell(worst(OTHER_LAWS.map((law) => score(label, law.label))))),
    ...SHOWN_LAWS.map((law) => cell(bySize[1](label, law))),
  ]);
  printTable(['Method', ...SIZES.map(sizeHeading), ...SHOWN_LAWS], rows);
}
