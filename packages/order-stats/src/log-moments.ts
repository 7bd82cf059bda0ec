import { ParetianError } from '@paretian/core';

/**
 * The moments of the log excesses at every k, in one pass: Mⱼ(k) is the mean of ln(Xᵢ/u)ʲ over the
 * k values above the threshold u. Returns M₁ to M_order, where index i holds k = i + 1. M₁ is
 * Hill's estimator.
 *
 * @param logSpacings ln(X₁/X₂), ln(X₂/X₃), … of the values in descending order.
 * @example
 * const [first, second] = logMomentPaths(createSample(losses).tail().logSpacings(500), 2);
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
