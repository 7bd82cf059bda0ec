import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inWorkspace = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Tests see the source of sibling packages, so a change needs no build to be tested.
    alias: [
      { find: /^@paretian\/([\w-]+)$/, replacement: inWorkspace('packages/$1/src/index.ts') },
      {
        find: /^@paretian\/([\w-]+)\/(\w+)$/,
        replacement: inWorkspace('packages/$1/src/$2/index.ts'),
      },
      { find: /^paretian\/(\w+)$/, replacement: inWorkspace('packages/paretian/src/$1/index.ts') },
      { find: /^paretian$/, replacement: inWorkspace('packages/paretian/src/index.ts') },
    ],
  },
  test: {
    include: ['**/test/**/*.test.ts'],
    setupFiles: [inWorkspace('scripts/seed-properties.mjs')],
    isolate: false,
    maxWorkers: '100%',
    // Only a guard against a hang: speed is measured by the benchmark.
    testTimeout: 120_000,
  },
});
