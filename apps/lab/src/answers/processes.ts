import {
  createSample,
  expectedShortfall,
  lognormal,
  normal,
  student,
  valueAtRisk,
  type Law,
} from 'paretian';

/** A stationary series. */
export interface Process {
  readonly label: string;
  readonly sample: (n: number, options: { seed: number }) => Float64Array;
  /** The true 99% value at risk of the step after a long series, where the garch filter holds the law. */
  readonly nextRisk?: (values: Iterable<number>) => number;
}

const BURN_IN = 2000;
const TRUTH_SIZE = 5_000_000;

/** Student's law with variance 1. */
const unitStudent = (degreesOfFreedom: number) =>
  student({ degreesOfFreedom, scale: Math.sqrt(1 - 2 / degreesOfFreedom) });

/** AR(1) with GARCH(1,1) shocks. `leverage` adds to alpha after a fall. */
function garchProcess(
  label: string,
  shocks: Law,
  { ar = 0, alpha = 0, beta = 0, leverage = 0 },
): Process {
  const omega = 1 - alpha - beta - leverage / 2;
  const varianceAfter = (shock: number, variance: number) =>
    omega + (alpha + (shock < 0 ? leverage : 0)) * shock ** 2 + beta * variance;
  function sample(n: number, { seed }: { seed: number }) {
    const series = shocks.sample(BURN_IN + n, { seed });
    for (let t = 0, variance = 1; t < series.length; t++) {
      const shock = Math.sqrt(variance) * series[t];
      series[t] = (t > 0 ? ar * series[t - 1] : 0) + shock;
      variance = varianceAfter(shock, variance);
    }
    return series.slice(BURN_IN);
  }
  function nextRisk(values: Iterable<number>) {
    let [mean, variance] = [0, 1];
    for (const value of values)
      [mean, variance] = [ar * value, varianceAfter(value - mean, variance)];
    return mean + Math.sqrt(variance) * shocks.quantile(0.99);
  }
  return { label, sample, ...(leverage === 0 && { nextRisk }) };
}

/** Values whose log scale is a normal AR(1), as stochastic volatility or good and bad years give. */
function driftingScale(label: string, shocks: Law, ar: number, spread: number): Process {
  function sample(n: number, { seed }: { seed: number }) {
    const values = shocks.sample(n, { seed });
    const steps = normal().sample(n + 1, { seed: seed + 2 ** 30 });
    let level = steps[n];
    for (let t = 0; t < n; t++) {
      level = ar * level + Math.sqrt(1 - ar * ar) * steps[t];
      values[t] *= Math.exp(spread * level);
    }
    return values;
  }
  return { label, sample };
}

export const clusteredReturns = garchProcess('GARCH 0.08, 0.90, Student 6', unitStudent(6), {
  alpha: 0.08,
  beta: 0.9,
});

export const PROCESSES: readonly Process[] = [
  garchProcess('independent Student 4', unitStudent(4), {}),
  garchProcess('AR(1) 0.7, Student 4', unitStudent(4), { ar: 0.7 }),
  garchProcess('GARCH 0.10, 0.85, Student 6', unitStudent(6), { alpha: 0.1, beta: 0.85 }),
  clusteredReturns,
  garchProcess('GARCH 0.11, 0.88, normal', normal(), { alpha: 0.11, beta: 0.88 }),
  garchProcess('AR(1) 0.9, normal', normal(), { ar: 0.9 }),
  garchProcess('AR(1) 0.3 with GARCH 0.05, 0.94, Student 8', unitStudent(8), {
    ar: 0.3,
    alpha: 0.05,
    beta: 0.94,
  }),
  garchProcess('GJR 0.02, 0.90, 0.12, Student 7', unitStudent(7), {
    alpha: 0.02,
    beta: 0.9,
    leverage: 0.12,
  }),
  driftingScale('stochastic volatility 0.98', normal(), 0.98, 0.5),
  driftingScale(
    'lognormal claims with a drifting scale',
    lognormal({ mu: 0, sigma: 0.7 }),
    0.95,
    0.6,
  ),
];

/** The 99% value at risk and shortfall of the upper tail, from one very long run. */
export function marginalRisk(process: Process, size = TRUTH_SIZE) {
  const sample = createSample(process.sample(size, { seed: 1 }));
  return {
    valueAtRisk: valueAtRisk.estimate(sample).estimates.risk.value,
    expectedShortfall: expectedShortfall.estimate(sample).estimates.risk.value,
  };
}
