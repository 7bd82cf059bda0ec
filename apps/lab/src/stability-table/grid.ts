export const SIZES = [20, 60, 250, 1000, 5000];
export const ALPHAS = [0.3, 0.6, 1, 1.4, 1.7, 1.85, 1.94, 2];
export const BETAS = [0, 0.5, 1];
/** The quantiles are those of these standard normal values. */
export const SCORES = [-2.5, -1.645, 0, 1.645, 2.5];
/** Of the Student ratio, both tails, the long tail, the short tail and Anderson-Darling. */
export const WEIGHTS = [1, 0.4, 0.1, 0.1, 0.4];
/** A shape for each pair of knots, and last the fit alpha = 2 itself. */
export const SHAPES = ALPHAS.length * BETAS.length + 1;

/** The weight of knot `i` in the linear interpolation at `x`. */
function hat(knots: readonly number[], i: number, x: number): number {
  const other = x < knots[i] ? i - 1 : i + 1;
  if (other < 0 || other === knots.length) return 1;
  return Math.max(0, (knots[other] - x) / (knots[other] - knots[i]));
}

/** The weight of every shape at a fit. */
export function shapeWeights(alpha: number, beta: number): number[] {
  const inside = ALPHAS.flatMap((_, i) =>
    BETAS.map((_, j) => (alpha < 2 ? hat(ALPHAS, i, alpha) * hat(BETAS, j, Math.abs(beta)) : 0)),
  );
  return [...inside, alpha < 2 ? 0 : 1];
}
