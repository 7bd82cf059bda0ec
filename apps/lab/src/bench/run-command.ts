import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Loaded before the command, to write its peak memory in kibibytes as it exits. */
const PEAK_PROBE = `data:text/javascript,${encodeURIComponent(
  "import { writeSync } from 'node:fs';" +
    "process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));",
)}`;

/** The wall time and peak memory of one run of the built command. */
export function runCommand(words: readonly string[]) {
  const bin = fileURLToPath(new URL('../bin/paretian.js', import.meta.resolve('paretian')));
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', PEAK_PROBE, bin, ...words], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`paretian ${words.join(' ')} failed: ${output[2] ?? ''}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) * 1.024e-3 };
}
