import { expect, test } from 'vitest';
import { defineEstimator, normal, registry, runStudy, type StudyLaw } from '../src/index.js';

async function rowOf(law: StudyLaw, name: string, options: object, quantity: string, size = 200) {
  const estimators = [{ name, options: { ...options }, quantities: [quantity] }];
  const study = { laws: [law], sizes: [size], estimators, replications: 1 };
  return (await runStudy(study, { registry })).rows[0];
}

const law = (name: string, parameters: Record<string, unknown> = {}) => ({ name, parameters });
const skewed = law('stable', { alpha: 1.5, beta: 1, scale: 2, location: 3 });
const pareto = law('pareto', { alpha: 2 });

test.each<[StudyLaw, string, object, string, number | undefined]>([
  [skewed, 'hill', {}, 'alpha', 1.5],
  [skewed, 'moment', { tail: 'lower' }, 'gamma', 0],
  [skewed, 'stable-quantile', {}, 'location', 3],
  // S0 adds beta · scale · tan(πα/2).
  [skewed, 'stable-quantile', { parameterization: 'S0' }, 'location', 1],
  [law('normal', { scale: 2 }), 'stable-quantile', {}, 'scale', Math.SQRT2],
  [law('normal'), 'stable-quantile', {}, 'beta', undefined],
  [law('dumouchel', { gamma: 0 }), 'stable-quantile', {}, 'alpha', undefined],
  [law('dumouchel', { gamma: 0.25 }), 'hill', { tail: 'absolute' }, 'alpha', 4],
  [law('student', { degreesOfFreedom: 4 }), 'hill', { tail: 'lower' }, 'gamma', 0.25],
  [law('burr', { alpha: 2, rho: -0.5 }), 'hill', { tail: 'absolute' }, 'gamma', 0.5],
  [law('frechet', { alpha: 3 }), 'hill', {}, 'alpha', 3],
  [law('generalized-pareto', { gamma: -0.2 }), 'moment', {}, 'gamma', -0.2],
  [law('lognormal'), 'hill', {}, 'gamma', 0],
  [pareto, 'moment', { tail: 'lower' }, 'gamma', undefined],
  [pareto, 'corrected-hill', {}, 'beta', undefined],
  [pareto, 'value-at-risk', { probability: 0.96 }, 'risk', 5],
  [pareto, 'value-at-risk', { probability: 0.75, tail: 'lower' }, 'risk', -Math.sqrt(4 / 3)],
  [pareto, 'expected-shortfall', {}, 'risk', 20],
  [pareto, 'right-tail-deviation', { r: 0.75 }, 'risk', 1],
  [{ ...pareto, truth: { alpha: 7, 'hill.alpha': 8 } }, 'hill', {}, 'alpha', 8],
])('on %j, %s with %j has the true %s %s', async (given, name, options, quantity, expected) => {
  const { truth } = await rowOf(given, name, options, quantity);
  expect(truth).toEqual(expected === undefined ? undefined : expect.closeTo(expected, 9));
});

const OPTIONS: Partial<Record<string, object[]>> = {
  distortion: [{}, { distortion: 'wang-transform' }, { distortion: 'dual-power' }],
  'layer-premium': [{ retention: 0, limit: 1 }],
  'exceedance-probability': [{ loss: 1 }],
};

test.each(registry.list({ kind: 'risk-measure' }).map(({ name }) => name))(
  '%s of evenly spaced quantiles is its true value',
  async (name) => {
    const exact = normal({ location: 1 });
    const grid = exact.quantile(
      Float64Array.from({ length: 20_000 }, (_, i) => (i + 0.5) / 20_000),
    );
    for (const options of OPTIONS[name] ?? [{}]) {
      const given = { law: { ...exact, sample: () => grid } };
      const { truth = NaN, mean } = await rowOf(given, name, options, 'risk', grid.length);
      expect(Math.abs((mean?.value ?? NaN) / truth - 1)).toBeLessThan(0.005);
    }
  },
);

test('a plugin declares its truth, which is unknown on a law that only draws', async () => {
  const estimator = defineEstimator({
    name: 'top-decile',
    kind: 'order-stats',
    summary: 'The least of the largest tenth.',
    needs: 'sample',
    options: {},
    quantities: { level: { help: 'The level.', unit: 1 } },
    estimate: ({ sample }) => ({ estimates: { level: sample.sorted()[0.9 * sample.n] } }),
    truth: (given) => ({ level: given.quantile(0.9) }),
  });
  const laws = [law('pareto', { alpha: 1 }), { law: { sample: normal().sample } }];
  const { rows } = await runStudy({ laws, sizes: [50], estimators: [estimator], replications: 1 });
  expect(rows.map(({ truth }) => truth)).toEqual([expect.closeTo(10, 9), undefined]);
});
