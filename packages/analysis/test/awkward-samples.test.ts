import { kthRecords } from '@paretian/order-stats';
import { stable } from '@paretian/stable-dist';
import { describe, expect, it } from 'vitest';
import { registry } from '../src/index.js';

const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

it.each([
  ['cheng-peng', {}],
  ['amse', {}],
  ['hill', { k: 'cheng-peng' }],
  ['extended-pareto', {}],
  ['corrected-hill', { rho: -1, beta: 1 }],
  ['peng-qi', { tied: true }],
  ['mittnik-rachev', {}],
  ['gpd', {}],
  ['expected-shortfall', { model: 'lpy', k: 10, tied: true }],
  ['return-level', { model: 'gpd', k: 10 }],
])('%s says so when the distances from the center overflow', (name, options) => {
  const data = Array.from({ length: 100 }, (_, i) => 1e306 * i);
  expect(() => registry.get(name).estimate(data, { ...options, center: -1e308 })).toThrow(
    refusal('invalid-data', /distances from the center -1e\+308 overflow/),
  );
});

it('extended-pareto blames a rho at which its correction overflows', () => {
  const data = Array.from({ length: 119 }, (_, i) => 2 ** i);
  expect(() => registry.get('extended-pareto').estimate(data, { k: 3, rho: -1e-300 })).toThrow(
    refusal('undefined-estimate', /At rho = -1e-300/),
  );
});

describe.each(['berred', 'record-sample-size', 'record-scale'])('%s, given records', (name) => {
  const data = stable({ alpha: 0.8 }).sample(3000, { seed: 1 });
  const taken = { k: 60, tail: 'lower', center: 2 } as const;
  const estimate = (options) => registry.get(name).estimate(kthRecords(data, taken), options);

  it('agrees with the sequence under the options that they were taken with', () => {
    expect(estimate(taken).estimates).toEqual(registry.get(name).estimate(data, taken).estimates);
  });

  it('refuses another tail or center, the default too', () => {
    const other = (message: RegExp) => refusal('invalid-option', message);
    expect(() => estimate({ ...taken, tail: 'upper' })).toThrow(other(/with tail "lower"/));
    expect(() => estimate({ ...taken, center: 1 })).toThrow(other(/with center 2/));
    expect(() => estimate({ center: 2 })).toThrow(other(/with tail "lower"/));
  });
});

it('the empirical shortfall of 30 values says how many an interval needs', () => {
  const data = Array.from({ length: 30 }, (_, i) => i);
  const { warnings } = registry.get('expected-shortfall').estimate(data);
  expect(warnings).toContainEqual(refusal('no-interval', /under 30 extreme values/));
});
