import {
  A,
  AA,
  AB,
  B,
  BB,
  DERIVATIVE_COUNT,
  integrateRay,
  tabulateRay,
  VALUE,
  X,
  XA,
  XB,
  XX,
  type Ray,
} from './inversion-ray.js';
import { addHead, summarizeHead, type RayHead } from './ray-head.js';
import { skewTangent, skewTermS0, skewTermS1, stillPoint } from './skew-term.js';

/** Where the tails begin: they have rays of their own. */
export const TAIL = 12;

/** The log density of one standard stable law, with its derivatives in x, alpha and beta. */
export interface LogDensity {
  /** Beyond this |x| the density is a pure power, and must not be asked for. */
  readonly reach: number;
  /**
   * Writes the ten derivatives at `x` to `out`. It returns the density over the size of the terms
   * that were summed for it: in a light tail that falls to the rounding, and `out` means nothing.
   */
  at(x: number, out: Float64Array): number;
}

/**
 * The parameterization that `logDensity` takes x in. S1 has a pole at α = 1; S0 has a term linear
 * in t, which drowns the tails for a large alpha and moves the sharp peak of a small one.
 */
export function densityParameterization(alpha: number): 'S0' | 'S1' {
  return alpha > 0.75 && alpha < 1.25 ? 'S0' : 'S1';
}

/**
 * Fourier inversion along rays in the complex plane, where the integrand dies out after a few
 * turns. All points share the values of the characteristic function, and the derivatives are
 * integrals of their own, so a likelihood with its Hessian costs a few exact densities.
 * `largest` bounds the |x| that will be asked for.
 */
export function logDensity(alpha: number, beta: number, largest: number): LogDensity {
  const inS0 = densityParameterization(alpha) === 'S0';
  const skew = inS0 ? skewTermS0(alpha) : skewTermS1(alpha);
  const order = Math.min(alpha, 1);
  const reach = 1e10 ** (1 / order);
  const logSmallest = -28 / (1 + order);
  const logLargest = Math.log(Math.min(largest, reach));
  const divide = dividingPoint(alpha, beta, inS0);
  const rays: ({ ray: Ray; table: Float64Array; head: RayHead | undefined } | undefined)[] = [];

  const prepare = (side: 1 | -1, inTail: boolean) => {
    const ray = inTail
      ? tailRay(side, logSmallest - logLargest)
      : bodyRay(side, logSmallest, alpha, beta);
    const table = tabulateRay(alpha, beta, skew, ray);
    return { ray, table, head: inTail ? undefined : summarizeHead(table, ray, TAIL) };
  };

  return {
    reach,
    at(x, out) {
      const side = x >= divide ? 1 : -1;
      const inTail = Math.abs(x) > TAIL;
      const { ray, table, head } = (rays[side + (inTail ? 2 : 1)] ??= prepare(side, inTail));
      const logX = inTail ? Math.log(Math.abs(x)) : 0;
      const skip = inTail ? Math.floor(((logLargest - logX) * ray.perOctave) / Math.LN2) : 0;
      integrateRay(table, ray, x, head?.count ?? Math.max(skip, 0), out);
      if (head) addHead(head, x, out);
      const share = inTail ? out[VALUE] * Math.exp((1 + alpha) * logX) : out[VALUE];
      takeLogarithm(out);
      return share;
    },
  };
}

/**
 * Points right of this take the ray below the real axis, the others the ray above it. It is where
 * the integrand stops turning at the radius where it dies out; for a small alpha, the peak.
 */
function dividingPoint(alpha: number, beta: number, inS0: boolean): number {
  if (alpha <= 0.6) return 0;
  const inS0Point = stillPoint(alpha, beta, Math.log(40) / alpha);
  return inS0 ? inS0Point : inS0Point + beta * skewTangent(alpha)[0];
}

/** The rule's error is about exp(−2π angle/step), if the ray bisects the sector where φ decays. */
function bodyRay(side: 1 | -1, firstLogRadius: number, alpha: number, beta: number): Ray {
  const twist = alpha === 1 ? Math.PI / 2 : Math.atan(side * beta * skewTangent(alpha)[0]);
  const sector = (Math.PI / 2 - twist) / alpha;
  const widest = alpha <= 0.6 ? 0.8 : 0.43;
  const angle = Math.min(Math.max(sector / 2, 0.33), widest);
  const cutoff = 28 + 4 / alpha;
  return {
    side,
    angle,
    perOctave: Math.ceil(3 / angle),
    firstLogRadius,
    lastLogRadius: Math.log(2.2 * cutoff) / alpha,
    cutoff,
    lessOne: false,
  };
}

function tailRay(side: 1 | -1, firstLogRadius: number): Ray {
  const lastLogRadius = Math.log(80 / TAIL);
  return { side, angle: 1, perOctave: 4, firstLogRadius, lastLogRadius, cutoff: 36, lessOne: true };
}

/** Turns the derivatives of f into those of ln f. */
function takeLogarithm(d: Float64Array): void {
  const inverse = 1 / d[VALUE];
  for (let i = 1; i < DERIVATIVE_COUNT; i++) d[i] *= inverse;
  d[VALUE] = Math.log(d[VALUE]);
  d[XX] -= d[X] * d[X];
  d[XA] -= d[X] * d[A];
  d[XB] -= d[X] * d[B];
  d[AA] -= d[A] * d[A];
  d[AB] -= d[A] * d[B];
  d[BB] -= d[B] * d[B];
}
