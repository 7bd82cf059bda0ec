import { frechet, generalizedPareto, lognormal, normal, pareto, student } from '@paretian/laws';
import { gamma, normalCdf } from '@paretian/numerics';
import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dualPower, proportionalHazard, wangTransform } from '../../src/distortions.js';
import { riskOf } from '../../src/law/risk-of.js';
import skewed from '../fixtures/stable-deviations.json' with { type: 'json' };

const near = (value, exact, tolerance = 1e-10) =>
  expect(Math.abs(value / exact - 1), `${value} against ${exact}`).toBeLessThan(tolerance);
/** Only what the Law contract requires: no logarithms and no isf. */
const bare = ({ pdf, cdf, sf, quantile }) => ({ pdf, cdf, sf, quantile });

describe('the deviations of a stable law', () => {
  // Fourier inversion and Zolotarev's integral agree on these to 4e-13.
  it.each([
    [1.7, 0.6, 15.1437327596],
    [1.5, 0.7, 6.48412368063],
    [1.5, 0.8, 1.24441636835],
    [1.5, 0.9, 0.399904572593],
    [1.7, 0.8, 0.611686773331],
    [1.7, 0.9, 0.23719440293],
    [1.9, 0.75, 0.525983244281],
    [1.3, 0.9, 1.03071139272],
  ])('match at alpha %d, r %d in any unit', (alpha, r, exact) => {
    near(riskOf(bare(stable({ alpha }))).twoSidedDeviation(r), exact);
    near(
      riskOf(stable({ alpha, scale: 1e-300, location: 5 })).twoSidedDeviation(r),
      1e-300 * exact,
    );
    near(riskOf(stable({ alpha, scale: 1e300 })).twoSidedDeviation(r), 1e300 * exact);
  });

  it.each(skewed.rows)('match at alpha $alpha, beta $beta', ({ alpha, beta, r, right, left }) => {
    const law = stable({ alpha, beta, location: -1e9 });
    near(riskOf(law).rightTailDeviation(r), right);
    near(riskOf(law).leftTailDeviation(r), left);
    near(riskOf(law, { tail: 'lower' }).leftTailDeviation(r), right);
    near(riskOf(law).twoSidedDeviation(r), (left + right) / 2);
  });

  it('are infinite exactly where r · alpha ≤ 1 on a heavy side, or the other has no mean', () => {
    expect(riskOf(stable({ alpha: 1.25 })).twoSidedDeviation(0.8)).toBe(Infinity);
    expect(riskOf(stable({ alpha: 2 - 1e-15 })).twoSidedDeviation(0.49)).toBe(Infinity);
    expect(riskOf(stable({ alpha: 2 })).twoSidedDeviation(0.01)).toBeLessThan(20);
    expect(riskOf(stable({ alpha: 1.2, beta: -1 })).rightTailDeviation(0.5)).toBeLessThan(20);
    expect(riskOf(stable({ alpha: 1, beta: -1 })).rightTailDeviation(0.5)).toBe(Infinity);
  });

  it('lie mostly beyond 100 at alpha 1.7, r 0.6', () => {
    const risk = riskOf(stable({ alpha: 1.7 }));
    near(risk.clamped({ min: -99.5, max: 99.5 }).twoSidedDeviation(0.6), 1.659, 5e-4);
  });
});

