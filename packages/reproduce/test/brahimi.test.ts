import { beforeAll, describe, expect, it } from 'vitest';
import { brahimi } from '../src/brahimi/index.js';
import { fixedKTable } from '../src/brahimi/fixed-k.js';
import { DESIGNS } from '../src/brahimi/printed.js';
import { drawSample, printedError } from '../src/brahimi/protocol.js';
import { medianOf } from '../src/brahimi/summaries.js';
import { createContext } from '../src/context.js';

describe('the reproduction of Brahimi et al.', () => {
  let findings;
  beforeAll(async () => {
    findings = await brahimi.run(createContext({ scale: 0.02 }));
  }, 120_000);

  it('finds the true deviations far above the printed ones', () => {
    for (const { cells } of findings.tables.slice(0, 2)) {
      expect(cells[0]).toMatchObject({ status: 'disagrees', matchesRecomputed: true });
      expect(cells[0].ours.value).toBeGreaterThan(4 * Number(cells[0].printed));
    }
  });

  it('gives every printed entry a cell, and every disagreement a cause', () => {
    const printed = findings.tables.flatMap(({ cells }) => cells).filter((cell) => cell.printed);
    expect(printed).toHaveLength(2 * 25);
    for (const { status, reason, column } of printed) {
      if (column === 'RMSE') expect(status).toBe('cannot be recomputed');
      if (status !== 'agrees') expect(reason).not.toMatch(/No cause is known/);
    }
  });

  it("looks for Reiss and Thomas's k from Cheng and Peng's to twice that", () => {
    for (const { cells } of findings.tables.slice(0, 2)) {
      const counts = cells.filter(({ column }) => column === 'mean k, upper');
      const [start, chosen] = counts.map(({ ours }) => ours.value);
      expect(chosen).toBeGreaterThanOrEqual(start);
      expect(chosen).toBeLessThanOrEqual(2 * start);
    }
  });

  it("draws the errors over the paper's ranges of k", () => {
    const lines = findings.figures.map(({ panels }) =>
      panels[0].layers.find(({ type }) => type === 'line'),
    );
    expect(lines.map(({ x }) => x.at(-1))).toEqual([200, 500, 200, 500]);
  });
});

describe('its parts', () => {
  it('compute equation 10 as a plain sum does', () => {
    const [design] = DESIGNS;
    const { r, printedTruth } = design;
    const sample = drawSample(design, design.runs[0], 0);
    const x = Array.from(sample.sorted());
    const [n, k] = [x.length, 180];
    const tail = (z) => {
      const threshold = z[n - k - 1];
      const gamma = z.slice(n - k).reduce((sum, each) => sum + Math.log(each / threshold), 0) / k;
      return (threshold * (r / 2) * (k / n) ** r) / (r - gamma);
    };
    const h = (s) => ((1 - s) ** r + s ** r) / 2;
    let expected = tail(x) + tail(x.map((each) => -each).reverse());
    for (let i = k + 1; i <= n - k; i++) expected += (h((i - 1) / n) - h(i / n)) * x[i - 1];
    const found = printedError(design, sample, 'weissman', [k, k]) + printedTruth;
    expect(found / expected).toBeCloseTo(1, 10);
  });

  it('count an exploding fit as an answer, and an infinite deviation as none', async () => {
    const runStudy = async ({ estimators }) => ({
      rows: estimators.map(({ name, label }) => ({
        estimator: label,
        estimates: { values: name === 'peng-qi' ? [2, 2, 1.01, NaN] : [1, NaN, NaN, NaN] },
      })),
    });
    const { cells } = await fixedKTable(createContext({ runStudy }));
    const share = (model) =>
      cells.find(({ column }) => column === `${model}: no answer`).ours.value;
    expect([share('Li-Peng-Yang'), share('tied')]).toEqual([0.5, 0.75]);
  });

  it('take a median beside infinite values, with the error of a uniform law', () => {
    const values = Array.from({ length: 401 }, (_, i) => (i < 350 ? i / 400 : Infinity));
    const { value, standardError } = medianOf(values);
    expect(value).toBe(0.5);
    expect(standardError).toBeCloseTo(0.5 / Math.sqrt(401), 3);
    expect(medianOf([1, Infinity, Infinity])).toBeUndefined();
  });
});
