import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test, vi } from 'vitest';
import { readFileColumn } from '../../src/node/index.js';
import { expectRefusal } from '../helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'paretian-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('reads a file', async () => {
  const path = join(folder, 'claims.csv');
  writeFileSync(path, 'a,b\n5,1.5\n7,2\n');
  expect((await readFileColumn(path, { column: 'b' })).values).toEqual(Float64Array.of(1.5, 2));
});

test('reads standard input for "-"', async () => {
  const stdin = vi
    .spyOn(process, 'stdin', 'get')
    .mockReturnValue(Readable.from([Buffer.from('3\n4\n')]));
  const { values } = await readFileColumn('-').finally(() => stdin.mockRestore());
  expect(values).toEqual(Float64Array.of(3, 4));
});

test('says why a path cannot be read', async () => {
  await expectRefusal(
    readFileColumn(join(folder, 'no.csv')),
    'invalid-option',
    'no.csv',
    'no such file',
  );
  await expectRefusal(readFileColumn(folder), 'invalid-option', 'is a folder');
});
