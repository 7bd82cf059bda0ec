import { ParetianError } from '@paretian/core';

/**
 * The moments of the log excesses at every k, in one pass. With $X_i$ the i-th largest value,
 *
 * ```math
 * M_j(k) = \frac{1}{k} \sum_{i=1}^k \left(\ln \frac{X_i}{X_{k+1}}\right)^j
 * ```
 *
 * Returns $M_1$ to $M_\text{order}$, where index i holds k = i + 1. $M_1$ is Hill's estimator.
 *
 * @param logSpacings ln(X₁/X₂), ln(X₂/X₃), … of the values in descending order.
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { logMomentPaths } from '@paretian/order-stats';
 *
 * const spacings = createSample([1, 2, 4, 8]).tail().logSpacings(3);
 * const [first] = logMomentPaths(spacings, 1);
 * first; // Float64Array [0.6931…, 1.0397…, 1.3862…]
 * ```
 */
export function logMomentPaths(logSpacings: Float64Array, order: 1 | 2 | 3): Float64Array[] {
  if (![1, 2, 3].includes(order)) {
    const message = `The order of the log moments must be 1, 2 or 3, not ${order}.`;
    throw new ParetianError('invalid-option', message);
  }
  const paths = Array.from({ length: order }, () => new Float64Array(logSpacings.length));
  if (order === 1) fillFirst(logSpacings, paths[0]);
  else fillHigher(logSpacings, paths[0], paths[1], paths.at(2));
  return paths;
}

function fillFirst(logSpacings: Float64Array, first: Float64Array): void {
  let sum = 0;
  for (let k = 1; k <= first.length; k++) {
    sum += k * logSpacings[k - 1];
    first[k - 1] = sum / k;
  }
}

/** A lower threshold adds one spacing to every excess, so each sum grows by positive terms only. */
function fillHigher(
  logSpacings: Float64Array,
  first: Float64Array,
  second: Float64Array,
  third: Float64Array | undefined,
): void {
  let sum = 0;
  let squares = 0;
  let cubes = 0;
  for (let k = 1; k <= first.length; k++) {
    const spacing = logSpacings[k - 1];
    const gain = k * spacing;
    if (third) {
      cubes += spacing * (3 * squares + spacing * (3 * sum + gain));
      third[k - 1] = cubes / k;
    }
    squares += spacing * (2 * sum + gain);
    sum += gain;
    first[k - 1] = sum / k;
    second[k - 1] = squares / k;
  }
}
