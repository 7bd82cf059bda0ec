/** tan(pi alpha / 2) for 0 < alpha <= 2, relatively accurate next to its pole at 1 and zero at 2. */
export function tanHalfPi(alpha: number): number {
  if (alpha === 0.5) return 1;
  if (alpha === 1.5) return -1;
  if (alpha < 0.5) return Math.tan((Math.PI / 2) * alpha);
  if (alpha > 1.5) return Math.tan((Math.PI / 2) * (alpha - 2));
  return 1 / Math.tan((Math.PI / 2) * (1 - alpha));
}

/**
 * The interval -theta0 < theta < pi/2 of Zolotarev's integral for x > zeta. Each angle has a
 * formula of its own, because the tails are proportional to the ones that vanish at |beta| = 1
 * or alpha = 2, and a subtraction from pi would lose them.
 */
export interface Angles {
  /** pi/2 + theta0, which is pi P(X > zeta). */
  readonly width: number;
  /** pi - width, which is pi P(X < zeta). */
  readonly centreGap: number;
  /** pi - alpha width; the weight of the power tail is proportional to its sine. */
  readonly tailGap: number;
}

/** The angles of a law with alpha != 1. */
export function anglesOf(alpha: number, beta: number): Angles {
  if (alpha < 1e-9) {
    // The limits, exact to order alpha^2; below, the products would underflow.
    const width = (Math.PI / 2) * (1 + beta);
    return { width, centreGap: (Math.PI / 2) * (1 - beta), tailGap: Math.PI - alpha * width };
  }
  const tangent = Math.abs(tanHalfPi(alpha));
  const sign = Math.sign(1 - alpha);
  const skew = beta * tangent * tangent;
  return {
    width: Math.atan2(tangent * (1 + beta), sign * (1 - skew)) / alpha,
    centreGap: Math.atan2(tangent * (1 - beta), sign * (1 + skew)) / alpha,
    tailGap: Math.atan2(tangent * (1 + beta), sign * (skew - 1)),
  };
}
