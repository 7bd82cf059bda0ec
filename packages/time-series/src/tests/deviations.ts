/** A copy in a unit where the largest size is about 1. The unit is a power of 2, so it is exact. */
export function rescaled(values: Float64Array): Float64Array {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  const unit = 2 ** Math.min(1023, Math.floor(Math.log2(largest)));
  const copy = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i] / unit;
  return copy;
}

/** Subtracts the mean in place. Values that are all equal become exact zeros. */
export function subtractMean(values: Float64Array): Float64Array {
  let offset = values[0];
  // The first value takes away a large common level, and the last pass the rounding of the mean.
  for (let pass = 0; pass < 3; pass++) {
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[i] -= offset;
    offset = sum / values.length;
  }
  return values;
}

/** The sum of squares, skewness and kurtosis of deviations from a mean, with divisor n. */
export function shapeOf(deviations: Float64Array) {
  const n = deviations.length;
  let squares = 0;
  let cubes = 0;
  let fourths = 0;
  for (let i = 0; i < n; i++) {
    const square = deviations[i] * deviations[i];
    squares += square;
    cubes += square * deviations[i];
    fourths += square * square;
  }
  return {
    sumOfSquares: squares,
    skewness: (Math.sqrt(n) * cubes) / squares ** 1.5,
    kurtosis: (n * fourths) / squares ** 2,
  };
}
