import { defineEstimator, tailOptions, type Result } from '@paretian/core';
import { integrate } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { berred, hill, lpyTail, pengQi, weissmanTail, type PowerTail } from '../../src/index.js';
import { expectClose, extremes, outcome, published, twoTerm } from './support.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

function resultOf(values: Record<string, number>, threshold = 2, center = 0): Result {
  const estimates = Object.fromEntries(Object.entries(values).map(([q, value]) => [q, { value }]));
  const options = { center };
  return { estimator: 'given', options, n: 1000, k: 100, threshold, estimates, warnings: [] };
}

const fromTerms = ({ offset, terms, tailProbability }: PowerTail, p: number) =>
  terms.reduce((sum, t) => sum + t.coefficient * (p / tailProbability) ** t.exponent, offset);

/** A tail's part of the two-sided deviation of order r, integrated over −ln p. */
function deviation(tail: PowerTail, r: number): number {
  const integrand = (y: number) => {
    const p = Math.exp(-y);
    return (r / 2) * (p ** r - p * (1 - p) ** (r - 1)) * tail.isf(p);
  };
  return integrate(integrand, -Math.log(tail.tailProbability), 700).value;
}

describe.each([
  [
    'weissman',
    (data: typeof extremes | number[], o: object) => weissmanTail(hill.estimate(data, o)),
  ],
  ['lpy', (data: typeof extremes | number[], o: object) => lpyTail(pengQi.estimate(data, o))],
] as const)('the %s tail', (name, fit) => {
  it.each(twoTerm.deviation)('integrates to the known deviation at r = $r', (row) => {
    const [upper, lower] = ['upper', 'lower'].map((tail) => fit(extremes, { k: 100, tail }));
    expectClose(deviation(upper, row.r), row[`${name}Upper`], 1e-7);
    expectClose(deviation(lower, row.r), row[`${name}Lower`], 1e-7);
  });

  it.each([
    ['upper', 7],
    ['lower', -7],
  ])('adds the center back to losses of the %s tail', (tail, shift) => {
    const data = [...twoTerm.largest, ...twoTerm.smallest];
    const plain = fit(data, { k: 100, tail });
    const shifted = data.map((x) => x + 7);
    const moved = fit(shifted, { k: 100, tail, center: 7 });
    expectClose(moved.threshold, plain.threshold + shift);
    expectClose(moved.isf(1e-3), plain.isf(1e-3) + shift);
    expectClose(fromTerms(moved, 1e-3), moved.isf(1e-3));
    expectClose(moved.sf(50 + shift), plain.sf(50));
  });

  it('reaches both ends, and refuses what lies outside', () => {
    const tail = fit(extremes, { k: 100 });
    expect([tail.isf(0), tail.sf(Infinity)]).toEqual([Infinity, 0]);
    expectClose(tail.sf(tail.isf(0.1)), 0.1);
    for (const p of [0.11, -1, NaN]) expect(() => tail.isf(p)).toThrow(/from 0 to k\/n = 0.1,/);
    for (const x of [1, NaN]) expect(() => tail.sf(x)).toThrow(/covers losses from/);
  });
});

describe('weissmanTail', () => {
  it('has the closed form, even where the ratio to the threshold overflows', () => {
    const tail = weissmanTail(resultOf({ gamma: 0.5 }));
    expectClose(tail.isf(0.001), 20, 1e-15);
    expectClose(tail.sf(200), 1e-5, 1e-14);
    const wide = weissmanTail(resultOf({ gamma: 4 }, 1e-300));
    expectClose(wide.isf(1e-101), 1e100, 1e-12);
    expectClose(wide.sf(1e100), 1e-101, 1e-12);
  });

  it('takes a plugin that gives only alpha', () => {
    const plugin = defineEstimator({
      name: 'assumed-index',
      kind: 'tail-index',
      summary: 'Takes alpha as known.',
      source: 'A test',
      needs: 'tail',
      options: tailOptions,
      quantities: { alpha: { help: 'The tail index.', unit: 0 } },
      estimate: () => ({ estimates: { alpha: 2 } }),
    });
    const tail = weissmanTail(plugin.estimate(extremes, { k: 100 }));
    expectClose(tail.isf(0.001), 10 * twoTerm.tails.upper.threshold);
  });

  it('refuses a light tail, a threshold at the center, and results without a tail', () => {
    const records = berred.estimate({ form: 'records', k: 1, values: [1, 2, 5] });
    const results = [resultOf({ gamma: -0.2 }), resultOf({ gamma: 1 }, 0), resultOf({}), records];
    expect(results.map((result) => outcome(() => weissmanTail(result)))).toEqual([
      'undefined-estimate',
      'undefined-estimate',
      'invalid-option',
      'invalid-option',
    ]);
  });
});

describe('lpyTail', () => {
  it('has sf as the inverse of isf, which is the sum of its terms', () => {
    const cases = [between(0.7, 4), between(1.2, 8), between(0.7, 1.1), between(2, 100)] as const;
    const property = fc.property(...cases, (alpha, ratio, weight, decades) => {
      const tail = lpyTail(resultOf({ alpha, secondAlpha: ratio * alpha, weight }));
      const p = 10 ** -decades;
      expectClose(tail.sf(tail.isf(p)), p, 1e-11);
      expectClose(fromTerms(tail, p), tail.isf(p), 1e-12);
    });
    fc.assert(property, { seed: 1 });
  });

  it('flags a large second term, and refuses where the formula is no quantile function', () => {
    const tail = lpyTail(resultOf({ alpha: 1.5, secondAlpha: 15, weight: 0.5 }));
    expect(tail.warnings.map(({ code }) => code)).toEqual(['unstable-expansion']);
    expect(() => tail.isf(0.09)).toThrow(/only for probabilities under 0.039/);
    expect(outcome(() => tail.sf(2))).toBe('undefined-estimate');
    expectClose(tail.sf(tail.isf(0.03)), 0.03);
    const overflowing = resultOf({ alpha: 1, secondAlpha: 2000, weight: 0.5 });
    expect(outcome(() => lpyTail(overflowing))).toBe('undefined-estimate');
    expect(lpyTail(pengQi.estimate(extremes, { k: 100 })).warnings).toEqual([]);
  });

  it('refuses a fit with one term', () => {
    expect(() => lpyTail(hill.estimate(published.sample))).toThrow(/Pass a result of pengQi/);
  });
});
