import { defineLaw, type LawFallback, type ParameterValues } from '@paretian/core';
import { buildLaw } from './build.js';
import { nigShape } from './nig-shape.js';
import { LOCATION, SCALE } from './parameters.js';
import { quantileOf, spreadOf } from './start.js';

/** Further out, alpha − |beta| has too few digits, and the law is its limit to within 1e-7. */
const MOST_TILT = 9;

/** The standard law's alpha and beta, and its placement. */
function resolve(parameters: ParameterValues) {
  const [zeta, tilt] = [Number(parameters.zeta), Number(parameters.tilt)];
  const [a, b] = [zeta * Math.cosh(tilt), zeta * Math.sinh(tilt)];
  const scale = (Number(parameters.width) * (1 + zeta) ** 1.5) / (1 + a);
  // The mean is b / g for the g that the rounded a and b give.
  const mean = b / (Math.sqrt(a - b) * Math.sqrt(a + b));
  return { a, b, scale, location: Number(parameters.center) - (scale * mean * zeta) / (1 + zeta) };
}

/**
 * The usual parameters reach the normal and inverse Gaussian limits along narrow, curved ridges.
 * These do so one at a time: zeta is delta √(alpha² − beta²), tanh(tilt) is beta / alpha, and the
 * center and width go from mu and delta at a small zeta to the mean and deviation at a large one.
 */
export const nigFallback: LawFallback = {
  family: /* @__PURE__ */ defineLaw({
    name: 'nig',
    parameters: {
      zeta: { type: 'number', help: 'The nearness to a normal law.', above: 0 },
      tilt: { type: 'number', help: 'The asymmetry.', min: -MOST_TILT, max: MOST_TILT },
      width: SCALE,
      center: LOCATION,
    },
    create(parameters) {
      const { a, b, ...placement } = resolve(parameters);
      return buildLaw('nig', parameters, nigShape(a, b), placement);
    },
    start: (sample) => ({
      zeta: 2,
      tilt: 0,
      width: spreadOf(sample, 0.25, 0.75),
      center: quantileOf(sample, 0.5),
    }),
  }),
  convert(parameters) {
    const { a, b, scale, location } = resolve(parameters);
    return { alpha: a / scale, beta: b / scale, delta: scale, mu: location };
  },
  limits(boundaries): Record<string, number> {
    const limitOf = (name: string) => boundaries.find(({ parameter }) => parameter === name)?.limit;
    const [zeta, tilt] = [limitOf('zeta'), limitOf('tilt')];
    if (zeta === Infinity) return { alpha: Infinity, delta: Infinity };
    if (tilt !== undefined) return { alpha: Infinity, beta: tilt * Infinity, delta: 0 };
    return zeta === 0 ? { alpha: 0 } : {};
  },
};
