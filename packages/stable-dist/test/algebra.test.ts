import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { alphas, betas, between, expectClose, expectError, signedPowers } from './support.js';

const placements = { beta: betas, scale: between(0.1, 3), location: between(-3, 3) };
/** S1 runs away next to alpha = 1, so it is drawn only where its phase keeps its digits. */
const laws = fc
  .oneof(
    fc.record({ ...placements, alpha: alphas, parameterization: fc.constant('S0') }),
    fc.record({ ...placements, alpha: fc.constantFrom(0.3, 0.9, 1, 1.1, 1.7, 2) }),
  )
  .map(stable);
const frequencies = between(-2, 2);

const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });

function expectSame(actual, expected) {
  const distance = Math.hypot(actual.re - expected.re, actual.im - expected.im);
  expect(distance).toBeLessThanOrEqual(1e-10 * Math.hypot(expected.re, expected.im));
}

test('the characteristic function of a sum is the product', () => {
  fc.assert(
    fc.property(laws, fc.record(placements), frequencies, (law, placement, t) => {
      const other = stable({ ...placement, alpha: law.alpha, parameterization: 'S0' });
      const [first, second] = [law, other].map((term) => term.characteristicFunction(t));
      expectSame(law.plus(other).characteristicFunction(t), times(first, second));
      expectSame(law.sumOf(3).characteristicFunction(t), times(first, times(first, first)));
      expect(law.plus(other).parameterization).toBe(law.parameterization);
    }),
  );
});

test('an affine map stretches and turns the characteristic function', () => {
  fc.assert(
    fc.property(laws, signedPowers(-2, 0.3), between(-5, 5), frequencies, (law, a, b, t) => {
      const turn = { re: Math.cos(b * t), im: Math.sin(b * t) };
      const expected = times(turn, law.characteristicFunction(a * t));
      expectSame(law.affine(a, b).characteristicFunction(t), expected);
    }),
  );
});

test.each([
  [1.5, 5 - 0.5 * 2],
  [0.5, 5 + 0.5 * 2],
  [1, 5 + (2 / Math.PI) * 0.5 * 2 * Math.LN2],
  [2, 5],
])('at alpha %d, S1 and S0 describe one law', (alpha, location) => {
  const law = stable({ alpha, beta: 0.5, scale: 2, location: 5 });
  const converted = law.withParameterization('S0');
  expectClose(converted.location, location, 1e-15);
  expectClose(converted.withParameterization('S1').location, 5, 1e-15);
  expectClose(converted.cdf(3), law.cdf(3));
  expectClose(converted.quantile(0.9), law.quantile(0.9));
  expectSame(converted.characteristicFunction(0.7), law.characteristicFunction(0.7));
});

test('what has no stable law is refused', () => {
  const law = stable({ alpha: 1.5 });
  expectError(() => law.plus(stable({ alpha: 1.6 })), 'invalid-option', /1.5 and 1.6/);
  expectError(() => law.plus(3), 'invalid-option', /made by stable/);
  expectError(() => law.sumOf(0), 'invalid-option', /copies/);
  expectError(() => law.sumOf(2.5), 'invalid-option', /2.5/);
  expectError(() => law.affine(0), 'invalid-option', /multiplier/);
  expectError(() => law.affine(1, NaN), 'invalid-option', /shift/);
  expectError(() => law.withParameterization('S2'), 'invalid-option', /"S2"/);
});
