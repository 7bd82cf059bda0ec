import { analyze, type Analysis } from '@paretian/analysis';
import { defineEstimator, tailOptions } from '@paretian/core';
import { pareto, student } from '@paretian/laws';
import { stable } from '@paretian/stable-dist';
import { hill } from '@paretian/tail-index';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { thinnedRanks } from '../../src/charts/analysis/grids.js';
import { stableBand } from '../../src/charts/analysis/stable-band.js';
import * as charts from '../../src/charts/index.js';

const { analysisFigures, drawFigure } = charts;

const n = 2000;
const returns = student({ degreesOfFreedom: 3 }).sample(n, { seed: 4 });
const analysis = analyze(returns, { tail: 'lower' });
const figures = analysisFigures(returns, analysis);
const sorted = returns.toSorted();
const losses = Array.from(sorted, (x) => -x);
const { center } = analysis.options;

const mean = (values: number[]) => values.reduce((sum, x) => sum + x) / values.length;
const expectNear = (actual: number, expected = NaN, tolerance = 1e-10) => {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
};

function layerOf(name: string, type: string, label?: string, panel = 0, from = figures) {
  const layers = from.find((each) => each.name === name)?.figure.panels[panel].layers;
  const layer = layers?.find((each) => each.type === type && each.label === label);
  expect(layer).toBeDefined();
  return layer as unknown as Record<'x' | 'y' | 'edges' | 'lower' | 'upper', number[]>;
}

describe('the plotted numbers', () => {
  it('keep the extremes of the data at their places', () => {
    const { x, y } = layerOf('data', 'line');
    expect(x.length).toBeLessThanOrEqual(1000);
    expect(y).toEqual(x.map((place) => returns[place - 1]));
    expect([Math.min(...y), Math.max(...y)]).toEqual([sorted[0], sorted[n - 1]]);
  });

  it('give each bar the area of its share of all the values', () => {
    const { edges, y } = layerOf('density', 'bars', 'Data');
    y.forEach((height, i) => {
      const count = returns.filter((x) => x >= edges[i] && x < edges[i + 1]).length;
      expect(height * (edges[i + 1] - edges[i]) * n).toBeCloseTo(count, 9);
    });
  });

  it('give the normal density of the same mean and variance', () => {
    const mu = mean([...returns]);
    const variance = (mean(Array.from(returns, (x) => (x - mu) ** 2)) * n) / (n - 1);
    const { x, y } = layerOf('density', 'line', 'Normal');
    const density = (at: number) =>
      Math.exp(-((at - mu) ** 2) / 2 / variance) / Math.sqrt(2 * Math.PI * variance);
    for (const [i, at] of x.entries()) expectNear(y[i], density(at));
  });

  it('count each tail from the center, out to its last value', () => {
    [-1, 1].forEach((sign, panel) => {
      const distances = returns.map((x) => sign * (x - center));
      const { x, y } = layerOf('tails', 'points', 'Data', panel);
      expect(x[0]).toBe(Math.max(...distances));
      expect(y).toEqual(x.map((at) => distances.filter((d) => d >= at).length / n));
    });
  });

  it('pair each sorted value with the stable quantile of its rank, in either parameterization', () => {
    const inS0 = analyze(returns, { parameterization: 'S0' });
    const { x, y } = layerOf(
      'qq',
      'points',
      'Data',
      0,
      analysisFigures(returns, inS0, { only: ['qq'] }),
    );
    const fit = Object.entries(analysis.stable?.estimates ?? {}).map(([key, e]) => [key, e?.value]);
    const law = stable(Object.fromEntries(fit) as { alpha: number });
    for (const i of [0, 40, x.length - 1]) {
      expectNear(law.cdf(x[i]), (sorted.indexOf(y[i]) + 0.5) / n, 1e-6);
    }
    expect([y[0], y.at(-1)]).toEqual([sorted[0], sorted[n - 1]]);
  });

  it('pass through the reported tail index and its interval', () => {
    const { k = 0, estimator, estimates } = analysis.tails.lower ?? {};
    const label = `${estimator}, 95% interval`;
    const { x, y } = layerOf('tail-index', 'line', label);
    const { lower, upper } = layerOf('tail-index', 'band', label);
    expectNear(y[x.indexOf(k)], estimates?.alpha?.value);
    expectNear(lower[x.indexOf(k)], estimates?.alpha?.interval?.lower);
    expectNear(upper[x.indexOf(k)], estimates?.alpha?.interval?.upper);
  });

  it('give the mean excess by its definition, also with ties', () => {
    const rounded = returns.map(Math.round);
    const ofRounded = analysisFigures(rounded, analyze(rounded), { only: ['mean-excess'] });
    for (const [values, from] of [
      [losses, figures],
      [Array.from(rounded, (x) => -x), ofRounded],
    ] as const) {
      const { x, y } = layerOf('mean-excess', 'points', 'Data', 0, from);
      expect(x.length).toBeGreaterThan(4);
      for (const [i, u] of x.entries()) expectNear(y[i], mean(values.filter((v) => v > u)) - u);
    }
  });

  it.each([
    ['stable', 'Stable fit'],
    ['gpd', 'GPD'],
    ['weissman', 'Weissman'],
    ['lpy', 'LPY'],
  ] as const)('pass through the value at risk reported for %s', (model, label) => {
    const { x, y } = layerOf('risk', 'line', label);
    const i = x.findIndex((p) => p < 0.01);
    const share = Math.log(0.01 / x[i - 1]) / Math.log(x[i] / x[i - 1]);
    const reported = analysis.risk.valueAtRisk[model]?.estimates.risk?.value;
    expectNear(y[i - 1] * (y[i] / y[i - 1]) ** share, reported, 1e-3);
  });

  it("add a plugin's curve, on each tail about the center", () => {
    const lastSpacing = defineEstimator({
      name: 'last-spacing',
      kind: 'tail-index',
      summary: 'k times the k-th log spacing.',
      needs: 'tail',
      options: tailOptions,
      quantities: { gamma: { help: 'The extreme value index.', unit: 0 } },
      estimate: ({ tail }, { k }) => ({ estimates: { gamma: k * tail.logSpacings(k)[k - 1] } }),
    });
    const options = { only: ['tail-index'], estimators: [lastSpacing, 'hill'] } as const;
    const { x, y } = layerOf(
      'tail-index',
      'line',
      'last-spacing',
      0,
      analysisFigures(returns, analysis, options),
    );
    for (const [i, k] of x.entries()) {
      expectNear(1 / y[i], k * Math.log((losses[k - 1] + center) / (losses[k] + center)), 1e-8);
    }
  });
});

