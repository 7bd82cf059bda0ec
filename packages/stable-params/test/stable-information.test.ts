import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stableInformation, stableMle } from '../src/index.js';
import { expectClose } from './support.js';

describe('stableInformation', () => {
  // By quadrature in Python, with a density of its own.
  it.each([
    [0.8, 0.8545, 1.68415, 0.1292],
    [1.1, 1.21898, 1.35467, 0.2373],
    [1.5, 1.53536, 1.08097, 0.3231],
    [1.7, 1.50186, 0.9646, 0.3439],
    [1.9, 1.12703, 0.83473, 0.3318],
  ])(
    'gives the errors of alpha and ln scale at alpha %f',
    (alpha, ofAlpha, ofScale, correlation) => {
      const [[aa, ac], [, cc]] = stableInformation(
        { alpha },
        { known: ['beta', 'location'] },
      ).covariance;
      expectClose(Math.sqrt(aa), ofAlpha, 1e-5);
      expectClose(Math.sqrt(cc), ofScale, 1e-5);
      expectClose(ac / Math.sqrt(aa * cc), correlation, 5e-4);
    },
  );

  it('has the closed forms of the Cauchy, normal and Lévy laws', () => {
    const cauchy = stableInformation(stable({ alpha: 1 })).matrix;
    const [euler, { LN2, PI }] = [0.5772156649015329, Math];
    expectClose(cauchy[0][0], (PI ** 2 / 6 + (euler + LN2 - 1) ** 2) / 2, 1e-6);
    for (const i of [2, 3]) expectClose(cauchy[i][i], 0.5, 1e-6);

    const normal = stableInformation({ alpha: 2, scale: 3 });
    expect(normal).toMatchObject({ parameters: ['scale', 'location'], unit: 3 });
    expectClose(normal.matrix[0][0], 2, 1e-6);
    expectClose(normal.matrix[1][1], 0.5, 1e-6);

    const levy = stableInformation({ alpha: 0.5, beta: 1 });
    expect(levy.parameters).toEqual(['alpha', 'scale', 'location']);
    expectClose(levy.matrix[1][1], 0.5, 1e-6);
    expectClose(levy.matrix[2][2], 10.5, 1e-4);
  });

  it.each(['S0', 'S1'])('is the limit of the observed information in %s', (parameterization) => {
    const law = stable({ alpha: 1.4, beta: 0.5, scale: 2, parameterization });
    const { estimates } = stableMle.estimate(law.sample(100_000, { seed: 1 }), {
      parameterization,
    });
    const { parameters, covariance, unit } = stableInformation(law);
    parameters.forEach((name, i) => {
      const expected = Math.sqrt(covariance[i][i] / 100_000) * (i < 2 ? 1 : unit);
      expectClose(estimates[name].standardError, expected, 0.04);
    });
  });

  it('has the same diagonal for a law and its mirror image', () => {
    const percent = (min, max) => fc.integer({ min, max }).map((i) => i / 100);
    fc.assert(
      fc.property(percent(40, 199), percent(0, 100), (alpha, beta) => {
        const [right, left] = [beta, -beta].map(
          (b) => stableInformation({ alpha, beta: b, parameterization: 'S0' }).matrix,
        );
        right.forEach((row, i) => expectClose(row[i], left[i][i], 1e-5));
      }),
      { numRuns: 6 },
    );
  });

  it.each([
    [{ alpha: 0.1 }, {}, /0\.2/],
    [{ alpha: 3 }, {}, /alpha/],
    [{ alpha: 1, beta: 0.5 }, {}, /S0/],
    [{ alpha: 1.5 }, { known: ['gamma'] }, /gamma/],
    [{ alpha: 1.5 }, { pinned: [] }, /pinned/],
  ])('refuses %o with %o', (law, options, message) => {
    expect(() => stableInformation(law, options)).toThrow(message);
  });
});
