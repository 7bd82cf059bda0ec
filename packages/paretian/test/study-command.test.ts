// These tests run the built command, so they need `npm run build`, which `npm test` includes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { registry } from '@paretian/analysis';
import { serialize } from '@paretian/core';
import { runStudy } from '@paretian/study';
import { expect, test } from 'vitest';
import { progressLine } from '../src/cli/progress.js';
import { fileWriter, run } from './cli/run.js';

const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
const paretian = (...argv) =>
  spawnSync(process.execPath, [bin, 'study', ...argv], { encoding: 'utf8' });
const write = fileWriter();
const study = {
  laws: [{ name: 'stable', parameters: { alpha: 1.5 } }],
  sizes: [100, 200],
  estimators: [
    { name: 'hill', options: { k: 20 } },
    { name: 'moment', options: { k: 20 } },
  ],
  replications: 40,
};
const onOneThread = async (given) =>
  `${serialize(await runStudy(given, { registry }), { indent: 2 })}\n`;

test('three workers print the very result of one thread, and leave nothing behind', async () => {
  const file = write('plain.json', [JSON.stringify(study)]);
  expect(paretian(file, '--json', '--workers', '3')).toMatchObject({
    status: 0,
    stdout: await onOneThread(study),
    stderr: '',
  });
  expect(existsSync(`${file}.checkpoint`)).toBe(false);
});

test.skipIf(process.platform === 'win32')(
  'Ctrl-C keeps what is done, and a rerun resumes',
  async () => {
    write('stalling.mjs', [
      `import { stable } from 'paretian';`,
      `const law = stable({ alpha: 1.5 });`,
      `function sample(n, draw) { while (process.env.STALL && n === 200); return law.sample(n, draw); }`,
      `export const laws = { stalling: { sample } };`,
    ]);
    const stalling = { ...study, laws: ['stalling'], plugins: ['./stalling.mjs'] };
    const file = write('stalling.json', [JSON.stringify(stalling)]);
    const env = { ...process.env, STALL: '1' };
    const child = spawn(process.execPath, [bin, 'study', file, '--workers', '1'], { env });
    const closed = once(child, 'close');
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    const isHalfDone = () =>
      existsSync(`${file}.checkpoint`) &&
      readFileSync(`${file}.checkpoint`, 'utf8').includes('"to":40');
    while (!isHalfDone() && child.exitCode === null) await setTimeout(20);
    child.kill('SIGINT');
    expect((await closed)[0]).toBe(130);
    expect(stderr).toContain('Stopped at 50%');

    const resumed = paretian(file, '--json', '--workers', '1');
    expect(resumed.stderr).toContain('with 50% done');
    const means = (json) => JSON.parse(json).rows.map(({ mean }) => mean);
    expect(means(resumed.stdout)).toEqual(means(await onOneThread(study)));
  },
);

test('a wrong call names its fault', async () => {
  const broken = write('broken.json', ['{', '"laws": []', '"sizes": []}']);
  const fault = (text) => ({ code: 2, stderr: expect.stringContaining(text) });
  expect(await run('study', broken)).toMatchObject(fault('on line 3'));
  const file = write('bad.json', [JSON.stringify({ ...study, sizes: [100, -1] })]);
  expect(await run('study', file, '--no-checkpoint')).toMatchObject(fault('sizes[1]'));
  expect(await run('study', file, '--out', file)).toMatchObject(fault('another file'));
  expect(await run('study', file, '--json', '--format', 'csv')).toMatchObject(fault('not both'));
});

test('the time left shows on a terminal only, and ignores resumed work', () => {
  function shown(columns) {
    let text = '';
    const times = [0, 10_000];
    const line = progressLine({ columns, write: (part) => (text += part) }, 'Study', () =>
      times.shift(),
    );
    line.update({ done: 50, total: 100 });
    line.update({ done: 60, total: 100 });
    return text;
  }
  expect(shown(80)).toBe('\rStudy: 50%\rStudy: 60%, about 40 s left');
  expect(shown(undefined)).toBe('');
});
