import {
  analyze,
  createSummary,
  ParetianError,
  registry,
  type Estimate,
  type Observations,
  type Sample,
} from 'paretian';

/** Estimates with their standard errors, and the findings that are words. */
export interface Figures {
  readonly estimates: Record<string, { value: number; error: number }>;
  readonly findings: Record<string, unknown>;
}

type Data = Sample | Observations;

const ESTIMATORS = [
  ['hill', {}],
  ['hill', { k: 100_000 }],
  ['moment', {}],
  ['pickands', {}],
  ['gpd', {}],
  ['value-at-risk', { probability: 0.999 }],
  ['expected-shortfall', { model: 'weissman' }],
] as const;

/** Every estimate within a result that has an error. An interval of 95% is 3.92 of them long. */
function estimatesIn(found: unknown, path: string): Figures['estimates'] {
  if (typeof found !== 'object' || found === null) return {};
  const { value, standardError, interval } = found as Partial<Estimate>;
  if (typeof value !== 'number') {
    const entries = Object.entries(found).flatMap(([key, part]) =>
      Object.entries(estimatesIn(part, key === 'estimates' ? path : `${path}.${key}`)),
    );
    return Object.fromEntries(entries);
  }
  const error = standardError ?? (interval ? (interval.upper - interval.lower) / 3.92 : NaN);
  return Number.isFinite(error) ? { [path.replace(/^\./, '')]: { value, error } } : {};
}

function ofAnalysis(data: Data): Figures {
  const analysis = analyze(data, { dependence: 'none' });
  const { stable, tails, tailShapes, risk, recommended, verdict, fits = [] } = analysis;
  const estimates = estimatesIn({ stable, tails, tailShapes, risk, recommended }, '');
  // A comparison gives no errors, so each family's are those of its own estimator.
  for (const { law, estimates: own } of fits) {
    const name = `${law}-mle`;
    const fit = registry.has(name) && data.form === 'sample' ? errorsOf(name, data) : {};
    for (const [key, { value }] of Object.entries(own)) {
      const error = data.form === 'sample' ? fit[key]?.standardError : 0;
      if (error !== undefined) estimates[`fits.${law}.${key}`] = { value, error };
    }
  }
  const { stable: stability, mean, variance, bestFit, tail } = verdict;
  const models = Object.values(recommended).map(({ model }) => model);
  const findings = { stability, mean, variance, bestFit, ...tail, models: models.join() };
  return { estimates, findings };
}

/** From the summary, since a second fit to all the data would double the cost for the same errors. */
function errorsOf(name: string, sample: Sample): Partial<Record<string, Estimate>> {
  const observations = summaries.get(sample) ?? createSummary().push(sample.values).observations();
  summaries.set(sample, observations);
  return (
    unlessRefused(
      () => registry.get(name).estimate(observations, { interval: 'normal' }).estimates,
    ) ?? {}
  );
}

const summaries = new WeakMap<Sample, Observations>();

function ofEstimators(data: Data, center?: number): Figures {
  const results = ESTIMATORS.map(([name, options]) => [
    'k' in options ? `${name}(k=${options.k})` : name,
    unlessRefused(() => registry.get(name).estimate(data, { center, ...options }).estimates),
  ]);
  return { estimates: estimatesIn(Object.fromEntries(results), ''), findings: {} };
}

function unlessRefused<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}

export const PARTS = { analysis: ofAnalysis, estimators: ofEstimators };
