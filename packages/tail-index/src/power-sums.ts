/** How far tau may stray from its anchor, as a share of it. Term j of the series is under this to the j. */
const REACH = 1 / 8;
const TERMS = 18;

/**
 * The sums of (Xᵢ/Xₖ₊₁)^tau − 1 over i ≤ k, for a k that grows by one and a negative tau that moves
 * with it. They are read from a Taylor series in tau about an anchor. A new anchor costs k steps,
 * but is needed only once tau or the threshold has moved by a set factor, so a path is about linear.
 */
export class PowerSums {
  /** With y = tau ln(Xᵢ/threshold) at the anchor: the sum of e^y − 1, then those of yʲ e^y. */
  private readonly moments = new Float64Array(TERMS);
  private anchor = NaN;
  /** How far the threshold has fallen since the anchor, in logarithms. */
  private fall = 0;
  private k = 0;

  constructor(private readonly logSpacings: Float64Array) {}

  /** The sum at the next k. A tau that is not finite gives NaN. */
  next(tau: number): number {
    const entering = -this.anchor * this.fall;
    this.fall += this.logSpacings[this.k++];
    if (!Number.isFinite(tau)) return (this.anchor = NaN);
    if (Math.abs(tau / this.anchor - 1) <= REACH && -tau * this.fall <= 1) this.add(entering);
    else this.anchorAt(tau);

    const step = (tau - this.anchor) / this.anchor;
    let series = 0;
    for (let j = TERMS - 1; j > 0; j--) series = ((series + this.moments[j]) * step) / j;
    const shrinkage = Math.expm1(tau * this.fall);
    return (this.moments[0] + series) * (1 + shrinkage) + this.k * shrinkage;
  }

  private anchorAt(tau: number): void {
    this.anchor = tau;
    this.fall = 0;
    this.moments.fill(0);
    let logExcess = 0;
    for (let i = this.k - 1; i >= 0; i--) {
      logExcess += this.logSpacings[i];
      this.add(tau * logExcess);
    }
  }

  private add(y: number): void {
    const { moments } = this;
    moments[0] += Math.expm1(y);
    let term = Math.exp(y);
    for (let j = 1; j < TERMS; j++) moments[j] += term *= y;
  }
}
