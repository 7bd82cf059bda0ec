import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSample, logMomentPaths } from '../src/index.js';

const counts = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 2, maxLength: 50 });

describe('logMomentPaths', () => {
  it('equals the definition at every k, even where the values differ in the last digits', () => {
    const cases = [counts, fc.constantFrom(0, 1e15), fc.constantFrom(1, 2, 3)];
    fc.assert(
      fc.property(...cases, (values, offset, order) => {
        const data = values.map((x) => x + offset).sort((a, b) => b - a);
        const spacings = createSample(data)
          .tail()
          .logSpacings(data.length - 1);
        const paths = logMomentPaths(spacings, order);
        expect(paths).toHaveLength(order);
        for (let k = 1; k < data.length; k++) {
          const excesses = data.slice(0, k).map((x) => Math.log1p((x - data[k]) / data[k]));
          paths.forEach((path, j) => {
            const expected = excesses.reduce((sum, y) => sum + y ** (j + 1), 0) / k;
            expect(Math.abs(path[k - 1] - expected)).toBeLessThanOrEqual(1e-13 * expected);
          });
        }
      }),
    );
  });

  it('refuses another order', () => {
    expect(() => logMomentPaths(new Float64Array(3), 4)).toThrow(/1, 2 or 3, not 4/);
  });
});
