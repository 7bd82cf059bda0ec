import { describe, expect, it } from 'vitest';
import {
  createRegistry,
  defineEstimator,
  defineLaw,
  isLawFamily,
  parse,
  serialize,
} from '../src/index.js';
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

describe('a registry of laws and models', () => {
  const family = (name) => defineLaw({ name, parameters: {}, create: () => ({}) });
  const [cauchy, twin, plain] = ['cauchy', 'twin', 'plain'].map(family);
  const models = ['twin', 'plain', 'mine'].map((name) => ({ name, fit: () => 0 }));
  const host = defineEstimator({
    name: 'host',
    kind: 'test',
    summary: 'Says whether it was given a family.',
    needs: 'sample',
    options: {
      under: {
        type: 'choice',
        help: 'A model.',
        choices: ['plain'],
        custom: { description: 'a model', allows: () => true, lookUp: ['models', 'laws'] },
      },
    },
    quantities: { isLaw: { help: '1 or 0.', unit: 0 } },
    estimate: (_, { under }) => ({ estimates: { isLaw: Number(isLawFamily(under)) } }),
  });
  const registry = createRegistry([host, cauchy, twin, plain, ...models]);

  it('keeps the three sorts apart, and suggests near names', () => {
    expect([registry.laws(), registry.models()]).toEqual([[cauchy, twin, plain], models]);
    expect([registry.law('twin'), registry.model('twin')]).toEqual([twin, models[0]]);
    expect(registry.list()).toHaveLength(1);
    expect(failure(() => registry.law('cauchi'))).toMatch(/No law .* mean "cauchy"/);
    expect(failure(() => registry.model('nine'))).toMatch(/No model .* mean "mine"/);
    expect(failure(() => registry.register(family('cauchy')))).toMatch(/your law another/);
  });

  it.each([
    ['mine', models[2]],
    ['custom:mine', models[2]],
    ['cauchy', cauchy],
    ['twin', models[0]],
    ['plain', 'plain'],
    ['custom:plain', plain],
  ])('looks up %s for an option that declares it', (under, expected) => {
    expect(registry.get('host').with({ under }).preset.under).toBe(expected);
  });

  it('is copied whole, and the copy looks names up in itself', () => {
    const copy = createRegistry(registry).register(family('later'));
    expect(copy.models()).toEqual(models);
    expect(copy.get('host').estimate(losses, { under: 'later' }).estimates.isLaw.value).toBe(1);
    expect(failure(() => registry.get('host').with({ under: 'later' }))).toMatch(
      /one of plain, twin, mine, cauchy, or a model, not "later"/,
    );
  });
});
