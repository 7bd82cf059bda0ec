// How discrete-power-law and the default tail index do on counts: npm run lab -- power-law-counts [SAMPLES]
import { createRandom } from '@paretian/numerics';
import { defaultTailIndex, discretePowerLaw, ParetianError, type Interval } from 'paretian';

const samples = Number(process.argv.at(2) ?? 100);
const random = createRandom(1);

/** By Devroye's rejection method, which shares no code with the estimator. */
function zipf(exponent: number): number {
  const b = 2 ** (exponent - 1);
  for (;;) {
    const x = Math.floor(random.uniform() ** (-1 / (exponent - 1)));
    const t = (1 + 1 / x) ** (exponent - 1);
    if ((random.uniform() * x * (t - 1)) / (b - 1) <= t / b) return x;
  }
}

function zipfFrom(exponent: number, xMin: number): number {
  for (;;) {
    const x = zipf(exponent);
    if (x >= xMin) return x;
  }
}

function poisson(mean: number): number {
  let count = 0;
  for (let time = random.exponential(); time < mean; time += random.exponential()) count++;
  return count;
}

const pareto = (alpha: number) => Math.exp(random.exponential() / alpha);
const lognormal = (mu: number, sigma: number) => Math.round(Math.exp(mu + sigma * random.normal()));

/** The name, the tail index if there is one, and a draw. */
const LAWS: [string, number | undefined, () => number][] = [
  ['Zipf 1.7', 0.7, () => zipf(1.7)],
  ['Zipf 2.5', 1.5, () => zipf(2.5)],
  ['Zipf 3.5', 2.5, () => zipf(3.5)],
  [
    'Zipf 2.5 from 6, flat body',
    1.5,
    () => (random.uniform() < 0.3 ? zipfFrom(2.5, 6) : random.integer(6)),
  ],
  ['Zipf 2.5 and Poisson 3', 1.5, () => (random.uniform() < 0.5 ? zipf(2.5) : poisson(3))],
  ['Pareto 1.5, rounded down', 1.5, () => Math.floor(pareto(1.5))],
  ['Lomax 1.5, scale 3', 1.5, () => Math.ceil(3 * (pareto(1.5) - 1))],
  ['Poisson 0.5', undefined, () => poisson(0.5)],
  ['Poisson 8', undefined, () => poisson(8)],
  ['Geometric', undefined, () => Math.floor(4 * random.exponential())],
  ['Lognormal 1, 1', undefined, () => lognormal(1, 1)],
  ['Lognormal 1, 2', undefined, () => lognormal(1, 2)],
];

const percent = (flags: boolean[]) =>
  `${Math.round((100 * flags.filter(Boolean).length) / samples)}%`;

console.log('| Law | n | Discrete fit covers | Default is discrete | Default covers |');
console.log('| --- | --- | --- | --- | --- |');
for (const [name, alpha, draw] of LAWS) {
  const holds = (interval?: Interval) =>
    !!interval && alpha !== undefined && interval.lower <= alpha && alpha <= interval.upper;
  for (const n of [500, 5000]) {
    const runs = Array.from({ length: samples }, () => {
      const data = Float64Array.from({ length: n }, draw);
      try {
        const chosen = defaultTailIndex(data);
        const isDiscrete = chosen.estimator === discretePowerLaw.name;
        const own = isDiscrete || !alpha ? chosen : discretePowerLaw.estimate(data);
        return [
          holds(own.estimates.alpha.interval),
          isDiscrete,
          holds(chosen.estimates.alpha.interval),
        ];
      } catch (error) {
        if (error instanceof ParetianError) return [false, false, false];
        throw error;
      }
    });
    const shares = [0, 1, 2].map((i) =>
      alpha || i === 1 ? percent(runs.map((run) => run[i])) : '',
    );
    console.log(`| ${[name, n, ...shares].join(' | ')} |`);
  }
}
