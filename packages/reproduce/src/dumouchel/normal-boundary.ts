// To compute the recomputed values again, run: python3 scripts/dumouchel.py
import { createSample } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { stableFitLeavesNormal } from '@paretian/stable-params';
import { compare } from '../compare.js';
import { measuredShare } from '../statistics.js';
import type { ReproductionContext, Table } from '../types.js';
import { SYMMETRIC } from './symmetric.js';

const COLUMNS = [
  { column: 'known scale', pins: { ...SYMMETRIC, scale: 1 } },
  { column: 'unknown scale', pins: SYMMETRIC },
];

const ROWS = [
  { n: 100, samples: 500, printed: ['0.18', '0.16'], recomputed: ['0.1917(9)', '0.1548(8)'] },
  { n: 1000, samples: 534, printed: ['0.16', '0.13'], recomputed: ['0.1808(17)', '0.1624(16)'] },
  { n: 10_000, samples: 205, printed: ['0.08', '0.08'], recomputed: ['0.1340(24)', '0.1272(24)'] },
];

const DEFAULT_SAMPLES = 2000;

/** Table 1: how often the stable fit to a normal sample has alpha < 2. */
export function normalBoundaryTable(context: ReproductionContext): Table {
  const law = stable({ alpha: 2 });
  const cells = ROWS.flatMap(({ n, samples, printed, recomputed }) => {
    const count = context.replications(DEFAULT_SAMPLES, samples);
    const leaving = COLUMNS.map(() => 0);
    for (let i = 1; i <= count; i++) {
      const sample = createSample(law.sample(n, { seed: n * 100_000 + i }));
      COLUMNS.forEach(({ pins }, j) => (leaving[j] += Number(stableFitLeavesNormal(sample, pins))));
      context.progress(`Table 1, n = ${n}`, i, count);
    }
    return COLUMNS.map(({ column }, j) => {
      const value = leaving[j] / count;
      return compare({
        row: `n ${n}`,
        column,
        printed: printed[j],
        ours: measuredShare(value, count),
        shareOf: count,
        paperError: { ours: count, paper: samples },
        recomputed: recomputed[j],
        reason: `The printed share, from ${samples} samples, is below that of far larger runs.`,
      });
    });
  });
  return {
    title: 'Table 1: the share of normal samples whose stable fit has alpha < 2',
    note:
      'A sample counts if its likelihood rises as alpha falls from 2. The last printed row is low ' +
      'by about two of its own standard errors, so the rule 1/(3 log10 n) falls too fast.',
    cells,
  };
}
