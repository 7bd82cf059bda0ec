// How often analyze() gives each verdict on laws whose answer is known.
import { analyze, dumouchel, pareto, stable, student, type Law, type Verdict } from 'paretian';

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

console.log('| Law | n | Stable: consistent | rejected | Variance: finite | infinite |');
console.log('| --- | --: | --: | --: | --: | --: |');
for (const [label, law, n] of cases) {
  const verdicts = Array.from({ length: SAMPLES }, (_, seed) => {
    return analyze(law.sample(n, { seed })).verdict;
  });
  const share = (question: keyof Verdict, answer: string) => {
    const count = verdicts.filter((verdict) => verdict[question] === answer).length;
    return `${((100 * count) / SAMPLES).toFixed(1)}%`;
  };
  const stability = ['consistent', 'rejected'].map((answer) => share('stable', answer));
  const variance = ['finite', 'infinite'].map((answer) => share('variance', answer));
  console.log(`| ${[label, n.toLocaleString('en-US'), ...stability, ...variance].join(' | ')} |`);
}
