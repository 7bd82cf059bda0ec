import type { FamilyLaw } from '../family/types.js';
import { around, demand, demandClose, PROBABILITIES, type LawPromises } from './law-trial.js';

const DRAWS = 1000;
/** A true sampler exceeds this Kolmogorov distance, times √n, once in 100,000 samples. */
const KOLMOGOROV_LIMIT = 2.47;

const pointsOf = (law: FamilyLaw) => PROBABILITIES.map((p) => law.quantile(p));
/** P(X < x). */
const below = (law: FamilyLaw, x: number) => law.cdf(law.discrete ? x - 1 : around(x)[0]);

/** What the functions of a law promise of each other. */
export const FUNCTION_PROMISES: LawPromises = {
  'has tails that add up to 1, also outside its support'({ law, tolerance }) {
    const points = pointsOf(law);
    const [first, last] = [Math.min(...points), Math.max(...points)];
    const reach = 10 * (last - first + 1);
    let previous = 0;
    for (const x of [first - reach, ...points, last + reach]) {
      const [p, density] = [law.cdf(x), law.pdf(x)];
      demand(p >= previous && p <= 1, `cdf(${x}) is ${p}, but should be from ${previous} to 1.`);
      demand(density >= 0, `pdf(${x}) is ${density}, but should not be below 0.`);
      demandClose(`sf(${x})`, law.sf(x), 1 - p, tolerance * Math.min(p, 1 - p) + 1e-14);
      previous = p;
    }
  },

  'has logarithms that match'({ law, tolerance }) {
    for (const x of pointsOf(law)) {
      for (const name of ['pdf', 'cdf', 'sf'] as const) {
        demandClose(`log${name}(${x})`, law[`log${name}`](x), Math.log(law[name](x)), tolerance);
      }
    }
  },

  'has quantiles that invert its tails'({ law, tolerance }) {
    for (const p of PROBABILITIES) {
      const found = { [`quantile(${p})`]: law.quantile(p), [`isf(${1 - p})`]: law.isf(1 - p) };
      const slack = tolerance * Math.min(p, 1 - p);
      for (const [call, x] of Object.entries(found)) {
        const holds = below(law, x) <= p + slack && law.cdf(around(x)[1]) >= p - slack;
        demand(holds, `${call} is ${x}, where cdf is ${law.cdf(x)} and should be ${p}.`);
        demand(!law.discrete || Number.isInteger(x), `${call} is ${x}, not a whole number.`);
      }
    }
  },

  'has the density of its distribution function'({ law, tolerance }) {
    for (const p of [0.05, 0.27, 0.55, 0.73, 0.95]) {
      const x = law.quantile(p);
      const step = law.discrete ? 0.5 : 1e-3 * (law.quantile(p + 0.01) - law.quantile(p - 0.01));
      const slope = law.discrete
        ? law.cdf(x) - law.cdf(x - 1)
        : (law.cdf(x + step) - law.cdf(x - step)) / (x + step - (x - step));
      // A difference quotient has an error of its own.
      demandClose(`pdf(${x})`, law.pdf(x), slope, Math.max(tolerance, 1e-4) * slope);
    }
  },

  'draws from its distribution function'({ law, seed }) {
    const draws = law.sample(DRAWS, { seed });
    const isWhole = draws instanceof Float64Array && draws.length === DRAWS;
    demand(isWhole, `sample(${DRAWS}) should give a Float64Array of that length.`);
    const sorted = draws.slice().sort();
    let distance = 0;
    for (let i = 0; i < DRAWS; i += 9) {
      const x = sorted[i];
      distance = Math.max(distance, below(law, x) - i / DRAWS, (i + 1) / DRAWS - law.cdf(x));
    }
    const fault = `The distribution of ${DRAWS} draws is ${distance} away from cdf.`;
    demand(distance * Math.sqrt(DRAWS) < KOLMOGOROV_LIMIT, fault);
  },

  'draws the same values from the same seed'({ law, seed }) {
    const drawn = (from: number) => law.sample(100, { seed: from }).join();
    demand(drawn(seed) === drawn(seed), 'Two samples with one seed differ.');
    demand(drawn(seed) !== drawn(seed + 1), 'Samples with different seeds are the same.');
  },
};
