import { expect, test } from 'vitest';
import { FastRoute } from '../../src/fast/route.js';
import { createFrame } from '../../src/frame.js';
import { stable } from '../../src/index.js';
import { referenceRows } from '../reference.js';
import { COPIES } from '../support.js';

/** A function that runs the array route of one law, and returns the exact values it needed. */
function watchedRoute(law) {
  const frame = createFrame(law.toJSON());
  let calls = 0;
  const counted = ['logpdf', 'evaluate', 'logpdfAt', 'evaluateAt'].map((name) => [
    name,
    (x) => {
      calls++;
      return frame[name](x);
    },
  ]);
  const route = new FastRoute({ ...frame, ...Object.fromEntries(counted) });
  return (name, values) => {
    calls = 0;
    route.evaluate(name, values);
    return calls;
  };
}

// Without this, the tests of the array route could be passing on exact values.
test('the fits, not the exact route, give the reference rows whose values do not underflow', () => {
  const unfitted = referenceRows.filter(({ alpha, beta, x, pdf, cdf, sf }) => {
    if (Math.min(pdf, cdf, sf) < 1e-300) return false;
    const count = watchedRoute(stable({ alpha, beta, parameterization: 'S0' }));
    const points = new Float64Array(COPIES).fill(x);
    const probabilities = new Float64Array(COPIES).fill(Math.min(cdf, sf, 0.499));
    const run = () =>
      count('pdf', points) +
      count('cdf', points) +
      count(cdf < sf ? 'quantile' : 'isf', probabilities);
    // The first run makes the fits.
    run();
    return run() > 0;
  });
  expect(unfitted).toEqual([]);
});

const shapes = [
  [1.5, 0.3],
  [0.6, 1],
  [0.3, -0.5],
  [1, -1],
  [1.001, 0.999999],
  [1.9999, 0],
  [2, 0],
];

test.each(shapes)(
  'alpha %d, beta %d: scattered points agree with single numbers',
  (alpha, beta) => {
    const law = stable({ alpha, beta, scale: 0.01, location: 0.002, parameterization: 'S0' });
    const draws = law.sample(20_000, { seed: 1 });
    const probabilities = law.cdf(draws);
    const cases = [
      ...['pdf', 'cdf', 'sf', 'logcdf', 'logsf'].map((name) => [name, draws, 0]),
      ['logpdf', draws, 1],
      ['quantile', probabilities, law.scale],
      ['isf', probabilities, law.scale],
    ];
    for (const [name, values, floor] of cases) {
      const fast = law[name](values);
      let worst = 0;
      for (let i = 0; i < values.length; i += 97) {
        const exact = law[name](values[i]);
        worst = Math.max(worst, Math.abs(fast[i] - exact) / Math.max(floor, Math.abs(exact)));
      }
      expect(worst, name).toBeLessThan(1e-12);
      expect(watchedRoute(law)(name, values), name).toBeLessThan(values.length / 4);
    }
  },
);

test.each(shapes)(
  'alpha %d, beta %d: the cdf and quantiles of a grid are sorted',
  (alpha, beta) => {
    const law = stable({ alpha, beta, parameterization: 'S0' });
    const grid = Float64Array.from({ length: 20_001 }, (_, i) => i / 20_000);
    for (const values of [law.quantile(grid), law.cdf(grid.map((u) => 40 * u - 20))]) {
      expect(values.findIndex((value, i) => i > 0 && !(value >= values[i - 1]))).toBe(-1);
    }
  },
);

test.each([30, 100, 1000])('%d points never cost much more than the exact route', (n) => {
  const law = stable({ alpha: 0.6, beta: 0.3 });
  expect(watchedRoute(law)('pdf', law.sample(n, { seed: 2 }))).toBeLessThan(2.1 * n);
});
