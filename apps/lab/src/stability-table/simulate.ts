import { createRandom } from '@paretian/numerics';
import { ParetianError, stabilityTest, stable } from 'paretian';

const SEED = 1_961_000_000;
const MOST_SAMPLES = 24_000;
/** Most go to the sizes where the test has power and samples are still cheap. */
const samplesOf = (n: number) => (n < 250 ? 8000 : n <= 1000 ? MOST_SAMPLES : 12_000);
/** Each range between these is drawn from equally often; the last is the normal law. */
const ALPHA_RANGES = [0.25, 0.6, 1, 1.35, 1.6, 1.75, 1.85, 1.92, 1.97, 2, 2];

/** The fitted shape of a stable sample, and its statistics in the order of the table. */
export interface Draw {
  readonly alpha: number;
  readonly beta: number;
  readonly statistics: readonly number[];
}

/** Stable samples of size n from all over the parameter space. No table bears on what is kept. */
export function simulate(n: number): Draw[] {
  const random = createRandom(SEED + n);
  const draws: Draw[] = [];
  for (let i = 0; i < samplesOf(n); i++) {
    const [from, to] = ALPHA_RANGES.slice(i % (ALPHA_RANGES.length - 1));
    const alpha = from + random.uniform() * (to - from);
    const beta = Math.min(Math.max(1.35 * random.uniform() - 0.2, 0), 1);
    const data = stable({ alpha, beta }).sample(n, { seed: SEED + n * MOST_SAMPLES + i });
    try {
      const { s0, components, longTail } = stabilityTest.estimate(data).details;
      const { student, bothTails, upperTail, lowerTail, andersonDarling } = components;
      const sides = longTail === 'upper' ? [upperTail, lowerTail] : [lowerTail, upperTail];
      const statistics = [student, bothTails, ...sides].map(({ statistic }) => statistic);
      statistics.push(Math.sqrt(andersonDarling.statistic));
      draws.push({ alpha: s0.alpha, beta: s0.beta, statistics });
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
    }
  }
  return draws;
}
