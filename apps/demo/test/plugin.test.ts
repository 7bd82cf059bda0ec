import fc from 'fast-check';
import { registry, student } from 'paretian';
import { describe, expect, test } from 'vitest';
import { draftsIn, SHELF_KEY, shelve } from '../src/plugin/draft-shelf.js';
import { faultOf } from '../src/plugin/fault.js';
import { linkImports } from '../src/plugin/imports.js';
import { describeEstimator } from '../src/plugin/info.js';
import { LAW_TITLES, planTrial, SIZES } from '../src/plugin/plan.js';
import { runTrial } from '../src/plugin/trial.js';

const link = (source: string) => linkImports(source, 'blob:library', ['hill', 'defineEstimator']);
const all = registry.list().map(describeEstimator);
const infoOf = (name: string) => describeEstimator(registry.get(name));
const UNSET = { law: '', size: '', k: '', rivals: '' };

function faultIn(source: string) {
  try {
    link(source);
  } catch (error) {
    return faultOf(error);
  }
}

describe('imports', () => {
  test.each([
    [`import { hill as h } from 'paretian';`, `import { hill as h } from "blob:library";`],
    [`import * as all from "@paretian/core"`, `import * as all from "blob:library"`],
    [`export { hill } from 'paretian';`, `export { hill } from "blob:library";`],
  ])('%s is pointed at the library', (source, linked) => {
    expect(link(source)).toBe(linked);
  });

  test('text that only looks like an import is left alone', () => {
    const source = `// import x from 'y'\nconst a = "import('z')"; a.import(1); import.meta.url;`;
    expect(link(source)).toBe(source);
  });

  test.each([
    ['\nconst = 1;', 2, /^Syntax error: Unexpected token\.$/],
    [`\n\nimport { Hil } from 'paretian';`, 3, /no "Hil"\. Did you mean "hill"\?/],
    [`import all from 'paretian';`, 1, /no default export/],
    [`import './other.mjs';`, 1, /only from 'paretian', not from '\.\/other\.mjs'/],
    [`export * from 'paretian/node';`, 1, /only from 'paretian'/],
    [`\nawait import('paretian');`, 2, /not import\(…\)/],
  ])('%j is refused with its line', (source, line, message) => {
    expect(faultIn(source)).toEqual({ line, message: expect.stringMatching(message) });
  });
});

test('every built-in estimator has a description that can leave a worker', () => {
  expect(structuredClone(all)).toEqual(all);
  expect(infoOf('reiss-thomas').options.estimator).toMatchObject({ default: 'hill' });
});

test('any text in the address gives a plan within range', () => {
  const text = fc.oneof(fc.string(), fc.double().map(String), fc.constant('hill,hill,kernel'));
  const settings = fc.record({ law: text, size: text, k: text, rivals: text });
  fc.assert(
    fc.property(settings, (given) => {
      const { law, size, k, names } = planTrial(infoOf('pickands'), all, given);
      expect(Object.keys(LAW_TITLES)).toContain(law);
      expect(SIZES).toContain(size);
      expect(Number.isInteger(k) && k >= 1 && k <= size / 4).toBe(true);
      expect(new Set(names).size).toBe(3);
    }),
  );
});

test('an estimator that takes no k is compared, with no plot', async () => {
  const plan = planTrial(infoOf('stable-ecf'), all, { ...UNSET, law: 'stable', size: '500' });
  const { figure, rows } = await runTrial(registry, { ...plan, names: ['stable-quantile'] });
  expect(plan.k).toBeUndefined();
  expect(figure).toBeUndefined();
  expect(rows[0].study).toMatchObject({ quantity: 'alpha', truth: 1.7 });
});

test('a rival that cannot reach the chosen k has no answer, and a shorter curve', async () => {
  const settings = { ...UNSET, size: '500', k: '125', rivals: 'mittnik-rachev' };
  const { figure, rows } = await runTrial(registry, planTrial(infoOf('hill'), all, settings));
  expect(rows[1]).toMatchObject({ value: undefined, study: { noAnswer: { value: 1 } } });
  // Mittnik and Rachev's estimator reads 5k positive values.
  const sample = student({ degreesOfFreedom: 3 }).sample(500, { seed: 1 });
  const reach = Math.floor(sample.filter((x) => x > 0).length / 5);
  expect(figure.panels[0].layers.slice(0, 2).map(({ x }) => x.at(-1))).toEqual([125, reach]);
});

describe('stored drafts', () => {
  const FIRST_VERSION =
    '{"schemaVersion":1,"drafts":[{"id":"a","starter":"power-rule","text":"// Kept","savedAt":1}]}';
  const draft = { id: 'b', starter: 'power-rule', text: '// New' };
  const storeOf = (items) => ({
    getItem: (key) => items[key] ?? null,
    setItem: (key, text) => (items[key] = text),
  });

  test('of every version open, the latest first', () => {
    const store = storeOf({ [SHELF_KEY]: FIRST_VERSION, 'paretian.draft.power-rule': '// Bare' });
    shelve(store, draft);
    const texts = draftsIn(store, 'power-rule').map(({ text }) => text);
    expect(texts).toEqual(['// New', '// Kept', '// Bare']);
  });

  test('of a later version are not written over', () => {
    const store = storeOf({ [SHELF_KEY]: '{"schemaVersion":2}' });
    expect(() => shelve(store, draft)).toThrow('cannot be read');
    expect(store.getItem(SHELF_KEY)).toBe('{"schemaVersion":2}');
  });
});
