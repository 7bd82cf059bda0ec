import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PowerSums } from '../../src/power-sums.js';
import { draw, expectNear, sumTo } from './support.js';

it('gives the direct sums, whether tau drifts or jumps', () => {
  const drift = fc.constantFrom(0, 0.001, 0.1, 3);
  const size = fc.constantFrom(1e-6, 1, 50);
  const property = fc.property(fc.nat(), drift, size, (seed, step, start) => {
    const spacings = Float64Array.from(
      draw((u) => -Math.log(u), 200, seed),
      (spacing, i) => spacing / (i + 1),
    );
    const moves = draw((u) => Math.exp(step * (u - 0.5)), 200, seed + 1);
    const sums = new PowerSums(spacings);
    let tau = -start;
    for (let k = 1; k <= 200; k++) {
      tau *= moves[k - 1];
      let excess = 0;
      const direct = sumTo(k, (i) => Math.expm1(tau * (excess += spacings[k - i])));
      expectNear(sums.next(tau), direct, 1e-12);
    }
  });
  fc.assert(property, { numRuns: 40, seed: 1 });
});

it('recovers after a tau that is not finite', () => {
  const sums = new PowerSums(Float64Array.of(0, 1));
  expect(sums.next(-Infinity)).toBeNaN();
  expectNear(sums.next(-1), 2 * Math.expm1(-1));
});
