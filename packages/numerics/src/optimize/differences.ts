import { checkPositive, outOfRange } from '../arguments.js';
import type { Box } from './box.js';

/** ∛ε, the step that balances rounding against truncation in a second-order difference. */
const RELATIVE_STEP = 6e-6;

/** Second-order differences that stay in the box: central, or one-sided beside a bound or a NaN. */
export function differenceGradient(
  f: (x: number[]) => number,
  x: readonly number[],
  value: number,
  { lower, upper }: Box,
): number[] {
  return x.map((center, i) => {
    const riseAt = (offset: number) => {
      const moved = center + offset;
      return moved < lower[i] || moved > upper[i] ? NaN : f(x.with(i, moved)) - value;
    };
    let step = Math.min(RELATIVE_STEP * Math.max(1, Math.abs(center)), (upper[i] - lower[i]) / 5);
    if (center + step === center) return 0;
    step = center + step - center;
    const ahead = riseAt(step);
    const behind = riseAt(-step);
    if (Number.isFinite(ahead - behind)) return (ahead - behind) / (2 * step);
    return Number.isFinite(ahead)
      ? (4 * ahead - riseAt(2 * step)) / (2 * step)
      : (riseAt(-2 * step) - 4 * behind) / (2 * step);
  });
}

/**
 * The second derivatives $\partial^2 f / \partial x_i \partial x_j$ at x, by central differences in
 * n² + n + 1 evaluations, none further than `steps[i]` from `x[i]`. A step near 1e-4 of a
 * variable's scale gives about seven digits.
 *
 * @example
 * ```ts
 * import { hessian } from '@paretian/numerics';
 *
 * hessian(([a, b]) => a * a + 3 * a * b, [1, 1], [2 ** -13, 2 ** -13]); // [[2, 3], [3, 0]]
 * ```
 */
export function hessian(
  f: (x: number[]) => number,
  x: ArrayLike<number>,
  steps: ArrayLike<number>,
): number[][] {
  if (steps.length !== x.length)
    throw outOfRange('the number of steps', `${x.length}`, steps.length);
  const center = Array.from(x);
  const exactSteps = center.map((coordinate, i) => {
    const step = coordinate + Math.abs(steps[i]) - coordinate;
    checkPositive(`steps[${i}], as rounded at x[${i}],`, step);
    return step;
  });
  const value = f([...center]);
  const secondDifference = (...axes: number[]) => {
    const moved = (sign: number) =>
      center.map((coordinate, i) => coordinate + (axes.includes(i) ? sign * exactSteps[i] : 0));
    return f(moved(1)) - value + (f(moved(-1)) - value);
  };

  const alongAxes = center.map((_, i) => secondDifference(i));
  const matrix = center.map(() => center.map(() => 0));
  for (let i = 0; i < center.length; i++) {
    matrix[i][i] = alongAxes[i] / exactSteps[i] ** 2;
    for (let j = 0; j < i; j++) {
      const mixed = secondDifference(i, j) - alongAxes[i] - alongAxes[j];
      matrix[i][j] = matrix[j][i] = mixed / (2 * exactSteps[i] * exactSteps[j]);
    }
  }
  return matrix;
}
