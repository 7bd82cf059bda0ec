import { createObservations } from '@paretian/core';
import { pareto } from '@paretian/laws';
import { describe, expect, it } from 'vitest';
import { analyze } from '../src/index.js';

const losses = pareto({ alpha: 2.5 }).sample(2000, { seed: 4 });
const capped = losses.map((x) => Math.min(x, 5));
const models = ['empirical', 'lpy', 'gpd'];

describe('an analysis of observations', () => {
  it('advises declaring a cap', () => {
    const warning = analyze(capped, { models }).warnings.find(({ code }) => code === 'cap');
    expect(warning?.advice).toMatchObject([{ option: 'censoredAt', value: 5 }]);
  });

  it('reaches beyond a declared cap, and omits what cannot allow for it', () => {
    const data = createObservations({ values: capped, censored: losses.map((x) => Number(x > 5)) });
    const { recommended, omitted, warnings, verdict } = analyze(data, { models });
    expect(recommended.valueAtRisk?.interval.lower).toBeLessThan(100 ** 0.4);
    expect(recommended.valueAtRisk?.interval.upper).toBeGreaterThan(100 ** 0.4);
    expect(verdict.tail?.upper).not.toBe('cut-off');
    expect(omitted.map(({ part }) => part)).toContain('risk.valueAtRisk.lpy');
    expect(omitted.find(({ part }) => part === 'risk.valueAtRisk.lpy')?.message).toBe(
      'The method cannot allow for censored values.',
    );
    expect(warnings.map(({ code }) => code)).toEqual(['censored', 'independence-unchecked']);
  });

  it('gives a table the answer of its values', () => {
    const rounded = losses.map((x) => Math.round(50 * x) / 50);
    const values = [...new Set(rounded)];
    const counts = values.map((value) => rounded.filter((x) => x === value).length);
    const found = analyze(createObservations({ values, counts }), { models });
    const expected = analyze(rounded, { models });
    expect(found.recommended).toEqual(expected.recommended);
    expect(found.tails).toEqual(expected.tails);
    expect(found.tests.clustering).toBeUndefined();
  });
});
