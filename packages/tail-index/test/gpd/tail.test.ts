import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gpd, gpdTail, hill } from '../../src/index.js';
import { expectRelative, spread } from './support.js';

const tailWith = (gamma: number, scale = 2) =>
  gpdTail({
    estimator: 'gpd',
    options: {},
    n: 100,
    k: 10,
    threshold: 5,
    estimates: { gamma: { value: gamma }, scale: { value: scale } },
    warnings: [],
  });

describe('gpdTail', () => {
  it('has the closed forms for each sign of gamma', () => {
    expectRelative(tailWith(0.5).isf(0.001), 41, 1e-14);
    expectRelative(tailWith(0).isf(0.001), 5 + 2 * Math.log(100), 1e-14);
    expectRelative(tailWith(-0.5).isf(0.001), 8.6, 1e-14);
    expect([0.5, 0, -0.5].map((gamma) => tailWith(gamma).isf(0))).toEqual([Infinity, Infinity, 9]);
    expect([0.5, 0, -0.5].map((gamma) => tailWith(gamma).sf(Infinity))).toEqual([0, 0, 0]);
  });

  it('has an sf that inverts its isf, also where the standardized excess overflows', () => {
    const gammas = fc.double({ min: -0.5, max: 3, noNaN: true });
    const property = fc.property(gammas, fc.integer({ min: 1, max: 8 }), (gamma, digits) => {
      const tail = tailWith(gamma);
      expectRelative(tail.sf(tail.isf(10 ** -digits)), 10 ** -digits, 1e-10);
    });
    fc.assert(property, { seed: 1 });
    expectRelative(tailWith(2, 2e-300).isf(1e-201), 1e100, 1e-12);
    expectRelative(tailWith(2, 2e-300).sf(1e100), 1e-201, 1e-12);
  });

  it('is on the scale of losses, whatever the center', () => {
    const data = spread(0.4, 100).flatMap((z) => [z, -3 - z]);
    const pooled = gpd.estimate(data, { tail: 'pooled', center: 7 });
    for (const [tail, threshold] of [
      ['upper', data[40]],
      ['lower', -data[41]],
    ] as const) {
      const single = gpdTail(gpd.estimate(data, { tail, center: 7 }));
      expectRelative(single.threshold, threshold, 1e-14);
      expectRelative(gpdTail(pooled, { tail }).isf(1e-4), single.isf(1e-4), 1e-11);
    }
  });

  it('refuses what the fit does not cover', () => {
    const data = spread(0.4, 100);
    expect(() => tailWith(1).isf(0.2)).toThrow(/0 to k\/n = 0.1/);
    expect(() => tailWith(1).sf(4)).toThrow(/from 5 upwards/);
    expect(() => gpdTail(hill.estimate(data))).toThrow(/Pass what gpd.estimate/);
    expect(() => gpdTail(gpd.estimate(data), { tail: 'lower' })).toThrow(/not cover the lower/);
  });
});
