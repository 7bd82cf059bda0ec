import { analyze } from '@paretian/analysis';
import { createObservations } from '@paretian/core';
import { generalizedPareto } from '@paretian/laws';
import { returnLevel } from '@paretian/risk-measures';
import { expect, test } from 'vitest';
import { analysisFigures, returnLevelChart } from '../src/charts/index.js';
import { reportSections } from '../src/html/index.js';
import { formatAnalysis, formatResult, summarizeResult } from '../src/index.js';

const drawn = generalizedPareto({ gamma: 0.2 }).sample(480, { seed: 1 });
const data = createObservations({
  values: drawn.map((x) => Math.min(x, 9)),
  censored: drawn.map((x) => Number(x >= 9)),
  times: drawn.map((_, i) => Date.UTC(2000, i)),
});
const returnPeriod = [10, 100];
const analysis = analyze(data, { laws: [], models: ['empirical'], returnPeriod });

test('both routes stand side by side, with the span and the rate', () => {
  const text = formatAnalysis(analysis);
  expect(text).toMatch(/from 40 years of data.*\n +Years +Peaks \(GPD\) +Maxima \(GEV\)\n +10 /);
  expect(text).toMatch(/at a rate of [\d.]+ a year/);
  expect(formatAnalysis(analysis, { width: 40 })).toMatch(/Years +Maxima/);
  expect(reportSections(data, analysis)[1].html).toContain('100-year level');
  expect(summarizeResult(analysis).cells.at(-1)?.name).toBe('100-year level (maxima)');
});

test('an estimate has a row for each period', () => {
  const text = formatResult(returnLevel.estimate(data, { returnPeriod }));
  expect(text).toContain('returnPeriod = 10,100,');
  expect(text).toMatch(/ 10-year level .*\n +100-year level /);
});

test('the chart has a panel for each route, and needs return levels', async () => {
  const [{ name, figure }] = analysisFigures(data, analysis, { only: ['return-level'] });
  expect(name).toBe('return-level');
  expect(figure.panels.map(({ title }) => title)).toEqual(['Peaks (GPD)', 'Maxima (GEV)']);
  const without = { ...analysis, returnLevels: undefined };
  await expect(returnLevelChart(data, without)).rejects.toThrow(/needs an analysis with return/);
});
