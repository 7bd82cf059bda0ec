import { ParetianError } from '../errors.js';
import type { Observations } from './types.js';

const BISECTIONS = 64;

/**
 * Maximum likelihood for a Pareto tail, whose log excesses are exponential with rate alpha. Without
 * bins, alpha is the number of uncensored values over the sum of the log excesses, each measured
 * from its truncation point where that lies beyond the threshold.
 */
export function fitPareto(excesses: Observations, threshold: number) {
  const { values, counts, censored, upper, truncatedAt, n } = excesses;
  const logRise = (from: number, to: number) => Math.log1p((to - from) / (threshold + from));
  const bins: { count: number; width: number }[] = [];
  let [exact, exposure, logValues] = [0, 0, 0];
  values.forEach((excess, row) => {
    const count = counts?.[row] ?? 1;
    exposure += count * logRise(truncatedAt?.[row] ?? 0, excess);
    if (upper && upper[row] > excess) bins.push({ count, width: logRise(excess, upper[row]) });
    else if (!censored?.[row]) {
      exact += count;
      logValues += count * Math.log(threshold + excess);
    }
  });
  const overBins = (term: (width: number) => number) =>
    bins.reduce((sum, { count, width }) => sum + count * term(width), 0);
  const uncensored = exact + overBins(() => 1);
  if (uncensored === 0 || exposure === 0) {
    const state = uncensored === 0 ? 'censored' : bins.length > 0 ? 'in one bin' : 'at their least';
    throw new ParetianError(
      'undefined-estimate',
      `The ${n} most extreme values are all ${state}, so they show no tail.`,
      { advice: [{ option: 'k', text: `Use k above ${n}.` }] },
    );
  }

  // The root lies between the estimates from the bins' middles and from their starts.
  let [low, alpha] = [overBins((width) => width / 2), 0].map(
    (more) => uncensored / (exposure + more),
  );
  for (let step = 0; step < BISECTIONS && low < alpha; step++) {
    const middle = Math.sqrt(low * alpha);
    const score = exact / middle - exposure + overBins((w) => w / Math.expm1(middle * w));
    if (score > 0) low = middle;
    else alpha = middle;
  }
  const information = exact + overBins((w) => ((alpha * w) / 2 / Math.sinh((alpha * w) / 2)) ** 2);
  const ofBins = overBins((width) => Math.log(-Math.expm1(-alpha * width)));
  return {
    gamma: 1 / alpha,
    standardError: 1 / alpha / Math.sqrt(information),
    uncensored,
    logLikelihood: exact * Math.log(alpha) - logValues - alpha * exposure + ofBins,
  };
}
