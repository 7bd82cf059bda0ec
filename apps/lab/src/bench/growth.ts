import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './median.js';

const REPEATS = 5;

export interface Cost {
  readonly seconds: number;
  /** How far the call raised the peak of resident memory. */
  readonly bytes: number;
}

/** What one piece of work costs on `n` values, and on a tenth of them. */
export interface Growth {
  readonly name: string;
  readonly n: number;
  readonly whole: Cost;
  readonly tenth: Cost;
}

function costOf(name: string, n: number): Cost {
  const probe = fileURLToPath(new URL('cost-probe.js', import.meta.url));
  const reply = execFileSync(process.execPath, [probe, name, String(n)], { encoding: 'utf8' });
  const [seconds, bytes] = reply.split(' ').map(Number);
  return { seconds, bytes };
}

function medianCost(costs: readonly Cost[]): Cost {
  return {
    seconds: median(costs.map(({ seconds }) => seconds)),
    bytes: median(costs.map(({ bytes }) => bytes)),
  };
}

/** Runs an estimator, `analyze` or a function of the stable law, in a new process for each call. */
export function measureGrowth(name: string, n: number): Growth {
  // The sizes take turns, so that a slow spell of the machine falls on both.
  const pairs = Array.from({ length: REPEATS }, () => ({
    whole: costOf(name, n),
    tenth: costOf(name, n / 10),
  }));
  return {
    name,
    n,
    whole: medianCost(pairs.map(({ whole }) => whole)),
    tenth: medianCost(pairs.map(({ tenth }) => tenth)),
  };
}
