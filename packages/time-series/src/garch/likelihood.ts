import {
  ALPHA,
  BETA,
  dot,
  FIRST_PARTIAL,
  INVERSE_DEGREES,
  jacobianAt,
  LOG_OMEGA,
  modelAt,
  MU,
  type Shape,
} from './coordinates.js';
import { normalCost, type Slopes, studentCost } from './innovations.js';
import type { Model } from './model.js';
import { divide, fillVariances, inner, meanSquare, sum, toShocks } from './recursions.js';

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
  /** A view of the shocks that give the starting variance. */
  private readonly opening: Float64Array;
  private readonly slopes: Slopes;
  private readonly shockChange: Float64Array;
  private readonly shockEffect: Float64Array;
  private openingSquare = 0;

  constructor(values: Float64Array, shape: Shape) {
    const series = () => new Float64Array(values.length);
    this.shape = shape;
    this.values = values;
    this.shocks = series();
    this.opening = this.shocks.subarray(0, openingSize(values));
    this.variances = series();
    this.shockChange = series();
    this.shockEffect = series();
    this.slopes = { byShock: series(), byVariance: series(), byInverseDegrees: series() };
  }

  /** The mean over the steps. */
  cost(x: readonly number[]): number {
    const { values, shocks, variances, slopes } = this;
    const model = modelAt(x, this.shape);
    for (let t = 0; t < values.length; t++) shocks[t] = values[t] - model.mu;
    toShocks(shocks, model.factors);
    this.openingSquare = meanSquare(this.opening);
    const first = model.omega + (model.alpha + model.beta) * this.openingSquare;
    fillVariances(variances, shocks, model, first);
    const total = this.shape.student
      ? studentCost(shocks, variances, slopes, model.degreesOfFreedom)
      : normalCost(shocks, variances, slopes);
    return total / values.length;
  }

  /** The gradient of the mean cost in one backward pass, at the point last given to `cost`. */
  gradient(x: readonly number[]): number[] {
    const { shocks, variances, opening, shockEffect, openingSquare } = this;
    const { byShock, byVariance, byInverseDegrees } = this.slopes;
    const model = modelAt(x, this.shape);
    const { omega, alpha, beta } = model;
    // The whole effect of the next variance on the cost, through all the later ones.
    let effect = 0;
    let byOmega = 0;
    let byAlpha = 0;
    let byBeta = 0;
    for (let t = shocks.length - 1; t >= 0; t--) {
      const weighted = effect * shocks[t];
      byAlpha += weighted * shocks[t];
      byBeta += effect * variances[t];
      shockEffect[t] = byShock[t] + 2 * alpha * weighted;
      effect = byVariance[t] + beta * effect;
      byOmega += effect;
    }
    const throughStart = (2 * (alpha + beta) * effect) / opening.length;
    for (let t = 0; t < opening.length; t++) shockEffect[t] += throughStart * opening[t];

    const total = x.map(() => 0);
    total[LOG_OMEGA] = omega * byOmega;
    total[ALPHA] = byAlpha + effect * openingSquare;
    total[BETA] = byBeta + effect * openingSquare;
    if (this.shape.student) total[INVERSE_DEGREES] = sum(byInverseDegrees);
    this.forEachShockChange(model, (i) => (total[i] = inner(shockEffect, this.shockChange)));
    return jacobianAt(x, this.shape).map((row) => dot(row, total) / shocks.length);
  }

  /** The derivative of each step's cost in each of `parametersAt`. */
  scoresAt(x: readonly number[]): Float64Array[] {
    this.cost(x);
    const model = modelAt(x, this.shape);
    const scores = x.map(() => new Float64Array(this.values.length));
    scores[INVERSE_DEGREES].set(this.slopes.byInverseDegrees);
    this.scoreVariance(model, scores);
    this.forEachShockChange(model, (i) => {
      this.scoreMean(model, scores[i]);
    });
    return scores;
  }

  /** Visits each parameter of the mean, with the shocks' derivative in it in `shockChange`. */
  private forEachShockChange({ factors }: Model, visit: (index: number) => void): void {
    const { shocks, shockChange } = this;
    toShocks(shockChange.fill(-1), factors);
    visit(MU);
    let next = FIRST_PARTIAL;
    for (const factor of factors) {
      // Lag polynomials commute, so the shocks change by −Bⁱ/polynomial of themselves.
      for (let t = 0; t < shocks.length; t++) shockChange[t] = -shocks[t];
      divide(shockChange, factor);
      for (let i = 0; i < factor.coefficients.length; i++) {
        shockChange.copyWithin(factor.step, 0).fill(0, 0, factor.step);
        visit(next++);
      }
    }
  }

  private scoreVariance({ omega, beta }: Model, scores: Float64Array[]): void {
    const { shocks, variances } = this;
    const { byVariance } = this.slopes;
    const { [LOG_OMEGA]: ofOmega, [ALPHA]: ofAlpha, [BETA]: ofBeta } = scores;
    let byLogOmega = omega;
    let byAlpha = this.openingSquare;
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
    let varianceChange = (2 * (alpha + beta) * inner(opening, shockChange)) / opening.length;
    for (let t = 0; t < shocks.length; t++) {
      score[t] = byShock[t] * shockChange[t] + byVariance[t] * varianceChange;
      varianceChange = 2 * alpha * shocks[t] * shockChange[t] + beta * varianceChange;
    }
  }
}
