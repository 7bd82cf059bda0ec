import { expect, test } from 'vitest';
import { hessian } from '../../src/index.js';
import { expectClose } from '../reference.js';

test('the Hessian of eˣ y³ has its closed form', () => {
  const matrix = hessian(([x, y]) => Math.exp(x) * y ** 3, Object.freeze([0, 2]), [1e-4, 3e-4]);
  [8, 12, 12, 12].forEach((entry, i) => expectClose(matrix.flat()[i], entry, 2e-7));
});

test('a missing step, or one lost in rounding, is refused', () => {
  expect(() => hessian(([x]) => x, [1], [])).toThrow(RangeError);
  expect(() => hessian(([x]) => x, [1], [1e-20])).toThrow(RangeError);
});
