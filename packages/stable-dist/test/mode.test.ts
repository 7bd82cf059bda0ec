import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { alphas, betas, expectClose } from './support.js';

// Roots of the derivative of Zolotarev's integral, in 128-bit floats.
test.each([
  [1.5, 0.3, -0.05629188934579477],
  [1, 1, -0.4293145298613352],
  [1.001, -0.7, 0.3439194955897858],
  [1.95, 1, -0.010861761991265817],
  [0.7, 0.5, -0.3709246190639078],
  [0.3, -0.4, 0.20096204342614332],
])('the mode at alpha %d and beta %d is %d', (alpha, beta, expected) => {
  const mode = stable({ alpha, beta, parameterization: 'S0' }).mode();
  expect(Math.abs(mode - expected)).toBeLessThan(1e-12);
});

test('the closed forms hold', () => {
  expectClose(stable({ alpha: 0.5, beta: 1, scale: 6, location: 1 }).mode(), 3);
  expect(stable({ alpha: 0.7, location: 4 }).mode()).toBe(4);
  expect(stable({ alpha: 2, beta: 1, location: 4 }).mode()).toBe(4);
});

test('the density is lower on both sides', () => {
  fc.assert(
    fc.property(alphas, betas, (alpha, beta) => {
      const law = stable({ alpha, beta, parameterization: 'S0' });
      const mode = law.mode();
      const step = alpha < 0.3 ? 1e-8 : 1e-5;
      expect(Math.max(law.pdf(mode - step), law.pdf(mode + step))).toBeLessThan(law.pdf(mode));
    }),
  );
});
