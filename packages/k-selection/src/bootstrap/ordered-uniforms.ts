import type { Random } from '@paretian/numerics';

/**
 * Draws the order statistics of `size` uniform numbers at the ascending `ranks` alone, as partial
 * sums of exponential spacings over their total. The cost does not grow with `size`.
 */
export function fillOrderedUniforms(
  out: Float64Array,
  ranks: Uint32Array,
  size: number,
  random: Random,
): void {
  let sum = 0;
  let reached = 0;
  for (let i = 0; i < ranks.length; i++) {
    sum += exponentialSum(ranks[i] - reached, random);
    reached = ranks[i];
    out[i] = sum;
  }
  const scale = 1 / (sum + exponentialSum(size + 1 - reached, random));
  for (let i = 0; i < ranks.length; i++) out[i] *= scale;
}

/** The sum of `count` exponential numbers: a gamma variate, by Marsaglia and Tsang's method. */
function exponentialSum(count: number, random: Random): number {
  if (count <= 3) {
    let product = random.uniform();
    for (let i = 1; i < count; i++) product *= random.uniform();
    return -Math.log(product);
  }
  const mode = count - 1 / 3;
  const spread = 1 / Math.sqrt(9 * mode);
  while (true) {
    const normal = random.normal();
    const root = 1 + spread * normal;
    if (root <= 0) continue;
    const cube = root * root * root;
    const square = normal * normal;
    const uniform = random.uniform();
    if (uniform < 1 - 0.0331 * square * square) return mode * cube;
    if (Math.log(uniform) < square / 2 + mode * (1 - cube + Math.log(cube))) return mode * cube;
  }
}
