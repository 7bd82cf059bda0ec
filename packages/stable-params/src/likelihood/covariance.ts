import { invertPositiveDefinite, type Matrix } from '@paretian/numerics';
import type { Parameterization } from '@paretian/stable-dist';
import type { Evaluation } from './log-likelihood.js';
import { chartAt, COORDINATES, gapFactor, LOCATION, type Model } from './model.js';
import { submatrix } from './newton-step.js';

/**
 * The inverse of the observed information in the `varying` coordinates, as a 4 × 4 covariance with
 * the location in `parameterization` and in units of the scale. The other coordinates count as
 * known. It is `undefined` where the likelihood is flat in some direction.
 */
export function covarianceOf(
  model: Model,
  { point, information }: Evaluation,
  varying: readonly number[],
  parameterization: Parameterization,
): Matrix | undefined {
  const inverse = invertPositiveDefinite(submatrix(information, varying));
  if (!inverse) return undefined;
  const [, beta] = point;
  const gap = gapFactor(model, point);
  const sign = chartAt(model, point) === parameterization ? 0 : parameterization === 'S0' ? 1 : -1;
  const locationSlopes = [
    sign * beta * gap.byAlpha,
    sign * gap.value,
    sign * beta * (gap.value + gap.byLogScale),
    1,
  ];
  const jacobian = COORDINATES.map((i) =>
    varying.map((j) => (i === LOCATION ? locationSlopes[j] : Number(i === j))),
  );
  const product = (left: number[], right: number[]) =>
    inverse.reduce((sum, row, k) => row.reduce((s, c, l) => s + left[k] * c * right[l], sum), 0);
  return COORDINATES.map((i) =>
    COORDINATES.map((j) => product(jacobian[Math.min(i, j)], jacobian[Math.max(i, j)])),
  );
}
