import { expect, test } from 'vitest';
import { createSample } from '../../src/index.js';

test.each([
  ['upper', -1e308],
  ['lower', 1e308],
  ['absolute', 1e308],
] as const)('the %s tail refuses a distance from %d that overflows', (tail, center) => {
  const sample = createSample([-1e308, 0, 1e308]);
  expect(() => sample.tail({ tail, center }).largest(1)).toThrow(
    expect.objectContaining({ code: 'invalid-data' }),
  );
  expect([...sample.tail({ tail }).largest(1)]).toEqual([1e308]);
});
