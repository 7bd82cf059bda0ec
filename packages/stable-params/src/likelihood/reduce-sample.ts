import type { Peak, ReducedSample } from './model.js';

export type { ReducedSample };

/** Nodes to a panel. Their weighted sum is that over the panel's data up to degree 9. */
const ORDER = 5;

/** The first index at or after `from` whose value exceeds `limit`. */
export function indexAbove(sorted: Float64Array, limit: number, from = 0): number {
  let low = from;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Cuts a sorted sample into panels and replaces each by the Gauss rule of its empirical measure.
 * A panel spans at most `span` in asinh((x − center)/width), where a log density is smooth. Panels
 * also shrink towards the two ends of the sample, where a light tail or a support edge may lie.
 */
export function reduceSample(sorted: Float64Array, peak: Peak, span: number): ReducedSample {
  const { center, width } = peak;
  const n = sorted.length;
  const growth = 1 + 3 * span;
  const reduced = { nodes: [], weights: [] };
  for (let start = 0, end; start < n; start = end) {
    const limit = center + width * Math.sinh(Math.asinh((sorted[start] - center) / width) + span);
    const byRank = Math.min(
      Math.floor(growth * start) + ORDER,
      n - Math.floor((n - start) / growth),
    );
    end = Math.max(start + 1, Math.min(indexAbove(sorted, limit, start), byRank));
    appendGaussRule(sorted, start, end, reduced);
  }
  return reduced;
}

function appendGaussRule(sorted: Float64Array, start: number, end: number, to: ReducedSample) {
  const halfWidth = (sorted[end - 1] - sorted[start]) / 2;
  if (halfWidth === 0) {
    to.nodes.push(sorted[start]);
    to.weights.push(end - start);
  } else if (end - start <= ORDER) {
    for (let i = start; i < end; i++) {
      to.nodes.push(sorted[i]);
      to.weights.push(1);
    }
  } else {
    const middle = sorted[start] + halfWidth;
    const polynomials = orthogonalPolynomials(powerSums(sorted, start, end, middle, halfWidth));
    for (const root of rootsOf(polynomials)) {
      to.nodes.push(middle + halfWidth * root);
      to.weights.push(christoffelWeight(polynomials, root));
    }
  }
}

/** Σ uᵏ for k from 0 to 9, with the panel mapped onto u in [−1, 1]. */
function powerSums(sorted: Float64Array, start: number, end: number, middle: number, half: number) {
  const sums = new Float64Array(2 * ORDER);
  for (let i = start; i < end; i++) {
    const u = (sorted[i] - middle) / half;
    const square = u * u;
    const fourth = square * square;
    const fifth = fourth * u;
    const cube = square * u;
    sums[1] += u;
    sums[2] += square;
    sums[3] += cube;
    sums[4] += fourth;
    sums[5] += fifth;
    sums[6] += fifth * u;
    sums[7] += fifth * square;
    sums[8] += fifth * cube;
    sums[9] += fifth * fourth;
  }
  sums[0] = end - start;
  return sums;
}

/** Monic orthogonal polynomials, pₖ₊₁ = (u − aₖ) pₖ − bₖ pₖ₋₁; b₀ is the total weight. */
interface Recurrence {
  readonly a: number[];
  readonly b: number[];
}

/** Chebyshev's algorithm. It stops early where the data have fewer distinct values than nodes. */
function orthogonalPolynomials(moments: Float64Array): Recurrence {
  const a = [moments[1] / moments[0]];
  const b = [moments[0]];
  let older: Float64Array = moments.map(() => 0);
  let old = moments;
  for (let k = 1; k < ORDER; k++) {
    const mixed = older;
    for (let l = k; l < 2 * ORDER - k; l++) {
      mixed[l] = old[l + 1] - a[k - 1] * old[l] - b[k - 1] * older[l];
    }
    if (mixed[k] < 1e-10 * moments[0]) break;
    a.push(mixed[k + 1] / mixed[k] - old[k] / old[k - 1]);
    b.push(mixed[k] / old[k - 1]);
    [older, old] = [old, mixed];
  }
  return { a, b };
}

/** The roots are real, so Newton's method from the left finds the least one not yet divided out. */
function rootsOf({ a, b }: Recurrence): number[] {
  const roots: number[] = [];
  while (roots.length < a.length) {
    let u = -1.01;
    for (let iteration = 0, step = 1; iteration < 100 && step > 1e-12; iteration++) {
      let value = 1;
      let before = 0;
      let slope = 0;
      let slopeBefore = 0;
      for (let k = 0; k < a.length; k++) {
        const next = (u - a[k]) * value - b[k] * before;
        const nextSlope = value + (u - a[k]) * slope - b[k] * slopeBefore;
        before = value;
        value = next;
        slopeBefore = slope;
        slope = nextSlope;
      }
      for (const root of roots) slope -= value / (u - root);
      step = -value / slope;
      u += step;
    }
    roots.push(u);
  }
  return roots;
}

/** 1 / Σ pₖ(u)²/‖pₖ‖². */
function christoffelWeight({ a, b }: Recurrence, u: number): number {
  let sum = 0;
  for (let k = 0, value = 1, before = 0, norm = 1; k < a.length; k++) {
    norm *= b[k];
    sum += (value * value) / norm;
    const next = (u - a[k]) * value - b[k] * before;
    before = value;
    value = next;
  }
  return 1 / sum;
}