describe('the stable band', () => {
  it('holds the estimates of whole samples, also where it is scaled from smaller ones', () => {
    const law = stable({ alpha: 1.8, beta: 0.4 });
    const [size, k] = [12_000, [20, 400, 3000]];
    const band = stableBand({ law, n: size, estimator: hill, confidence: 0.8, seed: 1 }, k);
    const paths = Array.from(
      { length: 200 },
      (_, seed) => hill.path(law.sample(size, { seed }), { k }).estimates.alpha,
    );
    k.forEach((_, i) => {
      for (const outside of [
        paths.filter((path) => path[i] < band.lower[i]),
        paths.filter((path) => path[i] > band.upper[i]),
      ]) {
        expect(outside.length / paths.length).toBeGreaterThan(0.03);
        expect(outside.length / paths.length).toBeLessThan(0.19);
      }
    });
  });

  it('has the width of the Pareto limit far out in a vast sample', () => {
    const task = { law: stable({ alpha: 1 }), n: 1e10, estimator: hill, confidence: 0.95, seed: 1 };
    const { lower, upper } = stableBand(task, [50_000]);
    expectNear(upper[0] - lower[0], (2 * 1.96) / Math.sqrt(50_000), 0.2);
    expectNear((upper[0] + lower[0]) / 2, 1, 0.003);
  });
});

