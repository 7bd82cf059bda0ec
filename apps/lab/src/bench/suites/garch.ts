import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { garch, student } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const SIZE = 1974;
const REPEATS = 15;
const PEER_REPEATS = 5;

const LABELS = { garch: 'GARCH(1,1)', gjr: 'GJR', aparch: 'APARCH' };
const VARIANCES = ['garch', 'gjr', 'aparch'] as const;
const INNOVATIONS = ['normal', 'student', 'skew-student'] as const;
const MODELS = VARIANCES.flatMap((variance) =>
  INNOVATIONS.map((innovations) => ({ variance, innovations })),
);

const fGarch: Peer = { name: 'fGarch', script: 'garch-fgarch.R' };

interface Series {
  readonly name: string;
  readonly data: Float64Array;
}

/** A GARCH series with about the parameters of the DEM/GBP returns. */
export function simulate(seed: number, size = SIZE): Float64Array {
  const degreesOfFreedom = 6;
  let variance = 0.25;
  return student({ degreesOfFreedom })
    .sample(size, { seed })
    .map((draw) => {
      const shock = draw * Math.sqrt(variance * (1 - 2 / degreesOfFreedom));
      variance = 0.01 + 0.15 * shock * shock + 0.8 * variance;
      return shock;
    });
}

function loadSeries(): Series {
  const folder = process.env.PARETIAN_DATA;
  if (!folder) return { name: 'simulated', data: simulate(1) };
  const rows = readFileSync(join(folder, 'dem2gbp.csv'), 'utf8').trim().split('\n').slice(1);
  return { name: 'DEM/GBP', data: Float64Array.from(rows, Number) };
}

function fitJob({ name, data }: Series, model: (typeof MODELS)[number], order: number): Job {
  const { variance, innovations } = model;
  const calls = Array.from({ length: PEER_REPEATS }, () => ({
    task: `${variance}-${innovations}`,
    parameters: [order, order],
    data,
  }));
  return {
    work: `${LABELS[variance]} fit, ${innovations} innovations, ${data.length.toLocaleString('en-US')} ${name} returns`,
    case: order === 0 ? 'constant mean' : `ARMA(${order},${order})`,
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: () => () => garch.estimate(data, { ...model, ar: order, ma: order }),
    rivals: [{ peer: fGarch, calls, units: 1, target: order === 0 ? 30 : 10 }],
  };
}

export const garchSuite: Suite = {
  name: 'garch',
  notes: [
    'Both sides compute standard errors. fGarch searches from one start. We use three or more, but one for a larger model where the clustering is clear.',
    'The returns are DEM/GBP if PARETIAN_DATA names a folder with dem2gbp.csv, else simulated.',
  ],
  warmUp: () => {
    for (let seed = 2; seed < 302; seed++) {
      const order = seed % 8 === 0 ? 1 : 0;
      const innovations = seed % 5 === 0 ? 'student' : 'normal';
      garch.estimate(simulate(seed), { innovations, ar: order, ma: order });
      for (let i = 0; i < 3; i++)
        garch.estimate(simulate(seed), MODELS[(3 * seed + i) % MODELS.length]);
    }
  },
  jobs: ({ quick }) => {
    const series = loadSeries();
    if (quick) return [fitJob(series, MODELS[0], 0)];
    return [...MODELS.map((model) => fitJob(series, model, 0)), fitJob(series, MODELS[0], 1)];
  },
  growth: { n: 100_000, names: ['garch'] },
};
