// These tests run the built command, so they need `npm run build`, which `npm test` includes.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { readColumn } from '@paretian/data';
import { expect, test } from 'vitest';
import { fixture } from './cli/run.js';

const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.url));
const pathOf = (name) => fixture(`forms/${name}`);
const bytesOf = (name) => readFileSync(pathOf(name));

// The same numbers as in fixtures/forms/generate.py, oldest first.
const cents = Array.from({ length: 40 }, (_, i) => Math.floor(400_000 / (1 + ((7 * i) % 40))));
const losses = cents.map((cent) => cent / 100);
const dayOf = (i) => new Date(Date.UTC(2024, 0, 1 + i)).toISOString().slice(0, 10);
const records = losses.map((loss, i) => ({ date: dayOf(i), loss })).reverse();
const lines = (write, end = '\n') => records.map(write).join(end);
const euros = (loss) => `${loss.toLocaleString('de-DE', { minimumFractionDigits: 2 })}\u00a0€`;

// Differences depend on the order of the rows, so one number checks values and order.
const rises = losses.slice(1).map((loss, i) => loss - losses[i]);
const [threshold, ...largest] = rises.sort((a, b) => a - b).slice(-6);
const alpha = 5 / largest.reduce((sum, rise) => sum + Math.log(rise / threshold), 0);

function hill(source, ...flags) {
  const [file, input] = typeof source === 'string' ? [pathOf(source)] : ['-', source];
  const argv = ['estimate', 'hill', file, '--k', '5', '--transform', 'differences', '--json'];
  return spawnSync(process.execPath, [bin, ...argv, ...flags], { input, encoding: 'utf8' });
}

const german = `Schäden\r\n\r\nDatum;Betrag\r\n${lines(({ date, loss }) => `${date};${euros(loss)}`, '\r\n')}\r\nSumme;1,00 €`;
const tabs = `\ufeff# export\rdate\tLoss \r${lines(({ date, loss }) => `${date}\t${loss}`, '\r')}`;
const fromR = `"loss"\n${losses.map((loss, i) => `"${i + 1}",${loss}`).join('\n')}\n"41",NA`;

test.each([
  ['CSV from R', Buffer.from(fromR)],
  ['German CSV in windows-1252', Buffer.from(german.replaceAll('€', '\x80'), 'latin1')],
  ['TSV in UTF-16', Buffer.from(tabs, 'utf16le'), '--column', 'loss'],
  ['numbers between spaces', Buffer.from(losses.join(' '))],
  ['JSON', Buffer.from(JSON.stringify(records, undefined, 2))],
  ['gzipped JSON Lines', gzipSync(lines((record) => JSON.stringify(record)))],
  ['xlsx', 'one-table.xlsx'],
  ['xlsx on standard input', bytesOf('two-tables.xlsx'), '--sheet', 'claims'],
  ['Parquet with ZSTD', 'zstd.parquet', '--column', 'exact'],
  ['gzipped Parquet with Snappy', gzipSync(bytesOf('snappy.parquet')), '--column', 'cents'],
])('the command reads %s', (_, source, ...flags) => {
  const { stdout, stderr, status } = hill(source, ...flags);
  expect(stderr).toContain('40 rows used');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).estimates.alpha.value / alpha).toBeCloseTo(1, 12);
});

test('the command lists the sheets where several hold numbers', () => {
  const { status, stderr } = hill('two-tables.xlsx');
  expect(status).toBe(2);
  expect(stderr).toContain('"Claims", "R&D". Pass --sheet to choose one');
});

test.each(['loss', 'exact', 'claim.paid'])('the Parquet column %s is exact', async (column) => {
  const { values } = await readColumn(new Blob([bytesOf('zstd.parquet')]), { column });
  expect([...values]).toEqual(losses);
});

test('nulls in Parquet are skipped and counted', async () => {
  const { values, rowsSkipped } = await readColumn(bytesOf('snappy.parquet'), { column: 'gaps' });
  expect([[...new Set(values)], rowsSkipped]).toEqual([[1.125], 4]);
});

test('an error or an uncalculated formula in a sheet is not taken for a blank', async () => {
  const read = (options) => readColumn(bytesOf('two-tables.xlsx'), { sheet: '3', ...options });
  await expect(read({})).rejects.toThrow('On row 6, "#DIV/0!"');
  const { values, rowsSkipped } = await read({ skipInvalid: true });
  expect([[...values], rowsSkipped]).toEqual([[1.234, 850], 3]);
});

test.each(['one-table.xlsx', 'zstd.parquet'])('half of %s is refused', async (name) => {
  await expect(readColumn(bytesOf(name).subarray(0, 2000))).rejects.toThrow('cut short');
});
