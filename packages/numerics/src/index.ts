export { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from './chebyshev.js';
export { gaussLegendre, type QuadratureRule } from './gauss-legendre.js';
export { createRandom, type Random } from './random.js';
export { gamma, logGamma } from './special/gamma.js';
export { erfc, normalCdf, normalLogCdf, normalPdf, normalQuantile } from './special/normal.js';
export { digamma, trigamma } from './special/polygamma.js';
export { cosPi, sinPi } from './special/trigonometric.js';
