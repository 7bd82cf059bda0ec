import { compareFits, lognormal, stable, stableMle, type Law } from 'paretian';
import type { Job, Suite } from '../harness.js';

const N = 1_000_000;
const returns = stable({ alpha: 1.5, beta: 0.3 });

function job(work: string, label: string, law: Law, run: (data: Float64Array) => unknown): Job {
  return {
    work: `${work}, n = ${N.toLocaleString('en-US')}`,
    case: label,
    unit: 'call',
    units: 1,
    repeats: 3,
    prepare: (seed) => {
      const data = law.sample(N, { seed });
      return () => run(data);
    },
    rivals: [],
  };
}

export const compareFitsSuite: Suite = {
  name: 'compare-fits',
  notes: ['The stable fit of the same values is the yardstick for the comparison of all families.'],
  warmUp: () => compareFits(lognormal().sample(20_000, { seed: 99 })),
  jobs: () => [
    job('every family', 'stable, alpha 1.5', returns, (data) => compareFits(data)),
    job('every family', 'lognormal', lognormal(), (data) => compareFits(data)),
    job('the stable fit alone', 'stable, alpha 1.5', returns, (data) => stableMle.estimate(data)),
    job('the stable fit alone', 'lognormal', lognormal(), (data) => stableMle.estimate(data)),
  ],
};
