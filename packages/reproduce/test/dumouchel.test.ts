import { beforeAll, describe, expect, it } from 'vitest';
import { createContext } from '../src/context.js';
import { dumouchel } from '../src/dumouchel/index.js';

let findings;
beforeAll(async () => {
  findings = await dumouchel.run(createContext({ scale: 0.04 }));
}, 120_000);

const cellsOf = (title) => findings.tables.find((table) => table.title.includes(title)).cells;
const disagreeing = (title) => cellsOf(title).filter(({ status }) => status === 'disagrees');

describe('the reproduction of DuMouchel', () => {
  it('matches every recomputed value', () => {
    const checked = findings.tables.flatMap(({ cells }) => cells).filter((cell) => cell.recomputed);
    expect(checked).toHaveLength(64);
    expect(checked.filter((cell) => !cell.matchesRecomputed)).toEqual([]);
  });

  it('shows the misprints of Table 2, and cannot recompute its noncentralities', () => {
    const misprints = disagreeing('Table 2').filter(({ reason }) => reason.includes('misprint'));
    expect(misprints.map(({ printed }) => printed)).toEqual(['6.1', '9.4', '28.1']);
    const lost = cellsOf('Table 2').filter(({ status }) => status === 'cannot be recomputed');
    expect(lost.map(({ column }) => column)).toEqual(Array(5).fill('noncentrality'));
  });

  it('differs from Table 3 only where that prints an exact shape', () => {
    expect(disagreeing('Table 3').map(({ row }) => row)).toEqual(['triangular', 'exponential']);
  });

  it("agrees with Table 4's bounds and with the efficiency", () => {
    expect([...disagreeing('Table 4'), ...disagreeing('efficiency')]).toEqual([]);
  });

  it('draws each likelihood with its peak at the fit', () => {
    expect(findings.figures.map(({ name }) => name)).toEqual(['figure-2', 'figure-3']);
    for (const { layers } of findings.figures.flatMap(({ panels }) => panels.slice(0, -1))) {
      const { x, y, z } = layers.find(({ type }) => type === 'contours');
      const fit = layers.find(({ type }) => type === 'points');
      const peak = z.flat().indexOf(Math.max(...z.flat()));
      expect(Math.abs(x[peak % x.length] - fit.x[0])).toBeLessThan(x[1] - x[0]);
      expect(Math.abs(y[Math.floor(peak / x.length)] - fit.y[0])).toBeLessThan(y[1] - y[0]);
    }
  });
});
