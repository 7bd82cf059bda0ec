import { burr, discretePowerLaw, powerLawTest } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const RESAMPLES = 1000;
const PEER_RESAMPLES = 5;

const poweRlaw: Peer = { name: 'poweRlaw', script: 'power-law-powerlaw.R' };

/** Counts with a body below their power law. */
const drawCounts = (n: number, seed: number) =>
  burr({ alpha: 1.2 })
    .sample(n, { seed })
    .map((x) => Math.ceil(4 * x));

function bootstrapJob(n: number): Job {
  const data = drawCounts(n, 1);
  const { xMin, exponent } = discretePowerLaw.estimate(data).estimates;
  const parameters = [PEER_RESAMPLES, xMin.value, exponent.value];
  const calls = [{ task: 'bootstrap', parameters, data }];
  return {
    work: 'Bootstrap test of a discrete power law',
    case: `${n.toLocaleString('en-US')} counts`,
    unit: 'replicate',
    units: RESAMPLES,
    repeats: 3,
    prepare: () => () => powerLawTest.estimate(data, { resamples: RESAMPLES }),
    rivals: [{ peer: poweRlaw, calls, units: PEER_RESAMPLES, target: 100 }],
  };
}

export const powerLawSuite: Suite = {
  name: 'power-law',
  notes: [
    'Both sides choose xMin anew in each replicate.',
    'Our times include the fit to the data and the three rival laws.',
  ],
  warmUp: () => {
    powerLawTest.estimate(drawCounts(1000, 2), { resamples: 200 });
  },
  jobs: ({ quick }) => (quick ? [1000] : [1000, 10_000]).map(bootstrapJob),
};
