import { createRandom } from '@paretian/numerics';
import { expect, it } from 'vitest';
import { amse } from '../src/index.js';

it.each([1, 2, 3])('takes the whole tail of an exact Pareto sample, with the seed %d', (seed) => {
  const random = createRandom(seed);
  const { k, details } = amse.estimate(Array.from({ length: 500 }, () => random.uniform() ** -0.5));
  expect(details.beta).toBe(0);
  expect(k).toBe(499);
});
