import { analyze, pareto, stable, student } from 'paretian';
import { clusteredReturns, type Process } from '../../answers/processes.js';
import type { Job, Rival, Suite } from '../harness.js';
import { peerCalls, scipy } from './stable-cases.js';

const N = 5000;
const TIMED_POINTS = 300;
const shape = { alpha: 1.5, beta: 0.3 };

function job(label: string, law: Pick<Process, 'sample'>, rivals: Rival[] = []): Job {
  return {
    work: `a whole analysis, n = ${N.toLocaleString('en-US')}`,
    case: label,
    unit: 'call',
    units: 1,
    repeats: 5,
    prepare: (seed) => {
      const data = law.sample(N, { seed });
      return () => analyze(data);
    },
    rivals,
  };
}

export const analyzeSuite: Suite = {
  name: 'analyze',
  notes: [`SciPy's time for one likelihood is scaled up from ${TIMED_POINTS} of the points.`],
  warmUp: () => analyze(stable(shape).sample(N, { seed: 99 })),
  jobs: ({ quick }) => {
    const oneLikelihood: Rival = {
      peer: scipy,
      yardstick: 'one likelihood',
      calls: peerCalls('pdf', shape, stable(shape).sample(N, { seed: 0 }), TIMED_POINTS),
      units: TIMED_POINTS / N,
      target: 1,
    };
    const others = [
      job('Student, 3 degrees', student({ degreesOfFreedom: 3 })),
      job('Pareto, alpha 1.4', pareto({ alpha: 1.4 })),
    ];
    return [
      job('stable, alpha 1.5', stable(shape), [oneLikelihood]),
      job(clusteredReturns.label, clusteredReturns, [{ ...oneLikelihood, target: 4 }]),
      ...(quick ? [] : others),
    ];
  },
  growth: { n: 50_000, names: ['analyze'] },
};
