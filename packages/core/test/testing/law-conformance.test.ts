import { expect, test } from 'vitest';
import { defineLaw, type LawFamily } from '../../src/index.js';
import { lawConformanceChecks } from '../../src/testing/index.js';

const scaleOf = (role: 'scale' | 'location') => ({
  scale: { type: 'number', help: 'Above 0.', above: 0, role } as const,
});

function cauchy(functions: object = {}, fields: object = {}): LawFamily {
  return defineLaw({
    name: 'cauchy',
    parameters: scaleOf('scale'),
    create: ({ scale }) => ({
      pdf: (x) => scale / (Math.PI * (scale ** 2 + x ** 2)),
      cdf: (x) => Math.atan2(scale, -x) / Math.PI,
      sf: (x) => Math.atan2(scale, x) / Math.PI,
      ...functions,
    }),
    tailIndex: () => 1,
    ...fields,
  });
}

function failures(family: LawFamily): string[] {
  return lawConformanceChecks(family, { runs: 2 }).flatMap(({ name, run }) => {
    try {
      run();
      return [];
    } catch {
      return [name];
    }
  });
}

test('a continuous and a discrete law pass with the least that can be written', () => {
  const geometric = defineLaw({
    name: 'geometric',
    parameters: { ratio: { type: 'number', help: 'From 0 to 1.', above: 0, below: 1 } },
    discrete: true,
    create: ({ ratio }) => ({
      pdf: (x) => (Number.isInteger(x) && x >= 0 ? (1 - ratio) * ratio ** x : 0),
      sf: (x) => (x < 0 ? 1 : ratio ** (Math.floor(x) + 1)),
    }),
  });
  expect([...failures(cauchy()), ...failures(geometric)]).toEqual([]);
});

const uniforms = (n: number) => new Float64Array(n).map(Math.random);

test.each([
  ['tails that add up', cauchy({ sf: (x: number) => Math.atan2(9, x) / Math.PI })],
  ['logarithms', cauchy({ logpdf: (x: number) => -Math.log1p(x * x) })],
  ['quantiles that invert', cauchy({ quantile: (p: number) => Math.tan(Math.PI * (p - 0.5)) })],
  ['the density of', cauchy({ pdf: (x: number) => 1 / (1 + x * x) })],
  ['draws from its', cauchy({ sample: uniforms })],
  ['the same seed', cauchy({ sample: uniforms })],
  ['within its support', cauchy({ support: () => ({ lower: 0, upper: Infinity }) })],
  ['change of unit', cauchy({}, { parameters: scaleOf('location') })],
  ['tail index', cauchy({}, { tailIndex: () => 1.2 })],
  ['tail index', cauchy({}, { tailIndex: () => Infinity })],
  ['starts a fit', cauchy({}, { start: () => ({ scale: -1 }) })],
])('a broken law fails the check of "%s"', (promise, family) => {
  expect(failures(family)).toContainEqual(expect.stringContaining(promise));
});
