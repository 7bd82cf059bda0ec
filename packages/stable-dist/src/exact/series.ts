import { gamma, logGamma } from '@paretian/numerics';

const MAX_TERMS = 60;
/** The sum ends at a term this small beside it. */
const NEGLIGIBLE = 2e-17;
/** The terms may be this much larger than their sum: four bits lost. */
const MAX_CANCELLATION = 16;
/** Gamma overflows just above this argument. */
const GAMMA_LIMIT = 170;

/**
 * Bergström's series, with terms Gamma(k index) / k! sin(k angle) w^k for k = 1, 2, ...
 * The tail takes index = alpha and the centre index = 1 / alpha. It converges for index < 1, and
 * is only asymptotic otherwise.
 */
export class Series {
  /** log Gamma(index): the sums are in units of Gamma(index) w. */
  readonly logUnit: number;
  /** After a successful `sum`, the sum of the terms. */
  mass = 0;
  /** After a successful `sum`, the sum of k times the terms. */
  density = 0;
  private readonly ratios: number[] = [];
  private readonly sines: number[] = [];
  private lastGamma: number;

  /** `supplement` is pi - angle, given apart so that the sines are exact next to both 0 and pi. */
  constructor(
    private readonly index: number,
    private readonly angle: number,
    private readonly supplement: number,
  ) {
    this.logUnit = logGamma(index);
    this.lastGamma = index < GAMMA_LIMIT ? gamma(index) : Infinity;
  }

  /** Sums the series at w, and says whether the sums have full precision. */
  sum(w: number): boolean {
    const { ratios, sines } = this;
    let size = 1;
    let mass = 0;
    let density = 0;
    let magnitude = 0;
    for (let k = 1; k <= MAX_TERMS; k++) {
      if (k > ratios.length) this.extend(k);
      const term = size * sines[k - 1];
      mass += term;
      density += k * term;
      magnitude += k * Math.abs(term);
      const ratio = w * ratios[k - 1];
      size *= ratio;
      // The test leaves out the sine: a small one hides the exponential part of a light tail.
      if (k * size < NEGLIGIBLE * density) {
        this.mass = mass;
        this.density = density;
        return magnitude < MAX_CANCELLATION * Math.min(mass, density);
      }
      if (size > MAX_CANCELLATION || (ratio > 1 && this.index > 1)) return false;
    }
    return false;
  }

  /** Stores the sine of term k, and the ratio of the next coefficient to its own. */
  private extend(k: number): void {
    const { index, angle, supplement } = this;
    const sign = k % 2 === 1 ? 1 : -1;
    this.sines.push(angle < supplement ? Math.sin(k * angle) : sign * Math.sin(k * supplement));
    const next = (k + 1) * index;
    if (next < GAMMA_LIMIT) {
      const nextGamma = gamma(next);
      this.ratios.push(nextGamma / this.lastGamma / (k + 1));
      this.lastGamma = nextGamma;
    } else {
      this.ratios.push(Math.exp(logGamma(next) - logGamma(k * index)) / (k + 1));
    }
  }
}
