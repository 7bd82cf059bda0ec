import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse, serialize, type Estimator, type Sample } from '@paretian/core';
import { normal } from '@paretian/laws';
import { build } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  runStudy,
  withStudyPlugins,
  type Study,
  type StudyChunkResult,
  type StudyDraw,
  type StudyExecutor,
} from '../src/index.js';
import { first, locationEstimator, mean, normalStudy, registry, valuesOf } from './helpers.js';

const inPackage = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const kept = { ...normalStudy, keepEstimates: true };
const run = (changes: Partial<Study>) => runStudy({ ...kept, ...changes }, { registry });

describe('runStudy', () => {
  test('gives the same result however the work is cut, ordered and carried', async () => {
    const study = { ...kept, sizes: [4, 9] };
    const expected = await runStudy(study, { registry });
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 100 }), { maxLength: 12 });
    const property = fc.asyncProperty(cuts, fc.infiniteStream(fc.nat()), async (inner, keys) => {
      const edges = [0, ...inner.sort((a, b) => a - b), 101];
      const executor: StudyExecutor = (plan, deliver) => {
        const chunks = study.sizes
          .flatMap((size) => edges.slice(1).map((to, i) => ({ law: 0, size, from: edges[i], to })))
          .map((chunk) => ({ chunk, key: keys.next().value as number }))
          .sort((a, b) => a.key - b.key);
        for (const { chunk } of chunks)
          deliver(parse(serialize(plan.runChunk(chunk))) as StudyChunkResult);
        return Promise.resolve();
      };
      expect(await runStudy(study, { registry, executor })).toEqual(expected);
    });
    await fc.assert(property, { numRuns: 20 });
  });

  test.each([
    [[0], /delivered only 7 of 101/],
    [[0, 0], /twice/],
  ])('refuses an executor that delivers the chunks %j', async (indices, message) => {
    const executor: StudyExecutor = (plan, deliver) => {
      for (const i of indices) deliver(plan.runChunk(plan.chunks[i]));
      return Promise.resolve();
    };
    await expect(runStudy(kept, { registry, executor })).rejects.toThrow(message);
  });

  test('hands every estimator the same sample, and near seeds share none', async () => {
    const seen = new Set<unknown>();
    const spies = ['a', 'b'].map((name) =>
      locationEstimator(name, ({ sample }) => seen.add(sample.values.join()).size),
    );
    await run({ estimators: spies });
    expect(seen.size).toBe(101);
    const results = await Promise.all([1, 2].map((seed) => run({ seed })));
    expect(new Set(results.flatMap(({ rows }) => valuesOf(rows[1]))).size).toBe(202);
  });

  test('takes laws and estimators from a plugin, which may pass its draw on', async () => {
    const shifted = ({ by }: { by: number }) => ({
      truth: { location: by },
      sample: (n: number, draw: StudyDraw) =>
        normal({ scale: 1e-9 })
          .sample(n, draw)
          .map((x) => x + by + draw.replication),
    });
    const resources = withStudyPlugins({}, { mine: { default: first, laws: { shifted } } });
    const laws = [{ name: 'shifted', parameters: { by: 3 } }];
    const { rows } = await runStudy({ ...kept, laws, estimators: ['first'] }, resources);
    expect(rows[0]).toMatchObject({ law: 'shifted(by=3)', truth: 3 });
    expect(rows[0].bias?.value).toBeCloseTo(50, 7);
    expect(() => withStudyPlugins({}, { mine: { laws: { stable: shifted } } })).toThrow(
      /mine.*taken/,
    );
    expect(() => withStudyPlugins({}, { mine: {} })).toThrow(/exports neither/);
  });

  test('reports the commonest cause of no answer, whatever numbers its message holds', async () => {
    const { noAnswer, answered } = (await run({})).rows[2];
    expect(noAnswer.cause).toMatchObject({ code: 'threw' });
    expect(noAnswer.cause?.message).toMatch(/^Too high/);
    expect(noAnswer.cause?.count).toBeGreaterThan((101 - answered) / 2);
  });

  test('counts rubbish from a plugin as a failure', async () => {
    const rubbish = fc.oneof(
      fc.anything(),
      fc.anything().map((location) => ({ estimates: { location } })),
      fc
        .anything()
        .map((interval) => ({ estimates: { location: { value: 1, interval: [interval] } } })),
    );
    const property = fc.asyncProperty(rubbish, async (result) => {
      const broken = { ...first, estimate: () => result } as Estimator;
      const { rows } = await run({ estimators: [broken, mean], replications: 2 });
      expect(rows.map(({ answered }) => answered)).toEqual([0, 2]);
      expect(rows[0].noAnswer.cause?.count).toBe(2);
    });
    await fc.assert(property);
  });

  const sort = (sample: Sample) => (sample.values as Float64Array).sort()[0];
  const byHand = {
    ...first,
    name: 'sorter',
    estimate: (data: Sample) => ({ estimates: { location: { value: sort(data) } } }),
  } as unknown as Estimator;

  test.each([
    ['defined', locationEstimator('sorter', ({ sample }) => sort(sample))],
    ['written by hand', byHand],
  ])('a plugin %s may sort its sample, and the others are not harmed', async (_, sorter) => {
    const { rows } = await run({ sizes: [30], estimators: [sorter, first] });
    expect(rows[0].noAnswer.value).toBe(0);
    expect(valuesOf(rows[1])).toEqual(valuesOf((await run({ sizes: [30] })).rows[1]));
  });

  test('one that promised only to read fails, and the others are not harmed', async () => {
    const sorter = { ...byHand, readsOnly: true };
    const { rows } = await run({ sizes: [30], estimators: [sorter, first] });
    expect(rows[0].noAnswer.cause?.message).toMatch(/changed the sample/);
    expect(valuesOf(rows[1])).toEqual(valuesOf((await run({ sizes: [30] })).rows[1]));
  });

  test('reports progress up to the total', async () => {
    const seen: number[] = [];
    await runStudy(
      kept,
      { registry },
      { onProgress: ({ done, total }) => seen.push(done / total) },
    );
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
  });

  test('lets an event cancel it', async () => {
    const controller = new AbortController();
    setTimeout(() => {
      controller.abort(new Error('Enough.'));
    });
    const study = { ...normalStudy, sizes: [1000], replications: 1e6 };
    await expect(runStudy(study, { registry }, controller)).rejects.toThrow('Enough.');
  });

  test('reads a version 1 study file, and writes the pinned version 1 result', async () => {
    const fixture = (name: string) => readFileSync(inPackage(`test/fixtures/${name}`), 'utf8');
    const result = await runStudy(parse(fixture('study-v1.json')) as Study, { registry });
    const rounded = (json: string): unknown =>
      JSON.parse(json, (_, x: unknown) => (typeof x === 'number' ? +x.toFixed(10) : x));
    expect(rounded(serialize(result))).toEqual(rounded(fixture('result-v1.json')));
  });

  test('bundles for a browser', async () => {
    const { errors, outputFiles } = await build({
      entryPoints: [inPackage('src/index.ts')],
      tsconfig: inPackage('../../tsconfig.json'),
      bundle: true,
      platform: 'browser',
      format: 'esm',
      write: false,
    });
    expect(errors).toEqual([]);
    expect(outputFiles[0].text).toContain('async function runStudy');
    expect(outputFiles[0].text).not.toMatch(/["']node:|\bprocess\./);
  });
});
