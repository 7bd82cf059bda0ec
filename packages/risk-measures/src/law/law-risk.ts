import type { Distortion } from '../distortions.js';

/** An excess-of-loss layer: it pays min(max(loss − retention, 0), limit). */
export interface Layer {
  /** The loss at which the layer starts to pay. */
  readonly retention: number;
  /** The most that it pays; no limit by default. */
  readonly limit?: number;
  /** Loads the premium. Without it, the premium is the mean payment. */
  readonly distortion?: Distortion;
}

/** The risk measures of a known law of losses, with S its survival function and F = 1 − S. */
export interface LawRisk {
  /** The loss $F^{-1}(p)$ that is not exceeded with this probability; 0.99 by default. */
  valueAtRisk(probability?: number): number;
  /** The mean of $F^{-1}$ from this probability to 1; `Infinity` where it diverges. */
  expectedShortfall(probability?: number): number;
  /** $\frac{1}{2} \int (S^r + F^r - 1) dx$ for $0 < r < 1$: the mean of the one-sided ones. */
  twoSidedDeviation(r: number): number;
  /** $\int (S^r - S) dx$ for $0 < r < 1$. */
  rightTailDeviation(r: number): number;
  /** $\int (F^r - F) dx$ for $0 < r < 1$. */
  leftTailDeviation(r: number): number;
  /**
   * The mean loss under the survival function g(S). It is `Infinity` or `-Infinity` where one tail
   * diverges, and an `undefined-estimate` where both do.
   */
  distortion(g: Distortion): number;
  /** $\int S dx$ over the layer, or $\int g(S) dx$ with a distortion. */
  layerPremium(layer: Layer): number;
  /** The probability of a loss above `loss`. */
  exceedanceProbability(loss: number): number;
  /** The loss exceeded once in `period` observations on average, for a period above 1. */
  returnLevel(period: number): number;
  /**
   * The measures of the loss held between `min` and `max`. What a measure loses by that is its
   * part beyond them.
   */
  clamped(bounds: {
    /** The least loss; no bound by default. */
    readonly min?: number;
    /** The greatest loss; no bound by default. */
    readonly max?: number;
  }): LawRisk;
}
