import type { SkewTerm } from './skew-term.js';

/**
 * Where each derivative of a function of (x, alpha, beta) stands in an array: `XA` is ∂²/∂x∂α.
 */
export const VALUE = 0;
export const X = 1;
export const A = 2;
export const B = 3;
export const XX = 4;
export const XA = 5;
export const XB = 6;
export const AA = 7;
export const AB = 8;
export const BB = 9;
export const DERIVATIVE_COUNT = 10;

/** A row of the table: the ten complex terms, then −Im t and the log size of the integrand at 0. */
export const DEPTH = 2 * DERIVATIVE_COUNT;
const LOG_SIZE = DEPTH + 1;
export const ROW = LOG_SIZE + 1;

/** The path t = r exp(−i angle side) of the inversion integral, and its nodes r = 2^(k/perOctave). */
export interface Ray {
  readonly side: 1 | -1;
  readonly angle: number;
  readonly perOctave: number;
  readonly firstLogRadius: number;
  readonly lastLogRadius: number;
  /** The sum stops where the integrand has fallen by this many powers of e. */
  readonly cutoff: number;
  /** Integrates φ − 1 in place of φ: the 1 adds nothing, and far out it would drown the tail. */
  readonly lessOne: boolean;
}

/**
 * Tabulates the characteristic function φ = exp(ψ), ψ = −t^α + iβK, and its derivatives along a
 * ray, times the weights of the trapezoidal rule in ln r. The left side is the right side of the
 * mirrored law.
 */
export function tabulateRay(alpha: number, beta: number, skew: SkewTerm, ray: Ray): Float64Array {
  const { side, angle, firstLogRadius, lessOne } = ray;
  const step = Math.LN2 / ray.perOctave;
  const count = Math.ceil((ray.lastLogRadius - firstLogRadius) / step) + 1;
  const table = new Float64Array(count * ROW);
  const point = new Float64Array(6);
  const k = new Float64Array(6);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [cosPower, sinPower] = [Math.cos(alpha * angle), Math.sin(alpha * angle)];
  const [growth, powerGrowth] = [Math.exp(step), Math.exp(alpha * step)];
  let radius = Math.exp(firstLogRadius);
  let power = Math.exp(alpha * firstLogRadius);

  for (let row = 0; row < count; row++, radius *= growth, power *= powerGrowth) {
    const tRe = (point[0] = radius * cos);
    const tIm = (point[1] = -radius * sin);
    const lRe = (point[2] = firstLogRadius + row * step);
    const lIm = (point[3] = -angle);
    const pRe = (point[4] = power * cosPower);
    const pIm = (point[5] = -power * sinPower);
    skew(point, k);

    // ψ and its derivatives: b is ∂ψ/∂β, a is ∂ψ/∂α, and d = −it stands for ∂/∂x.
    const bRe = -side * k[1];
    const bIm = side * k[0];
    const abRe = -side * k[3];
    const abIm = side * k[2];
    const lpRe = lRe * pRe - lIm * pIm;
    const lpIm = lRe * pIm + lIm * pRe;
    const aRe = beta * abRe - lpRe;
    const aIm = beta * abIm - lpIm;
    const aaRe = -side * beta * k[5] - (lRe * lpRe - lIm * lpIm);
    const aaIm = side * beta * k[4] - (lRe * lpIm + lIm * lpRe);
    const psiRe = beta * bRe - pRe;
    const psiIm = beta * bIm - pIm;
    const dRe = side * tIm;
    const dIm = -side * tRe;

    const sizeLessOne = lessOne ? Math.expm1(psiRe) : 0;
    const size = lessOne ? 1 + sizeLessOne : Math.exp(psiRe);
    const halfSin = Math.sin(psiIm / 2);
    const versine = 2 * halfSin * halfSin;
    const phiRe = size * (1 - versine);
    const phiIm = size * Math.sin(psiIm);
    const plainRe = lessOne ? sizeLessOne - size * versine : phiRe;

    // Before the first node φ is still 1, so the nodes left out add up to a geometric series.
    const weight = step / Math.PI / (row === 0 && !lessOne ? 1 - 1 / growth : 1);
    const fRe = weight * (tRe * phiRe - tIm * phiIm);
    const fIm = weight * (tRe * phiIm + tIm * phiRe);
    const gRe = weight * (tRe * plainRe - tIm * phiIm);
    const gIm = weight * (tRe * phiIm + tIm * plainRe);
    const gdRe = gRe * dRe - gIm * dIm;
    const gdIm = gRe * dIm + gIm * dRe;
    const faRe = fRe * aRe - fIm * aIm;
    const faIm = fRe * aIm + fIm * aRe;
    const fbRe = fRe * bRe - fIm * bIm;
    const fbIm = fRe * bIm + fIm * bRe;

    const at = row * ROW;
    table[at] = gRe;
    table[at + 1] = gIm;
    table[at + 2] = gdRe;
    table[at + 3] = gdIm;
    table[at + 4] = faRe;
    table[at + 5] = faIm;
    table[at + 6] = fbRe;
    table[at + 7] = fbIm;
    table[at + 8] = gdRe * dRe - gdIm * dIm;
    table[at + 9] = gdRe * dIm + gdIm * dRe;
    table[at + 10] = faRe * dRe - faIm * dIm;
    table[at + 11] = faRe * dIm + faIm * dRe;
    table[at + 12] = fbRe * dRe - fbIm * dIm;
    table[at + 13] = fbRe * dIm + fbIm * dRe;
    table[at + 14] = faRe * aRe - faIm * aIm + fRe * aaRe - fIm * aaIm;
    table[at + 15] = faRe * aIm + faIm * aRe + fRe * aaIm + fIm * aaRe;
    table[at + 16] = faRe * bRe - faIm * bIm + fRe * abRe - fIm * abIm;
    table[at + 17] = faRe * bIm + faIm * bRe + fRe * abIm + fIm * abRe;
    table[at + 18] = fbRe * bRe - fbIm * bIm;
    table[at + 19] = fbRe * bIm + fbIm * bRe;
    table[at + DEPTH] = -tIm;
    table[at + LOG_SIZE] = lessOne ? Math.max(psiRe, 0) : psiRe;
  }
  return table;
}

