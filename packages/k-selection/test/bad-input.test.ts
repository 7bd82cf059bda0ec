import { ParetianError, serialize } from '@paretian/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as exported from '../src/index.js';
import { positives, span } from './plain-rules.js';
import { burr } from './samples.js';

const rules = [
  ...Object.values(exported).map((rule) =>
    'resamples' in rule.options ? rule.with({ resamples: 20 }) : rule,
  ),
  exported.reissThomas.with({ range: 'cheng-peng' }),
];

const data = burr(400, 1);
const sorted = positives(data);
const summary = { form: 'extremes', n: data.length, largest: sorted.slice(0, 100), smallest: [] };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function expectChoiceOrCause(rule, values: number[]): void {
  let fit;
  try {
    fit = rule.estimate(values);
  } catch (error) {
    expect(error).toBeInstanceOf(ParetianError);
    expect(error.message).not.toMatch(/NaN|undefined/);
    return;
  }
  expect(span(1, values.length - 1)).toContain(fit.k);
  expect(serialize(fit)).not.toMatch(/null|NaN/);
}

describe.each(rules)('$name', (rule) => {
  it('gives a k or a cause on tiny, tied, sparse and extreme samples', () => {
    const value = fc.oneof(
      fc.integer({ min: -1, max: 4 }),
      fc.constantFrom(0, 1e300, 1e-300, 1 + 2 ** -52),
      fc.double({ min: 0, max: 1e308, noNaN: true }),
    );
    const samples = fc.oneof(
      fc.array(value, { maxLength: 40, size: 'max' }),
      fc.array(fc.integer({ min: 0, max: 5 }), { maxLength: 60, size: 'max' }),
    );
    const property = fc.property(samples, (values) => {
      expectChoiceOrCause(rule, values);
    });
    fc.assert(property, { numRuns: 150, seed: 1 });
  });

  it('ends on exact Pareto quantiles and on a geometric sequence', () => {
    expectChoiceOrCause(
      rule,
      span(1, 500).map((i) => 500 / i),
    );
    expectChoiceOrCause(
      rule,
      span(1, 500).map((i) => 2 ** i),
    );
  });

  it('chooses the same k in any unit', () => {
    const { k } = rule.estimate(data);
    for (const unit of [1e-300, 1e300]) expect(rule.estimate(data.map((x) => x * unit)).k).toBe(k);
  });

  it('keeps the threshold clear of zeros', () => {
    expect(rule.estimate([...data, ...new Array(400).fill(0)]).threshold).toBeGreaterThan(0);
  });

  it('warns of heavy ties', () => {
    const counts = burr(2000, 2).map((x) => Math.min(12, Math.ceil(x)));
    expect(codesOf(rule.estimate(counts))).toContain('ties');
  });
});

describe('a tail summary', () => {
  it.each(['fixedFraction', 'reissThomas', 'quantileDistance'])('serves %s in full', (name) => {
    expect(exported[name].estimate(summary)).toEqual(exported[name].estimate(data));
  });

  it.each(['guillouHall', 'ksDistance', 'pathStability'])('narrows the search of %s', (name) => {
    const fit = exported[name].estimate(summary);
    expect(fit.k).toBeLessThan(100);
    expect(codesOf(fit)).toContain('narrow-search');
  });

  it.each(['amse', 'chengPeng', 'doubleBootstrap', 'dreesKaufmann', 'hallBootstrap'])(
    'is refused by %s',
    (name) => {
      expect(() => exported[name].estimate(summary)).toThrow(
        expect.objectContaining({ code: 'invalid-data' }),
      );
    },
  );
});
