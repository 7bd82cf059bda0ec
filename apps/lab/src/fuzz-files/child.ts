// Runs the cases that the parent process names, and answers with each outcome.
import { runCase } from './cases.js';

process.on('message', ([seed, index]: [number, number]) => {
  void runCase(seed, index).then((outcome) =>
    process.send?.({ ...outcome, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
});
process.send?.('ready');
