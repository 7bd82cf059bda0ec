const ORDER = 5;

/**
 * Five nodes and weights, or fewer, whose weighted sum of any polynomial up to degree 9 is its sum
 * over the data. A smooth function of many close values can so be summed from a few.
 *
 * @param sorted The values, in ascending order.
 * @param counts How often each value occurs; once by default.
 * @example
 * ```ts
 * import { gaussRuleOfData } from '@paretian/numerics';
 *
 * const { nodes, weights } = gaussRuleOfData([1, 2, 3, 4, 5, 6, 7, 8]);
 * nodes.reduce((sum, x, i) => sum + weights[i] * x ** 3, 0); // about 1296
 * ```
 */
export function gaussRuleOfData(
  sorted: ArrayLike<number>,
  counts?: ArrayLike<number>,
): {
  /** Where to evaluate the function. */
  nodes: number[];
  /** How many values each node stands for. */
  weights: number[];
} {
  const halfWidth = (sorted[sorted.length - 1] - sorted[0]) / 2;
  if (halfWidth === 0) {
    const total = counts ? Array.from(counts).reduce((sum, count) => sum + count) : sorted.length;
    return { nodes: [sorted[0]], weights: [total] };
  }
  if (sorted.length <= ORDER) {
    const nodes = Array.from(sorted);
    return { nodes, weights: nodes.map((_, i) => counts?.[i] ?? 1) };
  }
  const middle = sorted[0] + halfWidth;
  const polynomials = orthogonalPolynomials(powerSums(sorted, counts, middle, halfWidth));
  const roots = rootsOf(polynomials);
  return {
    nodes: roots.map((root) => middle + halfWidth * root),
    weights: roots.map((root) => christoffelWeight(polynomials, root)),
  };
}

/** Σ uᵏ for k from 0 to 9, with the values mapped onto u in [−1, 1]. */
function powerSums(
  sorted: ArrayLike<number>,
  counts: ArrayLike<number> | undefined,
  middle: number,
  half: number,
) {
  const sums = new Float64Array(2 * ORDER);
  for (let i = 0; i < sorted.length; i++) {
    const count = counts ? counts[i] : 1;
    const u = (sorted[i] - middle) / half;
    const square = u * u;
    const fourth = square * square;
    const fifth = count * fourth * u;
    const cube = square * u;
    sums[0] += count;
    sums[1] += count * u;
    sums[2] += count * square;
    sums[3] += count * cube;
    sums[4] += count * fourth;
    sums[5] += fifth;
    sums[6] += fifth * u;
    sums[7] += fifth * square;
    sums[8] += fifth * cube;
    sums[9] += fifth * fourth;
  }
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
