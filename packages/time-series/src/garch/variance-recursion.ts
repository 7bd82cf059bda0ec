import type { Steps } from './innovations.js';
import type { Dynamics } from './model.js';
import { raise } from './raise.js';
import { addMultiple, inner, meanSquare, seriesOf } from './recursions.js';

/** The next σ^δ, from the last and its shock. */
export function nextPower(power: number, shock: number, model: Dynamics): number {
  const { omega, alpha, beta, gamma, delta } = model;
  const size = Math.abs(shock) - gamma * shock;
  const impact = delta === 2 ? alpha * size * size : alpha * Math.exp(delta * Math.log(size));
  return omega + impact + beta * power;
}

export function volatilityOf(power: number, delta: number): number {
  return delta === 2 ? Math.sqrt(power) : Math.exp(Math.log(power) / delta);
}

/** The σ^δ before the first step, from the opening shocks: their mean square to the power δ/2. */
export function openingPower(opening: Float64Array, delta: number): number {
  return meanSquare(opening) ** (delta / 2);
}

/**
 * The recursion of σ^δ over the shocks of a likelihood, and the derivatives of the cost through it.
 * The size of a shock is |e| − γe, and its impact is the size to the power δ.
 */
export class VarianceRecursion {
  private readonly opening: Float64Array;
  private readonly impacts: Float64Array;
  /** The derivative of the impact in the size. */
  private readonly slopes: Float64Array;
  private readonly powers: Float64Array;
  /** These three are kept only where δ is fitted. */
  private readonly logSizes: Float64Array;
  private readonly logPowers: Float64Array;
  private readonly byPower: Float64Array;
  private start = NaN;

  constructor(
    private readonly steps: Steps,
    openingSize: number,
    private readonly fitsPower: boolean,
  ) {
    const own = seriesOf(fitsPower ? 6 : 2, steps.shocks.length);
    [this.impacts, this.slopes] = own;
    [this.powers, this.byPower, this.logSizes, this.logPowers] = fitsPower
      ? own.slice(2)
      : [steps.variances, steps.byVariance, own[0], own[0]];
    this.opening = steps.shocks.subarray(0, openingSize);
  }

  /** Writes the variances of the steps. */
  run({ omega, alpha, beta, gamma, delta }: Dynamics): void {
    const { impacts, slopes, powers, logSizes, logPowers } = this;
    const { shocks, variances } = this.steps;
    this.start = openingPower(this.opening, delta);
    let power = omega + (alpha + beta) * this.start;
    if (!this.fitsPower) {
      for (let t = 0; t < shocks.length; t++) {
        const size = Math.abs(shocks[t]) - gamma * shocks[t];
        impacts[t] = size * size;
        slopes[t] = size + size;
        powers[t] = power;
        power = omega + alpha * size * size + beta * power;
      }
      return;
    }
    for (let t = 0; t < shocks.length; t++) slopes[t] = Math.abs(shocks[t]) - gamma * shocks[t];
    raise(slopes, delta, impacts, logSizes);
    for (let t = 0; t < shocks.length; t++) {
      slopes[t] = slopes[t] > 0 ? (delta * impacts[t]) / slopes[t] : 0;
      powers[t] = power;
      power = omega + alpha * impacts[t] + beta * power;
    }
    raise(powers, 2 / delta, variances, logPowers);
  }

  /** The derivatives of the cost, by one backward pass. Writes its derivative in each shock. */
  gradient({ omega, alpha, beta, gamma, delta }: Dynamics, shockEffect: Float64Array) {
    const { impacts, slopes, powers, byPower, logSizes, opening, start, fitsPower } = this;
    const { shocks, byShock } = this.steps;
    const byRoot = this.carryToPowers(delta);
    // The whole effect of the next σ^δ on the cost, through all the later ones.
    let effect = 0;
    let byOmega = 0;
    let byAlpha = 0;
    let byBeta = 0;
    let byGamma = 0;
    let byDelta = 0;
    for (let t = shocks.length - 1; t >= 0; t--) {
      const bySize = alpha * effect * slopes[t];
      byOmega += effect;
      byAlpha += effect * impacts[t];
      byBeta += effect * powers[t];
      byGamma -= bySize * shocks[t];
      if (fitsPower) byDelta += effect * impacts[t] * logSizes[t];
      shockEffect[t] = byShock[t] + bySize * (signOf(shocks[t]) - gamma);
      effect = byPower[t] + beta * effect;
    }
    const byLogStart = (alpha + beta) * effect * start;
    addMultiple(shockEffect, opening, (alpha + beta) * effect * this.startSlope(delta));
    return {
      logOmega: omega * (byOmega + effect),
      alpha: byAlpha + effect * start,
      beta: byBeta + effect * start,
      gamma: byGamma,
      delta: alpha * byDelta + byRoot + (byLogStart * this.logStart()) / delta,
    };
  }

