import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { main } from '../../src/cli/main.js';
import { writeOutputFile } from '../../src/cli/write-file.js';
import { fileWriter, run, runJson } from './run.js';

const file = fileWriter()('file', ['old']);
const folder = (name) => join(dirname(file), name);
const QUICK = ['reproduce', 'mittnik-rachev', '--scale', '0.001', '--workers', '1'];

describe('paretian reproduce', () => {
  it('prints tables, writes figures, and shows progress on a terminal', async () => {
    const output = { stdout: '', stderr: '' };
    const stream = (name) => ({ columns: 80, write: (text) => (output[name] += text) });
    const io = { stdout: stream('stdout'), stderr: stream('stderr') };
    expect(await main([...QUICK, '--out', folder('new/text')], io)).toBe(0);
    expect(output.stdout).toMatch(/estimate at k = 2000 +1\.7 +1\.\d+\(\d+\) +agrees/);
    expect(output.stderr).toContain('\rmittnik-rachev, Hill plots: 0%');
    expect(readdirSync(folder('new/text'))).toEqual([
      'mittnik-rachev-hill-plots.svg',
      'mittnik-rachev-study.svg',
    ]);
  });

  it('gives cells, figures and their files as JSON', async () => {
    const { schemaVersion, papers } = await runJson(...QUICK, '--out', folder('json'));
    expect(schemaVersion).toBe(1);
    expect(papers[0].tables[0].cells[0]).toMatchObject({ printed: '1.7', status: 'agrees' });
    expect(readFileSync(papers[0].figures[0].file, 'utf8')).toMatch(/^<svg xmlns=.*<\/svg>$/s);
  });

  it.each([
    [['hill'], /no paper "hill".*dumouchel/],
    [['toString'], /no paper "toString"/],
    [['--scale', '0'], /scale/],
    [['--out', file], /Cannot write to .*it is a file/],
  ])('refuses %j before any work', async (words, message) => {
    const { code, stdout, stderr } = await run('reproduce', ...words);
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr).toMatch(message);
  });

  it('leaves no draft behind when a file cannot be replaced', async () => {
    mkdirSync(folder('taken/figure.svg'), { recursive: true });
    await expect(writeOutputFile(folder('taken/figure.svg'), 'new')).rejects.toThrow(
      /Cannot write to/,
    );
    expect(readdirSync(folder('taken'))).toEqual(['figure.svg']);
  });
});