describe('analysisFigures', () => {
  it('gives seven figures as plain data, the same each time', () => {
    expect(figures.map(({ name }) => name).join()).toBe(
      'data,density,tails,qq,tail-index,mean-excess,risk',
    );
    expect(structuredClone(analysisFigures(returns, analysis))).toEqual(figures);
  });

  const claims = pareto({ alpha: 1.5 }).sample(200, { seed: 2 });
  const few = returns.slice(0, 30);
  const cases: [string, Float64Array, (data: Float64Array) => Analysis][] = [
    ['one-sided data', claims, analyze],
    ['negative data, at risk on their bounded side', claims.map((x) => -x), analyze],
    ['30 values', few, analyze],
    ['two distinct values', few.map((x) => +(x > 1)), analyze],
    ['huge values', few.map((x) => x * 1e200), analyze],
    ['no stable fit', few, (data) => ({ ...analyze(data), stable: undefined })],
  ];
  it.each(cases)('can be drawn for %s', async (_, data, run) => {
    for (const { figure } of analysisFigures(data, run(data))) {
      const svg = await drawFigure(figure, { width: 360 });
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(svg.length).toBeLessThan(50_000);
    }
  });

  it('describes the residuals under the garch filter', () => {
    const data = returns.slice(0, 400).map((x) => x / 100);
    const filtered = analyze(data, { filter: 'garch' });
    const from = analysisFigures(data, filtered, { only: ['data', 'tail-index'] });
    const { k = 0, estimator, estimates } = filtered.tails.upper ?? {};
    const { x, y } = layerOf('tail-index', 'line', `${estimator}, 95% interval`, 1, from);
    expectNear(y[x.indexOf(k)], estimates?.alpha?.value);
    expect(layerOf('data', 'line', undefined, 0, from).y).toEqual([...data]);
    expectNear(mean(layerOf('data', 'line', undefined, 1, from).y.map((z) => z * z)), 1, 0.2);
  });

  it('describes the residuals of a filter with an autoregressive mean', () => {
    const data = returns.slice(0, 600).map((x) => x / 100);
    for (let t = 1; t < data.length; t++) data[t] += 0.6 * data[t - 1];
    const filtered = analyze(data, { variance: 'gjr', models: ['empirical'], laws: ['normal'] });
    expect(filtered.garch?.options.ar).toBeGreaterThan(0);
    const from = analysisFigures(data, filtered, { only: ['data', 'tail-index'] });
    const { k = 0, estimator, estimates } = filtered.tails.upper ?? {};
    const { x, y } = layerOf('tail-index', 'line', `${estimator}, 95% interval`, 1, from);
    expectNear(y[x.indexOf(k)], estimates?.alpha?.value);
    const residuals = layerOf('data', 'line', undefined, 1, from).y;
    expect(residuals).toHaveLength(data.length);
    expect(Math.abs(mean(residuals.slice(1).map((z, t) => z * residuals[t])))).toBeLessThan(0.15);
  });

  it('refuses other data, an unknown chart and an estimator with no alpha', () => {
    expect(() => analysisFigures(few, analysis)).toThrow('of 2000 values, not of these 30');
    expect(() => analysisFigures(returns, analysis, { only: ['tail' as 'tails'] })).toThrow(
      '"tails"',
    );
    const options = { only: ['tail-index'], estimators: ['mean-excess'] } as const;
    expect(() => analysisFigures(returns, analysis, options)).toThrow('alpha or gamma');
  });

  it('thins ranks to a rising list with both ends', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 1e7 }),
      fc.integer({ min: 2, max: 200 }),
      (to, count) => {
        const ranks = thinnedRanks(1, to, count);
        expect([ranks[0], ranks.at(-1), ranks.length]).toEqual([1, to, Math.min(to, count)]);
        expect(ranks.every((rank, i) => i === 0 || rank > ranks[i - 1])).toBe(true);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('a chart as SVG', () => {
  it("keeps a user's label as text", async () => {
    const { dataChart, densityChart, tailsChart, qqChart, meanExcessChart, riskChart } = charts;
    for (const chart of [
      dataChart,
      densityChart,
      tailsChart,
      qqChart,
      meanExcessChart,
      riskChart,
    ]) {
      const svg = await chart(returns, analysis, { label: '<b>&' });
      expect(svg).toContain('&#60;b&#62;&#38;');
      expect(svg).not.toContain('<b>');
    }
  });

  it('tells a page where a value of k stands', async () => {
    const svg = await charts.tailIndexChart(returns, analysis);
    const numbers = (pattern: RegExp) => pattern.exec(svg)?.[1].split(' ').map(Number) ?? [];
    const [left, , width] = numbers(/data-frame="(.*?)"/);
    const [first, last] = numbers(/data-x-scale="log" data-x-domain="(.*?)"/);
    const [x] = numbers(/aria-label="dot".*?cx="(.*?)"/);
    expectNear(first * (last / first) ** ((x - left) / width), analysis.tails.lower?.k, 1e-4);
  });
});
