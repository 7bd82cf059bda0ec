import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize, type Estimator } from '@paretian/core';
import { describe, expect, it } from 'vitest';
import {
  berred,
  hill,
  mittnikRachev,
  pengQi,
  pickands,
  quantileRatio,
  weissmanTail,
} from '../../src/index.js';
import { descending, drawPareto, expectClose, outcome, plainBerred, published } from './support.js';

const variants: [Estimator, Record<string, unknown>][] = [
  [pickands, {}],
  [pickands, { asPrinted: true, tail: 'absolute' }],
  [berred, {}],
  [berred, { permutations: 5 }],
  [quantileRatio, {}],
  [mittnikRachev, {}],
  [mittnikRachev, { tied: true }],
  [pengQi, {}],
  [pengQi, { tied: true }],
];

describe.each(variants.map(([base, options]) => ({ name: base.name, base, options })))(
  '$name with $options',
  ({ base, options }) => {
    const estimator = base.with(options);
    const sizes = published.sample.map(Math.abs);

    it('gives the same gamma near 1e300 and 1e-300', () => {
      // A k at which the method has an answer on this sample.
      const k = options.tied ? 10 : base.name === 'peng-qi' ? 30 : 20;
      const gammaIn = (unit: number) => {
        const scaled = sizes.map((x) => x * unit);
        return estimator.estimate(scaled, { k }).estimates.gamma?.value ?? NaN;
      };
      for (const unit of [1e300, 1e-300]) expectClose(gammaIn(unit), gammaIn(1), 1e-7);
    });

    it('answers or names the cause on ties, zeros, wide ranges and tiny samples', () => {
      const samples = [
        sizes.map(Math.round),
        sizes.map((x) => Math.round(10 * x) / 10),
        sizes.map((x, i) => (i % 10 ? 0 : x)),
        sizes.map((x) => -x),
        sizes.map((x) => 1 + x * 1e-15),
        sizes.map((_, i) => 10 ** (((i * 149) % 400) * 1.5 - 300)),
        [...sizes.map((x) => x * 1e-300), 1e300],
        ...[1, 2, 3, 4, 5, 10, 11].map((n) => sizes.slice(0, n)),
      ];
      for (const data of samples) {
        for (const k of [undefined, 1, 2, 3, 8, 30, 70]) {
          const fit = outcome(() => estimator.estimate(data, { k }));
          if (typeof fit === 'string') expect(fit).toMatch(/^(invalid-|undefined-estimate)/);
          else expect(serialize(fit)).not.toMatch(/NaN|null|undefined-part/);
        }
      }
    });

    it('gives the range of k, and refuses a tail that is all tied', () => {
      expect(() => estimator.estimate(sizes, { k: 400 })).toThrow(/k from \d+ to \d+, not 400/);
      const capped = sizes.map((x) => Math.min(x, 0.1));
      expect(outcome(() => estimator.estimate(capped, { k: 10 }))).toBe('undefined-estimate');
    });
  },
);

it.each([pickands, berred, quantileRatio, pengQi.with({ tied: true })] as Estimator[])(
  '$name warns of heavy ties',
  (estimator) => {
    const counts = drawPareto(3000, 1.5, 1).map(Math.floor);
    const codes = estimator.estimate(counts, { k: 100 }).warnings.map(({ code }) => code);
    expect(codes.join()).toMatch(/tie/);
  },
);

// The losses may not be redistributed: PARETIAN_DATA names a folder with them.
describe.skipIf(!process.env.PARETIAN_DATA)('Danish fire losses', () => {
  it.each([
    { k: 109, threshold: 9.882869693, reInsGamma: 0.6312180585696 },
    { k: 500, threshold: 3.134040501, reInsGamma: 0.7038363138722 },
  ])('match ReIns and the plain definitions at k = $k', ({ k, threshold, reInsGamma }) => {
    const text = readFileSync(join(process.env.PARETIAN_DATA ?? '', 'danishClaims.csv'), 'utf8');
    const rows = text.trim().split('\n').slice(1);
    const losses = rows.map((row) => Number(row.split(',')[1]));
    const tail = weissmanTail(hill.estimate(losses, { k }));
    expectClose(tail.gamma, reInsGamma, 1e-10);
    expectClose(tail.isf(1e-4), threshold * (k / losses.length / 1e-4) ** reInsGamma);

    const [high, middle, low] = [k, 2 * k, 4 * k].map((rank) => descending(losses)[rank - 1]);
    const gaps = (high - middle) / (middle - low);
    expectClose(pickands.estimate(losses, { k }).estimates.gamma.value, Math.log2(gaps));
    const { gamma } = quantileRatio.estimate(losses, { k }).estimates;
    expectClose(gamma.value, Math.log2(high / middle));
    expect(berred.path(losses).estimates.gamma[k - 1]).toBe(plainBerred(losses, k));
  });
});
