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
  placesOf,
  type Shape,
} from './coordinates.js';
import { FirstOrderCost, isFirstOrder } from './first-order.js';
import { scoreInnovations, useExpectedSlopes } from './innovations.js';
import type { Model } from './model.js';
import {
  deviationsFrom,
  divide,
  inner,
  meanSquare,
  scratch,
  seriesOf,
  sum,
  toShocks,
} from './recursions.js';
import { createSteps } from './steps.js';
import { openingPower, VarianceRecursion } from './variance-recursion.js';

const MOST_RESIDUAL = 10;
const OPENING_SIZE = 30;
const MOST_VARIANCE_RATIO = 25;

/**
 * How many leading shocks give the starting variance. All of them, as in the benchmark of
 * Fiorentini, Calzolari and Panattoni (1996), unless a later outlier or explosion would make that
 * start so large that the fit lowers beta to be rid of it.
 */
function openingSize(values: Float64Array): number {
  return varianceRatio(values) > MOST_VARIANCE_RATIO ? OPENING_SIZE : values.length;
}

function varianceRatio(values: Float64Array): number {
  return meanSquare(values) / meanSquare(values.subarray(0, OPENING_SIZE));
}

/** Whether a slightly different center could change the shocks that give the starting variance. */
export function isOpeningInDoubt(values: Float64Array): boolean {
  return !(Math.abs(Math.log(varianceRatio(values) / MOST_VARIANCE_RATIO)) > Math.LN2);
}

function workspaceOf(n: number, { variance }: Shape, opening: number) {
  const steps = createSteps(n, variance === 'aparch');
  return { steps, recursion: new VarianceRecursion(steps, opening) };
}

/** The negative log-likelihood of a series, with its exact derivatives. Each call is O(n). */
export class Likelihood {
  readonly shape: Shape;
  readonly values: Float64Array;
  private readonly openingSize: number;
  private readonly firstOrder: FirstOrderCost | undefined;
  private openingSum: number | undefined;
  private work: ReturnType<typeof workspaceOf> | undefined;
  /** These hold for the point last given to {@link trace}. */
  private model!: Model;
  private traced!: ReturnType<VarianceRecursion['cost']>;
  private scores: Float64Array[] | undefined;
  /** Whether the derivatives of the steps are still those of that point. */
  private hasOwnSlopes = false;
  private tracedAt: readonly number[] | undefined;

  constructor(values: Float64Array, shape: Shape) {
    this.shape = shape;
    this.values = values;
    this.openingSize = openingSize(values);
    this.firstOrder = isFirstOrder(shape)
      ? new FirstOrderCost(values, shape, this.openingSize)
      : undefined;
  }

  /** Made on first use, since the search of a first-order model needs none of it. */
  private get workspace() {
    return (this.work ??= workspaceOf(this.values.length, this.shape, this.openingSize));
  }

  firstVolatility({ mu, omega, alpha, beta, delta, factors }: Model): number {
    const values = this.values.subarray(0, this.openingSize);
    const opening = toShocks(deviationsFrom(mu, values, scratch(1, values.length)[0]), factors);
    return (omega + (alpha + beta) * openingPower(opening, delta)) ** (1 / delta);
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
    const { values, shape } = this;
    const { steps, recursion } = this.workspace;
    const moved = (i: number) => x[i] !== this.tracedAt?.[i];
    const changes = [...x.keys()].filter(moved);
    if (changes.length > 0) {
      this.model = modelAt(x, shape);
      if (changes.some((i) => i === MU || i >= FIRST_PARTIAL)) {
        toShocks(deviationsFrom(x[MU], values, steps.shocks), this.model.factors);
        recursion.takeShocks(this.model);
      }
      recursion.run(this.model);
      this.tracedAt = x.slice();
    }
    if (changes.length > 0 || !this.hasOwnSlopes)
      this.traced = recursion.cost(this.model, shape.skewed === true);
    this.hasOwnSlopes = true;
    return this.traced.total / values.length;
  }

  /** The gradient at the point last given to `trace`. */
  tracedGradient(x: readonly number[]): number[] {
    const { values, model, traced, shape } = this;
    const { shocks, shockEffect, shockChange } = this.workspace.steps;
    const { gamma, delta, logXi } = placesOf(shape);
    const opening = shocks.subarray(0, this.openingSize);
    const total = x.slice();
    total[LOG_OMEGA] = traced.byLogOmega;
    total[ALPHA] = traced.byAlpha;
    total[BETA] = traced.byBeta;
    total[INVERSE_DEGREES] = traced.byInverseDegrees;
    if (gamma >= 0) total[gamma] = traced.byGamma;
    if (delta >= 0) total[delta] = traced.byDelta;
    if (logXi >= 0) total[logXi] = traced.byLogXi;
    if (model.factors.length === 0) {
      this.openingSum ??= sum(values.subarray(0, opening.length));
      total[MU] =
        -traced.byShocks - traced.byOpening * (this.openingSum - opening.length * model.mu);
      return total.map((slope) => slope / values.length);
    }
    this.forEachShockChange(model, (i) => {
      total[i] = inner(shockEffect, shockChange) + traced.byOpening * inner(opening, shockChange);
    });
    return jacobianAt(x, shape).map((row) => dot(row, total) / values.length);
  }

  /** The step of the last gross outlier among the standardised residuals, or -1. */
  lastOutlier(x: readonly number[]): number {
    this.trace(x);
    const { shocks, variances } = this.workspace.steps;
    let t = shocks.length - 1;
    while (t >= 0 && shocks[t] * shocks[t] <= MOST_RESIDUAL ** 2 * variances[t]) t--;
    return t;
  }

  /**
   * The derivative of each step's cost in each of `parametersAt`. If `expected`, the products of a
   * normal fit's scores give Fisher's information instead, which heavy tails do not inflate.
   * The next call writes over them.
   */
  scoresAt(x: readonly number[], expected = false): Float64Array[] {
    this.trace(x);
    const { model, shape } = this;
    const { recursion, steps } = this.workspace;
    const { gamma, delta, logXi } = placesOf(shape);
    if (expected && !shape.student) {
      useExpectedSlopes(steps, model.delta);
      this.hasOwnSlopes = false;
    }
    const scores = (this.scores ??= seriesOf(x.length, this.values.length));
    const optional = (i: number) => (i < 0 ? undefined : scores[i]);
    recursion.score(model, scores[LOG_OMEGA], scores[ALPHA], scores[BETA]);
    if (gamma >= 0) recursion.scoreGamma(model, scores[gamma]);
    if (delta >= 0) recursion.scoreDelta(model, scores[delta]);
    if (shape.student) scoreInnovations(steps, model, scores[INVERSE_DEGREES], optional(logXi));
    this.forEachShockChange(model, (i) => {
      recursion.scoreMean(model, steps.shockChange, scores[i]);
    });
    return scores;
  }

  /** Visits each parameter of the mean, with the shocks' derivative in it in `shockChange`. */
  private forEachShockChange({ factors }: Model, visit: (index: number) => void): void {
    const { shocks, shockChange } = this.workspace.steps;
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
}
