import type { Matrix } from '@paretian/numerics';
import { stable, type Parameterization } from '@paretian/stable-dist';
import { skewTangent } from './skew-term.js';
import { densityParameterization, TAIL } from './log-density.js';
import { evaluate } from './log-likelihood.js';
import { ALPHA_FLOOR, peakOf, type Model, type ReducedSample } from './model.js';

/** Of the trapezoidal rule in asinh((x − peak)/width), where the integrand is smooth and decays fast. */
const STEP = 1 / 40;
/** Ten times the least density, relative to a power tail, that the likelihood can compute. */
const FAINTEST = 1e-9;

/** The mean of the observed information under the law itself, for one value. */
export function expectedInformation(
  alpha: number,
  beta: number,
  logScale: number,
  parameterization: Parameterization,
): Matrix | undefined {
  const point = [alpha, beta, 0, 0];
  const { center, width } = peakOf(point);
  const law = stable({ alpha, beta, parameterization: 'S0' });
  const shift = densityParameterization(alpha) === 'S1' ? beta * skewTangent(alpha)[0] : 0;
  const count = Math.ceil((30 / alpha - Math.log(width)) / STEP);
  const rule: ReducedSample = { nodes: [], weights: [] };
  for (let k = -count; k <= count; k++) {
    const x = center + width * Math.sinh(k * STEP);
    const density = law.pdf(x);
    const distance = Math.abs(x + shift);
    if (density * (distance > TAIL ? distance ** (1 + alpha) : 1) < FAINTEST) continue;
    rule.nodes.push(x);
    rule.weights.push(density * width * Math.cosh(k * STEP) * STEP);
  }
  const model: Model = {
    sorted: new Float64Array(),
    // A held location makes the derivatives those of its parameterization.
    pinned: [undefined, undefined, undefined, 0],
    parameterization,
    logUnit: logScale,
    alphaFloor: ALPHA_FLOOR,
    checkpoint: () => undefined,
  };
  return evaluate(model, rule, point)?.information;
}
