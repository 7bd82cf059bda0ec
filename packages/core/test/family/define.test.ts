import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineLaw, isLawFamily, type LawFamily } from '../../src/index.js';

const definition = {
  name: 'cauchy',
  parameters: { scale: { type: 'number', help: 'Above 0.', above: 0, role: 'scale' } },
  create: ({ scale }: { scale: number }) => ({
    pdf: (x: number) => scale / (Math.PI * (scale ** 2 + x ** 2)),
    cdf: (x: number) => Math.atan2(scale, -x) / Math.PI,
    sf: (x: number) => Math.atan2(scale, x) / Math.PI,
  }),
  tailIndex: () => 1,
} as const;
const cauchy: LawFamily = defineLaw(definition);

describe('defineLaw', () => {
  it('makes laws that know their family and parameters', () => {
    const law = cauchy.create({ scale: 2 });
    expect([law.family, law.tailIndex?.('lower')]).toEqual(['cauchy', 1]);
    expect(JSON.stringify(law)).toBe('{"scale":2}');
    expect([cauchy, definition, law].map(isLawFamily)).toEqual([true, false, false]);
    expect(() => cauchy.create()).toThrow(/needs the option "scale"/);
    expect(() => cauchy.create({ scale: 0 })).toThrow(/above 0/);
  });

  it('derives quantiles that keep their digits in both tails', () => {
    const law = cauchy.create({ scale: 2 });
    const matches = (digits: number) => {
      const p = 10 ** -digits;
      const exact = 2 / Math.tan(Math.PI * p);
      expect(law.isf(p) / exact).toBeCloseTo(1, 11);
      expect(law.quantile(p) / exact).toBeCloseTo(-1, 11);
    };
    fc.assert(fc.property(fc.double({ min: 0.5, max: 200, noNaN: true }), matches), { seed: 1 });
  });

  it('lands on the whole numbers of a discrete law, given as a class', () => {
    class Geometric {
      readonly ratio = 0.5;
      pdf = (x: number) => this.sf(x - 1) - this.sf(x);
      sf(x: number) {
        return x < 0 ? 1 : this.ratio ** (Math.floor(x) + 1);
      }
    }
    const create = () => new Geometric();
    const law = defineLaw({ name: 'geometric', parameters: {}, discrete: true, create }).create();
    expect([0.3, 0.75, 0.76].map(law.quantile)).toEqual([0, 1, 2]);
  });

  it('draws repeatably, and independently for neighbouring seeds', () => {
    const law = cauchy.create({ scale: 1 });
    expect(law.sample(9, { seed: 4 }).slice(0, 3)).toEqual(law.sample(3, { seed: 4 }));
    const firsts = Float64Array.from({ length: 2000 }, (_, seed) => law.sample(1, { seed })[0]);
    const gaps = firsts.sort().map((x, i) => Math.abs(law.cdf(x) - i / 2000));
    expect(Math.max(...gaps) * Math.sqrt(2000)).toBeLessThan(1.95); // Kolmogorov's 99.9% point
    expect(() => law.sample(-1)).toThrow(/"n" of sample/);
  });

  it.each([
    [{ name: 'Cauchy' }, /"name" must be lower-case/],
    [{ tailindex: () => 1 }, /Did you mean "tailIndex"/],
    [{ tailIndex: 1 }, /"tailIndex" must be a function/],
    [{ parameters: ['scale'] }, /"parameters" must be an object/],
    [{ parameters: { scale: 1 } }, /"parameters.scale.type"/],
    [{ parameters: { scale: { type: 'number', above: 0, default: 0 } } }, /above 0, not 0/],
    [{ create: () => undefined }, /must return an object/],
    [{ create: () => ({ pdf: Math.exp }) }, /cdf or sf/],
    [{ create: () => ({ mean: 0 }) }, /"mean" is a function/],
  ])('names the slip in %o', (slip, message) => {
    const define = () => defineLaw({ ...definition, ...slip } as typeof definition);
    expect(() => define().create({ scale: 1 })).toThrow(message);
  });
});
