import { describe, expect, it } from 'vitest';
import { createRegistry, parse, serialize } from '../src/index.js';
import { failure, meanLog, paretoGrid, shareRule } from './examples.js';

const losses = paretoGrid(400);

describe('a registry', () => {
  const registry = createRegistry([meanLog, shareRule]);

  it('lists its estimators, all or by kind', () => {
    expect(registry.list().map(({ name }) => name)).toEqual(['mean-log', 'share']);
    expect(registry.list({ kind: 'k-selection' }).map(({ name }) => name)).toEqual(['share']);
    expect([registry.has('share'), registry.has('other')]).toEqual([true, false]);
  });

  it('looks up nested estimators given as data, to any depth', () => {
    expect(registry.get('mean-log').estimate(losses, { k: 'share' }).k).toBe(40);
    const estimator = { name: 'mean-log', options: { factor: 3 } };
    const spec = {
      name: 'mean-log',
      options: { k: { name: 'share', options: { share: 0.2, estimator } } },
    };
    const fit = registry.get(parse(serialize(spec))).estimate(losses);
    expect(fit.k).toBe(80);
    expect(fit.details.kRule).toMatchObject({ name: 'share', options: { estimator } });
  });

  it('suggests the nearest name', () => {
    expect(failure(() => registry.get('meanlog'))).toMatch(/^invalid-option: .*mean "mean-log"/);
  });

  it('refuses a taken name or a non-estimator, and then adds none of the list', () => {
    const own = createRegistry([meanLog]).register(meanLog);
    expect(failure(() => own.register([shareRule, meanLog.with({ k: 5 })]))).toMatch(/is taken/);
    expect(failure(() => own.register({ name: 'x' }))).toMatch(/defineEstimator/);
    expect(own.list()).toHaveLength(1);
  });
});
