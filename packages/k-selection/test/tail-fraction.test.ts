import { expect, it } from 'vitest';
import { tailFraction } from '../src/index.js';

const descending = (count: number) => Array.from({ length: count }, (_, i) => count - i);

it.each([
  [3, 2],
  [500, 100],
  [3375, 675],
  [8000, 1200],
])('of %i values beyond the center takes %i', (count, k) => {
  const values = descending(count);
  expect(tailFraction.estimate(values).k).toBe(k);
  expect(tailFraction.estimate([...values, ...values.map((x) => -x)], { tail: 'lower' }).k).toBe(k);
});

it('takes half of a summary to lie beyond the center, and stays within it', () => {
  const fitOf = (size: number) =>
    tailFraction.estimate({ form: 'extremes', n: 2000, largest: descending(size), smallest: [] });
  expect(fitOf(300)).toMatchObject({ k: 200, warnings: [{ code: 'count-assumed' }] });
  expect(fitOf(100)).toMatchObject({
    k: 99,
    warnings: [{ code: 'count-assumed' }, { code: 'k-limited' }],
  });
});
