import { createObservations, serialize } from '@paretian/core';
import { generalizedPareto, gev } from '@paretian/laws';
import { gevMle, returnLevel } from '@paretian/risk-measures';
import { describe, expect, it } from 'vitest';
import { analyze, parseAnalysis } from '../src/index.js';

const quick = { laws: [], models: ['empirical'], returnPeriod: [10, 100] };
const values = generalizedPareto({ gamma: 0.2 }).sample(520, { seed: 1 });
const dated = (days: number) =>
  createObservations({ values, times: values.map((_, i) => Date.UTC(2000, 0, 1 + days * i)) });

describe('the return levels of an analysis', () => {
  it('are those of both estimators, and are saved with their options', () => {
    const { returnPeriod } = quick;
    const data = dated(14);
    const analysis = analyze(data, quick);
    const { peaks, maxima } = analysis.returnLevels ?? {};
    expect(peaks?.levels).toEqual(
      returnLevel.estimate(data, { returnPeriod }).details.returnLevels,
    );
    const byBlocks = gevMle.estimate(data, { returnPeriod, block: 'year' });
    expect(maxima?.levels).toEqual(byBlocks.details.returnLevels);
    expect(parseAnalysis(serialize(analysis))).toEqual(analysis);
    expect(analysis.options.returnPeriod).toEqual(returnPeriod);
  });

  it('come from the GEV alone for annual maxima, dated or not', () => {
    const floods = gev({ shape: 0.1, scale: 20, location: 100 }).sample(40, { seed: 1 });
    const times = floods.map((_, i) => Date.UTC(1950 + i, 0));
    const byYears = analyze(floods, { ...quick, years: 40 }).returnLevels;
    const byDates = analyze(createObservations({ values: floods, times }), quick).returnLevels;
    expect(Object.keys(byYears ?? {})).toEqual(['years', 'maxima']);
    expect(Object.keys(byDates ?? {})).toEqual(['years', 'maxima']);
    expect(byDates?.maxima?.levels).toEqual(byYears?.maxima?.levels);
  });

  it('name the route that has too few years, and need a span', () => {
    const { returnLevels, omitted } = analyze(dated(2), quick);
    expect(Object.keys(returnLevels ?? {})).toEqual(['years', 'peaks']);
    expect(omitted[0].part).toBe('returnLevels.maxima');
    expect(() => analyze(values, quick)).toThrow(/no dates/);
  });
});
