// Runs the cases that the parent process names, and answers with each outcome and its time.
import { Worker } from 'node:worker_threads';
import { caseOf, runCase } from './cases.js';

const watchdog = new Worker(new URL('../fuzz-files/watchdog.js', import.meta.url), {
  workerData: Number(process.argv[2]),
});
watchdog.unref();
process.on('message', ([seed, index]: [number, number]) => {
  const start = process.cpuUsage();
  watchdog.postMessage(start);
  const outcome = runCase(caseOf(seed, index));
  const { user, system } = process.cpuUsage(start);
  process.send?.({ ...outcome, seconds: (user + system) / 1e6 });
});
process.send?.('ready');
