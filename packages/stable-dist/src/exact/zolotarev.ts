import { type Panel, panelRule } from './panel.js';

/** Zolotarev's three integrals over theta, for g = scale V(theta). */
export interface ZolotarevIntegrals {
  /** log of the integral of g exp(-g). */
  readonly logDensity: number;
  /** log of the integral of exp(-g). */
  readonly logDecay: number;
  /** The integral of 1 - exp(-g). */
  readonly rise: number;
}

/** A panel that holds less than this share of the density is left out. */
const NEGLIGIBLE = 1e-15;
/** The estimated error allowed on one panel, as a share of the density. */
const TOLERANCE = 3e-14;
/** Beyond this least g, Laplace's method errs by less than the rounding of g itself. */
const LAPLACE_FROM = 1e8;
/** Panels stop at this width in y, far below what any law needs, so that rounding cannot loop. */
const NARROWEST = 2 ** -10;
/** Panels stop at this |y|, where the distance to an end is about to underflow. */
const FARTHEST = 250;

/** Integrates over the panels under `root`, for g = exp(logScale) V. */
export function zolotarevIntegrals(
  root: Panel,
  logScale: number,
  alpha: number,
): ZolotarevIntegrals {
  const logLeast = logScale + root.lower.logKernel;
  const least = Math.exp(logLeast);
  if (least > LAPLACE_FROM) {
    // From the light end g grows as least (1 + alpha theta^2 / 2).
    const logDecay = (Math.log(Math.PI / (2 * alpha)) - logLeast) / 2 - least;
    return { logDensity: logDecay + logLeast, logDecay, rise: root.length };
  }
  const floor = least > 1 ? least : 0;
  const sums = new PanelSums(logScale, floor);
  sums.visit(root, least, Infinity);
  return {
    logDensity: Math.log(sums.density) - floor,
    logDecay: Math.log(sums.decay) - floor,
    rise: floor > 0 ? root.length - sums.decay * Math.exp(-floor) : sums.rise,
  };
}

/**
 * The running integrals. As g is monotone, its values at a panel's edges bound the integrand
 * inside, so the peak cannot be missed however narrow it is. The density alone steers the
 * search: where it is negligible, exp(-g) is 0 or 1 and the tails gain a plain length.
 */
class PanelSums {
  density = 0;
  decay = 0;
  rise = 0;

  /** `floor` is taken off g in exp(-g), so that a light tail does not underflow. */
  constructor(
    private readonly logScale: number,
    private readonly floor: number,
  ) {}

  /** Adds a panel on which g runs from `low` to `high`. */
  visit(panel: Panel, low: number, high: number, bound = Infinity): void {
    const { lower, upper } = panel;
    if (!(bound > NEGLIGIBLE * this.density) || lower.y > FARTHEST || upper.y < -FARTHEST) {
      if (low < 1) this.decay += panel.length;
      else this.rise += panel.length;
      return;
    }
    const isNarrowest = upper.y - lower.y <= NARROWEST;
    if ((isNarrowest || isPromising(panel, low, high)) && this.add(panel, high, isNarrowest))
      return;

    const halves = panel.halves();
    const left = halves[0];
    const right = halves[1];
    const middle = Math.exp(this.logScale + left.upper.logKernel);
    const leftBound = this.peak(low, middle) * left.length;
    const rightBound = this.peak(middle, high) * right.length;
    // The heavier half goes first: the more is summed, the more can be left out.
    if (leftBound > rightBound) {
      this.visit(left, low, middle, leftBound);
      this.visit(right, middle, high, rightBound);
    } else {
      this.visit(right, middle, high, rightBound);
      this.visit(left, low, middle, leftBound);
    }
  }

  /** The greatest value of g exp(floor - g) for g between `low` and `high`. */
  private peak(low: number, high: number): number {
    const g = Math.max(low, Math.min(high, 1));
    return g === Infinity ? 0 : g * Math.exp(this.floor - g);
  }

  /** Adds the Gauss sums of a panel if they are accurate or `isForced`, and says if it did. */
  private add(panel: Panel, high: number, isForced: boolean): boolean {
    const { ratios, weights, bestGain } = panel.samples();
    const { evenProbe, oddProbe } = panelRule();
    const { floor } = this;
    let density = 0;
    let decay = 0;
    let rise = 0;
    let even = 0;
    let odd = 0;
    for (let i = 0; i < ratios.length; i++) {
      const g = high * ratios[i];
      const weight = weights[i];
      let decayed: number;
      if (g < 0.125) {
        const risen = -Math.expm1(-g) * weight;
        decayed = weight - risen;
        rise += risen;
      } else {
        decayed = Math.exp(floor - g) * weight;
        rise += weight - decayed;
      }
      const term = g * decayed;
      decay += decayed;
      density += term;
      even += term * evenProbe[i];
      odd += term * oddProbe[i];
    }
    // Gauss's rule is exact to twice the degree of the probes, so its error is about the square
    // of theirs; the power 3/2 leaves a margin, and `bestGain` covers a faint, sharp step.
    const roughness = Math.abs(even) + Math.abs(odd);
    const error = roughness * Math.max(Math.sqrt(roughness / density), bestGain);
    if (error > TOLERANCE * (1 + floor) * (this.density + density) && !isForced) return false;
    this.density += density;
    this.decay += decay;
    this.rise += rise;
    return true;
  }
}

/** Whether g varies slowly enough on a panel for its Gauss nodes to be worth computing. */
function isPromising({ lower, upper }: Panel, low: number, high: number): boolean {
  const logGrowth = upper.logKernel - lower.logKernel;
  return upper.y - lower.y <= 32 && high - low < 80 && logGrowth < (high > 1 ? 6 : 40);
}
