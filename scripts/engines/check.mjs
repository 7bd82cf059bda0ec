// Runs the queries of `paretian sql` on PostgreSQL and Spark, and gives the engines' own output
// files to the command. Usage: npm run check:engines [-- postgres|spark]
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPostgres } from './postgres.mjs';
import { stopAll } from './processes.mjs';
import { checkSpark } from './spark.mjs';

const ENGINES = { postgres: checkPostgres, spark: checkSpark };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ENGINES);
if (!names.every((name) => Object.hasOwn(ENGINES, name))) {
  console.error('Usage: npm run check:engines -- [postgres] [spark]');
  process.exit(2);
}

const root = mkdtempSync(join(tmpdir(), 'paretian-engines-'));
// PostgreSQL may run as another user, who must reach its folder.
chmodSync(root, 0o711);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stopAll());

await Promise.all(
  names.map(async (name) => {
    const started = Date.now();
    try {
      mkdirSync(join(root, name));
      await ENGINES[name](join(root, name));
      console.log(`${name}: passed in ${Math.round((Date.now() - started) / 1000)} s`);
    } catch (error) {
      console.error(`${name}: failed\n${error.message}`);
      process.exitCode = 1;
    }
  }),
);
await stopAll();
rmSync(root, { recursive: true, force: true, maxRetries: 5 });
