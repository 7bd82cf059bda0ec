import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

export const DATA = process.env.PARETIAN_DATA;

export function columnOf(file: string, name: string): number[] {
  const text = readFileSync(join(DATA ?? '', file), 'utf8').replaceAll('"', '');
  const [names, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Number(row[names.indexOf(name)]));
}

export function expectNear(actual: number | undefined, expected: number, tolerance: number): void {
  expect(Math.abs((actual ?? NaN) - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}
