import { beforeAll, describe, expect, it } from 'vitest';
import { createContext } from '../src/context.js';
import { meraghniSoltane } from '../src/meraghni-soltane/index.js';
import { tables } from '../src/meraghni-soltane/tables.js';
import type { Findings } from '../src/types.js';

describe('Meraghni and Soltane, on the paper’s 1,000 samples a row', () => {
  let findings: Pick<Findings, 'tables' | 'figures'>;
  beforeAll(async () => {
    findings = await meraghniSoltane.run(createContext({ scale: 1 }));
  }, 180_000);

  it('has every printed cell of the three tables', () => {
    const printed = findings.tables.map(({ cells }) => cells.filter((cell) => cell.printed).length);
    expect(printed).toEqual([12 * 7, 9 * 7, 9 * 7]);
  });

  it('reproduces Table 4.1', () => {
    const { cells } = findings.tables[0];
    expect(cells.filter(({ status }) => status === 'agrees').length).toBe(84);
  });

  it('matches the recomputed values, but for the odd miss by chance', () => {
    const checked = findings.tables.flatMap(({ cells }) => cells.filter((cell) => cell.recomputed));
    expect(checked.length).toBeGreaterThan(100);
    expect(checked.filter((cell) => !cell.matchesRecomputed).length).toBeLessThan(6);
  });

  it("gives medians in place of the averages of Peng's mean", () => {
    const cells = findings.tables[1].cells.filter(({ row }) => row === 'alpha 1.2, scale 1');
    const cell = (name: string) => cells.find(({ column }) => column === name);
    expect(cell('mse')).toMatchObject({ printed: '0.542', status: 'cannot be recomputed' });
    expect(cell('median length')).toMatchObject({
      status: 'no reference',
      matchesRecomputed: true,
    });
  });

  it('shows the misprinted lengths of Table 4.3', () => {
    const cell = findings.tables[2].cells.find(({ printed }) => printed === '1.506');
    expect(cell?.status).toBe('disagrees');
    expect(cell?.reason).toContain('contradict the ends');
  });

  it('draws the normal and Cauchy densities of their closed forms', () => {
    const lines = findings.figures[0].panels[0].layers.filter((layer) => layer.type === 'line');
    const atZero = (index: number) => ('y' in lines[index] ? Number(lines[index].y[200]) : NaN);
    expect(atZero(0) * 2 * Math.sqrt(Math.PI)).toBeCloseTo(1, 10);
    expect(atZero(2) * Math.PI).toBeCloseTo(1, 10);
  });

  it("shows that Hill's estimate at k = 300 finds alpha 1.1, and passes 2 for 1.8", () => {
    const [heavy, light] = findings.figures[1].panels.map(({ layers: [band] }) =>
      band.type === 'band' ? [band.lower[29], band.upper[29]] : [],
    );
    expect(heavy[0]).toBeLessThan(1.1);
    expect(heavy[1]).toBeGreaterThan(1.1);
    expect(light[0]).toBeGreaterThan(2);
  });
});

it('does not judge a mean that has no standard error as if it were exact', () => {
  const row = { law: '', size: 3000, estimator: '', quantity: '', answered: 1000 };
  const [table] = tables(() => ({ ...row, noAnswer: { value: 0 }, mean: { value: 9 } }), 1000);
  expect(table.cells[0]).toMatchObject({ ours: { value: 9 }, status: 'cannot be recomputed' });
});
