import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Runs } from '../../src/formats/parquet/runs.js';
import { readColumn, readColumns, readGroups } from '../../src/index.js';
import { bothWays } from './both-ways.js';

const bytesOf = (name: string) =>
  readFileSync(new URL(`../fixtures/mixed-${name}.parquet`, import.meta.url));

test.each(['plain', 'dictionary'])('%s pages give what their text gives', async (name) => {
  const file = bytesOf(name);
  const readings = ['ms', 'us', 'ns', 'day', 'epoch'].flatMap((dateColumn) => [
    (more) => readColumn(file, { column: 'x', dateColumn, ...more }),
    (more) => readGroups(file, { column: 'whole', by: 'name', dateColumn, ...more }),
  ]);
  readings.push(
    (more) => readColumn(file, { column: 'x', dateOrder: 'ignore', ...more }),
    (more) => readGroups(file, { column: 'x', by: 'month', dateColumn: 'ns', ...more }),
    (more) => readColumns(file, { columns: ['x', 'whole'], keys: ['name', 'us'], ...more }),
  );
  for (const reading of readings) {
    const [stored, text] = await bothWays(reading);
    expect(stored).not.toMatch(/^refused/);
    expect(stored).toBe(text);
  }
});

test.each(['plain', 'dictionary'])('%s pages keep their integers and times', async (name) => {
  const options = {
    column: 'whole',
    dateColumn: 'us',
    dateOrder: 'ignore',
    totals: 'keep',
  } as const;
  const { values, times, lines } = await readColumn(bytesOf(name), options);
  const rowOf = (row: number) => lines.indexOf(row + 1);
  expect([1035, 1036, 1037].map((row) => values[rowOf(row)])).toEqual([
    undefined,
    2 ** 53,
    -(2 ** 40) - 1,
  ]);
  expect([1042, 1201].map((row) => times?.[rowOf(row)])).toEqual([
    86_400_000, 1_700_004_000_000.001,
  ]);
});

test('runs of any width are read in parts as they were packed', () => {
  const group = fc.array(fc.nat(2 ** 31 - 1), { minLength: 8, maxLength: 8 });
  const runs = fc.array(fc.tuple(fc.boolean(), group), { minLength: 1 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 32 }), runs, fc.nat(20), (width, drawn, cut) => {
      const bytes: number[] = [];
      const values = drawn.flatMap(([isPacked, numbers]) => {
        const run = numbers.map((_, at) => numbers[isPacked ? at : 0] % 2 ** width);
        const bits = run.reduceRight((sum, value) => (sum << BigInt(width)) | BigInt(value), 0n);
        const stored = isPacked ? bits : BigInt(run[0]);
        bytes.push(isPacked ? 3 : 16);
        for (let at = 0; at < (isPacked ? width : width / 8); at++) {
          bytes.push(Number((stored >> BigInt(8 * at)) & 255n));
        }
        return run;
      });
      const reader = new Runs(Uint8Array.from(bytes), width, values.length);
      const first = Math.min(cut, values.length);
      expect([...reader.take(first), ...reader.take(values.length - first)]).toEqual(values);
      expect(() => reader.take(1)).toThrow();
    }),
    { seed: 1 },
  );
});
