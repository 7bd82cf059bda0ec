import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import unitTests from '../../vitest.config.js';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: unitTests.resolve,
  test: {
    include: ['apps/*/e2e/**/*.e2e.ts'],
    // One browser, with its workers, already fills a small machine.
    fileParallelism: false,
    // Only guards against a hang.
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
