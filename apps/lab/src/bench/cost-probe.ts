// Prints the CPU seconds and the added peak memory, in bytes, of one estimate. A peak can be read
// only once in a process, so growth.ts starts this file anew for each.
import { registry, stable } from 'paretian';

const [name, size] = process.argv.slice(2);
const estimator = registry.get(name);

function drawLosses(n: number, seed: number): Float64Array {
  const values = stable({ alpha: 1.5 }).sample(n, { seed });
  for (let i = 0; i < n; i++) values[i] = Math.abs(values[i]);
  return values;
}

for (let seed = 2; seed < 5; seed++) estimator.estimate(drawLosses(10_000, seed));
const losses = drawLosses(Number(size), 1);
const bytesBefore = process.memoryUsage.rss();
const start = process.cpuUsage();
estimator.estimate(losses);
const { user, system } = process.cpuUsage(start);
console.log((user + system) / 1e6, 1024 * process.resourceUsage().maxRSS - bytesBefore);
