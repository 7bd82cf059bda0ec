import { expect, test } from 'vitest';
import { excessMeans } from '../../src/gpd-fit/excess-means.js';

test.each([5, 400, 401])('the means of %d excesses are those of a plain sum', (count) => {
  const run = Float64Array.from({ length: count }, (_, i) => (1 - i / count) ** 3);
  const meanOf = (term: (y: number) => number) => run.reduce((sum, y) => sum + term(y), 0) / count;
  for (const v of [-150, -99, -12, -0.7, -1e-3, 1e-3, 0.7, 12, 99, 150]) {
    const theta = Math.expm1(v);
    const base = (y: number) => 1 - y + Math.exp(v) * y;
    const log = (y: number) => (theta * y > -0.5 ? Math.log1p(theta * y) : Math.log(base(y)));
    const { meanLog, meanShare } = excessMeans([run])(v);
    expect(meanLog / meanOf(log)).toBeCloseTo(1, 13);
    expect(meanShare / meanOf((y) => (theta * y) / base(y))).toBeCloseTo(1, 13);
  }
});
