import {
  gammaFamily,
  lomaxFamily,
  maximumLikelihood,
  nigFamily,
  skewStudentFamily,
  studentFamily,
  weibullFamily,
  type LawFamily,
} from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const N = 2000;
const REPEATS = 15;
const PEER_REPEATS = 5;

const peerOf = (name: string): Peer => ({ name, script: `families-${name.toLowerCase()}.R` });
const fitdistrplus = peerOf('fitdistrplus');

const CASES: [LawFamily, Record<string, number>, Peer][] = [
  [studentFamily, { degreesOfFreedom: 3 }, peerOf('MASS')],
  [skewStudentFamily, { degreesOfFreedom: 3, xi: 0.9 }, peerOf('fGarch')],
  [nigFamily, { alpha: 1.5, beta: -0.2, delta: 0.35 }, peerOf('fBasics')],
  [weibullFamily, { shape: 0.9, scale: 3 }, fitdistrplus],
  [gammaFamily, { shape: 1.3, scale: 2.5 }, fitdistrplus],
  [lomaxFamily, { shape: 3, scale: 10 }, fitdistrplus],
];

function jobsOf([family, parameters, peer]: (typeof CASES)[number]): Job[] {
  const data = Float64Array.from(family.create(parameters).sample(N, { seed: 1 }));
  const calls = Array.from({ length: PEER_REPEATS }, () => ({
    task: family.name,
    parameters: [],
    data,
  }));
  const estimator = maximumLikelihood(family);
  return (['normal', 'profile'] as const).map((interval) => ({
    work: `${family.title} fit, ${N.toLocaleString('en-US')} values`,
    case: interval === 'normal' ? 'standard errors' : 'profile intervals',
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: () => () => estimator.estimate(data, { interval }),
    rivals: interval === 'normal' ? [{ peer, calls, units: 1, target: 10 }] : [],
  }));
}

export const familiesSuite: Suite = {
  name: 'families',
  notes: ['Our times include checking and sorting the data. No peer computes profile intervals.'],
  warmUp: () => {
    for (const job of CASES.flatMap(jobsOf)) {
      for (let repeat = 0; repeat < 2 * REPEATS; repeat++) job.prepare(repeat)();
    }
  },
  jobs: ({ quick }) => (quick ? CASES.slice(0, 1) : CASES).flatMap(jobsOf),
};
