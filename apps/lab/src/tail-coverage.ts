// Prints how often the 95% intervals of Hill's estimator and its relatives hold gamma, as Markdown.
import { createRandom } from '@paretian/numerics';
import { createSample, ParetianError, registry, type Sample } from 'paretian';

const SIZE = 2000;
const SAMPLES = 2000;
const GAMMA = 0.5;

const pareto = (u: number) => u ** -GAMMA;
const burr = (u: number) => (1 / u - 1) ** GAMMA;
const SETTINGS = [
  { label: 'Pareto, default k', quantile: pareto },
  { label: 'Pareto, k = 400', quantile: pareto, k: 400 },
  { label: 'Burr, default k', quantile: burr },
  { label: 'Burr, k = 400', quantile: burr, k: 400 },
];
const ROWS = [
  { name: 'hill' },
  { name: 'moment' },
  { name: 'generalized-hill' },
  { name: 'corrected-hill' },
  { name: 'trimmed-hill' },
  { name: 'kernel' },
  { name: 'kernel', options: { variant: 'positive' } },
  { name: 'extended-pareto' },
];

/** No answer counts as a miss. */
function covers(name: string, sample: Sample, options: Record<string, unknown>): boolean {
  try {
    const interval = registry.get(name).estimate(sample, options).estimates.gamma?.interval;
    return interval !== undefined && interval.lower <= GAMMA && GAMMA <= interval.upper;
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return false;
    throw error;
  }
}

const columns = SETTINGS.map(({ quantile, k }) => {
  const random = createRandom(1);
  const counts = ROWS.map(() => 0);
  for (let i = 0; i < SAMPLES; i++) {
    const sample = createSample(new Float64Array(SIZE).map(() => quantile(random.uniform())));
    ROWS.forEach(({ name, options }, row) => {
      if (covers(name, sample, { ...options, k })) counts[row]++;
    });
  }
  return counts.map((count) => `${((100 * count) / SAMPLES).toFixed(1)}%`);
});

function print(cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

print(['Estimator', ...SETTINGS.map(({ label }) => label)]);
print(['---', ...SETTINGS.map(() => '--:')]);
ROWS.forEach(({ name, options }, row) => {
  print([
    `\`${name}\`${options ? `, ${options.variant}` : ''}`,
    ...columns.map((cells) => cells[row]),
  ]);
});
