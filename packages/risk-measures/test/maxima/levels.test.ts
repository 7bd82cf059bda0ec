import { createObservations, type Estimate } from '@paretian/core';
import { fitLaw } from '@paretian/fitting';
import { gev, gevFamily, generalizedPareto } from '@paretian/laws';
import { describe, expect, it } from 'vitest';
import { gevLMoments, gevMle, returnLevelsFromMaxima } from '../../src/index.js';

// Annual maximum sea levels at Port Pirie, 1923 to 1987, in metres (Tawn 1993; Coles 2001).
const portPirie = [
  4.03, 3.83, 3.65, 3.88, 4.01, 4.08, 4.18, 3.8, 4.36, 3.96, 3.98, 4.69, 3.85, 3.96, 3.85, 3.93,
  3.75, 3.63, 3.57, 4.25, 3.97, 4.05, 4.24, 4.22, 3.73, 4.37, 4.06, 3.71, 3.96, 4.06, 4.55, 3.79,
  3.89, 4.11, 3.85, 3.86, 3.86, 4.21, 4.01, 4.11, 4.24, 3.96, 4.21, 3.74, 3.85, 3.88, 3.66, 4.11,
  3.71, 4.18, 3.9, 3.78, 3.91, 3.72, 4, 3.66, 3.62, 4.33, 4.55, 3.75, 4.08, 3.9, 3.88, 3.94, 4.33,
];

const partsOf = ({ value, interval }: Estimate) => [value, interval?.lower, interval?.upper];
function expectNear(found: readonly (number | undefined)[], expected: number[], digits = 6) {
  expected.forEach((value, i) => {
    expect(Number(found[i]) / value).toBeCloseTo(1, digits);
  });
}
const codesOf = ({ warnings }: { warnings: { code: string }[] }) =>
  warnings.map(({ code }) => code);
const monthly = (values: ArrayLike<number>) =>
  createObservations({ values, times: Array.from(values, (_, i) => Date.UTC(1950, i)) });
const noCurve = { curvePoints: 0 };

