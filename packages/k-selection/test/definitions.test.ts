import { describe, expect, it } from 'vitest';
import * as rules from '../src/index.js';
import * as plain from './plain-rules.js';
import { burr, danishLosses, expectClose, fixed, forSamples } from './samples.js';

const usualRange = (n: number): [number, number] => [
  Math.max(5, Math.round(0.02 * n)),
  Math.max(15, Math.round(0.1 * n)),
];

const cases = [
  ['reissThomas', {}, (x, n) => plain.reissThomas(x, ...usualRange(n))],
  [
    'reissThomas',
    { range: 'cheng-peng' },
    (x, n) => {
      const guess = plain.chengPeng(x, n);
      return plain.reissThomas(x, guess, Math.min(x.length - 1, 2 * guess));
    },
  ],
  ['fixedFraction', { fraction: 0.25 }, (_, n) => Math.round(n / 4)],
  ['chengPeng', {}, (x, n) => plain.chengPeng(x, n)],
  ['chengPeng', { confidence: 0.975 }, (x, n) => plain.chengPeng(x, n, 1.959963984540054)],
  ['amse', {}, (x) => plain.amse(x)],
  ['dreesKaufmann', {}, (x) => plain.dreesKaufmann(x)],
  ['dreesKaufmann', { rho: -2 }, (x) => plain.dreesKaufmann(x, -2)],
  ['guillouHall', {}, (x) => plain.guillouHall(x, 'lasting')],
  ['guillouHall', { crossing: 'first' }, (x) => plain.guillouHall(x, 'first')],
  ['ksDistance', {}, (x) => plain.ksDistance(x)],
  ['quantileDistance', {}, (x, n) => plain.quantileDistance(x, Math.max(10, Math.floor(0.15 * n)))],
  ['pathStability', {}, (x) => plain.pathStability(x)],
  ['pathStability', { decimals: 2 }, (x) => plain.pathStability(x, 2)],
] as const;

describe.each(cases)('%s %j equals its definition', (name, options, definition) => {
  const check = (data: number[]) => {
    const x = plain.positives(data);
    const { k, threshold } = rules[name].estimate(data, options);
    expect(k).toBe(definition(x, data.length));
    expect(threshold).toBe(x[k]);
  };

  it('on random samples', () => {
    forSamples(check, 10);
  });

  it('on both tails of the fixed stable samples', () => {
    for (const data of [fixed.small, fixed.large]) {
      check(data);
      check(data.map((value) => -value));
    }
  });

  it.skipIf(!process.env.PARETIAN_DATA)('on the Danish fire losses', () => {
    check(danishLosses());
  });
});

describe('chengPeng', () => {
  it('counts only the values beyond the center where its pilot would reach it', () => {
    const data = burr(200, 1);
    const sparse = [...data, ...new Array(2000).fill(0)];
    expect(rules.chengPeng.estimate(sparse).k).toBe(plain.chengPeng(plain.positives(data), 200));
  });
});

describe('the searches that skip work', () => {
  it('stay exact on rounded data', () => {
    forSamples((data) => {
      const rounded = data.map((value) => Math.ceil(20 * value));
      const x = plain.positives(rounded);
      expect(rules.ksDistance.estimate(rounded).k).toBe(plain.ksDistance(x));
      expect(rules.quantileDistance.estimate(rounded, { fraction: 1 }).k).toBe(
        plain.quantileDistance(x, x.length),
      );
    });
  });
});

describe('criterion curves', () => {
  it('match the 40-digit values of Reiss-Thomas', () => {
    const { kMin, kMax, kStar, criterion } = fixed.reissThomas;
    const { k, details } = rules.reissThomas.estimate(fixed.small, { tail: 'absolute' });
    expect([k, details.kMin, details.kMax]).toEqual([kStar, kMin, kMax]);
    for (const point of criterion)
      expectClose(details.criterion.value[point.k - kMin], point.value);
  });

  it.each(['reissThomas', 'ksDistance', 'quantileDistance'])(
    'of %s are least at the choice, however thinned',
    (name) => {
      const { k, details } = rules[name].estimate(burr(20_000, 1));
      const { k: ks, value } = details.criterion;
      expect(ks.length).toBeLessThan(1000);
      expect(ks[value.indexOf(Math.min(...value))]).toBe(k);
    },
  );
});

describe('on a law whose best k is known', () => {
  // With rho = −1 and beta = 1, Hill's squared error is least at k = (2n²)^(1/3).
  const n = 5000;
  const best = Math.cbrt(2 * n * n);
  it.each([
    ['amse', {}],
    ['hallBootstrap', { resamples: 100 }],
    ['doubleBootstrap', { resamples: 100 }],
    ['dreesKaufmann', { rho: -1 }],
  ])('%s is typically within a factor of 2 of it', (name, options) => {
    const ks = plain.span(1, 15).map((seed) => rules[name].estimate(burr(n, seed), options).k);
    expect(Math.abs(Math.log2(plain.median(ks) / best))).toBeLessThan(1);
  });
});
