import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const script = fileURLToPath(new URL('../../../scripts/check-imports.mjs', import.meta.url));

test('the check of imports fails on a circle, even of types', () => {
  const root = mkdtempSync(join(tmpdir(), 'paretian-'));
  onTestFinished(() => {
    rmSync(root, { recursive: true });
  });
  const source = join(root, 'packages/core/src');
  mkdirSync(source, { recursive: true });
  writeFileSync(join(source, 'a.ts'), "import type { B } from './b.js';");
  writeFileSync(join(source, 'b.ts'), "export type { A } from './a.js';");
  const { status, stdout } = spawnSync(process.execPath, [script, root], { encoding: 'utf8' });
  expect(stdout).toMatch(/Import circle: .*a\.ts -> .*b\.ts -> .*a\.ts/);
  expect(status).toBe(1);
});
