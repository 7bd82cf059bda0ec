import type { Angles } from './angles.js';

/**
 * The factor V of Zolotarev's exponent g = scale(x) V(theta): the part that is free of x.
 * An angle is given by its distances from both ends of the interval, `before` from the end where
 * V is least and `after` from the end where it is infinite, so that neither end loses digits.
 */
export interface Kernel {
  /** before + after. */
  readonly width: number;
  /** log V at before = 0: finite on the light side of |beta| = 1, and -Infinity otherwise. */
  readonly logLeast: number;
  logAt(before: number, after: number): number;
}

/** Below this angle the ratio of sines is close enough to 1 to be worth taking through log1p. */
const SMALL_SHIFT = 0.5;

/**
 * For alpha != 1, with u = theta + theta0, v = pi/2 - theta and shift = pi - v - alpha u:
 * V = (sin(alpha u) / sin v)^(alpha / (1 - alpha)) sin(shift) / sin v * sqrt(1 + zeta^2).
 */
export class PowerKernel implements Kernel {
  readonly width: number;
  readonly logLeast: number;
  private readonly power: number;

  constructor(
    private readonly alpha: number,
    private readonly angles: Angles,
    private readonly modulus: number,
  ) {
    this.width = angles.width;
    this.power = alpha / (1 - alpha);
    const isLight = (alpha < 1 ? angles.centreGap : angles.tailGap) === 0;
    this.logLeast = isLight
      ? this.power * Math.log(alpha) + Math.log(Math.abs(1 - alpha) * modulus)
      : -Infinity;
  }

  logAt(before: number, after: number): number {
    const { alpha } = this;
    const { centreGap, tailGap } = this.angles;
    const u = alpha < 1 ? before : after;
    const v = alpha < 1 ? after : before;
    // Each angle and its supplement is a sum of positive terms; the smaller has the exact sine.
    const shift = alpha < 1 ? centreGap + (1 - alpha) * u : tailGap + (alpha - 1) * v;
    const acuteV = Math.min(v, u + centreGap);
    const sinV = Math.sin(acuteV);
    const sinShift = Math.sin(Math.min(shift, v + alpha * u));
    const logFactor = Math.log((this.modulus * sinShift) / sinV);

    if (shift < SMALL_SHIFT) {
      // sin(alpha u) = sin(v + shift). Near alpha = 1 the power would magnify a rounded ratio.
      const cosV = acuteV === v ? Math.cos(acuteV) : -Math.cos(acuteV);
      const versine = (sinShift * sinShift) / (1 + Math.sqrt(1 - sinShift * sinShift));
      const excess = (sinShift * cosV) / sinV - versine;
      if (excess > -0.5) return this.power * Math.log1p(excess) + logFactor;
    }
    const sinAlphaU = Math.sin(Math.min(alpha * u, tailGap + alpha * v));
    return this.power * Math.log(sinAlphaU / sinV) + logFactor;
  }
}

/**
 * For alpha = 1 and beta > 0, with lever = pi/2 + beta theta:
 * V = (2/pi) lever / cos(theta) * exp(lever tan(theta) / beta).
 */
export class UnitKernel implements Kernel {
  readonly width = Math.PI;
  readonly logLeast: number;

  constructor(private readonly beta: number) {
    this.logLeast = beta === 1 ? Math.log(2 / Math.PI) - 1 : -Infinity;
  }

  logAt(before: number, after: number): number {
    const { beta } = this;
    const nearest = Math.min(before, after);
    const cosTheta = Math.sin(nearest);
    const sinTheta = before < after ? -Math.cos(nearest) : Math.cos(nearest);
    const ratio = ((Math.PI / 2) * (1 - beta) + beta * before) / cosTheta;
    return (ratio * sinTheta) / beta + Math.log((2 / Math.PI) * ratio);
  }
}
