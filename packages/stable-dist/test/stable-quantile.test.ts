import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stable, stableQuantile } from '../src/index.js';

const NAMES = ['alpha', 'beta', 'scale', 'location'];
const S0 = { parameterization: 'S0' };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Data whose five sample quantiles are those of the law. The size must be 10 times an odd number. */
function ideal(parameters, n = 1010) {
  const law = stable({ ...S0, ...parameters });
  const data = law.quantile(Array.from({ length: n }, (_, i) => (i + 0.5) / n));
  return data.fill(law.quantile(0.5), n / 2 - 1, n / 2 + 1);
}

test('recovers any law from its own quantiles', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const laws = fc.oneof(
    fc.record({ alpha: within(0.6, 1.999), beta: within(-1, 1) }),
    fc.record({ alpha: within(0.15, 0.6), beta: within(-0.8, 0.8) }),
  );
  const recovers = (shape) => {
    const law = { ...shape, scale: 3, location: -2 };
    const { estimates } = stableQuantile.estimate(ideal(law, 10), S0);
    for (const name of NAMES) expect(estimates[name].value).toBeCloseTo(law[name], 5);
  };
  const examples = [[{ alpha: 1, beta: 0.5 }], [{ alpha: 1 + 1e-9, beta: -1 }]];
  fc.assert(fc.property(laws, recovers), { numRuns: 40, examples });
});

test('recovers the Cauchy law from its closed form', () => {
  const data = Array.from({ length: 30 }, (_, i) => 5 + 2 * Math.tan((Math.PI * (i - 14.5)) / 30));
  const { estimates } = stableQuantile.estimate(data, S0);
  [1, 0, 2, 5].forEach((value, i) => expect(estimates[NAMES[i]].value).toBeCloseTo(value, 8));
});

// stable_fit_init of libstable4u 1.0.5, which interpolates in McCulloch's tables.
test.each([
  [1.5, 0.5, [1.4949, 0.4961, 2.0062, 1.0193]],
  [0.8, -0.3, [0.8082, -0.362, 2.0616, 1.1518]],
  [1.8, 0, [1.8048, -0.0567, 1.9984, 1.0651]],
])('agrees with the tables at alpha %f and beta %f', (alpha, beta, expected) => {
  const data = stable({ alpha, beta, scale: 2, location: 1, ...S0 }).sample(2000, { seed: 1 });
  const { estimates } = stableQuantile.estimate(data, S0);
  NAMES.forEach((name, i) =>
    expect(Math.abs(estimates[name].value / expected[i] - 1)).toBeLessThan(0.025),
  );
});

test('gives the location in S1 by default, unbounded where alpha may be 1', () => {
  const data = ideal({ alpha: 1.5, beta: 0.5, location: 7, parameterization: 'S1' });
  expect(stableQuantile.estimate(data).estimates.location.value).toBeCloseTo(7, 7);
  const nearOne = stableQuantile.estimate(ideal({ alpha: 1.02, beta: 0.5 }));
  expect(codesOf(nearOne)).toEqual(['unstable-location']);
  expect(nearOne.estimates.location.interval).toMatchObject({ lower: -Infinity, upper: Infinity });
});

test('leaves beta out at alpha = 2, where the location has the error of a median', () => {
  const fit = stableQuantile.estimate(ideal({ alpha: 2, scale: 3 }));
  const { alpha, beta, scale, location } = fit.estimates;
  expect(codesOf(fit)).toEqual(['alpha-on-boundary']);
  expect([alpha.value, alpha.standardError, alpha.interval.upper, beta]).toEqual([
    2,
    undefined,
    2,
    undefined,
  ]);
  expect(alpha.interval.lower).toBeLessThan(1.9);
  expect(scale.value).toBeCloseTo(3, 9);
  expect(location.standardError).toBeCloseTo(3 * Math.sqrt(Math.PI / 1010), 9);
});

test.each([1, -1])('stops at beta = %d, with an interval', (sign) => {
  const fit = stableQuantile.estimate(ideal({ alpha: 1.4, beta: sign }));
  const { value, standardError, interval } = fit.estimates.beta;
  expect([value, standardError, codesOf(fit)]).toEqual([sign, undefined, ['beta-on-boundary']]);
  expect(interval.upper - interval.lower).toBeGreaterThan(0.1);
  expect(interval.upper - interval.lower).toBeLessThan(0.5);
});

test('says so where the ratios cannot tell large betas apart', () => {
  const fit = stableQuantile.estimate(ideal({ alpha: 0.3, beta: 0.93 }));
  expect(codesOf(fit)).toContain('ambiguous-beta');
  expect(fit.estimates.beta.interval.lower).toBeLessThan(0.93);
  expect(fit.estimates.beta.interval.upper).toBe(1);
});

test('warns of ties, and refuses data that are half ties or too heavy', () => {
  const data = ideal({ alpha: 1.5 });
  expect(codesOf(stableQuantile.estimate(data.map(Math.round)))).toContain('ties');
  expect(() => stableQuantile.estimate(data.map((x) => Math.max(x, 0)))).toThrow('values equal 0');
  expect(() => stableQuantile.estimate(ideal({ alpha: 0.07 }, 30))).toThrow('alpha above 0.1');
});

test('has 80% intervals that cover about 80% of the time', () => {
  const truth = { alpha: 1.3, beta: -0.4, scale: 2, location: 1 };
  const law = stable({ ...truth, ...S0 });
  const fits = Array.from({ length: 150 }, (_, seed) =>
    stableQuantile.estimate(law.sample(1000, { seed }), { ...S0, confidence: 0.8 }),
  );
  for (const name of NAMES) {
    const intervals = fits.map(({ estimates }) => estimates[name].interval);
    const hits = intervals.filter(
      ({ lower, upper }) => lower <= truth[name] && truth[name] <= upper,
    );
    expect(Math.abs(hits.length / fits.length - 0.8)).toBeLessThan(0.1);
  }
});

test('is left out of a bundle that imports only the law', async () => {
  const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: "export { stable } from './index.ts';", resolveDir: pathOf('../src') },
    tsconfig: pathOf('../../../tsconfig.json'),
    bundle: true,
    write: false,
    format: 'esm',
  });
  expect(outputFiles[0].text).toContain('function stable(');
  expect(outputFiles[0].text).not.toMatch(/stable-quantile|quantile-fit|src\/fit\//);
});

test.each([
  ['gaps that underflow', Array.from({ length: 63 }, (_, i) => ((i % 3) - 1) * 5e-324)],
  [
    'a scale that overflows',
    Array.from({ length: 64 }, (_, i) => (-1) ** i * (1.79e308 - i * 1e305)),
  ],
])('refuses %s, and names the remedy', (_, data) => {
  const message = expect.stringMatching(/^(?!.*NaN).*Change the unit/);
  expect(() => stableQuantile.estimate(data)).toThrow(
    expect.objectContaining({ code: 'limit-exceeded', message }),
  );
});
