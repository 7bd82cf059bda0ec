import { describe, expect, it } from 'vitest';
import { correctedHill, hill, secondOrderParameters } from '../../src/index.js';
import { draw, sumTo } from './support.js';

const SAMPLES = 300;

describe('on an exact Pareto law with gamma 1/2', () => {
  it.each([200, 1000])("corrected Hill has Hill's error, 1/√k, at n = %d", (n) => {
    const k = n / 10;
    const squares = sumTo(SAMPLES, (seed) => {
      const { gamma } = correctedHill.estimate(
        draw((u) => u ** -0.5, n, seed),
        { k },
      ).estimates;
      return (gamma.value / 0.5 - 1) ** 2;
    });
    // The root mean square of 300 errors has a standard error of 4%.
    expect(Math.abs(Math.sqrt((k * squares) / SAMPLES) - 1)).toBeLessThan(0.15);
  });

  it('there is no second-order term, and nothing is corrected', () => {
    const data = draw((u) => u ** -0.5, 1000, 1);
    expect(secondOrderParameters(data)).toMatchObject({ rho: -1, beta: 0 });
    expect(correctedHill.estimate(data, { k: 100 }).estimates.gamma.value).toBe(
      hill.estimate(data, { k: 100 }).estimates.gamma.value,
    );
  });
});

it("keeps the second-order term of Burr's law, whose beta is 1", () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { beta } = secondOrderParameters(draw((u) => Math.sqrt(1 / u - 1), 200, seed));
    expect(Math.abs(beta - 1)).toBeLessThan(0.15);
  }
});
