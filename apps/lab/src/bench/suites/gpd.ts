import { generalizedPareto, gpd } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const K = 100_000;
const REPEATS = 9;
const PEER_REPEATS = 3;

const evd: Peer = { name: 'evd', script: 'gpd-evd.R' };

/** k excesses, and their threshold 0. */
function drawExcesses(gamma: number, k: number, seed: number): Float64Array {
  return generalizedPareto({ gamma })
    .sample(k + 1, { seed })
    .fill(0, k);
}

function fitJob(gamma: number, k: number): Job {
  const data = drawExcesses(gamma, k, 1);
  const calls = Array.from({ length: PEER_REPEATS }, () => ({
    task: 'fit',
    parameters: [0],
    data,
  }));
  return {
    work: `Generalized Pareto fit, ${k.toLocaleString('en-US')} excesses`,
    case: `gamma = ${gamma}`,
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: () => () => gpd.estimate(data, { k }),
    rivals: [{ peer: evd, calls, units: 1, target: 3 }],
  };
}

export const gpdSuite: Suite = {
  name: 'gpd',
  notes: [
    'Our times include checking and sorting the data, and the profile intervals.',
    'evd is given the threshold, and computes standard errors but no intervals.',
  ],
  warmUp: () => {
    for (let seed = 2; seed < 32; seed++) {
      gpd.estimate(drawExcesses(0.3, K / 10, seed), { k: K / 10 });
    }
  },
  jobs: ({ quick }) =>
    quick ? [fitJob(0.5, K)] : [fitJob(0.5, K), fitJob(0, K), fitJob(-0.3, K), fitJob(0.5, K / 10)],
  growth: { n: 10_000_000, names: ['gpd'] },
};
