import { beforeAll, describe, expect, it } from 'vitest';
import { createContext } from '../src/context.js';
import { hillPlots } from '../src/mittnik-rachev/hill-plots.js';
import { simulate } from '../src/mittnik-rachev/simulate.js';
import { errorTable, studyTables } from '../src/mittnik-rachev/study-tables.js';
import { interquartileRange, median } from '../src/mittnik-rachev/summaries.js';

describe('Mittnik and Rachev', () => {
  let run;
  beforeAll(async () => {
    run = await simulate(createContext(), 10_000, 50);
  });

  it('agrees with the separate implementation of the open study', () => {
    const cells = [...studyTables(run), errorTable([run])].flatMap((table) => table.cells);
    const checked = cells.filter(({ recomputed }) => recomputed);
    expect(checked.length).toBeGreaterThan(140);
    // With 50 samples the errors are themselves rough, so a few cells fall outside three of them.
    const off = checked.filter(({ matchesRecomputed }) => !matchesRecomputed);
    expect(off.length / checked.length).toBeLessThan(0.04);
  });

  it("confirms the text on Hill's estimator, except that its curve falls", () => {
    const { table, figure } = hillPlots(createContext({ scale: 0.1 }));
    expect(table.cells.map(({ status }) => status)).toEqual([
      'agrees',
      'agrees',
      'agrees',
      'disagrees',
    ]);
    expect(figure.panels.map(({ title }) => title)).toEqual(['Pareto', 'Stable']);
  });

  it('gives the known errors of the quantiles of a uniform law', () => {
    const uniform = Float64Array.from({ length: 401 }, (_, i) => i / 400);
    for (const { value, standardError } of [median(uniform), interquartileRange(uniform)]) {
      expect(value).toBeCloseTo(0.5, 12);
      expect(standardError).toBeCloseTo(0.5 / Math.sqrt(401), 12);
    }
  });
});
