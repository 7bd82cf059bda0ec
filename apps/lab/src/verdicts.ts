// How often analyze() gives each verdict on laws whose answer is known.
import { analyze, dumouchel, pareto, runStudy, stable, student, type Law } from 'paretian';
import { adHoc } from './simulation/ad-hoc.js';
import { percent, printTable } from './simulation/markdown.js';
import { seededFrom } from './simulation/seeded-from.js';

const SAMPLES = 200;
const cases: [string, Law, number][] = [
  ['stable, alpha 1.2', stable({ alpha: 1.2 }), 3000],
  ['stable, alpha 1.8', stable({ alpha: 1.8 }), 3000],
  ['normal', stable({ alpha: 2 }), 3000],
  ['exponential tails', dumouchel({ gamma: 0 }), 3000],
  ['Student, 3 degrees', student({ degreesOfFreedom: 3 }), 3000],
  ['Student, 3 degrees', student({ degreesOfFreedom: 3 }), 500],
  ['Pareto, alpha 1.5', pareto({ alpha: 1.5 }), 3000],
];

const ANSWERS = [
  ['stable', 'consistent'],
  ['stable', 'rejected'],
  ['variance', 'finite'],
  ['variance', 'infinite'],
] as const;

const answers = adHoc(
  ANSWERS.map(([, answer]) => answer),
  (sample) => {
    const { verdict } = analyze(sample, { laws: [] });
    return Object.fromEntries(
      ANSWERS.map(([question, answer]) => [answer, Number(verdict[question] === answer)]),
    );
  },
);

const table = [];
for (const [label, law, n] of cases) {
  const laws = [{ law: seededFrom(0, law), label }];
  const { rows } = await runStudy({
    laws,
    sizes: [n],
    estimators: [answers],
    replications: SAMPLES,
  });
  table.push([
    label,
    n.toLocaleString('en-US'),
    ...rows.map(({ mean }) => `${percent(mean?.value)}%`),
  ]);
}
printTable(['Law', 'n', 'Stable: consistent', 'rejected', 'Variance: finite', 'infinite'], table);
