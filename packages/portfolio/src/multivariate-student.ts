import {
  createColumns,
  ParetianError,
  resolveOptions,
  type Columns,
  type Control,
} from '@paretian/core';
import { cholesky, digamma, findRoot, logGamma } from '@paretian/numerics';

/** A fitted multivariate Student distribution. */
export interface MultivariateStudentFit {
  /** The columns, in the order of `location` and `scatter`. */
  readonly names: readonly string[];
  /** The tail index of every column, and of any portfolio of them. */
  readonly degreesOfFreedom: number;
  /** The centre. */
  readonly location: number[];
  /** The covariance is this times $\nu / (\nu - 2)$, for $\nu > 2$. */
  readonly scatter: number[][];
  /** With every constant. */
  readonly logLikelihood: number;
  /** Whether the fitted degrees of freedom reached an end of their range, 0.1 or 10,000. */
  readonly isAtBoundary: boolean;
}

/** How {@link fitMultivariateStudent} fits. */
export interface MultivariateStudentOptions {
  /** Holds the degrees of freedom fixed. By default they are fitted. */
  readonly degreesOfFreedom?: number;
}

const [LEAST_DF, MOST_DF] = [0.1, 10_000];
const MOST_STEPS = 1000;
const TOLERANCE = 1e-11;

/**
 * Fits the multivariate Student distribution by maximum likelihood. Each step weights the rows by
 * $(\nu + p) / (\nu + Q)$, for the squared Mahalanobis distance $Q$ in $p$ dimensions, takes their
 * weighted moments, and maximises over $\nu$. A step costs about $np^2$ operations.
 *
 * Source: Liu and Rubin (1995), with the scaling of Kent, Tyler and Vardi (1994).
 *
 * @throws `invalid-data` if there are too few rows, or a column is constant or follows from the
 * others. `undefined-estimate` if the likelihood has no maximum.
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 * import { student } from '@paretian/laws';
 * import { fitMultivariateStudent } from '@paretian/portfolio';
 *
 * const law = student({ degreesOfFreedom: 4 });
 * const columns = { a: law.sample(500, { seed: 1 }), b: law.sample(500, { seed: 2 }) };
 * const { degreesOfFreedom, scatter } = fitMultivariateStudent(createColumns({ columns }));
 * ```
 */
export function fitMultivariateStudent(
  data: Columns,
  options: MultivariateStudentOptions = {},
  control: Control = {},
): MultivariateStudentFit {
  const declared = { degreesOfFreedom: { type: 'number', help: '', min: LEAST_DF } } as const;
  const fixed = resolveOptions('fitMultivariateStudent', declared, options).degreesOfFreedom;
  const { names, columns } = createColumns(data);
  const { fit } = fitStudentRows(
    names.map((name) => columns[name]),
    fixed,
    control,
  );
  return { names, ...fit };
}

/** The fit, with the weight that it gives to each row. */
export function fitStudentRows(
  columns: readonly Readonly<Float64Array>[],
  fixed: number | undefined,
  { signal }: Control,
) {
  const [p, n] = [columns.length, columns[0].length];
  if (n < p + 2) {
    const message = `A multivariate Student fit of ${p} columns needs at least ${p + 2} rows, not ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  let weights = new Float64Array(n).fill(1);
  for (let step = 0; step < MOST_STEPS; step++) {
    signal?.throwIfAborted();
    const { location, scatter, centred } = weightedMoments(columns, weights);
    const factor = cholesky(scatter);
    if (!factor && step === 0) {
      const message =
        'A column is constant or follows from the others, so their scatter is singular.';
      throw new ParetianError('invalid-data', message);
    }
    if (!factor) break;
    const distances = squaredDistances(centred, factor);
    const df = fixed ?? bestDegreesOfFreedom(distances, p);
    const previous = weights;
    weights = distances.map((distance) => (df + p) / (df + distance));
    if (weights.some((weight, t) => !(Math.abs(weight / previous[t] - 1) < TOLERANCE))) continue;

    const logDeterminant = 2 * factor.reduce((sum, row, i) => sum + Math.log(row[i]), 0);
    const constant =
      logGamma((df + p) / 2) - logGamma(df / 2) - (p * Math.log(df * Math.PI) + logDeterminant) / 2;
    const kernel = distances.reduce((sum, distance) => sum + Math.log1p(distance / df), 0);
    const logLikelihood = n * constant - ((df + p) / 2) * kernel;
    const isAtBoundary = fixed === undefined && (df === LEAST_DF || df === MOST_DF);
    return {
      fit: { degreesOfFreedom: df, location, scatter, logLikelihood, isAtBoundary },
      weights,
    };
  }
  throw new ParetianError(
    'undefined-estimate',
    'The multivariate Student likelihood has no maximum on these data. Many rows may be equal.',
  );
}

/** At the maximum the weights average 1, and dividing by their sum gets there sooner. */
function weightedMoments(columns: readonly Readonly<Float64Array>[], weights: Float64Array) {
  const total = weights.reduce((sum, weight) => sum + weight);
  const location = columns.map(
    (x) => x.reduce((sum, value, t) => sum + weights[t] * value, 0) / total,
  );
  const centred = columns.map((x, i) => x.map((value) => value - location[i]));
  const scatter = columns.map(() => new Array<number>(columns.length));
  centred.forEach((x, i) => {
    for (let j = 0; j <= i; j++) {
      const y = centred[j];
      let sum = 0;
      for (let t = 0; t < x.length; t++) sum += weights[t] * x[t] * y[t];
      scatter[i][j] = scatter[j][i] = sum / total;
    }
  });
  return { location, scatter, centred };
}

/** Solves with the Cholesky factor, over the centred columns themselves. */
function squaredDistances(centred: Float64Array[], factor: readonly number[][]): Float64Array {
  const distances = new Float64Array(centred[0].length);
  centred.forEach((x, i) => {
    for (let j = 0; j < i; j++) {
      const [z, entry] = [centred[j], factor[i][j]];
      for (let t = 0; t < x.length; t++) x[t] -= entry * z[t];
    }
    for (let t = 0; t < x.length; t++) distances[t] += (x[t] /= factor[i][i]) ** 2;
  });
  return distances;
}

function bestDegreesOfFreedom(distances: Float64Array, p: number): number {
  function score(logDf: number): number {
    const df = Math.exp(logDf);
    let sum = 0;
    for (const q of distances) sum += (q - p) / (df + q) - Math.log1p(q / df);
    return digamma((df + p) / 2) - digamma(df / 2) + sum / distances.length;
  }
  const [lower, upper] = [Math.log(LEAST_DF), Math.log(MOST_DF)];
  if (score(upper) >= 0) return MOST_DF;
  if (score(lower) <= 0) return LEAST_DF;
  return Math.exp(findRoot(score, lower, upper, { absoluteTolerance: 1e-13 }));
}
