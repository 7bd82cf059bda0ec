import { hill, stable } from 'paretian';
import type { Job, Rival, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const N = 1_000_000;
const REPEATS = 25;
/** Fewer than ours, since each call sends the million values as text. */
const PEER_REPEATS = 5;
/** NumPy sorts with AVX-512, so the whole path may take this many times as long. */
const MOST_OVER_NUMPY = 1.5;

const numpy: Peer = { name: 'NumPy', script: 'hill-numpy.py' };
const baseR: Peer = { name: 'R', script: 'hill-base.R' };
const reIns: Peer = { name: 'ReIns', script: 'hill-reins.R' };

const drawLosses = (n: number, seed: number) =>
  stable({ alpha: 1.5 }).sample(n, { seed }).map(Math.abs);

function sortAndPath(peer: Peer, data: Float64Array): Rival {
  const calls = Array.from({ length: PEER_REPEATS }, () => ({
    task: 'path',
    parameters: [],
    data,
  }));
  return { peer, calls, units: 1, target: 1 };
}

function jobs({ quick }: { quick: boolean }): Job[] {
  const losses = drawLosses(N, 1);
  const plain = Array.from(losses);
  const job = (work: string, label: string, run: () => unknown, rivals: Rival[] = []): Job => ({
    work: `Hill at ${work}, n = ${N.toLocaleString('en-US')}`,
    case: label,
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: () => run,
    rivals,
  });
  const baseCases = [
    job('one k', 'plain array, k = 1,000', () => hill.estimate(plain, { k: 1000 }), [
      { ...sortAndPath(numpy, losses), yardstick: 'sort and path' },
    ]),
    job('every k', 'plain array', () => hill.path(plain), [
      { ...sortAndPath(numpy, losses), target: 1 / MOST_OVER_NUMPY },
      sortAndPath(baseR, losses),
      sortAndPath(reIns, losses),
    ]),
  ];
  if (quick) return baseCases;
  const ascending = losses.toSorted();
  const rounded = losses.map(Math.ceil);
  return [
    ...baseCases,
    job('one k', 'plain array, k = 100,000', () => hill.estimate(plain, { k: 100_000 })),
    job('one k', 'sorted Float64Array', () => hill.estimate(ascending, { k: 1000 })),
    job('one k', 'whole numbers', () => hill.estimate(rounded, { k: 1000 })),
    job('every k', 'Float64Array', () => hill.path(losses)),
    job('every k', 'sorted Float64Array', () => hill.path(ascending)),
    job('every k', 'whole numbers', () => hill.path(rounded)),
  ];
}

export const hillSuite: Suite = {
  name: 'hill',
  notes: [
    'The data are absolute stable values of index 1.5. Every call starts from the unsorted array.',
    "Our times include checking the data; our path holds k, gamma and alpha, and NumPy's only gamma.",
  ],
  warmUp: () => {
    for (let seed = 2; seed < 12; seed++) {
      const losses = drawLosses(N / 10, seed);
      for (const data of [losses, Array.from(losses)]) {
        hill.estimate(data, { k: 100 });
        hill.path(data);
      }
    }
  },
  jobs,
  growth: { n: 10_000_000, names: ['hill'] },
};
