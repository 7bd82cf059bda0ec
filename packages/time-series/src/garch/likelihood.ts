import { dot } from '@paretian/numerics';
import {
  ALPHA,
  BETA,
  FIRST_PARTIAL,
  INVERSE_DEGREES,
  jacobianAt,
  LOG_OMEGA,
  modelAt,
  MU,
  type Shape,
} from './coordinates.js';
import { FirstOrderCost, isFirstOrder } from './first-order.js';
import { costOfSteps, type Steps, varianceGradient } from './innovations.js';
import type { Model } from './model.js';
import { addMultiple, divide, inner, meanSquare, toShocks } from './recursions.js';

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
  /** These hold for the point last given to {@link trace}. */
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  /** A view of the shocks that give the starting variance. */
  private readonly opening: Float64Array;
  private readonly steps: Steps;
  private readonly shockChange: Float64Array;
  private readonly shockEffect: Float64Array;
  private readonly firstOrder: FirstOrderCost | undefined;
  private openingSquare = NaN;
  private byInverseDegrees = NaN;

  constructor(values: Float64Array, shape: Shape) {
    const series = () => new Float64Array(values.length);
    this.shape = shape;
    this.values = values;
    this.shocks = series();
    this.opening = this.shocks.subarray(0, openingSize(values));
    this.variances = series();
    this.shockChange = series();
    this.shockEffect = series();
    const { shocks, variances } = this;
    this.steps = { shocks, variances, byShock: series(), byVariance: series() };
    this.firstOrder = isFirstOrder(shape)
      ? new FirstOrderCost(values, shape, this.opening.length)
      : undefined;
  }

  /** The mean over the steps. */
  cost(x: readonly number[]): number {
    return this.firstOrder?.at(x) ?? this.trace(x);
  }

  /** The gradient of the mean cost, at the point last given to `cost`. */
  gradient(x: readonly number[]): number[] {
    return this.firstOrder?.gradient ?? this.tracedGradient(x);
  }

  /** The cost for a mean of any order, which keeps the shock and variance of each step. */
  trace(x: readonly number[]): number {
    const { values, shocks, steps, shape } = this;
    const model = modelAt(x, shape);
    const { mu } = model;
    for (let t = 0; t < values.length; t++) shocks[t] = values[t] - mu;
    toShocks(shocks, model.factors);
    this.openingSquare = meanSquare(this.opening);
    const cost = costOfSteps(steps, model, this.openingSquare);
    this.byInverseDegrees = cost.byInverseDegrees;
    return cost.total / values.length;
  }

  /** The gradient at the point last given to `trace`. */
  tracedGradient(x: readonly number[]): number[] {
    const { values, opening, shockEffect, openingSquare } = this;
    const model = modelAt(x, this.shape);
    const { byOmega, byAlpha, byBeta, byFirst } = varianceGradient(this.steps, model, shockEffect);
    addMultiple(shockEffect, opening, (2 * (model.alpha + model.beta) * byFirst) / opening.length);

    const total = x.slice();
    total[LOG_OMEGA] = model.omega * (byOmega + byFirst);
    total[ALPHA] = byAlpha + byFirst * openingSquare;
    total[BETA] = byBeta + byFirst * openingSquare;
    total[INVERSE_DEGREES] = this.byInverseDegrees;
    this.forEachShockChange(model, (i) => (total[i] = inner(shockEffect, this.shockChange)));
    return jacobianAt(x, this.shape).map((row) => dot(row, total) / values.length);
  }

  /** The derivative of each step's cost in each of `parametersAt`, for normal innovations. */
  scoresAt(x: readonly number[]): Float64Array[] {
    this.trace(x);
    const model = modelAt(x, this.shape);
    const scores = x.map(() => new Float64Array(this.values.length));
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
    const { byVariance } = this.steps;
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
    const { byShock, byVariance } = this.steps;
    let varianceChange = (2 * (alpha + beta) * inner(opening, shockChange)) / opening.length;
    for (let t = 0; t < shocks.length; t++) {
      score[t] = byShock[t] * shockChange[t] + byVariance[t] * varianceChange;
      varianceChange = 2 * alpha * shocks[t] * shockChange[t] + beta * varianceChange;
    }
  }
}
