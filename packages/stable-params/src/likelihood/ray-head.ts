import { A, AA, AB, B, BB, DEPTH, ROW, VALUE, X, XA, XB, XX, type Ray } from './inversion-ray.js';

/** The first nodes of a ray, summed once for all x. They are most of its nodes. */
export interface RayHead {
  /** How many nodes it stands for. */
  readonly count: number;
  /** For each power of x, its coefficient in f and in the derivatives in alpha and beta. */
  readonly coefficients: readonly Coefficients[];
}

type Coefficients = Readonly<Record<'f' | 'fa' | 'fb' | 'faa' | 'fab' | 'fbb', number>>;

/** The head ends where |xt| can reach this, and there this many terms give exp(−ixt) to rounding. */
const LARGEST_EXPONENT = 1 / 4;
const TERMS = 13;

/** Expands exp(−ixt) in powers of x on the nodes where that is quick for all |x| up to `largest`. */
export function summarizeHead(table: Float64Array, ray: Ray, largest: number): RayHead {
  const exponentPerDepth = largest / Math.sin(ray.angle);
  let last = 0;
  while (exponentPerDepth * table[last + ROW + DEPTH] <= LARGEST_EXPONENT) last += ROW;
  const wRe = -ray.side * table[last + DEPTH];
  const wIm = wRe / Math.tan(ray.angle);
  const shrink = 2 ** (-1 / ray.perOctave);

  const coefficients: Coefficients[] = [];
  // At the last node the term in xᵐ is (re + i im) xᵐ, at most `size`; each node before has less.
  for (let m = 0, re = 1, im = 0, size = 1, ratio = 1; m < TERMS; ratio *= shrink) {
    // The weight of a node shrinks with its radius too.
    const nodes = Math.log(1e-17 / size) / Math.log(ratio * shrink);
    const first = Math.max(0, last - ROW * Math.ceil(nodes));
    coefficients.push(sumNodes(table, first, last, re, im, ratio));
    m++;
    const nextRe = (re * wRe - im * wIm) / m;
    im = (re * wIm + im * wRe) / m;
    re = nextRe;
    size *= LARGEST_EXPONENT / m;
  }
  return { count: last / ROW + 1, coefficients };
}

/** The real parts of the sums of the rows times re + i im, which falls by `ratio` from the last. */
function sumNodes(
  table: Float64Array,
  first: number,
  last: number,
  re: number,
  im: number,
  ratio: number,
): Coefficients {
  let f = 0;
  let fa = 0;
  let fb = 0;
  let faa = 0;
  let fab = 0;
  let fbb = 0;
  for (let at = last; at >= first; at -= ROW, re *= ratio, im *= ratio) {
    f += re * table[at] - im * table[at + 1];
    fa += re * table[at + 4] - im * table[at + 5];
    fb += re * table[at + 6] - im * table[at + 7];
    faa += re * table[at + 14] - im * table[at + 15];
    fab += re * table[at + 16] - im * table[at + 17];
    fbb += re * table[at + 18] - im * table[at + 19];
  }
  return { f, fa, fb, faa, fab, fbb };
}

/** Adds the head's part of the density and its derivatives at `x` to `out`, by Horner's rule. */
export function addHead({ coefficients }: RayHead, x: number, out: Float64Array): void {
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
  for (let m = TERMS - 1; m >= 0; m--) {
    const term = coefficients[m];
    fxx = fxx * x + 2 * fx;
    fx = fx * x + f;
    fxa = fxa * x + fa;
    fxb = fxb * x + fb;
    f = f * x + term.f;
    fa = fa * x + term.fa;
    fb = fb * x + term.fb;
    faa = faa * x + term.faa;
    fab = fab * x + term.fab;
    fbb = fbb * x + term.fbb;
  }
  out[VALUE] += f;
  out[X] += fx;
  out[A] += fa;
  out[B] += fb;
  out[XX] += fxx;
  out[XA] += fxa;
  out[XB] += fxb;
  out[AA] += faa;
  out[AB] += fab;
  out[BB] += fbb;
}
