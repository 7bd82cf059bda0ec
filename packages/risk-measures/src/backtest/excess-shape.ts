import type { Random } from '@paretian/numerics';

/** From a bounded tail to a tail index of 1.3. None is 0, where the formulas need their limits. */
const SHAPES = /* @__PURE__ */ Array.from({ length: 22 }, (_, i) => -0.275 + 0.05 * i);
/** A normal tail has a shape near -0.1 at the usual levels, and Student 4 one near 0.2. */
const PRIOR_SPREAD = 0.2;

/** A draw from the generalized Pareto law of this shape and mean 1. */
export const drawExcess = (shape: number, random: Random) =>
  ((1 - shape) * Math.expm1(-shape * Math.log(random.uniform()))) / shape;

/**
 * Draws the shape of excesses that should have mean 1 from its posterior. A few excesses cannot
 * tell it, so they leave it near the normal prior about 0; many settle it.
 */
export function shapeSampler(excesses: readonly number[]): (random: Random) => number {
  const logWeights = SHAPES.map(
    (shape) => logLikelihood(excesses, shape) - (shape / PRIOR_SPREAD) ** 2 / 2,
  );
  const greatest = Math.max(...logWeights);
  let total = 0;
  const cumulative = logWeights.map((logWeight) => (total += Math.exp(logWeight - greatest)));
  return (random) => {
    const drawn = total * random.uniform();
    return SHAPES[cumulative.findIndex((sum) => sum >= drawn)];
  };
}

function logLikelihood(excesses: readonly number[], shape: number): number {
  const scale = 1 - shape;
  let sum = -excesses.length * Math.log(scale);
  for (const excess of excesses) {
    const growth = (shape * excess) / scale;
    if (growth <= -1) return -Infinity;
    sum -= (1 + 1 / shape) * Math.log1p(growth);
  }
  return sum;
}
