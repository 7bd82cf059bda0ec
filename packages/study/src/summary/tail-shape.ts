const GRID = 40;

/** The largest distances from the median, at most 3√m or m/3, less the next one; descending. */
export function largestExcesses(sorted: Float64Array, median: number): Float64Array {
  const count = Math.floor(Math.min(3 * Math.sqrt(sorted.length), sorted.length / 3));
  let [low, high] = [0, sorted.length - 1];
  const distances = Float64Array.from({ length: count + 1 }, () =>
    sorted[high] - median > median - sorted[low] ? sorted[high--] - median : median - sorted[low++],
  );
  return distances.map((distance) => distance - distances[count]).filter((excess) => excess > 0);
}

/**
 * The generalized Pareto shape of descending excesses: theta = gamma/scale is averaged over a grid,
 * weighted by its profile likelihood, after Zhang and Stephens (2009). It needs no search, so it
 * cannot fail, and the judge of estimators depends on none of them.
 */
export function tailShape(excesses: Float64Array): number {
  const count = excesses.length;
  const quartile = excesses[Math.floor(0.75 * count)];
  const shapeAt = (theta: number) =>
    excesses.reduce((sum, excess) => sum + Math.log1p(theta * excess), 0) / count;
  const grid = Array.from({ length: GRID }, (_, j) => {
    const theta = (Math.sqrt(GRID / (j + 0.5)) - 1) / (3 * quartile) - 1 / excesses[0];
    const gamma = shapeAt(theta);
    return { theta, logLikelihood: count * (Math.log(theta / gamma) - gamma) };
  }).filter(({ logLikelihood }) => Number.isFinite(logLikelihood));
  const best = Math.max(...grid.map(({ logLikelihood }) => logLikelihood));
  let [weights, weighted] = [0, 0];
  for (const { theta, logLikelihood } of grid) {
    const weight = Math.exp(logLikelihood - best);
    weights += weight;
    weighted += weight * theta;
  }
  return shapeAt(weighted / weights);
}
