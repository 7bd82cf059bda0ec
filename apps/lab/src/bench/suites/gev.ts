import { gev, gevMle } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const PERIOD = 100;
const REPEATS = 9;
/** One fit is too quick to time. */
const FITS = 20;

const evd: Peer = { name: 'evd', script: 'gev-evd.R' };

const drawMaxima = (shape: number, n: number, seed: number) =>
  gev({ shape, scale: 0.2, location: 4 }).sample(n, { seed });

const levelOf = (maxima: Float64Array) => gevMle.estimate(maxima, { returnPeriod: PERIOD });

function levelJob(shape: number, n: number): Job {
  const samples = Array.from({ length: REPEATS }, (_, i) => drawMaxima(shape, n, i + 1));
  const calls = samples.map((data) => ({ task: 'level', parameters: [PERIOD], data }));
  return {
    work: 'GEV fit with the profile interval of the 100-year level',
    case: `${n} maxima, shape = ${shape}`,
    unit: 'fit',
    units: FITS,
    repeats: REPEATS,
    prepare: (repeat) => () =>
      Array.from({ length: FITS }, () => levelOf(samples[repeat % REPEATS])),
    rivals: [{ peer: evd, calls, units: 1, target: 20 }],
  };
}

export const gevSuite: Suite = {
  name: 'gev',
  notes: [
    'evd profiles only the level, on its default grid. We also profile the three parameters.',
  ],
  warmUp: () => {
    for (let seed = 100; seed < 300; seed++) levelOf(drawMaxima(0.1, 65, seed));
  },
  jobs: ({ quick }) => (quick ? [levelJob(-0.05, 65)] : [levelJob(-0.05, 65), levelJob(0.2, 65)]),
};
