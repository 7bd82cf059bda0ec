import { createColumns } from '@paretian/core';
import { normal, student } from '@paretian/laws';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gaussianEta } from '../src/dependence/verdict.js';
import { tailDependence } from '../src/index.js';

const noise = (n, seed) => normal().sample(n, { seed });
const fit = (a, b, options?) =>
  tailDependence.estimate(createColumns({ columns: { a, b } }), options);

function gaussian(n, rho, seed = 1) {
  const [x, z] = [noise(n, seed), noise(n, -seed)];
  return [x, x.map((value, t) => rho * value + Math.sqrt(1 - rho ** 2) * z[t])];
}

/** The definitions, with every rank counted out. */
function byDefinition(a, b, level, k) {
  const n = a.length;
  const [u, v] = [a, b].map((all) =>
    [...all].map(
      (x) => (all.filter((y) => y < x).length + all.filter((y) => y <= x).length + 1) / 2 / (n + 1),
    ),
  );
  const joint = u.filter((_, t) => u[t] > level && v[t] > level).length / n;
  const sizes = u.map((_, t) => 1 / (1 - Math.min(u[t], v[t]))).sort((x, y) => y - x);
  return {
    chi: joint / (1 - level),
    chiBar: (2 * Math.log(1 - level)) / Math.log(joint) - 1,
    eta: sizes.slice(0, k).reduce((sum, size) => sum + Math.log(size / sizes[k]), 0) / k,
  };
}

test('follows its definitions, in either order, on either side and under any rising map', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 150, max: 300 }), (seed, n) => {
      const [a, b] = gaussian(n, 0.6, seed);
      const options = { level: 0.85, k: 30 };
      const turned = fit(
        b.map((x) => -Math.exp(x)),
        a.map((x) => 5 - x),
        { ...options, tail: 'lower' },
      );
      for (const [name, value] of Object.entries(byDefinition(a, b, 0.85, 30))) {
        const found = fit(a, b, options).estimates[name];
        expect(found.value).toBeCloseTo(value, 12);
        expect(found.interval.lower).toBeLessThanOrEqual(found.value);
        expect(found.interval.upper).toBeGreaterThanOrEqual(found.value);
        expect(turned.estimates[name].interval.lower).toBeCloseTo(found.interval.lower, 10);
      }
    }),
    { seed: 1, numRuns: 8 },
  );
});

test('equal series have chi 1 and an interval that holds an eta of 1', () => {
  const { estimates, details } = fit(noise(1859, 1), noise(1859, 1));
  expect(estimates.chi.value).toBe(1);
  expect(estimates.eta.interval.upper).toBeGreaterThanOrEqual(1);
  expect(details.verdict.kind).toBe('dependent');
});

test('opposite series have no joint extreme, and say so', () => {
  const a = noise(1000, 1);
  const { estimates, warnings } = fit(
    a,
    a.map((x) => -x),
  );
  expect(estimates.chi).toMatchObject({ value: 0, interval: { lower: 0 } });
  expect(estimates.chi.interval.upper).toBeGreaterThan(0.05);
  expect(warnings.map(({ code }) => code)).toContain('few-joint-extremes');
});

test('the errors match the spread of the estimates, which the ranking narrows', () => {
  const fits = Array.from({ length: 150 }, (_, i) => {
    const [a, b] = gaussian(1000, 0.9, i + 1);
    const pair = createColumns({ columns: { a, b } });
    return tailDependence.estimate(pair, { dependence: 'none' }, { wantsOnlyValue: true });
  });
  const mean = (values) => values.reduce((sum, x) => sum + x) / values.length;
  for (const name of ['chi', 'eta']) {
    const values = fits.map(({ estimates }) => estimates[name].value);
    const spread = Math.sqrt(mean(values.map((x) => (x - mean(values)) ** 2)));
    const ratio = mean(fits.map(({ estimates }) => estimates[name].standardError)) / spread;
    expect(Math.abs(ratio - 1)).toBeLessThan(0.2);
  }
  expect(fits.filter(({ details }) => details.verdict.kind === 'dependent').length).toBeLessThan(8);
});

test('rows that repeat widen the intervals, unless independence is claimed', () => {
  const [a, b] = gaussian(400, 0.6).map((values) =>
    Float64Array.from({ length: 3200 }, (_, t) => values[t >> 3] + 1e-9 * t),
  );
  const [found, claimed] = [fit(a, b), fit(a, b, { dependence: 'none' })];
  expect(found.warnings.map(({ code }) => code)).toContain('dependence');
  expect(found.estimates.chi.standardError / claimed.estimates.chi.standardError).toBeGreaterThan(
    2,
  );
});

test('coarse rounding leaves independent series independent, and equal ones equal', () => {
  const [a, b] = gaussian(20_000, 0).map((values) => values.map(Math.round));
  const { estimates, warnings, details } = fit(a, b);
  expect(Math.abs(estimates.chiBar.value)).toBeLessThan(0.04);
  expect(Math.abs(estimates.eta.value - 0.5)).toBeLessThan(0.1);
  expect(warnings.map(({ code }) => code)).toContain('ties');
  expect(details.verdict.kind).toBe('unclear');
  expect(fit(a, a).estimates.chi.value).toBe(1);
});

test('tells a common heavy-tailed factor from a Gaussian copula', () => {
  const [common, x, y] = [1, 2, 3].map((seed) =>
    student({ degreesOfFreedom: 1 }).sample(5000, { seed }),
  );
  const [a, b] = [x, y].map((own) => own.map((value, t) => value + common[t]));
  expect(fit(a, b).details.verdict.kind).toBe('dependent');
  expect(fit(...gaussian(5000, 0)).details.verdict.kind).not.toBe('dependent');
  // Independent series have the share s² beyond s, and an eta of 1/2 at any depth.
  expect(gaussianEta(0.2, 0.04)).toBeCloseTo(0.5, 6);
  const { estimates, details } = fit(...gaussian(50_000, 0.7), { dependence: 'none' });
  expect(Math.abs(details.pairs[0].gaussianEta - estimates.eta.value)).toBeLessThan(0.04);
});

test('many columns give the matrix of their pairs', () => {
  const [[a, b], c] = [gaussian(500, 0.8), noise(500, 9)];
  const { estimates, details } = tailDependence.estimate(createColumns({ columns: { a, c, b } }));
  expect(estimates).toEqual({});
  expect(details.pairs.map(({ names }) => names.join(''))).toEqual(['ac', 'ab', 'cb']);
  const { value } = fit(a, b).estimates.chi;
  expect([details.matrix.chi[0][2], details.matrix.chi[2][0], details.matrix.chi[1][1]]).toEqual([
    value,
    value,
    1,
  ]);
});

test('names what it cannot work on', () => {
  const a = noise(100, 1);
  expect(() => tailDependence.estimate(a)).toThrow(/needs several columns/);
  expect(() => tailDependence.estimate(createColumns({ columns: { a } }))).toThrow(/two or more/);
  expect(() =>
    fit(
      a,
      a.map(() => 3),
    ),
  ).toThrow(/No value of "b"/);
  expect(() => fit(a, a, { level: 0.999 })).toThrow(/lower level/);
  expect(() => fit(a, a, { k: 100 })).toThrow(/below 100/);
});
