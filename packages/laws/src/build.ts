import { ParetianError } from '@paretian/core';
import { sample } from './sample.js';
import type { Shape } from './shape.js';
import type { KnownLaw, LocationScale } from './types.js';
import { vectorize } from './vectorize.js';

/** Makes the law of location + scale · Z, where Z has the given shape. */
export function buildLaw<Parameters extends object>(
  name: string,
  parameters: Parameters,
  shape: Shape,
  { location = 0, scale = 1 }: LocationScale,
): KnownLaw & Parameters & { readonly toJSON: () => Parameters } {
  const { lower, upper, logpdf, logcdf, logsf } = shape;
  const {
    cdf = (z: number) => Math.exp(logcdf(z)),
    sf = (z: number) => Math.exp(logsf(z)),
    pdf,
  } = shape;
  const logScale = Math.log(scale);
  const placed = (z: number) => location + scale * z;

  const density = (method: string, inside: (z: number) => number, outside: number) =>
    vectorize(method, 'point', (x) => {
      const z = (x - location) / scale;
      return z >= lower && z <= upper && Number.isFinite(z) ? inside(z) : outside;
    });
  const tail = (method: string, inside: (z: number) => number, left: number, right: number) =>
    vectorize(method, 'point', (x) => {
      const z = (x - location) / scale;
      if (z <= lower) return left;
      return z >= upper ? right : inside(z);
    });
  const inverse = (method: 'quantile' | 'isf', atZero: number, atOne: number) =>
    vectorize(method, 'probability', (p) => {
      if (p === 0) return placed(atZero);
      return placed(p === 1 ? atOne : shape[method](p));
    });

  function mean(): number {
    if (shape.mean !== undefined) return placed(shape.mean);
    throw new ParetianError(
      'undefined-estimate',
      `${name}(${JSON.stringify(parameters)}) has no mean, because both tails diverge. ` +
        'Use the median, quantile(0.5).',
    );
  }

  return {
    ...parameters,
    gamma: shape.gamma,
    pdf: density('pdf', pdf ? (z) => pdf(z) / scale : (z) => Math.exp(logpdf(z) - logScale), 0),
    logpdf: density('logpdf', (z) => logpdf(z) - logScale, -Infinity),
    cdf: tail('cdf', cdf, 0, 1),
    sf: tail('sf', sf, 1, 0),
    logcdf: tail('logcdf', logcdf, -Infinity, 0),
    logsf: tail('logsf', logsf, 0, -Infinity),
    quantile: inverse('quantile', lower, upper),
    isf: inverse('isf', upper, lower),
    sample: (n, options) => sample(shape, { location, scale }, n, options),
    support: () => ({ lower: placed(lower), upper: placed(upper) }),
    mean,
    variance: () => scale * (scale * shape.variance),
    toJSON: () => ({ ...parameters }),
  };
}