describe('closed forms', () => {
  it.each([
    [3, 0.5],
    [2, 0.50001],
    [1.002, 0.999],
    [200, 0.01],
  ])('Pareto %d under the proportional hazard %d', (alpha, r) => {
    const exact = (alpha * r) / (alpha * r - 1);
    const law = pareto({ alpha });
    near(riskOf(law).distortion(proportionalHazard(r)), exact, 1e-9);
    near(
      riskOf(bare(law)).distortion((s) => s ** r),
      exact,
      1e-9,
    );
    near(riskOf(law).rightTailDeviation(r), exact - alpha / (alpha - 1), 1e-9);
  });

  it.each([-2, -0.5, 0, 0.3, 0.9].flatMap((g) => [1e-300, 1, 1e300].map((scale) => [g, scale])))(
    'generalized Pareto %d of scale %d',
    (g, scale) => {
      const risk = riskOf(generalizedPareto({ gamma: g, scale }));
      near(risk.distortion(proportionalHazard(0.95)), scale / (0.95 - g));
      near(risk.expectedShortfall(0.99), (risk.valueAtRisk(0.99) + scale) / (1 - g));
      near(risk.layerPremium({ retention: -scale }), scale + scale / (1 - g));
    },
  );

  it('the Wang transform moves normal and lognormal laws', () => {
    for (const lambda of [-2, 0.5, 6]) {
      near(riskOf(normal({ scale: 3 })).distortion(wangTransform(lambda)), 3 * lambda);
      for (const sigma of [0.1, 2, 12]) {
        const exact = Math.exp(sigma * lambda + sigma ** 2 / 2);
        near(riskOf(lognormal({ sigma })).distortion(wangTransform(lambda)), exact);
      }
    }
  });

  it('the Wang transform keeps its slow factor near alpha = 1', () => {
    // ∫ φ(z − λ) Φ(−z)^(−1/α) dz at 30 digits.
    near(riskOf(pareto({ alpha: 1.01 })).distortion(wangTransform(0.5)), 325459875.729234);
    near(riskOf(pareto({ alpha: 1 })).distortion(wangTransform(-0.1)), 102.337767736791);
    expect(riskOf(pareto({ alpha: 1 })).distortion(wangTransform(0))).toBe(Infinity);
  });

  it('the dual power is the mean of a maximum, even when written so that it cancels', () => {
    const risk = riskOf(frechet({ alpha: 1.1 }));
    const exact = 3 ** (1 / 1.1) * gamma(1 - 1 / 1.1);
    near(risk.distortion(dualPower(3)), exact);
    near(
      risk.distortion((s) => 1 - (1 - s) ** 3),
      exact,
      1e-8,
    );
    near(riskOf(normal()).distortion(dualPower(2)), 1 / Math.sqrt(Math.PI));
    expect(riskOf(pareto({ alpha: 1 })).distortion((s) => 1 - (1 - s) ** 3)).toBe(Infinity);
  });

  it("a user's distortion may have kinks and jumps, and needs no complement", () => {
    const risk = riskOf(stable({ alpha: 1.5 }));
    near(
      risk.distortion((s) => Math.min(s / 0.01, 1)),
      22.35490501014,
      1e-8,
    );
    near(
      risk.distortion((s) => +(s > 0.01)),
      7.736446206483,
      1e-8,
    );
    near(
      risk.distortion((s) => s ** 0.8),
      1.24441636835,
      1e-8,
    );
    near(
      riskOf(stable({ alpha: 1.05, beta: -1, location: 3 })).distortion((s) => s),
      3,
      1e-9,
    );
  });

  it('the shortfall of Student laws, at any probability', () => {
    for (const nu of [1.01, 4, 300]) {
      const law = student({ degreesOfFreedom: nu });
      const q = law.quantile(0.999);
      near(riskOf(law).expectedShortfall(0.999), (1000 * law.pdf(q) * (nu + q * q)) / (nu - 1));
      const low = law.quantile(0.001);
      const exact = (law.pdf(low) * (nu + low * low)) / (nu - 1) / 0.999;
      near(riskOf(law).expectedShortfall(0.001), exact);
    }
  });

  it('layers, also remote, thin, or on a tail with no mean', () => {
    const heavy = riskOf(pareto({ alpha: 0.5 }));
    near(heavy.layerPremium({ retention: 4, limit: 5 }), 2);
    near(heavy.layerPremium({ retention: 1e20, limit: 1 }), 1e-10);
    expect(heavy.layerPremium({ retention: 4 })).toBe(Infinity);
    expect(heavy.layerPremium({ retention: 4, limit: 0 })).toBe(0);
    const tiny = riskOf(pareto({ alpha: 0.01, scale: 1e-100 }));
    near(tiny.layerPremium({ retention: 0, limit: 1e300 }), 1e296 / 0.99);
    expect(tiny.layerPremium({ retention: 1 })).toBe(Infinity);
    const distortion = proportionalHazard(0.5);
    near(heavy.layerPremium({ retention: 1, limit: 15, distortion }), 28 / 3);
    near(riskOf(generalizedPareto({ gamma: 0 })).layerPremium({ retention: 600 }), Math.exp(-600));
    const levy = riskOf(stable({ alpha: 0.5, beta: 1 }));
    const limitedMean = 4 * normalCdf(0.5) * 2 - 4 + 4 * normal().pdf(0.5) - 2 * normalCdf(-0.5);
    near(levy.layerPremium({ retention: 0, limit: 4 }), limitedMean);
  });

  it('return levels and exceedance probabilities, past the reach of the quantile function', () => {
    const risk = riskOf(bare(pareto({ alpha: 2 })));
    near(risk.returnLevel(100), 10);
    near(risk.returnLevel(1e40), 1e20);
    near(risk.exceedanceProbability(1e20), 1e-40);
  });
});