/** The row where the integrand is negligible or, if it turns to grow before that, least. */
function lastRow(table: Float64Array, first: number, x: number, cutoff: number): number {
  let last = first;
  let least = Infinity;
  for (let at = first; at < table.length && least > -cutoff; at += ROW) {
    const logSize = table[at + LOG_SIZE] - x * table[at + DEPTH];
    if (logSize <= least) {
      least = logSize;
      last = at;
    }
  }
  return last;
}

/**
 * Writes f(x) = (1/π) Re ∫ exp(−ixt) φ(t) dt and its derivatives to `out`, leaving out the first
 * `skip` nodes. An octave further along the ray exp(−ixt) is squared, so only the first
 * octave needs exponentials; near 1 it squares exp(−ixt) − 1 instead, which keeps the digits.
 */
export function integrateRay(
  table: Float64Array,
  ray: Ray,
  point: number,
  skip: number,
  out: Float64Array,
): void {
  const x = ray.side * point;
  const first = skip * ROW;
  const last = lastRow(table, first, x, ray.cutoff);
  const octave = ray.perOctave * ROW;
  const cotangent = 1 / Math.tan(ray.angle);
  let f = 0;
  let fx = 0;
  let fa = 0;
  let fb = 0;
  let fxx = 0;
  let fxa = 0;
  let fxb = 0;
  let faa = 0;
  let fab = 0;
  let fbb = 0;
  for (let start = first; start < first + octave; start += ROW) {
    const wRe = -x * table[start + DEPTH];
    const wIm = wRe * cotangent;
    const sizeLessOne = Math.expm1(wRe);
    const halfSin = Math.sin(wIm / 2);
    let lessOne = sizeLessOne - (1 + sizeLessOne) * 2 * halfSin * halfSin;
    let im = (1 + sizeLessOne) * Math.sin(wIm);
    let re = 1 + lessOne;
    for (let at = start; at <= last; at += octave) {
      f += re * table[at] - im * table[at + 1];
      fx += re * table[at + 2] - im * table[at + 3];
      fa += re * table[at + 4] - im * table[at + 5];
      fb += re * table[at + 6] - im * table[at + 7];
      fxx += re * table[at + 8] - im * table[at + 9];
      fxa += re * table[at + 10] - im * table[at + 11];
      fxb += re * table[at + 12] - im * table[at + 13];
      faa += re * table[at + 14] - im * table[at + 15];
      fab += re * table[at + 16] - im * table[at + 17];
      fbb += re * table[at + 18] - im * table[at + 19];
      const square = im * im;
      im *= 2 * re;
      lessOne = lessOne * (1 + re) - square;
      re = lessOne > -0.01 && lessOne < 0.01 ? 1 + lessOne : re * re - square;
    }
  }
  out[VALUE] = f;
  out[X] = fx;
  out[A] = fa;
  out[B] = fb;
  out[XX] = fxx;
  out[XA] = fxa;
  out[XB] = fxb;
  out[AA] = faa;
  out[AB] = fab;
  out[BB] = fbb;
}
