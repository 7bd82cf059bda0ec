import { findRoot } from '@paretian/numerics';

/** A profile log-likelihood near one value, as far as its derivatives tell. */
export interface ProfileParabola {
  /** The log-likelihood at the value. */
  readonly height: number;
  /** Its first derivative. */
  readonly slope: number;
  /** Minus its second derivative. */
  readonly curvature: number;
  /** Whether the parabola can be trusted as far as a nearby value, unchecked. By default it can. */
  holdsTo?(value: number): boolean;
}

/** What {@link profileBound} searches. */
export interface ProfileSearch {
  /** A value inside the interval, as a rule the estimate. */
  readonly from: number;
  /** How far the search may go, which also gives its direction. It may be infinite. */
  readonly limit: number;
  /** The log-likelihood at the end of the interval: the maximum less half a chi-square quantile. */
  readonly cutoff: number;
  /** A rough distance to the end. */
  readonly step: number;
  /**
   * The log-likelihood at a value, maximised over everything else, or -Infinity where no law fits.
   * A parabola speeds up a search that has `newton`.
   */
  readonly profile: (value: number) => {
    readonly logLikelihood: number;
    readonly parabola?: ProfileParabola | undefined;
  };
  /** Asks for Newton's method. Without it, the end is found to 1e-12 steps by Brent's. */
  readonly newton?: {
    /** The parabola at `from`, if there is one. */
    readonly parabola: ProfileParabola | undefined;
    /** Within this much log-likelihood of the cutoff, the last step is taken unchecked. */
    readonly tolerance: number;
    /** Where parabolas fail, bisection stops at this share of the distance from `from`. */
    readonly resolution: number;
  };
}

const MAX_STEPS = 60;

/**
 * One end of a profile likelihood interval: the value at which the profile falls through the
 * cutoff, or the limit if it never does. With parabolas it needs one or two evaluations as a rule,
 * and a bracket guards it where they are no guide.
 *
 * @example
 * ```ts
 * import { profileBound } from '@paretian/fitting';
 *
 * // The upper 95% bound of a Poisson mean, from a count of 4.
 * const profile = (mean: number) => ({ logLikelihood: 4 * Math.log(mean) - mean });
 * const cutoff = profile(4).logLikelihood - 1.920729;
 * profileBound({ from: 4, limit: Infinity, cutoff, step: 2, profile }); // 9.29…
 * ```
 */
export function profileBound(search: ProfileSearch): number {
  const { from, limit, cutoff, step, profile, newton } = search;
  if (from === limit) return limit;
  const direction = Math.sign(limit - from);
  let parabola = newton?.parabola;
  let [value, inside, outside] = [from, from, NaN];

  for (let count = 0; count < MAX_STEPS; count++) {
    let next = parabola ? value + crossing(parabola, cutoff, direction) : NaN;
    const isAhead = direction * (next - inside) > 0;
    const isBracketed =
      isAhead && !(direction * (next - outside) >= 0) && direction * (limit - next) > 0;
    if (newton && parabola && count > 0 && (isBracketed || next === value)) {
      const isNear = Math.abs(parabola.height - cutoff) < newton.tolerance;
      if (isNear && (parabola.holdsTo?.(next) ?? true)) return next;
    }
    if (Number.isNaN(outside)) {
      const stride = 3 * Math.max(Math.abs(inside - from), step);
      if (!isAhead) next = inside + (direction * stride) / 2;
      else if (Math.abs(next - inside) > 3 * stride) next = inside + 3 * direction * stride;
      if (direction * (next - limit) > 0) next = limit;
    } else if (!newton) {
      const margin = (at: number) => profile(at).logLikelihood - cutoff;
      return findRoot(margin, inside, outside, { absoluteTolerance: 1e-12 * step });
    } else if (!isBracketed || count > MAX_STEPS / 4) {
      next = (inside + outside) / 2;
      if (Math.abs(outside - inside) < newton.resolution * Math.abs(inside - from)) return next;
    }

    value = next;
    const found = profile(value);
    parabola = found.parabola;
    if (found.logLikelihood > cutoff) inside = value;
    else outside = value;
    if (inside === limit) return limit;
  }
  return Number.isNaN(outside) ? limit : outside;
}

/** The step to where the parabola falls through `cutoff`, going in `direction`. */
function crossing(parabola: ProfileParabola, cutoff: number, direction: number): number {
  const excess = parabola.height - cutoff;
  const fall = -direction * parabola.slope;
  const discriminant = fall * fall + 2 * parabola.curvature * excess;
  return (direction * 2 * excess) / (fall + (discriminant > 0 ? Math.sqrt(discriminant) : fall));
}
