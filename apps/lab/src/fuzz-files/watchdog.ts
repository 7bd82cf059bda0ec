// A thread that ends its process when one case has used too much processor time. The main thread
// cannot, as it may be stuck in a loop; and time by the clock would depend on the machine's load.
import { parentPort, workerData } from 'node:worker_threads';

const maxMicroseconds = 1e6 * (workerData as number);
let start = process.cpuUsage();
parentPort?.on('message', (usage: NodeJS.CpuUsage) => (start = usage));
setInterval(() => {
  const { user, system } = process.cpuUsage(start);
  if (user + system > maxMicroseconds) process.kill(process.pid, 'SIGTERM');
}, 100);