  /** Writes the derivative of each step's cost in ln ω, α and β. Call it before the other scores. */
  score(model: Dynamics, ofOmega: Float64Array, ofAlpha: Float64Array, ofBeta: Float64Array): void {
    this.carryToPowers(model.delta);
    this.accumulate(ofOmega.fill(model.omega), model.omega, model.beta);
    ofAlpha.set(this.impacts);
    this.accumulate(ofAlpha, this.start, model.beta);
    ofBeta.set(this.powers);
    this.accumulate(ofBeta, this.start, model.beta);
  }

  scoreGamma({ alpha, beta }: Dynamics, score: Float64Array): void {
    const { slopes, steps } = this;
    for (let t = 0; t < score.length; t++) score[t] = -alpha * slopes[t] * steps.shocks[t];
    this.accumulate(score, 0, beta);
  }

  scoreDelta({ alpha, beta, delta }: Dynamics, score: Float64Array): void {
    const { impacts, logSizes, logPowers, powers, byPower, start } = this;
    for (let t = 0; t < score.length; t++) score[t] = alpha * impacts[t] * logSizes[t];
    this.accumulate(score, ((alpha + beta) * start * this.logStart()) / delta, beta);
    for (let t = 0; t < score.length; t++)
      score[t] -= (byPower[t] * powers[t] * logPowers[t]) / delta;
  }

  /** The score of a parameter that moves the shocks by `shockChange`. */
  scoreMean(
    { alpha, beta, gamma, delta }: Dynamics,
    shockChange: Float64Array,
    score: Float64Array,
  ): void {
    const { slopes, opening } = this;
    const { shocks, byShock } = this.steps;
    for (let t = 0; t < score.length; t++) {
      score[t] = alpha * slopes[t] * (signOf(shocks[t]) - gamma) * shockChange[t];
    }
    const first = (alpha + beta) * this.startSlope(delta) * inner(opening, shockChange);
    this.accumulate(score, first, beta);
    for (let t = 0; t < score.length; t++) score[t] += byShock[t] * shockChange[t];
  }

  /** Turns what a parameter adds to each next σ^δ, and to the first, into its score, in place. */
  private accumulate(added: Float64Array, first: number, beta: number): void {
    const { byPower } = this;
    let change = first;
    for (let t = 0; t < added.length; t++) {
      const next = added[t] + beta * change;
      added[t] = byPower[t] * change;
      change = next;
    }
  }

  /** Writes the derivatives in σ^δ, and gives that of the cost in δ through the root alone. */
  private carryToPowers(delta: number): number {
    if (!this.fitsPower) return 0;
    const { powers, logPowers, byPower } = this;
    const { variances, byVariance } = this.steps;
    let total = 0;
    for (let t = 0; t < powers.length; t++) {
      const byLogPower = (2 / delta) * byVariance[t] * variances[t];
      byPower[t] = byLogPower / powers[t];
      total -= byLogPower * logPowers[t];
    }
    return total / delta;
  }

  /** The derivative of the start in an opening shock, over that shock. */
  private startSlope(delta: number): number {
    return this.start > 0 ? (delta * this.start ** (1 - 2 / delta)) / this.opening.length : 0;
  }

  private logStart(): number {
    return this.start > 0 ? Math.log(this.start) : 0;
  }
}

/** Without a branch, which the signs of returns would defeat. */
function signOf(value: number): number {
  return 1 - 2 * Number(value < 0);
}
