import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { garch, student } from 'paretian';
import type { Job, Suite } from '../harness.js';
import type { Peer } from '../peer.js';

const SIZE = 1974;
const REPEATS = 15;
const PEER_REPEATS = 5;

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

function fitJob({ name, data }: Series, innovations: 'normal' | 'student', order: number): Job {
  const calls = Array.from({ length: PEER_REPEATS }, () => ({
    task: innovations,
    parameters: [order, order],
    data,
  }));
  return {
    work: `GARCH(1,1) fit, ${data.length.toLocaleString('en-US')} ${name} returns`,
    case: order === 0 ? innovations : `${innovations}, ARMA(${order},${order})`,
    unit: 'call',
    units: 1,
    repeats: REPEATS,
    prepare: () => () => garch.estimate(data, { innovations, ar: order, ma: order }),
    rivals: [{ peer: fGarch, calls, units: 1, target: 10 }],
  };
}

export const garchSuite: Suite = {
  name: 'garch',
  notes: [
    'Both sides compute standard errors. We search from three starts or more, fGarch from one.',
    'The returns are DEM/GBP if PARETIAN_DATA names a folder with dem2gbp.csv, else simulated.',
  ],
  warmUp: () => {
    for (let seed = 2; seed < 302; seed++) {
      const order = seed % 8 === 0 ? 1 : 0;
      const innovations = seed % 5 === 0 ? 'student' : 'normal';
      garch.estimate(simulate(seed), { innovations, ar: order, ma: order });
    }
  },
  jobs: ({ quick }) => {
    const series = loadSeries();
    const base = fitJob(series, 'normal', 0);
    return quick ? [base] : [base, fitJob(series, 'student', 0), fitJob(series, 'normal', 1)];
  },
  growth: { n: 100_000, names: ['garch'] },
};
