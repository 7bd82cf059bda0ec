import { createRegistry, defineLaw } from '@paretian/core';
import { pareto, paretoFamily } from '@paretian/laws';
import { gpdModel, isLossModel, valueAtRisk } from '@paretian/risk-measures';
import { expect, test } from 'vitest';
import { registerPlugin, withStudyPlugins, type StudyDraw } from '../src/index.js';
import { first } from './helpers.js';

const read = (module: unknown) => registerPlugin(createRegistry(), module);
const names = (entries: readonly { name: string }[]) => entries.map(({ name }) => name);

const exponential = {
  parameters: { scale: { type: 'number', help: 'The mean.', above: 0, role: 'scale' } },
  create: ({ scale }: { scale: number }) => ({
    pdf: (x: number) => (x < 0 ? 0 : Math.exp(-x / scale) / scale),
    sf: (x: number) => Math.exp(-Math.max(x, 0) / scale),
  }),
} as const;
const family = defineLaw({ name: 'exponential', ...exponential });

test.each([
  ['a list', [family]],
  ['an object, under any key', { mine: family }],
  ['itself', family],
  ['a bare definition, named by its key', { exponential }],
  [
    'a bare definition with every field',
    [{ ...exponential, name: 'exponential', discrete: false }],
  ],
])('takes a family as %s, with its fit', (_, laws) => {
  const registry = read({ laws });
  expect(registry.law('exponential').create({ scale: 2 }).cdf(2)).toBeCloseTo(1 - 1 / Math.E, 14);
  const { estimates } = registry.get('exponential-mle').estimate([1, 2, 3, 10]);
  expect(estimates.scale?.value).toBeCloseTo(4, 5);
});

test("leaves a plugin its own estimator of a fit's name", () => {
  const registry = read({ default: { ...first, name: 'exponential-mle' }, laws: [family] });
  expect(registry.list().map(({ kind }) => kind)).toEqual([first.kind]);
});

test('takes models that are defined, bare or short', () => {
  const fit = () => ({ quantile: (p: number) => p });
  const models = read({
    models: { gpdModel, bare: { needs: 'sample', fit }, short: { fit } },
  }).models();
  expect(names(models)).toEqual(['gpd', 'bare', 'short']);
  expect(models.map(isLossModel)).toEqual([true, true, false]);
});

test('takes all of a registry, also of one that knows only estimators', () => {
  const whole = read({ registry: createRegistry([first, paretoFamily, gpdModel]) });
  expect(names([...whole.list(), ...whole.laws(), ...whole.models()])).toEqual([
    first.name,
    'pareto',
    'gpd',
  ]);
  expect(names(read({ registry: { list: () => [first] } }).list())).toEqual([first.name]);
});

test('makes families of a law, a function and a bare sampler', () => {
  const laws = {
    fixedLaw: pareto({ alpha: 2 }),
    made: ({ alpha = 1 }) => pareto({ alpha }),
    counter: {
      sample: (n: number, { seed, replication }: StudyDraw) =>
        Array<number>(n).fill(seed + replication),
    },
  };
  const registry = registerPlugin(read({ laws }), { laws });
  expect(registry.law('fixedLaw').create().sf(10)).toBeCloseTo(0.01, 15);
  expect(() => registry.law('fixedLaw').create({ alpha: 3 })).toThrow(/no option "alpha"/);
  expect(registry.law('made').create({ alpha: 3 }).sf(10)).toBeCloseTo(0.001, 15);
  expect([...registry.law('counter').create().sample(2, { seed: 7 })]).toEqual([7, 7]);
  expect(registry.list()).toEqual([]);
  expect(withStudyPlugins({}, { mine: { laws } }).laws).toEqual(laws);
});

test.each([
  [{}, /exports neither/],
  [{ default: 3 }, /default export must be an estimator/],
  [{ default: family }, /Export exponential under "laws"/],
  [{ laws: 'cauchy' }, /"laws" must be a list or an object/],
  [{ laws: [pareto({ alpha: 2 })] }, /laws\[0\] must be a family/],
  [{ models: { mine: 1 } }, /models.mine must be a model/],
  [{ laws: [family, defineLaw({ name: 'exponential', ...exponential })] }, /is taken/],
])('refuses %j, and adds nothing', (module, message) => {
  const registry = createRegistry();
  expect(() => registerPlugin(registry, module)).toThrow(message);
  expect([registry.list(), registry.laws()]).toEqual([[], []]);
});

test.each(['defined', 'short', 'family'])('refuses async code in a model that is %s', (model) => {
  const late = () => Promise.reject(new Error('Later.'));
  const registry = read({
    default: valueAtRisk,
    laws: { family: { parameters: {}, create: late } },
    models: { defined: { needs: 'sample', fit: late }, short: { fit: late } },
  });
  expect(() => registry.get('value-at-risk').estimate([1, 2, 3, 4], { model })).toThrow(
    `${model} returned a promise`,
  );
});

test("a study takes a registry's own version of a built-in family, but not a plugin's", () => {
  const mine = defineLaw({ name: 'pareto', ...exponential });
  const { registry } = withStudyPlugins({}, { all: { registry: createRegistry([mine]) } });
  expect(registry.law('pareto')).toBe(mine);
  expect(() => withStudyPlugins({}, { one: { laws: [mine] } })).toThrow(/"pareto" is taken/);
});
