import { analyze, type AnalysisRequest, type AnyAnalysis } from '@paretian/analysis';
import { createObservations, createRegistry, type Observations } from '@paretian/core';
import { normal, pareto, student } from '@paretian/laws';
import { defineLossModel, gpdModel } from '@paretian/risk-measures';
import { describe, expect, it } from 'vitest';
import { analysisFigures, answerChart } from '../../src/charts/index.js';

const claims = pareto({ alpha: 2.5 }).sample(600, { seed: 1 });
const returns = student({ degreesOfFreedom: 4 }).sample(600, { seed: 2 });
const levels = normal({ location: 1e9 }).sample(600, { seed: 3 });
const sizes = pareto({ alpha: 1.8 }).sample(5000, { seed: 1 }).map(Math.floor);
const distinct = [...new Set(sizes)];

function chartOf(data: Float64Array | Observations, options: AnalysisRequest = {}) {
  const analysis: AnyAnalysis = analyze(data, { models: ['empirical', 'gpd'], ...options });
  const [{ figure, caption }] = analysisFigures(data, analysis, { only: ['answer'] });
  const layer = (type: string, label: RegExp) =>
    figure.panels[0].layers.find((each) => each.type === type && label.test(each.label ?? '')) as
      Record<'x' | 'y', number[]> | undefined;
  return { analysis, figure, caption, layer };
}

describe('the answer chart', () => {
  const cases: Record<string, [Float64Array | Observations, AnalysisRequest]> = {
    'the empirical model': [claims, { probability: 0.95 }],
    'a GPD': [claims, { probability: 0.999 }],
    'a given threshold': [returns, { probability: 0.999, threshold: 1.2 }],
    'a family': [returns, { models: ['student'] }],
    'the lower tail': [returns, { tail: 'lower', probability: 0.995 }],
    'a light tail far from zero': [levels, { probability: 0.999 }],
    'a filter': [
      returns.map((x, t) => 0.001 + 0.01 * x * Math.exp(Math.sin(t / 30))),
      { filter: 'garch', tail: 'lower', probability: 0.995 },
    ],
    'censored values': [
      createObservations({
        values: claims.map((x) => Math.min(x, 8)),
        censored: claims.map((x) => Number(x > 8)),
      }),
      { probability: 0.995 },
    ],
    'tied counts': [
      createObservations({
        values: distinct,
        counts: distinct.map((size) => sizes.filter((each) => each === size).length),
      }),
      { probability: 0.9999 },
    ],
  };

  it.each(Object.keys(cases))('crosses the level at the recommended figure for %s', (name) => {
    const { analysis, layer } = chartOf(...cases[name]);
    const { value = NaN, interval } = analysis.recommended?.valueAtRisk ?? {};
    const curve = layer('line', /^(VaR m|M)odel/);
    const crossing = curve?.x[curve.y.indexOf(1 - analysis.options.probability)] ?? NaN;
    const width = (interval?.upper ?? NaN) - (interval?.lower ?? NaN);
    expect(Math.abs(crossing - value) / width).toBeLessThan(1e-5);
    expect(layer('line', /^VaR [^m]/)?.x).toEqual([value, value]);
    expect(layer('band', /^VaR/)?.x[0]).toBe(interval?.lower);
  });

  it('shows the data alone, and says why, where nothing is recommended', () => {
    const few = claims.slice(0, 20);
    const { figure, caption, layer } = chartOf(few);
    expect(figure.panels[0].layers.map(({ type }) => type)).toEqual(['points', 'rule']);
    expect(layer('points', /Data/)?.x).toEqual([...few.toSorted().reverse().slice(0, 10)]);
    expect(layer('points', /Data/)?.y[0]).toBe(1 / 20);
    expect(caption).toContain('No value at risk and no expected shortfall can be trusted');
  });

  it('draws a model of your own, and says so where the registry lacks it', () => {
    const own = defineLossModel({ ...gpdModel, name: 'mine', label: 'My model' });
    const { analysis, caption } = chartOf(claims, { models: [own], probability: 0.999 });
    expect(caption).toContain("A model's curve could not be drawn");
    const registry = createRegistry().register(own);
    const [{ figure }] = analysisFigures(claims, analysis, { only: ['answer'], registry });
    expect(figure.panels[0].layers[1].label).toMatch(/^Model: My model, k = /);
  });

  it('is the chart of the return levels where they were asked for', () => {
    expect(chartOf(claims, { returnPeriod: 100, years: 20 }).figure.title).toBe('Return levels');
  });

  it('drops the labels that would meet far from zero', async () => {
    const svg = await answerChart(levels, chartOf(levels).analysis, { width: 360 });
    expect(svg.match(/×10⁹/g)?.length).toBeLessThanOrEqual(2);
  });
});
