// Threads run the built worker, so these tests need `npm run build`, which `npm test` includes.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { openCheckpoint } from '../../src/node/checkpoint-file.js';
import { runStudyOnWorkers } from '../../src/node/index.js';
import { splitWork } from '../../src/node/resume.js';

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'paretian-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const study = {
  laws: ['counting'],
  sizes: [3],
  estimators: ['least'],
  replications: 40,
  keepEstimates: true,
};
const expected = Float64Array.from({ length: 40 }, (_, i) => (i === 7 ? NaN : i));

async function run(checkpoint, options = {}, edits = {}) {
  let resumed = 0;
  const onResume = ({ done }) => (resumed = done);
  const all = { workers: 1, modules: [fixture('counter.mjs')], checkpoint, onResume, ...options };
  const { rows } = await runStudyOnWorkers({ ...study, ...edits }, all);
  return { resumed, values: rows[0].estimates.values, cause: rows[0].noAnswer.cause };
}

function pinned(name) {
  copyFileSync(fixture('checkpoint-v1.txt'), join(folder, name));
  return join(folder, name);
}

test('resumes from a checkpoint of format 1, failures included', async () => {
  expect(await run(pinned('v1'))).toMatchObject({
    resumed: 30,
    values: expected,
    cause: { code: 'threw', replication: 7, count: 1 },
  });
});

test.each([
  ['exit', /died in replications 30 to 32 of laws\[0\] at size 3/],
  ['hang', /no answer in 1 s for replications 30 to 32/],
])('keeps finished work when a plugin does an %s', async (fault, message) => {
  const path = join(folder, fault);
  vi.stubEnv('COUNTER_FAULT', fault);
  await expect(run(path, { timeout: fault === 'hang' ? 1 : 600 })).rejects.toThrow(message);
  vi.unstubAllEnvs();
  expect(await run(path)).toMatchObject({ resumed: 30, values: expected });
});

test('neither uses nor changes what is not its own checkpoint', async () => {
  const path = pinned('other');
  const before = readFileSync(path, 'utf8');
  await expect(run(path, {}, { seed: 2 })).rejects.toThrow('is of another study');
  const edited = join(folder, 'edited.mjs');
  writeFileSync(edited, `${readFileSync(fixture('counter.mjs'), 'utf8')}// Repaired.`);
  await expect(run(path, { modules: [edited] })).rejects.toThrow('a change to the plugins');
  vi.stubEnv('COUNTER_FAULT', 'shift');
  await expect(run(path)).rejects.toThrow('the code no longer gives');
  vi.unstubAllEnvs();
  expect(readFileSync(path, 'utf8')).toBe(before);
  expect((await run(path, { modules: [edited], resumeAnyway: true })).resumed).toBe(30);

  await expect(run(edited)).rejects.toThrow('is not a checkpoint');
  writeFileSync(path, before.replace('"version":1', '"version":2'));
  await expect(run(path)).rejects.toThrow('has format 2');
});

test('a checkpoint cut at any byte keeps its whole lines, and can be added to', () => {
  const whole = readFileSync(fixture('checkpoint-v1.txt'), 'utf8');
  const { study, plugins } = JSON.parse(whole.split('\n')[0]);
  const open = (path) => openCheckpoint(path, { study, plugins });
  const { saved } = open(fixture('checkpoint-v1.txt'));
  const path = join(folder, 'torn');
  fc.assert(
    fc.property(fc.oneof(fc.nat(130), fc.nat(whole.length - 1)), (length) => {
      writeFileSync(path, whole.slice(0, length));
      const file = open(path);
      file.append(saved[0]);
      file.close();
      const wholeLines = Math.max(0, whole.slice(0, length + 1).split('\n').length - 2);
      expect(open(path).saved).toEqual([...saved.slice(0, wholeLines), saved[0]]);
    }),
  );
});

test('saved pieces and the work left hold each replication once, even if pieces overlap', () => {
  const piece = (from, length) => ({ law: 0, size: 3, from, to: Math.min(40, from + length) });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(39), fc.integer({ min: 1, max: 15 }))), (ranges) => {
      const { done, left } = splitWork(
        [piece(0, 25), piece(25, 15)],
        ranges.map((range) => piece(...range)),
      );
      const counts = new Array(40).fill(0);
      for (const { from, to } of [...done, ...left]) for (let i = from; i < to; i++) counts[i]++;
      expect(counts).toEqual(new Array(40).fill(1));
    }),
  );
});

test('refuses code in a study, naming the field', async () => {
  const laws = [{ law: { sample: () => [1, 2, 3] } }];
  await expect(run(undefined, {}, { laws })).rejects.toThrow('study.laws[0].law.sample is code');
});

test('gives up on a plugin that never finishes loading, and names it', async () => {
  const endless = join(folder, 'endless.mjs');
  writeFileSync(endless, 'for (;;);');
  await expect(
    run(undefined, { modules: [fixture('counter.mjs'), endless], timeout: 1 }),
  ).rejects.toThrow(/endless.mjs" did not finish loading in 1 s/);
});

test('resumes where estimates differ by rounding, as between versions of Node', async () => {
  const path = join(folder, 'rounding');
  const options = { modules: [fixture('rounding.mjs')] };
  await run(path, options);
  vi.stubEnv('RELATIVE_ERROR', '1e-9');
  expect((await run(path, options)).resumed).toBe(40);
  vi.stubEnv('RELATIVE_ERROR', '1e-4');
  await expect(run(path, options)).rejects.toThrow(/no longer gives.*--resume-anyway.*delete/);
});
