// Prints the CPU seconds and the added peak memory, in bytes, of one piece of work. A peak can be
// read only once in a process, so growth.ts starts this file anew for each.
import { analyze, registry, stable } from 'paretian';

const [name, size] = process.argv.slice(2);
const freshLaw = () => stable({ alpha: 1.5, beta: 0.3 });

/** Overwrites the values: a second array would raise the peak before the work starts. */
function replaced(values: Float64Array, valueOf: (value: number, i: number) => number) {
  for (let i = 0; i < values.length; i++) values[i] = valueOf(values[i], i);
  return values;
}

/** Draws the input, and returns the work on it. */
function prepare(n: number, seed: number): () => unknown {
  if (name === 'sample') return () => freshLaw().sample(n, { seed });
  const draws = stable({ alpha: 1.5 }).sample(n, { seed });
  if (name === 'pdf' || name === 'cdf') return () => freshLaw()[name](draws);
  if (name === 'analyze') return () => analyze(draws);
  if (name === 'quantile') {
    // Multiples of an irrational number fill (0, 1) evenly, and out of order.
    const probabilities = replaced(draws, (_, i) => ((i + 1) * Math.SQRT2) % 1);
    return () => freshLaw().quantile(probabilities);
  }
  const estimator = registry.get(name);
  const data = estimator.kind === 'stable-params' ? draws : replaced(draws, Math.abs);
  return () => estimator.estimate(data);
}

for (let seed = 2; seed < 5; seed++) prepare(10_000, seed)();
const work = prepare(Number(size), 1);
const bytesBefore = process.memoryUsage.rss();
const start = process.cpuUsage();
work();
const { user, system } = process.cpuUsage(start);
console.log((user + system) / 1e6, 1024 * process.resourceUsage().maxRSS - bytesBefore);
