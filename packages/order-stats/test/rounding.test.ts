import { describe, expect, it } from 'vitest';
import { roundingOf } from '../src/index.js';

const pareto = Array.from({ length: 2000 }, (_, i) => (1 - (i + 0.5) / 2000) ** (-1 / 1.5));
const ascending = (values: number[]) => Float64Array.from(values).sort();

describe('roundingOf', () => {
  it.each([
    ['whole numbers', 1, (x: number) => Math.round(x)],
    ['cents', 0.01, (x: number) => Math.round(100 * x) * 0.01],
    ['half units', 0.5, (x: number) => Math.round(2 * x) / 2],
    ['thousands', 1000, (x: number) => 1000 * Math.round(5 * x)],
    ['tenths far from zero', 0.1, (x: number) => 1e9 + 0.03 + Math.round(10 * x) / 10],
    ['single precision', 0.01, (x: number) => Math.fround(Math.round(100 * x) / 100)],
    ['price changes', 0.01, (x: number, i: number) => i + Math.round(100 * x) / 100 - i],
    ['thirds', 1 / 3, (x: number) => Math.round(3 * x) / 3],
  ])('finds the step of %s, in either order', (_, step, round) => {
    const sorted = ascending(pareto.map(round));
    expect(roundingOf(sorted)!.step / step).toBeCloseTo(1, 9);
    expect(roundingOf(sorted.reverse())!.step / step).toBeCloseTo(1, 9);
  });

  it('counts the tied and the different values', () => {
    expect(roundingOf([0, 2, 2, 2, 5])).toEqual({ step: 1, tiedShare: 0.6, distinct: 3 });
  });

  it('finds no grid in continuous data, with or without an atom', () => {
    expect(roundingOf(pareto)).toBeUndefined();
    expect(roundingOf(pareto.map((x, i) => (i < 1900 ? 0 : x)))).toBeUndefined();
    expect(roundingOf([1, 1, 1, 2])).toBeUndefined();
  });
});
