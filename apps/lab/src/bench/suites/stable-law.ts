import { createRandom } from '@paretian/numerics';
import type { Job, Suite } from '../harness.js';
import {
  ALPHA_STEP,
  type Shape,
  WARM_UP_SHAPES,
  describeShape,
  freshLaw,
  libstable,
  peerCalls,
  scipy,
  stabledist,
  timedShapes,
} from './stable-cases.js';

const POINTS = 1_000_000;
const NEW_LAWS = 300;
const REPEATS = 5;

/** Each peer gets enough points to run for about a tenth of a second. */
const CONTESTS = {
  pdf: [
    { peer: scipy, units: 300, target: 5000 },
    { peer: libstable, units: 10_000, target: 100 },
    { peer: stabledist, units: 200 },
  ],
  cdf: [
    { peer: scipy, units: 700, target: 1300 },
    { peer: libstable, units: 10_000, target: 100 },
    { peer: stabledist, units: 700 },
  ],
  quantile: [
    { peer: scipy, units: 50, target: 15_000 },
    { peer: libstable, units: 2000, target: 280 },
    { peer: stabledist, units: 100 },
  ],
  newLaw: [
    { peer: scipy, units: NEW_LAWS, target: 5 },
    { peer: libstable, units: NEW_LAWS },
    { peer: stabledist, units: NEW_LAWS },
  ],
  sample: [
    { peer: scipy, units: POINTS, target: 5 },
    { peer: libstable, units: POINTS, target: 1 },
    { peer: stabledist, units: POINTS },
  ],
};

function jobsFor(shape: Shape, count: number): Job[] {
  const draws = freshLaw(shape).sample(count, { seed: 1 });
  const probabilities = new Float64Array(count);
  createRandom(2).fillUniform(probabilities);
  const common = { case: describeShape(shape), repeats: REPEATS, units: count };

  const arrayJob = (method: 'pdf' | 'cdf' | 'quantile', points: Float64Array): Job => ({
    ...common,
    work: `${method}, ${count.toLocaleString('en-US')} points`,
    unit: 'point',
    prepare: () => () => freshLaw(shape)[method](points),
    rivals: CONTESTS[method].map((contest) => ({
      ...contest,
      calls: peerCalls(method, shape, points, contest.units),
    })),
  });
  const newLawJob: Job = {
    ...common,
    work: 'one pdf value on a new law',
    unit: 'law',
    units: NEW_LAWS,
    prepare: (repeat) => {
      const points = draws.subarray(repeat * NEW_LAWS, (repeat + 1) * NEW_LAWS);
      return () => points.map((x) => freshLaw(shape).pdf(x));
    },
    rivals: CONTESTS.newLaw.map((contest) => ({
      ...contest,
      calls: peerCalls('pdf-on-new-laws', shape, draws, contest.units, ALPHA_STEP),
    })),
  };
  const sampleJob: Job = {
    ...common,
    work: `sampling, ${count.toLocaleString('en-US')} draws`,
    unit: 'draw',
    prepare: (repeat) => () => freshLaw(shape).sample(count, { seed: repeat }),
    rivals: CONTESTS.sample.map((contest) => ({
      ...contest,
      calls: peerCalls('sample', shape, draws, 0, contest.units),
    })),
  };
  return [
    arrayJob('pdf', draws),
    arrayJob('cdf', draws),
    arrayJob('quantile', probabilities),
    newLawJob,
    sampleJob,
  ];
}

/** The least that a density fitted on logarithmic axes would cost, with the functions of Math. */
function logPolynomialExp(xs: Float64Array): Float64Array {
  const out = new Float64Array(xs.length);
  for (let i = 0; i < xs.length; i++) {
    const t = Math.log(1 + Math.abs(xs[i]));
    const t2 = t * t;
    const low = -1.25 - 0.1 * t + t2 * (-0.9 + 0.1 * t);
    const high = -4e-3 + 1e-5 * t + t2 * (-1e-6 + 1e-8 * t);
    out[i] = Math.exp(low + t2 * t2 * high);
  }
  return out;
}

function floorJob(shape: Shape, count: number): Job {
  const draws = freshLaw(shape).sample(count, { seed: 1 });
  return {
    work: `floor, ${count.toLocaleString('en-US')} points`,
    case: describeShape(shape),
    unit: 'point',
    units: count,
    repeats: REPEATS,
    prepare: () => () => logPolynomialExp(draws),
    rivals: [],
  };
}

function allJobs(shapes: readonly Shape[], count: number): Job[] {
  return [...shapes.flatMap((shape) => jobsFor(shape, count)), floorJob(shapes[0], count)];
}

export const stableLawSuite: Suite = {
  name: 'stable-law',
  notes: [
    'The law is in S0, and each repeat builds a new one with a slightly different α.',
    'Points are unsorted draws from the law; probabilities are uniform. ' +
      'Peers run at their default accuracy, on a subsample of the same points.',
    'SciPy rounds α = 1.001 to 1 in its pdf and cdf.',
    'The floor is one Math.log, one polynomial of degree 7 and one Math.exp a point, with no set-up.',
  ],
  warmUp: () => {
    for (const job of allJobs(WARM_UP_SHAPES, POINTS / 10)) {
      job.prepare(0)();
    }
  },
  jobs: ({ quick }) => allJobs(timedShapes(quick), POINTS),
  growth: { n: 10_000_000, names: ['pdf', 'cdf', 'quantile', 'sample'] },
};
