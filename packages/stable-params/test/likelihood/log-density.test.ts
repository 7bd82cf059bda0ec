import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DERIVATIVE_COUNT, VALUE } from '../../src/likelihood/inversion-ray.js';
import { densityParameterization, logDensity } from '../../src/likelihood/log-density.js';

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((i) => i / 1000);

it('agrees with the exact log density wherever data can fall', () => {
  const out = new Float64Array(DERIVATIVE_COUNT);
  const shares = fc.oneof(between(0.001, 0.999), fc.constantFrom(1e-4, 1 - 1e-4));
  fc.assert(
    fc.property(between(0.2, 2), between(-1, 1), shares, (alpha, beta, share) => {
      const law = stable({ alpha, beta, parameterization: densityParameterization(alpha) });
      const x = law.quantile(share);
      logDensity(alpha, beta, Math.abs(x)).at(x, out);
      expect(Math.abs(out[VALUE] - law.logpdf(x))).toBeLessThan(1e-7);
    }),
    { numRuns: 300 },
  );
});
