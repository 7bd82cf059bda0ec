// These tests run the built command in a POSIX shell.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { fileWriter, losses } from './cli/run.js';

const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
const write = fileWriter();
const folder = dirname(write('losses.csv', losses));
const study = { laws: ['normal'], sizes: [50], estimators: ['hill'], replications: 4 };
write('study.json', [JSON.stringify(study)]);

const at = (name) => join(folder, name);
const read = (name) => readFileSync(at(name), 'utf8');
const drafts = () => readdirSync(folder).filter((name) => /\.\d+$/.test(name));
const shell = (script) =>
  spawnSync('sh', ['-c', `paretian() { "$NODE" "$BIN" "$@"; }; ${script}`], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, BIN: bin },
    encoding: 'utf8',
  });

describe.skipIf(process.platform === 'win32')('output', () => {
  test.each(['analyze losses.csv --json', 'sample normal -n 500'])(
    'of %s fails if cut short',
    (words) => {
      const { status, stderr } = shell(`ulimit -f 1; paretian ${words} > cut`);
      expect(status).toBe(1);
      expect(stderr).toContain('Cannot write the output');
    },
  );

  test.skipIf(!existsSync('/dev/full'))('to a full disk fails, and keeps the checkpoint', () => {
    expect(shell('paretian study study.json --workers 1 > /dev/full').status).toBe(1);
    expect(existsSync(at('study.json.checkpoint'))).toBe(true);
  });

  test('to a closed pipe is quiet', () => {
    expect(shell('(paretian sample normal -n 1e9; echo $? >&2) | head -1').stderr).toBe('0\n');
  });

  test('keeps the mode of a file, and a link even to a file not yet made', () => {
    shell(`echo old > private; chmod 600 private; ln -s private link; ln -s new early
      paretian sample normal -n 3 --out link; paretian sample normal -n 3 --out early`);
    expect(read('private')).toBe(read('new'));
    expect(statSync(at('private')).mode & 0o777).toBe(0o600);
    for (const name of ['link', 'early']) expect(lstatSync(at(name)).isSymbolicLink()).toBe(true);
  });

  test('that is cut short leaves the old file and no draft', () => {
    const { stderr } = shell('echo old > kept; ulimit -f 1; paretian sample normal --out kept');
    expect(stderr).toContain('limit on the size of a file');
    expect([read('kept'), drafts()]).toEqual(['old\n', []]);
  });

  test('that is interrupted leaves the old file and no draft', async () => {
    const argv = [bin, 'sample', 'normal', '-n', '1e9', '--out', write('stopped', ['old'])];
    const child = spawn(process.execPath, argv);
    try {
      await vi.waitUntil(() => drafts().length > 0, { timeout: 30_000 });
    } finally {
      child.kill('SIGINT');
    }
    expect(await once(child, 'exit')).toEqual([130, null]);
    expect([read('stopped'), drafts()]).toEqual(['old', []]);
  });

  test('goes into a named pipe, and after what /dev/stdout already holds', () => {
    shell(`mkfifo pipe; exec 3<> pipe; paretian sample normal -n 3 --out pipe && head -3 <&3 > piped
      echo old > log; paretian sample normal -n 3 --out /dev/stdout >> log`);
    expect(read('piped')).toMatch(/^(\S+\n){3}$/);
    expect(read('log')).toBe(`old\n${read('piped')}`);
  });
});
