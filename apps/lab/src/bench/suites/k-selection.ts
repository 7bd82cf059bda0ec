import { doubleBootstrap, registry, reissThomas, stable } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const THETA = 0.3;
const RESAMPLES = 100;
const REPEATS = 9;

const tea: Peer = { name: 'tea', script: 'k-selection-tea.R' };

const drawLosses = (n: number, seed: number) =>
  stable({ alpha: 1.5 }).sample(n, { seed }).map(Math.abs);

const contests = [
  {
    work: 'Reiss-Thomas over all k',
    n: 10_000,
    run: (data: Float64Array) =>
      reissThomas.estimate(data, { theta: THETA, kMin: 2, kMax: data.length - 1 }),
    call: { task: 'reiss-thomas', parameters: [THETA] },
    target: 100,
  },
  {
    work: `double bootstrap, ${RESAMPLES} resamples`,
    n: 2000,
    run: (data: Float64Array) => doubleBootstrap.estimate(data, { resamples: RESAMPLES }),
    call: { task: 'double-bootstrap', parameters: [RESAMPLES] },
    target: 200,
  },
];

function jobs(): Job[] {
  return contests.map(({ work, n, run, call, target }) => ({
    work,
    case: `n = ${n.toLocaleString('en-US')}`,
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: (repeat) => {
      const data = drawLosses(n, repeat + 1);
      return () => run(data);
    },
    rivals: [{ peer: tea, calls: [{ ...call, data: drawLosses(n, 1) }], units: 1, target }],
  }));
}

export const kSelectionSuite: Suite = {
  name: 'k-selection',
  notes: [
    'The data are absolute stable values of index 1.5. Every call starts from the unsorted array.',
    'tea takes seconds, and is timed once. Its Reiss-Thomas also computes a second, squared criterion.',
    'Growth is from one run at each size, in a new process. Memory is the rise of the resident peak.',
  ],
  warmUp: () => {
    for (let seed = 100; seed < 110; seed++) {
      for (const { n, run } of contests) run(drawLosses(n, seed));
    }
  },
  jobs,
  growth: {
    n: 5_000_000,
    names: registry.list({ kind: 'k-selection' }).map(({ name }) => name),
  },
};
