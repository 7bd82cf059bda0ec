import { createRandom } from '@paretian/numerics';
import { lognormal, pareto, stable, student } from 'paretian';

interface Case {
  readonly draw: (n: number) => Float64Array;
  /** What the estimators that need one measure from. */
  readonly center?: number;
}

const student3 = (n: number) => student({ degreesOfFreedom: 3 }).sample(n, { seed: 1 });
const pareto2 = (n: number) => pareto({ alpha: 2.5 }).sample(n, { seed: 2 });

export const CASES: Record<string, Case> = {
  student: { draw: student3 },
  pareto: { draw: pareto2 },
  lognormal: { draw: (n) => lognormal().sample(n, { seed: 3 }) },
  stable: { draw: (n) => stable({ alpha: 1.6, beta: 0.3 }).sample(n, { seed: 4 }) },
  far: { draw: (n) => student3(n).map((x) => 1e9 + x), center: 1e9 },
  cents: { draw: (n) => student3(n).map((x) => Math.round(1e4 * x) / 100) },
  whole: { draw: (n) => student3(n).map((x) => Math.round(10 * x)) },
  zeros: {
    draw(n) {
      const random = createRandom(5);
      return pareto2(n).map((x) => (random.uniform() < 0.05 ? x : 0));
    },
  },
};
