// Prints, as Markdown, how often the published estimators have no answer on symmetric stable
// samples, and how far off they are when they have one. `--quick` draws a tenth of the samples.
import {
  berred,
  createSample,
  hill,
  lpyTail,
  mittnikRachev,
  ParetianError,
  pengQi,
  pickands,
  quantileRatio,
  stable,
  type Estimator,
  type Result,
} from 'paretian';

const N = 10_000;
const SAMPLES = process.argv.includes('--quick') ? 100 : 1000;
const SETTINGS = [1.3, 1.5, 1.7].flatMap((alpha) => [50, 200].map((k) => ({ alpha, k })));
const METHODS: Record<string, Estimator> = {
  '`hill`': hill,
  '`pickands`': pickands,
  '`berred`': berred,
  '`quantile-ratio`': quantileRatio,
  '`mittnik-rachev`': mittnikRachev,
  '`mittnik-rachev`, tied': mittnikRachev.with({ tied: true }),
  '`peng-qi`': pengQi,
  '`peng-qi`, tied': pengQi.with({ tied: true }),
};

function unlessUndefined<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return undefined;
    throw error;
  }
}

/** For each method, its results on the samples where it has one. */
function simulate({ alpha, k }: { alpha: number; k: number }): Result[][] {
  const law = stable({ alpha });
  const results = Object.values(METHODS).map((): Result[] => []);
  for (let seed = 1; seed <= SAMPLES; seed++) {
    const sample = createSample(law.sample(N, { seed }));
    Object.values(METHODS).forEach((estimator, i) => {
      const result = unlessUndefined(() => estimator.estimate(sample, { k, tail: 'absolute' }));
      if (result) results[i].push(result);
    });
  }
  return results;
}

const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(1)}%`;

function medianError(results: Result[], alpha: number): string {
  const errors = results.map(({ estimates }) => (estimates.gamma?.value ?? NaN) - 1 / alpha);
  return Float64Array.from(errors, Math.abs).sort()[errors.length >> 1].toFixed(3);
}

function coverage(results: Result[], alpha: number): string | undefined {
  const intervals = results.flatMap(({ estimates }) => estimates.gamma?.interval ?? []);
  const hits = intervals.filter(({ lower, upper }) => lower <= 1 / alpha && 1 / alpha <= upper);
  return intervals.length > 0 ? percent(hits.length, intervals.length) : undefined;
}

function unstableTails(results: Result[]): string | undefined {
  if (results[0].estimator !== pengQi.name) return undefined;
  const isUnstable = (result: Result) =>
    unlessUndefined(() => lpyTail(result))?.warnings.length !== 0;
  return percent(results.filter(isUnstable).length, results.length);
}

const simulated = SETTINGS.map(simulate);

function printTable(title: string, cell: (results: Result[], alpha: number) => string | undefined) {
  const heading = ['Alpha, k', ...SETTINGS.map(({ alpha, k }) => `${alpha}, ${k}`)];
  const rows = Object.keys(METHODS)
    .map((name, i) => [name, ...SETTINGS.map(({ alpha }, j) => cell(simulated[j][i], alpha))])
    .filter((row) => !row.includes(undefined));
  const lines = [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

console.log(`${SAMPLES} samples of ${N} values, absolute tail.\n`);
printTable('Samples with no answer', (results) => percent(SAMPLES - results.length, SAMPLES));
printTable('Median absolute error of gamma', medianError);
printTable('Coverage of the 95% interval', coverage);
printTable('Fits whose Li-Peng-Yang tail is unstable', unstableTails);
