import { createRandom, findRoot, integrate } from '@paretian/numerics';
import { lognormal, normal, pareto, stable, student, type SamplingOptions } from 'paretian';

/** A law to try the answers on. Its truths come from its survival function alone. */
export interface TrialLaw {
  readonly label: string;
  /** The order from which its moments are infinite. */
  readonly alpha: number;
  readonly sample: (n: number, options?: SamplingOptions) => Float64Array;
  /** P(X > x), for x above 0. */
  readonly sf: (x: number) => number;
}

type Part = Pick<TrialLaw, 'sample' | 'sf'>;

const trialLaw = (label: string, law: Part, alpha = Infinity): TrialLaw => ({
  label,
  alpha,
  sample: (n, options) => law.sample(n, options),
  sf: (x) => law.sf(x),
});

/** Draws by a formula from uniform numbers. */
function drawn(draw: (uniform: () => number) => number, sf: Part['sf']): Part {
  return {
    sf,
    sample(n, { seed = 1 } = {}) {
      const random = createRandom(seed);
      const uniform = () => random.uniform();
      return Float64Array.from({ length: n }, () => draw(uniform));
    },
  };
}

interface Invertible {
  sf(x: number): number;
  isf(s: number): number;
}

function mixture(share: number, usual: Invertible, rare: Invertible): Part {
  return drawn(
    (uniform) => (uniform() < share ? rare : usual).isf(uniform()),
    (x) => (1 - share) * usual.sf(x) + share * rare.sf(x),
  );
}

/** Latencies, of which a share has a second delay added. */
function withDelays(share: number): Part {
  const [usual, delay] = [lognormal({ mu: 3, sigma: 0.5 }), lognormal({ mu: 5.5, sigma: 0.5 })];
  const ofSum = (x: number) =>
    usual.sf(x) +
    integrate((y) => usual.pdf(y) * delay.sf(x - y), 0, x, { breakpoints: [20, 80] }).value;
  return drawn(
    (uniform) => usual.isf(uniform()) + (uniform() < share ? delay.isf(uniform()) : 0),
    (x) => (1 - share) * usual.sf(x) + share * ofSum(x),
  );
}

function truncatedPareto(alpha: number, end: number): Part {
  const cut = end ** -alpha;
  return drawn(
    (uniform) => (cut + (1 - cut) * uniform()) ** (-1 / alpha),
    (x) => Math.min(1, Math.max(0, (x ** -alpha - cut) / (1 - cut))),
  );
}

const taperedPareto = (alpha: number, scale: number) =>
  drawn(
    (uniform) => Math.min(uniform() ** (-1 / alpha), 1 - scale * Math.log(uniform())),
    (x) => (x <= 1 ? 1 : x ** -alpha * Math.exp((1 - x) / scale)),
  );

const weibull = (shape: number) =>
  drawn(
    (uniform) => (-Math.log(uniform())) ** (1 / shape),
    (x) => Math.exp(-(x ** shape)),
  );

const ZERO = { sf: () => 0, isf: () => 0 };

/** Laws like those of latencies, claims and returns, on most of which no one tail model is right. */
export const ordinaryLaws: readonly TrialLaw[] = [
  trialLaw('latencies, 2% delayed', withDelays(0.02)),
  trialLaw('latencies, 0.5% delayed', withDelays(0.005)),
  trialLaw('normal, 3% at four times the scale', mixture(0.03, normal({}), normal({ scale: 4 }))),
  trialLaw('Pareto 1.1, truncated at 300', truncatedPareto(1.1, 300)),
  trialLaw('Pareto 1, tapered at 200', taperedPareto(1, 200)),
  trialLaw('95% zeros, else lognormal 1.5', mixture(0.05, ZERO, lognormal({ sigma: 1.5 }))),
  trialLaw('lognormal 2', lognormal({ sigma: 2 })),
  trialLaw('Weibull 0.5', weibull(0.5)),
  trialLaw('Student 4', student({ degreesOfFreedom: 4 }), 4),
  trialLaw('normal', normal({})),
  trialLaw('Pareto 1.5', pareto({ alpha: 1.5 }), 1.5),
];

/** More of the same kinds. */
export const furtherLaws: readonly TrialLaw[] = [
  trialLaw(
    'lognormal, 1% from another',
    mixture(0.01, lognormal({}), lognormal({ mu: 3.5, sigma: 0.7 })),
  ),
  trialLaw(
    'lognormal, 1% from Pareto 3',
    mixture(0.01, lognormal({ sigma: 0.5 }), pareto({ alpha: 3, scale: 4 })),
    3,
  ),
  trialLaw('Pareto 2, truncated at 40', truncatedPareto(2, 40)),
  trialLaw('Pareto 0.8, tapered at 1,000', taperedPareto(0.8, 1000)),
  trialLaw('80% zeros, else Pareto 2.5', mixture(0.2, ZERO, pareto({ alpha: 2.5 })), 2.5),
  trialLaw('exponential', weibull(1)),
  trialLaw(
    'uniform',
    drawn(
      (uniform) => uniform(),
      (x) => Math.max(0, 1 - x),
    ),
  ),
  trialLaw('Student 3', student({ degreesOfFreedom: 3 }), 3),
  trialLaw('Pareto 3', pareto({ alpha: 3 }), 3),
  trialLaw('stable 1.8', stable({ alpha: 1.8 }), 1.8),
];

export function trueValueAtRisk({ sf }: TrialLaw, probability: number): number {
  return Math.exp(findRoot((t) => sf(Math.exp(t)) - (1 - probability), -10, 20));
}

export function trueShortfall(law: TrialLaw, probability: number): number {
  const start = trueValueAtRisk(law, probability);
  const term = (t: number) => law.sf(start * Math.exp(t)) * Math.exp(t);
  const breakpoints = [0.003, 0.01, 0.1, 0.5, 1, 2, 4, 8];
  return start * (1 + integrate(term, 0, 40, { breakpoints }).value / (1 - probability));
}
