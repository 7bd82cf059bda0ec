import { describe, expect, it } from 'vitest';
import { formatFindings, reproducePaper } from '../src/index.js';

describe('reproducePaper', () => {
  it('names the paper, scales its replications and tells its steps', async () => {
    const steps: string[] = [];
    const progress = (step: string) => steps.push(step);
    const findings = await reproducePaper('meraghni-soltane', { scale: 0.003, progress });
    expect(findings.name).toBe('meraghni-soltane');
    expect(steps.at(-1)).toBe('Figures');
    expect(formatFindings(findings)).toMatch(/^Meraghni and Soltane.* 3 samples of 3,000/s);
  });

  it.each(['dumouchl', 'toString'])('refuses the name %s, and lists the papers', async (name) => {
    await expect(reproducePaper(name)).rejects.toThrow(/Choose one of .*dumouchel/);
  });

  it.each([0, -1, NaN, Infinity])('refuses the scale %d', async (scale) => {
    await expect(reproducePaper('brahimi', { scale })).rejects.toThrow(/positive number/);
  });
});
