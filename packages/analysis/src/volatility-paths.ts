import {
  createSample,
  ParetianError,
  type Control,
  type Result,
  type ResultOf,
  type Sample,
} from '@paretian/core';
import { createRandom, normalQuantile, type Random } from '@paretian/numerics';
import { garch } from '@paretian/time-series';

const PATHS = 80;
const BURN_IN = 500;
/** The spread on a longer series is scaled down from paths of this length. */
const MOST_STEPS = 50_000;
/** The spread further out is taken at the last level that a path pins down. */
const LEAST_EXCEEDANCES = 5;
/** A fit with no long-run variance is drawn back to this, so that its paths have a margin. */
const MOST_PERSISTENCE = 0.998;
/**
 * A series that has missed the rare storms falls short, and looks calm too. So an interval reaches
 * further above the figure than below it, by these multiples of the normal margin.
 */
const REACH = { below: 0.92, above: 1.22 };
/** Volatility of another kind is fitted as nearly endless, so the paths may add only this factor. */
const MOST_GAIN = 2;

interface Losses {
  readonly tail: 'upper' | 'lower';
  readonly center: number;
  readonly probability: number;
}

/**
 * The standard deviations of the logarithms of the value at risk and the shortfall, over paths of a
 * GARCH fit with resampled residuals. Such paths hold storms that the data happen to lack.
 */
export function simulateSpreads(
  sample: Sample,
  hasMemory: boolean,
  losses: Losses,
  control: Control,
) {
  let fit: ResultOf<typeof garch>;
  try {
    fit = garch.estimate(sample, { ar: Number(hasMemory) }, control);
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
  const path = new Float64Array(Math.min(sample.n, MOST_STEPS));
  const beyond = Math.max(LEAST_EXCEEDANCES, Math.round(path.length * (1 - losses.probability)));
  if (4 * beyond > path.length) return undefined;
  const fill = pathsOf(fit, createRandom(1));
  const figures = Array.from({ length: PATHS }, () => {
    control.signal?.throwIfAborted();
    const worst = createSample(fill(path))
      .tail({ tail: losses.tail })
      .largest(beyond + 1);
    return { quantile: worst[beyond], shortfall: meanOf(worst.subarray(0, beyond)) };
  });
  const spreadOf = (values: number[]) => {
    const logs = values.map(Math.log);
    const mean = meanOf(logs);
    return Math.sqrt((meanOf(logs.map((log) => (log - mean) ** 2)) * path.length) / sample.n);
  };
  return {
    valueAtRisk: spreadOf(figures.map(({ quantile }) => quantile)),
    expectedShortfall: spreadOf(figures.map(({ shortfall }) => shortfall)),
  };
}

function meanOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** Fills paths about 0, in a unit of their own. */
function pathsOf({ estimates, details }: ResultOf<typeof garch>, random: Random) {
  const mean = meanOf(details.residuals);
  const size = Math.sqrt(meanOf(details.residuals.map((z) => (z - mean) ** 2)));
  const shocks = Float64Array.from(details.residuals, (z) => (z - mean) / size);
  const damping = Math.min(1, MOST_PERSISTENCE / details.persistence);
  const [alpha, beta] = [damping * estimates.alpha1.value, damping * estimates.beta1.value];
  const memory = estimates.ar1?.value ?? 0;
  return (path: Float64Array) => {
    let variance = 1;
    let value = 0;
    for (let t = -BURN_IN; t < path.length; t++) {
      const shock = Math.sqrt(variance) * shocks[Math.floor(random.uniform() * shocks.length)];
      variance = 1 - alpha - beta + alpha * shock * shock + beta * variance;
      value = memory * value + shock;
      if (t >= 0) path[t] = value;
    }
    return path;
  };
}

/** A risk figure whose interval spans what such a spread gives too. */
export function withSpread<Found extends Result>(
  result: Found,
  spread: number,
  { tail, center }: Losses,
): Found {
  const { risk } = result.estimates;
  const origin = tail === 'upper' ? center : -center;
  if (!risk?.interval || !(risk.value > origin && spread > 0)) return result;
  const { value, interval } = risk;
  const seen = Math.log((interval.upper - origin) / Math.max(0, interval.lower - origin)) / 2;
  const margin = Math.min(
    -normalQuantile((1 - interval.confidence) / 2) * spread,
    MOST_GAIN * seen,
  );
  const at = (reach: number) => origin + (value - origin) * Math.exp(reach * margin);
  const lower = Math.min(interval.lower, at(-REACH.below));
  const upper = Math.max(interval.upper, at(REACH.above));
  if (lower === interval.lower && upper === interval.upper) return result;
  const wider = { ...risk, interval: { ...interval, lower, upper, method: 'garch-bootstrap' } };
  return { ...result, estimates: { risk: wider }, dependence: { widened: ['risk'] } };
}
