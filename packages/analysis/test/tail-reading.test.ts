import { createSample } from '@paretian/core';
import { lognormal, normal, pareto, student } from '@paretian/laws';
import { describe, expect, it } from 'vitest';
import { analyze } from '../src/index.js';
import { readTail } from '../src/tail-reading/read-tail.js';

const N = 5000;
const draw = (law, seed = 1): number[] => [...law.sample(N, { seed })];
const read = (values: number[], options = {}) => {
  const { verdict, warnings } = analyze(values, { models: ['empirical'], ...options });
  return { ...verdict, warnings, codes: warnings.map(({ code }) => code) };
};

describe('the kind of a tail', () => {
  it('is heavy on a power law, with its index, interval and k', () => {
    const { tail, text, codes } = read(draw(pareto({ alpha: 1.5 })));
    expect(tail).toEqual({ upper: 'heavy' });
    expect(text.tails).toMatch(
      /^The upper tail is heavy, with index 1\.\d \(95% interval .*, k = 495\)\./,
    );
    expect(codes).toEqual([]);
  });

  it('is light on normal data, with no index', () => {
    const { tail, text, codes } = read(draw(normal({})));
    expect(tail).toEqual({ upper: 'light', lower: 'light' });
    expect(text.tails).not.toMatch(/\d/);
    expect(codes).toEqual([]);
  });

  it('is seldom light on Student 4, whose power law sets in late', () => {
    const law = student({ degreesOfFreedom: 4 });
    const kindOf = (seed) => readTail(createSample(law.sample(1000, { seed })).tail()).kind;
    const kinds = Array.from({ length: 100 }, (_, i) => kindOf(i + 1));
    expect(kinds.filter((kind) => kind === 'light').length).toBeLessThanOrEqual(8);
  });

  it('does not call the variance of a wide lognormal law infinite', () => {
    const { variance, text } = read(draw(lognormal({ sigma: 2.5 })));
    expect(variance).toBe('inconclusive');
    expect(text.tails).toMatch(/may be lognormal/);
  });

  it('describes the tail of the losses first', () => {
    const { text } = read(draw(student({ degreesOfFreedom: 2 })), { tail: 'lower' });
    expect(text.tails).toMatch(/^The lower tail/);
  });
});

describe('what is in the data', () => {
  it('names a power law that ends', () => {
    const found = read(draw(pareto({ alpha: 0.7 })).filter((x) => x < 500));
    expect(found).toMatchObject({
      tail: { upper: 'cut-off' },
      variance: 'finite',
      codes: ['cut-off'],
    });
  });

  it.each([1, -1])('counts the values at a cap, with sign %i', (sign) => {
    const claims = draw(pareto({ alpha: 1.2 }));
    const count = claims.filter((x) => x >= 90).length;
    const side = sign > 0 ? 'upper' : 'lower';
    const found = read(
      claims.map((x) => sign * Math.min(x, 90)),
      { tail: side },
    );
    expect(found).toMatchObject({ tail: { [side]: 'cut-off' }, codes: ['cap'] });
    expect(found.warnings[0].message).toContain(`${count} values sit at a cap of ${sign * 90}`);
  });

  it('names a second population, whose moments are finite', () => {
    const delays = draw(lognormal({ mu: 5.5, sigma: 0.4 }), 2);
    const latencies = draw(lognormal({ mu: 3, sigma: 0.5 })).map(
      (x, i) => x + (x % 0.01 < 3e-4 ? delays[i] : 0),
    );
    expect(read(latencies)).toMatchObject({
      mean: 'finite',
      variance: 'finite',
      codes: ['second-population'],
    });
  });

  it('gives the place of a wild value, and reads the tail without it', () => {
    const found = read(draw(normal({})).with(123, -9999));
    expect(found).toMatchObject({
      variance: 'finite',
      warnings: [{ code: 'wild-value', indices: [123] }],
    });
    expect(found.warnings[0].message).toContain('-9,999 (number 124)');
  });

  it('tells a mass at zero from rounding', () => {
    const coins = draw(normal({}), 2);
    const sparse = draw(lognormal({})).map((x, i) => (coins[i] > 1 ? x : 0));
    expect(read(sparse).codes).toEqual(['mass-at-zero']);
    expect(read(draw(normal({ scale: 2 })).map(Math.round)).codes).toEqual(['rounded']);
    expect(read(draw(normal({ scale: 500 })).map(Math.round)).codes).toEqual([]);
  });
});
