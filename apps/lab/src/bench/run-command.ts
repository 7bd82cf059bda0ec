import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../bin/paretian.js', import.meta.resolve('paretian')));

/** Loaded before the program, to write what it has used as it exits. */
const USAGE_PROBE = `data:text/javascript,${encodeURIComponent(
  "import { writeSync } from 'node:fs';" +
    "process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));",
)}`;

/** The wall time, the CPU time of all threads and the peak memory of one run of Node. */
export function runNode(words: readonly string[]) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', USAGE_PROBE, ...words], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${words.join(' ')} failed: ${output[2] ?? ''}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(
    output[3] ?? '',
  ) as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS * 1.024e-3 };
}

/** The same for the built command. */
export function runCommand(words: readonly string[]) {
  return runNode([BIN, ...words]);
}
