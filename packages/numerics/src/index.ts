/**
 * Special functions, quadrature, roots, optimisers and seeded random numbers. An argument out of
 * range throws a `RangeError`.
 *
 * @packageDocumentation
 */

export { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from './chebyshev.js';
export { gaussLegendre, type QuadratureRule } from './gauss-legendre.js';
export { gaussRuleOfData } from './gauss-rule-of-data.js';
export { integrate, type Integral, type IntegrateOptions } from './integrate.js';
export {
  cholesky,
  dot,
  invertPositiveDefinite,
  sandwich,
  solvePositiveDefinite,
  type Matrix,
} from './linear-algebra.js';
export { hessian } from './optimize/differences.js';
export { minimize, type MinimizeOptions, type Minimum } from './optimize/minimize.js';
export {
  minimizeScalar,
  type MinimizeScalarOptions,
  type ScalarMinimum,
} from './optimize/minimize-scalar.js';
export { createRandom, type Random } from './random.js';
export { bracketRoot, findRoot, type BracketRootOptions, type FindRootOptions } from './roots.js';
export { chiSquareQuantile, chiSquareSf } from './special/chi-square.js';
export { gamma, logGamma } from './special/gamma.js';
export { gammaQuantile } from './special/gamma-quantile.js';
export {
  inverseRegularizedBeta,
  logBeta,
  logRegularizedBeta,
  regularizedBeta,
  type BetaQuantile,
} from './special/incomplete-beta.js';
export { regularizedGammaP, regularizedGammaQ } from './special/incomplete-gamma.js';
export { gammaLogPdf, gammaLogTail } from './special/log-gamma-law.js';
export { normalCriticalValue } from './special/critical-value.js';
export { erfc, normalCdf, normalLogCdf, normalPdf, normalQuantile } from './special/normal.js';
export { digamma, trigamma } from './special/polygamma.js';
export { cosPi, sinPi } from './special/trigonometric.js';
export { hurwitzZeta, logScaledHurwitzZeta } from './special/zeta.js';
