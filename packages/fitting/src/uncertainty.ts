import { ParetianError, type Estimate, type FamilyLaw } from '@paretian/core';
import { chiSquareQuantile, dot } from '@paretian/numerics';
import type { Problem } from './likelihood/problem.js';
import type { Found } from './likelihood/search.js';
import { functionEnds, gradientOf } from './profile/of-function.js';
import { parameterEnds, type ParameterEnd } from './profile/of-parameter.js';
import type { FitCovariance, Solution } from './types.js';

type Request = Parameters<NonNullable<Solution['estimates']>>[0];

/** From this size on, and with standard errors this small, a profile is all but a parabola. */
const [LARGE_SAMPLE, SMALL_ERROR] = [20_000, 0.05];

/** The standard errors and intervals about a maximum of the likelihood of n values. */
export function uncertaintyOf(
  { problem, maximum, boundaries, law: fitted }: Found & { problem: Problem; law: FamilyLaw },
  n: number,
) {
  const { box, all } = problem;
  const { point, covariance } = maximum;
  const hasErrors = maximum.isPeak && boundaries.every(({ attained }) => attained);
  const errors = all.map((i) => (hasErrors ? Math.sqrt(covariance[i][i]) : 0));
  const isRegular = hasErrors && boundaries.length === 0;
  const isQuadratic =
    n >= LARGE_SAMPLE &&
    errors.every(
      (error, i) =>
        error < SMALL_ERROR &&
        6 * error < Math.min(point[i] - box[i].least, box[i].most - point[i]),
    );
  const methodOf = ({ interval }: Request) =>
    isRegular && (interval === 'normal' || (interval === 'auto' && isQuadratic))
      ? 'normal'
      : 'profile';
  const radiusOf = (confidence: number) => Math.sqrt(chiSquareQuantile(confidence, 1));

  const known = new Map<number, ParameterEnd[][]>();
  function endsAt(confidence: number): ParameterEnd[][] {
    const ends =
      known.get(confidence) ?? all.map((i) => parameterEnds(problem, maximum, i, confidence));
    known.set(confidence, ends);
    return ends;
  }
  const estimate = (value: number, error: number, ends: number[], request: Request): Estimate => ({
    value,
    ...(error > 0 && error < Infinity && { standardError: error }),
    interval: {
      lower: Math.min(value, ...ends),
      upper: Math.max(value, ...ends),
      confidence: request.confidence,
      method: methodOf(request),
    },
  });

  return {
    covariance(): FitCovariance | undefined {
      const kept = all.filter((i) => errors[i] > 0);
      const slopes = all.map((i) => box[i].slopeAt(point[i]));
      const matrix = kept.map((i) => kept.map((j) => covariance[i][j] * (slopes[i] * slopes[j])));
      const isInRange = matrix.every((row, i) => row[i] > 1e-300 && row[i] < Infinity);
      if (kept.length === 0 || !isInRange) return undefined;
      return { parameters: kept.map((i) => box[i].name), matrix };
    },

    ofParameter(i: number, request: Request): Estimate {
      const { least, most } = box[i];
      const reach = radiusOf(request.confidence) * errors[i];
      const ends =
        methodOf(request) === 'profile'
          ? endsAt(request.confidence)[i].map(({ value }) => value)
          : [Math.max(point[i] - reach, least), Math.min(point[i] + reach, most)].map((u) =>
              box[i].valueAt(u),
            );
      return estimate(
        Number(fitted.parameters[box[i].name]),
        errors[i] * box[i].slopeAt(point[i]),
        ends,
        request,
      );
    },

    ofFunction(measure: (law: FamilyLaw) => number, request: Request): Estimate {
      const value = measure(fitted);
      if (Number.isNaN(value)) {
        throw new ParetianError('undefined-estimate', 'The function is NaN at the fitted law.');
      }
      if (all.length === 0) return { value };
      const of = (law: FamilyLaw) => orNaN(() => measure(law));
      const gradient = gradientOf(problem, maximum, of);
      const size = Math.max(...gradient.map(Math.abs));
      const unit = gradient.map((slope) => slope / size);
      const pull = covariance.map((row) => dot(row, unit));
      const spread = Math.sqrt(dot(unit, pull));
      const radius = radiusOf(request.confidence);
      // The function itself is taken at the ends of the ellipsoid, so that they follow its skew.
      const onEllipsoid = (by: number) =>
        problem.measure(
          point.map((x, i) => x + (by * pull[i]) / spread),
          of,
        );
      const normal = methodOf(request) === 'normal' ? [-radius, radius].map(onEllipsoid) : [NaN];
      const error = hasErrors ? size * spread : 0;
      if (!normal.some(Number.isNaN)) return estimate(value, error, normal, request);
      const likely = endsAt(request.confidence).flatMap((ends) => ends.map((end) => end.point));
      const ends = functionEnds(problem, maximum, of, radius ** 2 / 2, likely);
      return estimate(value, error, ends, { ...request, interval: 'profile' });
    },
  };
}

/** A likely law may have no such measure, as a Cauchy law has no mean. */
function orNaN(compute: () => number): number {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return NaN;
    throw error;
  }
}
