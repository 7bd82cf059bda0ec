import { expect, it } from 'vitest';
import { hurwitzZeta, logScaledHurwitzZeta } from '../src/index.js';

// From mpmath at 120 digits.
it.each([
  [1.0001, 1, 10000.577222947539, 9.21039809260507],
  [1.5, 0.25, 10.213055360466601, 0.24422529748956748],
  [2, 1, 1.6449340668482264, 0.49770030247074537],
  [2.5, 13, 0.015069903805648856, 2.2173177441211136],
  [2.2, 1000000000.0, 1.3207443278433695e-11, 20.540944280752456],
  [7, 18, 5.76963861698723e-9, 1.2619459155139598],
  [30, 41, 8.163392591333142e-49, 0.6801522857351001],
  [60, 2, 8.673617380119933e-19, 2.719721725635754e-11],
])('gives the Hurwitz zeta function at %d, %d', (s, q, zeta, logScaled) => {
  expect(Math.abs(hurwitzZeta(s, q) / zeta - 1)).toBeLessThan(1e-14);
  expect(Math.abs(logScaledHurwitzZeta(s, q) / logScaled - 1)).toBeLessThan(1e-14);
});

it('refuses a sum that diverges', () => {
  expect(() => hurwitzZeta(1, 1)).toThrow(RangeError);
  expect(() => hurwitzZeta(2, 0)).toThrow(RangeError);
});
