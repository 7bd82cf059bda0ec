// Runs the cases that the parent process names, and answers with each outcome.
import { Worker } from 'node:worker_threads';
import { runCase } from './cases.js';
import { MAX_CPU_SECONDS } from './sandbox.js';

const watchdog = new Worker(new URL('watchdog.js', import.meta.url), {
  workerData: MAX_CPU_SECONDS,
});
watchdog.unref();
process.on('message', ([seed, index]: [number, number]) => {
  watchdog.postMessage(process.cpuUsage());
  void runCase(seed, index).then((outcome) =>
    process.send?.({ ...outcome, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
});
process.send?.('ready');
