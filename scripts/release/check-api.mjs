// Compares the built packages with the snapshots in api/, or with --update rewrites those.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { flagSnapshot } from './api/flags.mjs';
import { typeSnapshots } from './api/types.mjs';
import { filesUnder, root } from './workspace.mjs';

const folder = join(root, 'api');
const snapshots = { ...typeSnapshots(), 'command.txt': await flagSnapshot() };
mkdirSync(folder, { recursive: true });

const committed = (name) =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined;
const changed = [...new Set([...Object.keys(snapshots), ...filesUnder(folder, '.txt')])].filter(
  (name) => committed(name)?.replaceAll('\r\n', '\n') !== snapshots[name],
);

if (changed.length === 0) {
  console.log('The public types and flags match api/.');
} else if (process.argv.includes('--update')) {
  for (const name of changed) {
    if (name in snapshots) writeFileSync(join(folder, name), snapshots[name]);
    else rmSync(join(folder, name));
  }
  console.log(`Updated in api/: ${changed.join(', ')}.`);
} else {
  for (const name of changed) {
    const input = snapshots[name] ?? '';
    const stdio = ['pipe', 'inherit', 'ignore'];
    spawnSync('diff', ['-uN', join('api', name), '-'], { cwd: root, input, stdio });
  }
  console.error(`The API differs from api/ in ${changed.join(', ')}.`);
  console.error('If that is meant, and breaks no caller, run: npm run update:api');
  process.exitCode = 1;
}
