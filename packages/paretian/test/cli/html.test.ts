import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fileWriter, losses, run } from './run.js';

const write = fileWriter();
const lines = ['<b>loss</b>', ...losses.slice(0, 30)];
const input = write('my claims.csv', lines);
const folder = dirname(input);

describe('analyze --html', () => {
  it('replaces a report through its link, and still prints the result', async () => {
    const report = write('report.html', ['old']);
    const link = join(folder, 'latest.html');
    symlinkSync(report, link);
    const { code, stdout } = await run('analyze', input, '--html', link, '--json');
    expect([code, JSON.parse(stdout).n]).toEqual([0, 30]);

    const page = readFileSync(report, 'utf8');
    expect(page).toContain("paretian analyze 'my claims.csv' --html latest.html --json");
    expect(page).toContain('30 used, 0 skipped');
    expect(page).not.toContain('<b>loss');
    expect(page).not.toContain(folder);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  it('never writes over the input, by whatever name', async () => {
    const [soft, hard] = [join(folder, 'soft.html'), join(folder, 'hard.html')];
    symlinkSync(input, soft);
    linkSync(input, hard);
    for (const path of [input, relative('.', input), soft, hard]) {
      const { code, stderr } = await run('analyze', input, '--html', path);
      expect([code, stderr]).toEqual([2, expect.stringContaining('it is the input file')]);
    }
    expect(readFileSync(input, 'utf8')).toBe(lines.join('\n'));
  });

  it.each([
    ['its folder does not exist', join(folder, 'missing', 'report.html')],
    ['it is a folder', folder],
    ['it must be the name of a file', '-'],
  ])('refuses a path before it reads the data: %s', async (cause, path) => {
    const { code, stderr } = await run('analyze', input, '--html', path);
    expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(stderr).not.toContain('rows used');
  });
});
