import { describe, expect, it } from 'vitest';
import { stableLikelihoodSurface, stableMle } from '../src/index.js';
import { bruteForce, draw, expectClose, logLikelihood } from './support.js';

const data = draw({ alpha: 1.8, beta: 0, scale: 5 }, 100);

describe('stableLikelihoodSurface', () => {
  it('is the exact log-likelihood when beta and the location are pinned', () => {
    const grid = { points: 3, minAlpha: 1.2, maxAlpha: 2, minScale: 3, maxScale: 12 };
    const surface = stableLikelihoodSurface(data, { beta: 0, location: 0, ...grid });
    expect(surface.alpha).toEqual([1.2, 1.6, 2]);
    surface.relativeLogLikelihood.forEach((row, i) =>
      row.forEach((value, j) => {
        const exact = logLikelihood({ alpha: surface.alpha[i], scale: 3 * 2 ** j }, data);
        expectClose(value + surface.maximum.logLikelihood, exact, 1e-6);
      }),
    );
  });

  it('maximises over them otherwise, on a grid that holds the 99% region', () => {
    const {
      alpha,
      logScale,
      relativeLogLikelihood: rows,
      maximum,
    } = stableLikelihoodSurface(data, { points: 5 });
    const { s0, logLikelihood: highest } = stableMle.estimate(data).details;
    expect([maximum.alpha, maximum.logLikelihood]).toEqual([s0.alpha, highest]);
    const start = { ...s0, alpha: alpha[1], scale: Math.exp(logScale[3]) };
    expectClose(rows[1][3], bruteForce(data, start, ['beta', 'location']).value - highest, 1e-3);
    const edges = [...rows[0], ...rows.flatMap((row) => [row[0], row[4]])];
    expect(Math.max(...edges)).toBeLessThan(Math.log(0.01));
  });

  it.each([
    [data, { minAlpha: 1.9, maxAlpha: 1.5 }, /from 1.9 to 1.5/],
    [data, { points: 1 }, /points/],
    [[1, 2, 3], {}, /at least 10/],
    [Array(20).fill(4), {}, /equal 4/],
  ])('refuses bad input (%#)', (values, options, message) => {
    expect(() => stableLikelihoodSurface(values, options)).toThrow(message);
  });
});