describe('return levels from maxima', () => {
  // The likelihood of R's evd, maximised to convergence, with the ends found as roots.
  it('match the profile likelihood at Port Pirie', () => {
    const result = gevMle.estimate(portPirie, { returnPeriod: [10, 100] });
    const [ten, hundred] = result.details.returnLevels ?? [];
    expectNear(partsOf(ten), [4.296211939, 4.204611256, 4.445080329]);
    expectNear(partsOf(hundred), [4.688403756, 4.490436811, 5.260704571]);
    expect(result.details.logLikelihood).toBeCloseTo(4.339058473679, 8);
    expect(result.warnings).toEqual([]);
  });

  it.each([-0.3, 0, 0.5])('match the general profile at shape %f', (shape) => {
    const maxima = gev({ shape, location: 1e4 }).sample(40, { seed: 5 });
    const fit = fitLaw(gevFamily, maxima);
    const options = { returnPeriod: [1.5, 1000], ...noCurve };
    for (const level of returnLevelsFromMaxima(maxima, options).returnLevels) {
      const general = fit.estimateOf((law) => law.isf(1 / level.period));
      expectNear(partsOf(level), partsOf(general).map(Number), 7);
    }
  });

  // By mpmath, from the definition of L-moments as means over all pairs and triples.
  it('match the L-moments at Port Pirie', () => {
    const { shape, scale, location } = gevLMoments.estimate(portPirie).estimates;
    expectNear(
      [shape.value, scale.value, location.value],
      [-0.0512119173611, 0.203222285717, 3.87314762241],
    );
  });

  it('have L-moment intervals close to the profile on a long record', () => {
    const maxima = gev({ shape: 0.1 }).sample(800, { seed: 3 });
    const [profile, fiducial] = (['mle', 'l-moments'] as const).map((method) => {
      const { returnLevels } = returnLevelsFromMaxima(maxima, { method, ...noCurve });
      return Number(returnLevels[1].interval?.upper) - Number(returnLevels[1].interval?.lower);
    });
    expect(fiducial / profile).toBeGreaterThan(0.8);
    expect(fiducial / profile).toBeLessThan(1.4);
  });

  it('come with plotting positions, and a curve that ends at the longest period', () => {
    const { maxima, curve, returnLevels } = returnLevelsFromMaxima(portPirie, { curvePoints: 5 });
    expect(maxima[portPirie.indexOf(4.69)].period).toBeCloseTo(66, 9);
    expectNear(
      [curve[0].period, ...partsOf(curve[4])],
      [1.05, ...partsOf(returnLevels[1]).map(Number)],
    );
  });

  it('answer in years from monthly blocks', () => {
    const data = monthly(gev({ shape: 0.1 }).sample(240, { seed: 1 }));
    const { estimates, details } = gevMle.estimate(data, { block: 'month', returnPeriod: 0.5 });
    const fitted = gev({ ...details.parameters, shape: estimates.shape.value });
    expect(fitted.sf(Number(estimates.returnLevel?.value))).toBeCloseTo(1 / 6, 10);
    expect(details.blocks).toMatchObject({ used: 240, perYear: 12 });
  });

  it('from months have an interval that holds the one from years', () => {
    const data = monthly(gev({ shape: 0.1 }).sample(360, { seed: 1 }));
    const [byMonth, byYear] = [
      gevMle.estimate(data, { block: 'month', returnPeriod: 100 }),
      gevMle.estimate(data, { block: 'year', returnPeriod: 100 }),
    ].map(({ estimates }) => estimates.returnLevel?.interval);
    expect(byMonth?.upper).toBeGreaterThan(Number(byYear?.upper));
    expect(byMonth?.method).toBe('profile-hull');
  });

  it('come from the annual maxima where months differ by season', () => {
    const draws = gev({ shape: 0, location: 5 }).sample(600, { seed: 1 });
    const data = monthly(draws.map((x, i) => x * (1.2 + Math.cos((Math.PI * i) / 6))));
    const byMonth = returnLevelsFromMaxima(data, { block: 'month', returnPeriod: 100, ...noCurve });
    const byYear = gevMle.estimate(data, { block: 'year', returnPeriod: -1 / Math.expm1(-0.01) });
    expect(codesOf(byMonth)).toContain('seasons');
    expectNear([byMonth.returnLevels[0].value], [Number(byYear.estimates.returnLevel?.value)]);
  });

  it('allow for a cap, which L-moments refuse', () => {
    const law = gev({ shape: 0.2 });
    const values = law.sample(3000, { seed: 1 }).map((x) => Math.min(x, 3));
    const capped = createObservations({ values, censored: values.map((x) => Number(x === 3)) });
    const [, level] = returnLevelsFromMaxima(capped, noCurve).returnLevels;
    expect(Math.abs(level.value / law.isf(0.01) - 1)).toBeLessThan(0.1);
    expect(() => returnLevelsFromMaxima(capped, { method: 'l-moments' })).toThrow(/Use gev-mle/);
  });

  it('allow for years without an event over the truncation point', () => {
    // One event a year, so that the 20-year level is passed by one event in about 20.
    const law = generalizedPareto({ gamma: 0.2 });
    let year = 0;
    const pauses = generalizedPareto({ gamma: 0 }).sample(1500, { seed: 2 });
    const times = pauses.map((pause) => Math.round((year += pause) * 365.25) * 86_400_000);
    const values = law.sample(1500, { seed: 1 });
    const events = createObservations({ values, times, truncatedAt: 0 });
    const found = returnLevelsFromMaxima(events, { block: 'year', returnPeriod: 20, ...noCurve });
    expect(Math.abs(found.returnLevels[0].value / law.isf(-Math.log(0.95)) - 1)).toBeLessThan(0.1);
  });

  it('give the lower tail as a positive loss', () => {
    const negated = portPirie.map((x) => -x);
    const { returnLevel } = gevMle.estimate(negated, {
      tail: 'lower',
      returnPeriod: 100,
    }).estimates;
    expectNear([returnLevel?.value], [4.688403756]);
  });

  it('warn of a trend, but not of maxima listed by size', () => {
    const rising = portPirie.map((x, year) => x + 0.01 * year);
    expect(codesOf(returnLevelsFromMaxima(rising, noCurve))).toEqual(['trend']);
    expect(codesOf(returnLevelsFromMaxima(portPirie.toSorted(), noCurve))).toEqual([]);
  });

  it('refuse too few blocks, a period within a block, and rows that are no maxima', () => {
    const times = portPirie.map((_, day) => Date.UTC(2000, 0, day));
    const daily = createObservations({ values: portPirie, times });
    expect(() => returnLevelsFromMaxima(portPirie.slice(0, 8))).toThrow(/10 blocks.*gev-l-moments/);
    expect(() => gevMle.estimate(portPirie, { returnPeriod: 1 })).toThrow(/longer than.*1 year/);
    expect(() => gevMle.estimate(daily, { returnPeriod: 10 })).toThrow(/Use block 'year'/);
    expect(() => gevMle.estimate(portPirie, { block: 'year' })).toThrow(/no dates/);
  });
});
