// These tests run the built command, so they need `npm run build`, which `npm test` includes.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { fileWriter, fixture, losses, prices } from './cli/run.js';

const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
const paretian = (argv, input, cwd) =>
  spawnSync(process.execPath, [bin, ...argv], { input, cwd, encoding: 'utf8' });
const write = fileWriter();

test('analyses standard input', () => {
  const argv = ['analyze', '-', '--transform', 'log-returns', '--json'];
  const { status, stdout, stderr } = paretian(argv, ['close', ...prices].join('\n'));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ schemaVersion: 1, n: 300 });
  expect(stderr).toContain('Read "close" in standard input: 301 rows used');
});

test('finds a plugin relative to the working folder', () => {
  const argv = ['estimate', 'hill', '-', '--k', 'seven', '--plugin', 'rules.mjs', '--json'];
  expect(JSON.parse(paretian(argv, losses.join('\n'), fixture('')).stdout).k).toBe(7);
});

test('writes a report, but not over redirected standard input', () => {
  const [data, report] = [write('losses.csv', losses), write('report.html', [])];
  function reportTo(path) {
    const stdin = openSync(data, 'r');
    const { status } = spawnSync(process.execPath, [bin, 'analyze', '-', '--html', path], {
      stdio: [stdin],
    });
    closeSync(stdin);
    return status;
  }
  expect([reportTo(data), reportTo(report)]).toEqual([2, 0]);
  expect(readFileSync(data, 'utf8')).toBe(losses.join('\n'));
  expect(readFileSync(report, 'utf8')).toContain('<svg');
});

test('passes on the exit codes', () => {
  expect(paretian(['analyze', '-'], '1\n2\n3').status).toBe(1);
  expect(paretian(['analyse']).status).toBe(2);
});

test('evaluates a law at a negative number', () => {
  const { stdout } = paretian(['dist', 'cdf', '-1', '--alpha', '1']);
  expect(Number(stdout) / 0.25).toBeCloseTo(1, 14);
});

test('estimates from a sample that it drew', () => {
  const { stdout: draws } = paretian(['sample', 'pareto', '--alpha', '2', '-n', '20000']);
  const { n, estimates } = JSON.parse(
    paretian(['estimate', 'hill', '-', '--k', '10000', '--json'], draws).stdout,
  );
  expect(n).toBe(20000);
  expect(estimates.alpha.value / 2).toBeCloseTo(1, 1);
});

test.each(['list', 'sample normal -n 1e15'])(
  '%s ends quietly when the reader has left',
  async (line) => {
    const child = spawn(process.execPath, [bin, ...line.split(' ')]);
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const [code] = await once(child, 'close');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  },
);
