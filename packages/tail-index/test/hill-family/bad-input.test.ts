import { describe, expect, it } from 'vitest';
import { generalizedHill, kernel, moment } from '../../src/index.js';
import { draw, expectNear, family } from './support.js';

const losses = draw((u) => Math.sqrt(1 / u - 1), 500, 3);
const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe.each(family)('%s', (_, estimator) => {
  const fit = (data: number[], k?: number) => estimator.estimate(data, { k });
  const gammaOf = (data: number[]) => fit(data, 100).estimates.gamma.value;

  it('warns of ties in counts, and not without them', () => {
    const counts = [99, ...losses.map(Math.ceil)];
    expect(fit(counts, 100).warnings.map(({ code }) => code)).toContain('ties');
    expect(fit(losses, 100).warnings).toEqual([]);
  });

  it('has no answer on a tail that is all tied', () => {
    const capped = losses.map((x) => Math.min(x, 1));
    expect(() => fit(capped, 20)).toThrow(refusal('undefined-estimate', /equal/));
  });

  it('is not moved by zeros and negative values below the threshold', () => {
    expect(gammaOf([...losses, 0, 0, -0, -5])).toBe(gammaOf(losses));
  });

  it.each([0, -1])('names a threshold of %d as not positive', (filler) => {
    const data = [...losses.slice(0, 20), ...Array<number>(80).fill(filler)];
    expect(() => fit(data, 50)).toThrow(refusal('undefined-estimate', /positive/));
  });

  it.each([0, -1, 2.5, 500, NaN])('refuses k = %d', (k) => {
    expect(() => fit(losses, k)).toThrow(refusal('invalid-option', /\bk\b/));
  });

  it('refuses a sample of none or one', () => {
    expect(() => fit([])).toThrow(refusal('invalid-data', /empty|at least/));
    expect(() => fit([3])).toThrow(refusal('invalid-data', /at least/));
  });

  it('answers on five values', () => {
    const { value, interval } = fit([1, 1.3, 1.9, 3.5, 11]).estimates.gamma;
    expect(interval?.lower).toBeLessThanOrEqual(value);
    expect(interval?.upper).toBeGreaterThan(value);
  });

  it.each([1e300, 1e-300])('gives the same answer in a unit of %d', (unit) => {
    expectNear(gammaOf(losses.map((x) => x * unit)), gammaOf(losses));
  });

  it('answers where the ratio of the ends overflows', () => {
    const wide = draw((u) => -Math.log(u), 200, 1);
    const top = Math.max(...wide);
    const gamma = gammaOf(wide.map((x) => 10 ** ((600 * x) / top - 300)));
    expectNear(gamma, (600 * Math.LN10) / top, 0.35);
  });
});

it.each([moment, generalizedHill, kernel])(
  '$name leaves out alpha on a bounded tail',
  (estimator) => {
    const { estimates, warnings } = estimator.estimate(
      draw((u) => 10 - u, 2000, 1),
      { k: 500 },
    );
    expectNear(estimates.gamma.value, -1, 0.25);
    expect(estimates).not.toHaveProperty('alpha');
    expect(warnings.map(({ code }) => code)).toEqual(['light-tail']);
  },
);
