import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { criticalValue } from '../../src/dependence/blocks.js';
import {
  createRegistry,
  defineEstimator,
  isMerelySorted,
  withDependence,
  type QuantityDeclaration,
} from '../../src/index.js';

const average = (values: Iterable<number>, n: number) => [...values].reduce((a, b) => a + b) / n;

function meanOf(declared: Partial<QuantityDeclaration>, method = 'normal') {
  return defineEstimator({
    name: 'mean',
    kind: 'order-stats',
    summary: 'The mean, within 0.001.',
    needs: 'sample',
    options: {},
    quantities: { mean: { help: 'The mean.', unit: 1, ...declared } },
    estimate({ sample, n }) {
      const value = average(sample.values, n);
      const interval = { lower: value - 0.001, upper: value + 0.001, confidence: 0.95, method };
      return { estimates: { mean: { value, interval } } };
    },
  });
}
const mean = meanOf({ shift: 'equivariant' });
const waves = Array.from({ length: 400 }, (_, t) => Math.sin(t / 30) + Math.sin(t * t) / 5);
let state = 1;
const noise = waves.map(() => (state = (state * 48_271) % 2_147_483_647) / 2 ** 31);
const codesOf = ({ warnings }: { warnings: { code: string }[] }) =>
  warnings.map(({ code }) => code);

describe('withDependence', () => {
  it('has the critical values of Student with 9 degrees of freedom', () => {
    expect(criticalValue(0.95)).toBeCloseTo(2.262157163, 8);
    expect(criticalValue(0.99)).toBeCloseTo(3.249835542, 8);
  });

  it('gives a mean the t interval of its ten batch means', () => {
    const means = Array.from({ length: 10 }, (_, j) =>
      average(waves.slice(40 * j, 40 * j + 40), 40),
    );
    const whole = average(means, 10);
    const error = Math.sqrt(
      average(
        means.map((each) => (each - whole) ** 2),
        9,
      ) / 10,
    );
    const fit = createRegistry([mean]).get('mean').estimate(waves, { dependence: 'auto' });
    expect(fit.estimates.mean?.interval?.upper).toBeCloseTo(whole + 2.262157163 * error, 8);
    expect(fit).toMatchObject({
      options: { dependence: 'auto' },
      dependence: { widened: ['mean'] },
    });
    expect(codesOf(fit)).toEqual(['dependence']);
  });

  it('leaves independent and sorted values their intervals', () => {
    const auto = withDependence(mean).with({ dependence: 'auto' });
    expect(auto.estimate(noise).estimates).toEqual(mean.estimate(noise).estimates);
    const sorted = noise.toSorted((a, b) => b - a);
    expect(auto.estimate(sorted).estimates).toEqual(mean.estimate(sorted).estimates);
    expect(codesOf(auto.estimate(sorted))).toEqual(['sorted']);
  });

  it('never shrinks an interval, and keeps it within range', () => {
    const shares = fc.array(fc.double({ min: 0.01, max: 0.99, noNaN: true }), { minLength: 20 });
    const estimators = ['normal', 'order-statistics'].map((how) => meanOf({ range: [0, 1] }, how));
    const property = fc.property(shares, fc.constantFrom(...estimators), (values, estimator) => {
      const data = [0.02, 0.9, ...values];
      const own = estimator.estimate(data).estimates.mean.interval;
      const wide = withDependence(estimator).estimate(data, { dependence: 'blocks' });
      const { lower = NaN, upper = NaN } = wide.estimates.mean.interval ?? {};
      return lower >= 0 && lower <= Number(own?.lower) && upper >= Number(own?.upper) && upper <= 1;
    });
    fc.assert(property, { seed: 1 });
  });

  it('says that a p-value assumes independence, and leaves an own option alone', () => {
    const definition = {
      name: 'test',
      kind: 'test',
      summary: 'A test.',
      needs: 'sample',
      quantities: { pValue: { help: 'The p-value.', unit: 0 } },
      estimate: () => ({ estimates: { pValue: 0.5 } }),
    } as const;
    const test = withDependence(defineEstimator({ ...definition, options: {} }));
    expect(codesOf(test.estimate(waves, { dependence: 'auto' }))).toEqual(['assumes-independence']);
    const options = { dependence: { type: 'number', help: 'Its own.' } } as const;
    const own = defineEstimator({ ...definition, options });
    expect(withDependence(own)).toBe(own);
  });

  it('refuses a wrong word, and tells a bare estimator how to get the option', () => {
    const wrong = { dependence: 'block' } as never;
    expect(() => withDependence(mean).estimate(waves, wrong)).toThrow('Did you mean "blocks"');
    expect(() => mean.estimate(waves, wrong)).toThrow('withDependence');
  });
});

it('tells sorted groups from waves and from rare events', () => {
  const groups = [0, 100, 200, 300].flatMap((at) =>
    noise.slice(at, at + 100).sort((a, b) => a - b),
  );
  expect(isMerelySorted(groups)).toBe(true);
  expect(isMerelySorted(groups.map((value) => Math.round(10 * value)))).toBe(true);
  expect(isMerelySorted(noise.map((_, t) => Math.sin(t / 20)))).toBe(false);
  expect(isMerelySorted(noise.map((value) => Number(value > 0.98)))).toBe(false);
});
