import { defineConfig } from 'vite';
import { exampleFiles } from './examples/plugin.js';

export default defineConfig({
  // Relative addresses let the same files be served under any path.
  base: './',
  // The packages are taken as built, as a user takes them, not through the tsconfig's paths.
  resolve: { tsconfigPaths: false },
  plugins: [exampleFiles()],
  worker: { format: 'es' },
});
