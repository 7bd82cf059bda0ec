/** The descending logarithms of a tail, with the sums of all before each and of their squares. */
export interface LogTable {
  readonly logs: Float64Array;
  readonly sums: Float64Array;
  readonly squareSums: Float64Array;
}

export function logTable(logs: Float64Array): LogTable {
  const sums = new Float64Array(logs.length);
  const squareSums = new Float64Array(logs.length);
  for (let i = 1; i < logs.length; i++) {
    sums[i] = sums[i - 1] + logs[i - 1];
    squareSums[i] = squareSums[i - 1] + logs[i - 1] * logs[i - 1];
  }
  return { logs, sums, squareSums };
}

/**
 * M₁ and M₂ of one resample at each k = rank − 1. The resample's value of each rank is the sample's
 * at the matching uniform order statistic. The values between two ranks are spread evenly over the
 * sample between them, and enter by their expected sums; with consecutive ranks there are none.
 */
export function fillResampledMoments(
  first: Float64Array,
  second: Float64Array,
  { logs, sums, squareSums }: LogTable,
  ranks: Uint32Array,
  uniforms: Float64Array,
): void {
  const n = logs.length;
  let sum = 0;
  let squareSum = 0;
  let lastRank = 0;
  let lastPlace = 0;
  let lastCell = 0;
  for (let i = 0; i < ranks.length; i++) {
    const place = uniforms[i] * n;
    const cell = Math.min(n - 1, Math.floor(place));
    const log = logs[cell];
    const skipped = ranks[i] - lastRank - 1;
    if (skipped > 0 && cell === lastCell) {
      sum += skipped * log;
      squareSum += skipped * log * log;
    } else if (skipped > 0) {
      const density = skipped / (place - lastPlace);
      const entered = (place - cell) * log;
      const left = (lastPlace - lastCell) * logs[lastCell];
      sum += density * (sums[cell] - sums[lastCell] + entered - left);
      squareSum +=
        density * (squareSums[cell] - squareSums[lastCell] + entered * log - left * logs[lastCell]);
    }
    const weight = 1 / (ranks[i] - 1);
    first[i] = sum * weight - log;
    second[i] = (squareSum - 2 * log * sum) * weight + log * log;
    sum += log;
    squareSum += log * log;
    lastRank = ranks[i];
    lastPlace = place;
    lastCell = cell;
  }
}
