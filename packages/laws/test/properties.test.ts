import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as laws from '../src/index.js';

const { burr, dumouchel, frechet, generalizedPareto, lognormal, normal, pareto, student } = laws;

const index = fc.integer({ min: 20, max: 1000 }).map((i) => i / 100);
const gamma = fc.integer({ min: -100, max: 300 }).map((i) => i / 100);
const FAMILIES = {
  pareto: index.map((alpha) => pareto({ alpha, scale: 3 })),
  generalizedPareto: gamma.map((g) => generalizedPareto({ gamma: g, scale: 2 })),
  frechet: index.map((alpha) => frechet({ alpha, scale: 2 })),
  burr: fc.tuple(index, index).map(([alpha, rho]) => burr({ alpha, rho: -rho })),
  student: index.map((nu) => student({ degreesOfFreedom: nu, location: 1 })),
  lognormal: index.map((sigma) => lognormal({ mu: 1, sigma })),
  normal: index.map((scale) => normal({ scale, location: -2 })),
  dumouchel: gamma.map((g) => dumouchel({ gamma: g, scale: 2 })),
  weibull: index.map((shape) => laws.weibull({ shape, scale: 2 })),
  gammaLaw: index.map((shape) => laws.gammaLaw({ shape: shape ** 2, scale: 2 })),
  lomax: index.map((shape) => laws.lomax({ shape, scale: 2 })),
  gev: gamma.map((g) => laws.gev({ shape: Math.min(g, 2), scale: 2 })),
  skewStudent: fc
    .tuple(index, index)
    .map(([df, xi]) => laws.skewStudent({ degreesOfFreedom: df, xi })),
  nig: fc
    .tuple(index, gamma)
    .map(([a, g]) => laws.nig({ alpha: a ** 3, beta: (a ** 3 * (g - 1)) / 2.01, mu: 1 })),
};
const codeOf = (code: string) => expect.objectContaining({ code });

describe.each(Object.entries(FAMILIES))('%s', (name, family) => {
  const forAll = (extra, holds, numRuns = 100) => {
    fc.assert(fc.property(family, extra, holds), { seed: 1, numRuns });
  };

  it('has tails that add to 1, and no NaN, at any double', () => {
    forAll(fc.double({ noNaN: true }), (law, x) => {
      expect(Math.abs(law.cdf(x) + law.sf(x) - 1)).toBeLessThan(1e-14);
      expect(law.pdf(x)).toBeGreaterThanOrEqual(0);
      expect(law.logpdf(x)).not.toBeNaN();
      expect(Math.max(law.logcdf(x), law.logsf(x))).toBeLessThanOrEqual(0);
    });
  });

  it('has quantiles that invert its tails', () => {
    forAll(fc.integer({ min: 1, max: 999 }), (law, thousandths) => {
      const p = thousandths / 1000;
      expect(Math.abs(law.cdf(law.quantile(p)) / p - 1)).toBeLessThan(1e-11);
      expect(Math.abs(law.sf(law.isf(p)) / p - 1)).toBeLessThan(1e-11);
    });
  });

  it('draws from its own distribution function, repeatably', () => {
    const n = 4000;
    const draws = (law, seed) => {
      const sample = law.sample(n, { seed });
      expect(law.sample(5, { seed })).toEqual(sample.slice(0, 5));
      const distance = Math.max(...law.cdf(sample.sort()).map((p, i) => Math.abs(p - i / n)));
      expect(distance * Math.sqrt(n)).toBeLessThan(2.2); // Kolmogorov's 99.99% point
    };
    forAll(fc.nat(), draws, 4);
  });

  it('ends at its support, and is made again from its JSON', () => {
    const restores = (law) => {
      const { lower, upper } = law.support();
      expect(law.quantile([0, 1])).toEqual(Float64Array.of(lower, upper));
      expect(laws[name](JSON.parse(JSON.stringify(law))).isf(0.1)).toBe(law.isf(0.1));
    };
    forAll(fc.constant(0), restores, 10);
  });
});

describe('the laws', () => {
  it('tell a divergent moment from an undefined one', () => {
    expect([pareto({ alpha: 1 }).mean(), frechet({ alpha: 2 }).variance()]).toEqual([
      Infinity,
      Infinity,
    ]);
    expect(() => student({ degreesOfFreedom: 1 }).mean()).toThrow(codeOf('undefined-estimate'));
  });

  it('refuse bad parameters and arguments', () => {
    for (const parameters of [{}, { alpha: 0 }, { alpha: NaN }, { alpha: 1, shape: 2 }]) {
      expect(() => pareto(parameters)).toThrow(codeOf('invalid-option'));
    }
    expect(() => normal().cdf([0, NaN])).toThrow(/index 1/);
    expect(() => normal().quantile(1.5)).toThrow(codeOf('invalid-data'));
    expect(() => normal().sample(-1)).toThrow(codeOf('invalid-option'));
    expect(() => normal().sample(1, { random: () => 2 })).toThrow(codeOf('invalid-option'));
  });
});
