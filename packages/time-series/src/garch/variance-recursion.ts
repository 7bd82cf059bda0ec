import { sweepBack } from './backward-pass.js';
import type { Dynamics, Model } from './model.js';
import { raise } from './raise.js';
import { inner, meanSquare } from './recursions.js';
import type { Steps } from './steps.js';

/** The σ^δ before the first step, from the opening shocks: their mean square to the power δ/2. */
export function openingPower(opening: Float64Array, delta: number): number {
  return meanSquare(opening) ** (delta / 2);
}

/** Writes the impact (|e| − γe)^δ of each shock, and unless δ is 2, the logarithm of its root. */
export function fillImpacts(
  shocks: Float64Array,
  { gamma, delta }: Dynamics,
  impacts: Float64Array,
  logSizes: Float64Array | undefined,
): void {
  for (let t = 0; t < shocks.length; t++) {
    const size = Math.abs(shocks[t]) - gamma * shocks[t];
    impacts[t] = logSizes ? size : size * size;
  }
  if (logSizes) raise(impacts, delta, impacts, logSizes);
}

/** Writes σ^δ at each step, starting from `first`. */
export function fillPowers(
  impacts: Float64Array,
  { omega, alpha, beta }: Dynamics,
  first: number,
  powers: Float64Array,
): void {
  let power = first;
  for (let t = 0; t < powers.length; t++) {
    powers[t] = power;
    power = omega + alpha * impacts[t] + beta * power;
  }
}

/** The recursion of σ^δ over the shocks of a likelihood, and the derivatives of the cost through it. */
export class VarianceRecursion {
  private readonly opening: Float64Array;
  private start = NaN;

  constructor(
    private readonly steps: Steps,
    openingSize: number,
  ) {
    this.opening = steps.shocks.subarray(0, openingSize);
  }

  /** To be called when the shocks, γ or δ have changed. */
  takeShocks(model: Dynamics): void {
    const { shocks, impacts, logSizes, fitsPower } = this.steps;
    this.start = openingPower(this.opening, model.delta);
    fillImpacts(shocks, model, impacts, fitsPower ? logSizes : undefined);
  }

  /** Writes the variances of the steps. */
  run(model: Dynamics): void {
    const { impacts, powers, logPowers, variances, fitsPower } = this.steps;
    fillPowers(impacts, model, model.omega + (model.alpha + model.beta) * this.start, powers);
    if (fitsPower) raise(powers, 2 / model.delta, variances, logPowers);
  }

  /** The cost and its derivatives. That in the opening shocks through the start is `byOpening` times them. */
  cost(model: Model, isSkewed: boolean) {
    const { omega, alpha, beta, gamma, delta } = model;
    const by = sweepBack(this.steps, model, isSkewed);
    const { total, byInverseDegrees, byLogXi, byFirst } = by;
    const byStart = (alpha + beta) * byFirst;
    return {
      total,
      byInverseDegrees,
      byLogXi,
      byLogOmega: omega * (by.omega + byFirst),
      byAlpha: by.alpha + byFirst * this.start,
      byBeta: by.beta + byFirst * this.start,
      byGamma: (-alpha * delta * (by.signedAlpha + gamma * by.alpha)) / (1 - gamma * gamma),
      byDelta: by.delta + byStart * this.startByDelta(delta),
      byShocks: by.shocks,
      byOpening: byStart * this.startSlope(delta),
    };
  }

  /** Writes the derivative of each step's cost in ln ω, α and β. */
  score(model: Dynamics, ofOmega: Float64Array, ofAlpha: Float64Array, ofBeta: Float64Array): void {
    const { impacts, powers, byPower } = this.steps;
    const { omega, beta } = model;
    let byLogOmega = omega;
    let byAlpha = this.start;
    let byBeta = this.start;
    for (let t = 0; t < powers.length; t++) {
      ofOmega[t] = byPower[t] * byLogOmega;
      ofAlpha[t] = byPower[t] * byAlpha;
      ofBeta[t] = byPower[t] * byBeta;
      byLogOmega = omega + beta * byLogOmega;
      byAlpha = impacts[t] + beta * byAlpha;
      byBeta = powers[t] + beta * byBeta;
    }
  }

  scoreGamma({ alpha, beta, gamma, delta }: Dynamics, score: Float64Array): void {
    const { impacts, shocks, byPower } = this.steps;
    const factor = (-alpha * delta) / (1 - gamma * gamma);
    for (let t = 0, change = 0; t < score.length; t++) {
      score[t] = byPower[t] * change;
      const sign = shocks[t] === 0 ? 0 : shocks[t] / Math.abs(shocks[t]);
      change = factor * impacts[t] * (sign + gamma) + beta * change;
    }
  }

  scoreDelta({ alpha, beta, delta }: Dynamics, score: Float64Array): void {
    const { impacts, logSizes, logPowers, powers, byPower } = this.steps;
    let change = (alpha + beta) * this.startByDelta(delta);
    for (let t = 0; t < score.length; t++) {
      score[t] = byPower[t] * (change - (powers[t] * logPowers[t]) / delta);
      change = alpha * impacts[t] * logSizes[t] + beta * change;
    }
  }

  /** The score of a parameter that moves the shocks by `shockChange`. */
  scoreMean(
    { alpha, beta, delta }: Dynamics,
    shockChange: Float64Array,
    score: Float64Array,
  ): void {
    const { shocks, impacts, byShock, byPower } = this.steps;
    let change = (alpha + beta) * this.startSlope(delta) * inner(this.opening, shockChange);
    for (let t = 0; t < score.length; t++) {
      score[t] = byShock[t] * shockChange[t] + byPower[t] * change;
      const slope = shocks[t] === 0 ? 0 : (alpha * delta * impacts[t]) / shocks[t];
      change = slope * shockChange[t] + beta * change;
    }
  }

  /** The derivative of the start in an opening shock, over that shock. */
  private startSlope(delta: number): number {
    return this.start > 0 ? (delta * this.start ** (1 - 2 / delta)) / this.opening.length : 0;
  }

  private startByDelta(delta: number): number {
    return this.start > 0 ? (this.start * Math.log(this.start)) / delta : 0;
  }
}