describe('properties', () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((i) => i / 100);
  const shapes = fc.record({ alpha: hundredths(115, 200), beta: hundredths(-100, 100) });
  const runs = { numRuns: 12, seed: 1 };

  it('follows scale, location and reflection', () => {
    const property = fc.property(
      shapes,
      hundredths(1, 9999),
      hundredths(-999, 999),
      (shape, scale, shift) => {
        const risk = riskOf(stable(shape));
        const mirror = stable({ ...shape, beta: -shape.beta, scale, location: -shift * scale });
        const moved = riskOf(bare(mirror), { tail: 'lower' });
        near(moved.expectedShortfall() / scale - shift, risk.expectedShortfall(), 1e-9);
        near(moved.rightTailDeviation(0.9) / scale, risk.rightTailDeviation(0.9), 1e-9);
        // The mean of the standard law is 0.
        near(risk.distortion(proportionalHazard(0.9)), risk.rightTailDeviation(0.9), 1e-9);
      },
    );
    fc.assert(property, runs);
  });

  it('rises with the probability, and has the shortfall above the value at risk', () => {
    const property = fc.property(shapes, hundredths(1, 98), (shape, p) => {
      const risk = riskOf(stable(shape));
      expect(risk.valueAtRisk(p + 0.01)).toBeGreaterThan(risk.valueAtRisk(p));
      expect(risk.expectedShortfall(p + 0.01)).toBeGreaterThan(risk.expectedShortfall(p));
      expect(risk.expectedShortfall(p)).toBeGreaterThan(risk.valueAtRisk(p));
    });
    fc.assert(property, runs);
  });

  it('has layers that add up, and that are what a clamp takes away', () => {
    const property = fc.property(
      shapes,
      hundredths(-500, 200),
      hundredths(1, 900),
      (shape, retention, limit) => {
        const risk = riskOf(stable(shape));
        const max = retention + limit;
        const [layer, rest] = [
          risk.layerPremium({ retention, limit }),
          risk.layerPremium({ retention: max }),
        ];
        near(layer + rest, risk.layerPremium({ retention }));
        near(risk.clamped({ max }).layerPremium({ retention }), layer);
        near(
          risk.clamped({ min: retention, max }).distortion((s) => s) + 10,
          10 + retention + layer,
        );
      },
    );
    fc.assert(property, runs);
  });
});

describe('bad input', () => {
  const risk = riskOf(normal());
  const cauchy = bare(stable({ alpha: 1 }));
  it.each([
    [() => risk.twoSidedDeviation(1), /above 0 and below 1, not 1/],
    [() => risk.leftTailDeviation(), /needs a number for "r"/],
    [() => risk.expectedShortfall(NaN), /not NaN/],
    [() => risk.returnLevel(1), /above 1, not 1/],
    [() => risk.exceedanceProbability('3'), /loss/],
    [() => risk.layerPremium({ retention: 1, limit: -1 }), /limit/],
    [() => risk.layerPremium({ retention: 1, limt: 1 }), /not "limt"/],
    [() => risk.layerPremium(3), /type number/],
    [() => risk.clamped({ min: 2, max: 1 }), /max/],
    [() => riskOf(normal(), { tail: 'left' }), /left/],
    [() => proportionalHazard(2), /not 2/],
    [() => wangTransform(Infinity), /not Infinity/],
    [() => dualPower(0.5), /not 0.5/],
    [() => risk.distortion(0.5), /type number/],
    [() => risk.distortion((s) => 1 - s), /g\(0\) = 1/],
    [() => risk.distortion((s) => s / 2), /g\(1\) = 0.5/],
    [() => risk.distortion((s) => (s > 0.5 && s < 0.6 ? 0.1 : s)), /falls/],
    [() => risk.distortion(Object.assign((s) => s * s, { complement: (s) => s })), /complement/],
    [() => riskOf(cauchy).distortion((s) => s), /both its tails/],
    [() => riskOf({ ...cauchy, sf: () => NaN }).expectedShortfall(), /is NaN/],
    [() => riskOf({ ...cauchy, sf: (x) => 1 - cauchy.cdf(x) }).expectedShortfall(), /directly/],
  ])('is refused: %s', (call, message) => {
    const error = { name: 'ParetianError', message: expect.stringMatching(message) };
    expect(call).toThrow(expect.objectContaining(error));
  });
});
