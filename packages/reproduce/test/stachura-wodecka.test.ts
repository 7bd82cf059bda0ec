import { ParetianError } from '@paretian/core';
import { stable } from '@paretian/stable-dist';
import { recordScale, tailScale } from '@paretian/stable-params';
import { runStudy, type StudyDraw } from '@paretian/study';
import { pickands } from '@paretian/tail-index';
import { describe, expect, it } from 'vitest';
import { createContext } from '../src/context.js';
import { EXAMPLE, SCALES } from '../src/stachura-wodecka/design.js';
import { etaTable } from '../src/stachura-wodecka/eta-tables.js';
import { etaVersions, pool, ranks } from '../src/stachura-wodecka/eta.js';
import { stachuraWodecka } from '../src/stachura-wodecka/index.js';
import { nearnessTable, winsByK } from '../src/stachura-wodecka/nearness-tables.js';
import { TABLE_3 } from '../src/stachura-wodecka/printed.js';
import { rankTable } from '../src/stachura-wodecka/rank-tables.js';
import { createScaleReader } from '../src/stachura-wodecka/scales.js';
import { simulate } from '../src/stachura-wodecka/simulate.js';

const PUBLIC_ESTIMATORS = [
  (data: Float64Array, k: number) => tailScale.estimate(data, { k }),
  (data: Float64Array, k: number) => tailScale.estimate(data, { k, estimator: pickands }),
  ...(['known', 'psi', 'log'] as const).map(
    (sampleSize) => (data: Float64Array, k: number) =>
      recordScale.estimate(data, { k, sampleSize }),
  ),
];

describe('Stachura and Wodecka', () => {
  it('reads the same scales as tailScale and recordScale, and refuses the same', () => {
    const read = createScaleReader(50);
    const compared = [0, 0, 0, 0, 0];
    for (let seed = 1; seed <= 20; seed++) {
      const data = stable({ alpha: 1.5, scale: 3 }).sample(50, { seed });
      read(data).forEach((kept, index) => {
        for (let k = 1; k <= 11; k++) {
          const ours = kept.find((each) => each.k === k);
          const estimate = () => PUBLIC_ESTIMATORS[index](data, k).estimates.scale.value;
          if (ours) expect(ours.scale / estimate()).toBeCloseTo(1, 10);
          else expect(estimate).toThrow(ParetianError);
        }
        compared[index] += kept.length;
      });
    }
    expect(Math.min(...compared)).toBeGreaterThan(20);
  });

  it("gives the study engine's eta and Pitman nearness on the same samples", async () => {
    const replications = 300;
    const seed = 1 + EXAMPLE * SCALES.length + 2;
    const draws = stable({ alpha: 1.9 }).sample(50 * replications, { seed });
    const sample = (n: number, { replication }: StudyDraw) =>
      draws.slice(n * replication, n * (replication + 1));
    const { rows, pitman } = await runStudy({
      laws: [{ law: { sample }, label: 'stable', truth: { scale: 1 } }],
      sizes: [50],
      estimators: [1, 2, 8].map((k) => ({
        estimator: recordScale,
        options: { k },
        quantities: ['scale'],
      })),
      replications,
    });
    const run = simulate(EXAMPLE, replications)[2];
    const { closer } = run.outcomes[2];
    expect(closer[1][2] / (closer[1][2] + closer[2][1])).toBe(pitman[0].nearness.value);
    expect(etaVersions([run], 1)[0][0][2] / Number(rows[2].eta?.value)).toBeCloseTo(1, 10);
  });

  it('reproduces Tables 1 and 3 on 10,000 samples', () => {
    const runs = simulate(EXAMPLE, 2000);
    const cells = [...nearnessTable(runs).cells, ...etaTable(runs, etaVersions(runs, 1)).cells];
    expect(cells.filter(({ status }) => status === 'agrees').length).toBeGreaterThan(75);
    const checked = cells.filter(({ recomputed }) => recomputed);
    expect(checked).toHaveLength(6 + 25 + 5 + 1);
    expect(checked.filter((cell) => !cell.matchesRecomputed).length).toBeLessThan(3);
  });

  it('turns the printed Table 3 into the printed Table 4', () => {
    const etas = SCALES.map((_, column) => TABLE_3.map((row) => Number(row.split(' ')[column])));
    const { cells } = rankTable([etas, etas, etas]);
    expect(cells.map(({ ours }) => ours)).toEqual(
      cells.map(({ printed }) => ({ value: Number(printed), standardError: 0 })),
    );
  });

  it('shares tied ranks, and gives none where an eta is missing', () => {
    expect(ranks([7, 2, 2, 1])).toEqual([3, 1.5, 1.5, 0]);
    expect(ranks([1, NaN])).toEqual([NaN, NaN]);
  });

  it('counts a win only where a k is closer more often than not', () => {
    const closer = [Uint32Array.of(0, 3, 0), Uint32Array.of(2, 0, 4), Uint32Array.of(0, 4, 0)];
    expect(winsByK({ closer })).toEqual([1, 0, 0]);
  });

  it('keeps the samples of pooled runs apart', () => {
    const run = (ratio: number) => ({
      replications: 10,
      outcomes: Array.from({ length: 5 }, () => ({ ratios: [{ ratio, replication: 3 }] })),
    });
    expect(pool([run(2), run(1)]).outcomes[0].ratios).toEqual([
      { ratio: 1, replication: 13 },
      { ratio: 2, replication: 3 },
    ]);
  });

  it('fills six tables, and marks the cells for which a tiny run keeps no estimate', async () => {
    const { tables } = await stachuraWodecka.run(createContext({ scale: 0.002 }));
    expect(tables.map(({ cells }) => cells.length)).toEqual([55, 15, 31, 35, 40, 72]);
    expect(tables[5].cells.at(-1)?.status).toBe('cannot be recomputed');
    expect(JSON.stringify(tables)).not.toContain('null');
  });
});
