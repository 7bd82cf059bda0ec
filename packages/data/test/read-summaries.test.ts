import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSummary, createTailSummary, formatSummaries } from '@paretian/order-stats';
import { expect, onTestFinished, test } from 'vitest';
import { readSummaries } from '../src/index.js';
import { readFileSummaries } from '../src/node/index.js';

const csv = formatSummaries([
  { key: 'a "b"', summary: createSummary().push([1.5, 2.25, null]) },
  { key: 'c', summary: createSummary().push(Array(120).fill(3)) },
]);
const [header, ...lines] = csv.trimEnd().split('\n');

test('a summary is refused wherever it is cut, whichever row is last', async () => {
  for (const last of lines) {
    const text = [header, ...lines.filter((line) => line !== last), last].join('\n');
    expect(formatSummaries(await readSummaries(text))).toBe(csv);
    for (let length = 0; length < text.length; length++) {
      await expect(readSummaries(text.slice(0, length))).rejects.toThrow(/cut short|not a summary/);
    }
  }
});

test("a folder of Spark's parts is one table, and a lost part is noticed", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'paretian-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const escaped = lines.map((line) => line.replace('"a ""b"""', '"a \\"b\\""'));
  const files = {
    _SUCCESS: [],
    'part-0.csv': escaped.slice(0, 4),
    'part-1.csv': [],
    'part-2.csv': escaped.slice(4),
  };
  for (const [name, own] of Object.entries(files))
    writeFileSync(join(folder, name), own.join('\n'));
  expect(formatSummaries(await readFileSummaries(folder))).toBe(csv);
  rmSync(join(folder, 'part-2.csv'));
  await expect(readFileSummaries(folder)).rejects.toThrow(/cut short/);
});

test('other files are refused by name', async () => {
  await expect(readSummaries('loss\n1\n2\n')).rejects.toThrow(/not a summary/);
  const tail = JSON.stringify(createTailSummary({ size: 2 }).push([1, 2]));
  await expect(readSummaries(tail)).rejects.toThrow(/tail summary/);
});
