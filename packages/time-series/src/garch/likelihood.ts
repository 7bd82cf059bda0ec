import {
  ALPHA,
  BETA,
  dot,
  FIRST_PARTIAL,
  INVERSE_DF,
  jacobianAt,
  LOG_OMEGA,
  modelAt,
  MU,
  namesOf,
  type Shape,
} from './coordinates.js';
import { normalCost, type Slopes, studentCost } from './innovations.js';
import type { Model } from './model.js';
import { divide, fillVariances, meanSquare, toShocks } from './recursions.js';

const OPENING_SIZE = 30;
const MOST_VARIANCE_RATIO = 25;

/**
 * How many leading shocks give the starting variance. All of them, as in the benchmark of
 * Fiorentini, Calzolari and Panattoni (1996), unless a later outlier or explosion would make that
 * start so large that the fit lowers beta to be rid of it.
 */
function openingSize(values: Float64Array): number {
  const opening = meanSquare(values.subarray(0, OPENING_SIZE));
  return meanSquare(values) > MOST_VARIANCE_RATIO * opening ? OPENING_SIZE : values.length;
}

/** The negative log-likelihood of a series, with its exact derivatives. Each call is O(n). */
export class Likelihood {
  readonly shape: Shape;
  readonly values: Float64Array;
  /** These hold for the point last given to {@link cost}. */
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  /** After {@link gradient}: the derivative of each step's cost in each of `parametersAt`. */
  readonly scores: readonly Float64Array[];
  /** A view of the shocks that give the starting variance. */
  private readonly opening: Float64Array;
  private readonly slopes: Slopes;
  private readonly shockChange: Float64Array;

  constructor(values: Float64Array, shape: Shape) {
    const series = () => new Float64Array(values.length);
    this.shape = shape;
    this.values = values;
    this.shocks = series();
    this.opening = this.shocks.subarray(0, openingSize(values));
    this.variances = series();
    this.shockChange = series();
    this.scores = namesOf(shape).map(series);
    this.slopes = { byShock: series(), byVariance: series(), byInverseDf: this.scores[INVERSE_DF] };
  }

  /** The mean over the steps. */
  cost(x: readonly number[]): number {
    const { values, shocks, variances, slopes } = this;
    const model = modelAt(x, this.shape);
    for (let t = 0; t < values.length; t++) shocks[t] = values[t] - model.mu;
    toShocks(shocks, model.factors);
    const first = model.omega + (model.alpha + model.beta) * meanSquare(this.opening);
    fillVariances(variances, shocks, model, first);
    const total = this.shape.student
      ? studentCost(shocks, variances, slopes, model.df)
      : normalCost(shocks, variances, slopes);
    return total / values.length;
  }

  /** Only for the point last given to {@link cost}. */
  gradient(x: readonly number[]): number[] {
    const { shocks, shockChange, scores } = this;
    const model = modelAt(x, this.shape);
    this.scoreVariance(model);
    toShocks(shockChange.fill(-1), model.factors);
    this.scoreMean(model, scores[MU]);
    let next = FIRST_PARTIAL;
    for (const factor of model.factors) {
      // Lag polynomials commute, so the shocks change by −Bⁱ/polynomial of themselves.
      for (let t = 0; t < shocks.length; t++) shockChange[t] = -shocks[t];
      divide(shockChange, factor);
      for (let i = 0; i < factor.coefficients.length; i++) {
        shockChange.copyWithin(factor.step, 0).fill(0, 0, factor.step);
        this.scoreMean(model, scores[next++]);
      }
    }
    const byParameter = scores.map(mean);
    return jacobianAt(x, this.shape).map((row) => dot(row, byParameter));
  }

  private scoreVariance({ omega, beta }: Model): void {
    const { shocks, variances } = this;
    const { byVariance } = this.slopes;
    const { [LOG_OMEGA]: ofOmega, [ALPHA]: ofAlpha, [BETA]: ofBeta } = this.scores;
    let byLogOmega = omega;
    let byAlpha = meanSquare(this.opening);
    let byBeta = byAlpha;
    for (let t = 0; t < shocks.length; t++) {
      ofOmega[t] = byVariance[t] * byLogOmega;
      ofAlpha[t] = byVariance[t] * byAlpha;
      ofBeta[t] = byVariance[t] * byBeta;
      byLogOmega = omega + beta * byLogOmega;
      byAlpha = shocks[t] * shocks[t] + beta * byAlpha;
      byBeta = variances[t] + beta * byBeta;
    }
  }

  /** The score of a parameter that moves the shocks by `shockChange`. */
  private scoreMean({ alpha, beta }: Model, score: Float64Array): void {
    const { shocks, opening, shockChange } = this;
    const { byShock, byVariance } = this.slopes;
    let varianceChange = (2 * (alpha + beta) * dot(opening, shockChange)) / opening.length;
    for (let t = 0; t < shocks.length; t++) {
      score[t] = byShock[t] * shockChange[t] + byVariance[t] * varianceChange;
      varianceChange = 2 * alpha * shocks[t] * shockChange[t] + beta * varianceChange;
    }
  }
}

function mean(values: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < values.length; t++) sum += values[t];
  return sum / values.length;
}
